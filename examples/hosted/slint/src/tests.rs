//! The glass against Slint's own rendering into a whole frame.

use slint::platform::software_renderer::{RepaintBufferType, Rgb565Pixel};

use crate::{HEIGHT, WIDTH, interface, lines};

#[test]
fn the_glass_equals_slints_own_frame_after_whole_and_partial_repaints() {
    let (sim, mut display) = glcd_simulated::ssd1963();
    let (thermostat, window) = interface();
    let mut strobes = Vec::new();
    let mut glasses = Vec::new();
    for celsius in [19, 7, 28] {
        thermostat.set_celsius(celsius);
        sim.reset_stats();
        assert!(window.draw_if_needed(|renderer| {
            lines::render(renderer, &mut display, &mut [0; WIDTH]).unwrap()
        }));
        strobes.push(sim.stats().write_strobes);
        glasses.push((celsius, sim.glass()));
    }
    sim.assert_clean();
    assert!(strobes[1] < strobes[0] / 2, "{strobes:?}");

    for (celsius, glass) in glasses {
        thermostat.set_celsius(celsius);
        let mut frame = vec![Rgb565Pixel(0); WIDTH * HEIGHT];
        assert!(window.draw_if_needed(|renderer| {
            renderer.set_repaint_buffer_type(RepaintBufferType::NewBuffer);
            renderer.render(&mut frame, WIDTH);
        }));
        let expected: Vec<u16> = frame.iter().map(|pixel| pixel.0).collect();
        assert!(glcd_simulated::words(&glass) == expected, "at {celsius}");
    }
}
