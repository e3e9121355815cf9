//! Both depths, in every rotation, on every bus.

use std::fmt::Debug;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use glcd_sim::{Signal, Sim};
use ls020::bus::{Bus, Delayed, SoftSpi, SpiMode, SpiPins};
use ls020::draw::FrameBuffer;
use ls020::{Builder, Color, Error, Ls020, Rgb332, Rotation};

use crate::bench::{self, BLACK, BLUE, GREEN, Picture, RED, WHITE, rect, started};

/// Draws with each primitive, over each corner. `raw` is red, green, blue and white.
fn scene<B: Bus<Word = u8, Error: Debug>, C: Color>(
    display: &mut Ls020<B, glcd_sim::Pin, C>,
    picture: &mut Picture,
    raw: &[u8],
) {
    let rotation = display.rotation();
    let corner = display.bounding_box().bottom_right().unwrap();
    let (colors, shown) = ([C::RED, C::GREEN, C::BLUE], [RED, GREEN, BLUE]);

    let area = rect(-2, -1, 9, 4);
    display.fill_solid(&area, C::GREEN).unwrap();
    picture.fill(rotation, area, GREEN);

    let area = rect(corner.x - 3, -1, 5, 6);
    display
        .fill_contiguous(&area, colors.into_iter().cycle())
        .unwrap();
    picture.paint(rotation, area, shown.into_iter().cycle());

    let area = rect(corner.x - 4, corner.y - 2, 7, 4);
    display.blit_raw(&area, &raw.repeat(7)).unwrap();
    picture.paint(rotation, area, [RED, GREEN, BLUE, WHITE].repeat(7));

    let area = rect(20, corner.y - 30, 3, 4);
    let mut window = display.window(&area);
    (0..3).for_each(|_| window.write_raw(raw).unwrap());
    picture.paint(rotation, area, [RED, GREEN, BLUE, WHITE].repeat(3));

    // Single pixels of differing colours, along a row and down a column.
    for area in [
        rect(corner.x - 20, 40, 24, 2),
        rect(50, corner.y - 20, 1, 24),
    ] {
        let pixels = area.points().zip(colors.into_iter().cycle());
        display
            .draw_iter(pixels.map(|(at, color)| Pixel(at, color)))
            .unwrap();
        picture.paint(rotation, area, shown.into_iter().cycle());
    }

    Pixel(Point::new(0, corner.y), C::WHITE)
        .draw(display)
        .unwrap();
    picture.fill(rotation, rect(0, corner.y, 1, 1), WHITE);
}

fn draws_everything(sim: &Sim, bus: impl Bus<Word = u8, Error: Debug>) {
    let builder = Builder::new(bus).reset_pin(sim.pin(Signal::Rst));
    let mut display = builder.init(&mut sim.delay()).unwrap();
    let mut picture = Picture::plain(BLACK);
    for rotation in Rotation::ALL {
        display.set_rotation(rotation).unwrap();
        scene(
            &mut display,
            &mut picture,
            &[0xF8, 0, 0x07, 0xE0, 0, 0x1F, 0xFF, 0xFF],
        );
        picture.assert_shown(sim);

        let mut shallow = display.into_color::<Rgb332>();
        shallow
            .set_rotation(Rotation::ALL[(rotation as usize + 1) % 4])
            .unwrap();
        scene(&mut shallow, &mut picture, &[0xE0, 0x1C, 0x03, 0xFF]);
        picture.assert_shown(sim);
        display = shallow.into_color();
    }
}

#[test]
fn on_an_spi_device() {
    let sim = bench::sim();
    draws_everything(&sim, bench::bus(&sim));
}

#[test]
fn on_bit_banged_spi() {
    for mode in [SpiMode::Mode0, SpiMode::Mode3] {
        let sim = bench::sim();
        let [sck, mosi, rs, cs] =
            [Signal::Sck, Signal::Mosi, Signal::Rs, Signal::Cs(0)].map(|signal| sim.pin(signal));
        draws_everything(
            &sim,
            SoftSpi::new(SpiPins { sck, mosi, rs, cs }, mode, Delayed(sim.delay())),
        );
    }
}

#[cfg(feature = "display-interface")]
#[test]
fn on_a_display_interface() {
    use ls020::bus::{AsInterface, Cycle, FromInterface, Timing};

    let sim = bench::sim();
    let interface = AsInterface::new(bench::bus(&sim), Timing::new(Cycle::new(0, 0, 0)));
    draws_everything(&sim, FromInterface::bytes(interface));
}

#[test]
fn the_builder_sets_depth_and_rotation() {
    let sim = bench::sim();
    let builder = bench::builder(&sim)
        .rotation(Rotation::Deg270)
        .color::<Rgb332>();
    let mut display = builder.init(&mut sim.delay()).unwrap();
    assert_eq!(display.size(), Size::new(176, 132));
    assert_eq!(sim.register(0x90E8), Some(vec![0x00]));

    sim.reset_stats();
    display
        .fill_solid(&rect(0, 0, 176, 131), Rgb332::BLUE)
        .unwrap();
    assert_eq!(sim.stats().spi_bytes, 14 + 176 * 131);
    let mut picture = Picture::plain(BLACK);
    picture.fill(Rotation::Deg0, rect(0, 0, 131, 176), BLUE);
    picture.assert_shown(&sim);
}

#[test]
fn a_raw_frame_is_one_transfer_for_the_window_and_one_for_the_pixels() {
    let (sim, mut display) = started();
    let frame = [0x07, 0xE0].repeat(132 * 176);
    display.set_rotation(Rotation::Deg90).unwrap();
    sim.reset_stats();
    display.blit_raw(&display.bounding_box(), &frame).unwrap();
    assert_eq!(
        (sim.stats().spi_bytes, sim.stats().spi_transactions),
        (46_464 + 14, 2)
    );
    Picture::plain(GREEN).assert_shown(&sim);
}

#[test]
fn the_wrong_length_is_named_and_sends_nothing() {
    let (sim, mut display) = started();
    sim.reset_stats();
    let error = Error::WrongLength {
        expected: 12,
        actual: 11,
    };
    assert_eq!(display.blit_raw(&rect(0, 0, 3, 2), &[0; 11]), Err(error));
    assert_eq!(sim.stats().spi_bytes, 0);
}

#[test]
fn a_frame_buffer_is_sent_again_after_a_rotation_or_a_reset() {
    let (sim, mut display) = started();
    let (area, mut memory) = (rect(1, 2, 4, 3), [0; 24]);
    let mut frame = FrameBuffer::new(area, &mut memory).unwrap();
    frame.clear(Rgb565::RED).unwrap();
    let mut picture = Picture::plain(BLACK);
    for rotation in Rotation::ALL {
        display.set_rotation(rotation).unwrap();
        frame.flush(&mut display).unwrap();
        picture.fill(rotation, area, RED);
    }
    picture.assert_shown(&sim);

    display.reset(&mut sim.delay()).unwrap();
    frame.flush(&mut display).unwrap();
    let mut picture = Picture::plain(BLACK);
    picture.fill(Rotation::Deg270, area, RED);
    picture.assert_shown(&sim);
}
