//! Every primitive, in every rotation, on every bus.

use std::fmt::Debug;

use embedded_graphics::prelude::*;
use glcd_sim::{Signal, Sim};
use tft320240c256::bus::{Bus, Delayed, NoPin, Parallel, Pins8080, WholePort};
use tft320240c256::draw::FrameBuffer;
use tft320240c256::{Builder, Error, Rgb332, Rotation, Tft320240c256};

use crate::bench::{self, Picture, color, ramp, rect, started};

/// Draws over each corner, so that every run that could pass x = 319 is tried.
fn draws_everything(sim: &Sim, mut display: Tft320240c256<impl Bus<Word = u8, Error: Debug>>) {
    let mut picture = Picture::black();
    for rotation in Rotation::ALL {
        display.set_rotation(rotation).unwrap();
        assert_eq!(display.rotation(), rotation);
        let (corner, pixels) = (display.bounding_box().bottom_right().unwrap(), ramp(60));

        let area = rect(-2, -1, 9, 4);
        display.fill_solid(&area, Rgb332::GREEN).unwrap();
        picture.paint(rotation, area, &[0x1C; 36]);

        let area = rect(corner.x - 7, -1, 10, 6);
        display
            .fill_contiguous(&area, pixels.iter().copied().map(color))
            .unwrap();
        picture.paint(rotation, area, &pixels);

        let area = rect(corner.x - 6, corner.y - 2, 12, 5);
        display.blit_raw(&area, &pixels).unwrap();
        picture.paint(rotation, area, &pixels);

        let area = rect(-1, corner.y - 8, 6, 10);
        let mut window = display.window(&area);
        pixels
            .chunks(16)
            .for_each(|piece| window.write_raw(piece).unwrap());
        picture.paint(rotation, area, &pixels);

        let area = rect(40, 50, 20, 3);
        display
            .draw_iter(
                area.points()
                    .zip(&pixels)
                    .map(|(at, &byte)| Pixel(at, color(byte))),
            )
            .unwrap();
        picture.paint(rotation, area, &pixels);
        picture.assert_shown(sim);
    }
}

#[test]
fn on_pins() {
    let sim = bench::sim();
    let builder = Builder::new(bench::pins(&sim)).rotation(Rotation::Deg270);
    let display = builder.init(&mut sim.delay()).unwrap();
    assert_eq!(display.size(), Size::new(240, 320));
    draws_everything(&sim, display);
}

#[test]
fn on_a_whole_port_with_chip_select_held() {
    let sim = Sim::new(glcd_sim::Tft320240c256::new().allow_held_select(true));
    let mut port = sim.port();
    let data = WholePort::new(move |byte: u8| port.write(byte.into()).unwrap());
    let [rs, wr, cs] = [Signal::Rs, Signal::Wr, Signal::Cs(0)].map(|line| sim.pin(line));
    let bus = Parallel::new(
        Pins8080 {
            data,
            rs,
            wr,
            rd: NoPin,
            cs,
        },
        Delayed(sim.delay()),
    );
    draws_everything(
        &sim,
        Builder::new(bus)
            .hold_chip_select(true)
            .init(&mut sim.delay())
            .unwrap(),
    );
}

#[test]
fn on_a_memory_controller() {
    let (sim, display) = started();
    draws_everything(&sim, display);
}

#[cfg(feature = "display-interface")]
#[test]
fn on_a_display_interface() {
    use tft320240c256::bus::{AsInterface, Cycle, FromInterface, Timing};

    let (sim, display) = started();
    let interface = AsInterface::new(display.release().0, Timing::new(Cycle::new(0, 0, 0)));
    draws_everything(
        &sim,
        Builder::new(FromInterface::bytes(interface))
            .init(&mut sim.delay())
            .unwrap(),
    );
}

#[test]
fn streams_of_any_width_may_end_anywhere() {
    let (sim, mut display) = started();
    let mut picture = Picture::black();
    for (rotation, mut top) in Rotation::ALL.into_iter().zip([1, 2, 3, 4]) {
        display.set_rotation(rotation).unwrap();
        // Around the tile of 48 pixels.
        for (width, height) in [
            (1, 17),
            (4, 4),
            (7, 15),
            (24, 5),
            (47, 2),
            (48, 2),
            (49, 2),
            (100, 3),
        ] {
            let whole = width * height;
            let counts = [0, 1, width + 1, 48, whole / 2 + 2, whole - 1, whole];
            for (count, index) in counts.into_iter().zip(0..) {
                let area = match width {
                    ..=24 => rect(30 * index, top, width, height),
                    _ => rect(3 + index, top + 3 * index, width, height),
                };
                let pixels = ramp(count);
                display
                    .fill_contiguous(&area, pixels.iter().copied().map(color))
                    .unwrap();
                picture.paint(rotation, area, &pixels);
            }
            top += 22;
        }
        picture.assert_shown(&sim);
    }
}

#[test]
fn a_stream_stops_at_the_first_none() {
    let (sim, mut display) = started();
    for rotation in Rotation::ALL {
        display.set_rotation(rotation).unwrap();
        let mut colors = [Some(Rgb332::RED), None].into_iter().cycle();
        sim.reset_stats();
        display
            .fill_contiguous(&rect(0, 0, 60, 4), std::iter::from_fn(|| colors.next()?))
            .unwrap();
        assert_eq!(sim.stats().write_strobes, 4);
    }
}

#[test]
fn the_wrong_length_is_named_and_sends_nothing() {
    let (sim, mut display) = started();
    sim.reset_stats();
    let error = Error::WrongLength {
        expected: 6,
        actual: 7,
    };
    assert_eq!(display.blit_raw(&rect(0, 0, 3, 2), &[0; 7]), Err(error));
    assert_eq!(sim.stats().strobes(), 0);
}

#[test]
fn a_frame_buffer_is_sent_again_after_a_rotation() {
    let (sim, mut display) = started();
    let (area, mut memory, mut picture) = (rect(1, 2, 4, 3), [0; 12], Picture::black());
    let mut frame = FrameBuffer::new(area, &mut memory).unwrap();
    frame.clear(Rgb332::RED).unwrap();
    for rotation in Rotation::ALL {
        display.set_rotation(rotation).unwrap();
        frame.flush(&mut display).unwrap();
        picture.paint(rotation, area, &[0xE0; 12]);
    }
    picture.assert_shown(&sim);
}
