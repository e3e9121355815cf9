//! Every primitive, in every rotation, with and without a buffer, on every bus.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
use glcd_sim::{Ks0108 as Module, MemoryBus, Signal, Sim};
use ks0108::bus::{Delayed, MemoryMapped, NoPin, OpenDrain, Parallel, Pins6800, Register};
use ks0108::{Builder, Error, Layout, Polled, Rotation, Timed};

use crate::bench::{self, direct, noise, rect, with_buffer};
use crate::picture::Picture;

fn dots(seed: u32, len: u32) -> Vec<bool> {
    noise(seed, len as usize)
        .iter()
        .map(|byte| byte & 4 != 0)
        .collect()
}

/// Draws over noise, so that a bit that is lost or left over shows. The method `$show` ends each round.
///
/// A macro, since the two kinds of display share the names of their methods and no trait.
macro_rules! scene {
    ($sim:expr, $display:ident, $layout:expr $(, $show:ident)?) => {{
        let screen = noise(7, $layout.screen_len());
        $display.dump(&screen).unwrap();
        let mut picture = Picture::from_screen($layout.width(), &screen);
        for rotation in Rotation::ALL {
            $display.set_rotation(rotation).unwrap();
            let Size { width, height } = $display.size();
            let Point {
                x: right,
                y: bottom,
            } = $display.bounding_box().bottom_right().unwrap();

            for (area, on) in [
                (rect(-3, 5, width + 9, 13), true),
                (rect(right - 9, -2, 3, height + 9), false),
            ] {
                $display.fill_solid(&area, on.into()).unwrap();
                picture.fill(rotation, area, on);
            }
            for area in [
                rect(-2, bottom - 10, width + 5, 13),
                rect(55, -3, 6, 21),
                rect(3, 21, 33, 20),
            ] {
                let dots = dots(area.size.width, area.size.width * area.size.height);
                $display
                    .fill_contiguous(&area, dots.iter().map(|&on| on.into()))
                    .unwrap();
                picture.paint(rotation, area, dots);
            }
            for area in [
                rect(58, 40, 9, 8),
                rect(-5, -11, 20, 19),
                rect(right - 30, bottom - 38, 35, 11),
            ] {
                let bytes = noise(3, (area.size.width * area.size.height.div_ceil(8)) as usize);
                $display.blit_raw(&area, &bytes).unwrap();
                picture.blit(rotation, area, &bytes);
            }
            let (area, piece) = (rect(30, 43, 5, 3), dots(5, 15));
            let mut window = $display.window(&area);
            for piece in piece.chunks(7) {
                window.write(piece.iter().map(|&on| on.into())).unwrap();
            }
            picture.paint(rotation, area, piece);

            let line = Line::new(Point::new(right + 5, 19), Point::new(-4, 50)).points();
            let pixels = line
                .chain(rect(24, 20, 4, 9).points())
                .chain(rect(24, 22, 2, 2).points());
            let pixels: Vec<_> = pixels.zip(dots(9, 400)).collect();
            $display
                .draw_iter(pixels.iter().map(|&(at, on)| Pixel(at, on.into())))
                .unwrap();
            for (at, on) in pixels {
                picture.fill(rotation, rect(at.x, at.y, 1, 1), on);
            }
            $($display.$show().unwrap();)?
            picture.assert_shown(&$sim);
        }
    }};
}

#[test]
fn on_modules_of_four_chips() {
    let modules = [
        (Module::new_256x64(), Layout::LCD_256X64_HIGH),
        (Module::new_128x128(), Layout::LCD_128X128_HIGH),
    ];
    for (module, layout) in modules {
        let sim = Sim::new(module);
        let builder = || bench::timed::<4>(&sim, layout).broadcast(true);
        let mut display = builder().init(&mut sim.delay()).unwrap();
        scene!(sim, display, layout);
        let mut display = builder()
            .buffer(vec![0; 2304])
            .init(&mut sim.delay())
            .unwrap();
        scene!(sim, display, layout, flush);
    }
}

#[test]
fn on_three_chips_behind_a_decoder() {
    let (sim, layout) = (
        Sim::new(Module::with_selects(&["00", "01", "10"])),
        Layout::LCD_192X64_TYPE_A,
    );
    let mut display = bench::timed::<2>(&sim, layout)
        .init(&mut sim.delay())
        .unwrap();
    scene!(sim, display, layout);
}

#[test]
fn polled_on_open_drain_pins() {
    let (sim, layout) = (
        Sim::new(Module::new_128x64().busy_time(bench::us(3))),
        Layout::LCD_128X64_HIGH,
    );
    let [rs, e, rw] = [Signal::Rs, Signal::E, Signal::Rw].map(|line| sim.pin(line));
    let data = OpenDrain::new(sim.open_drain_pins::<8>());
    let bus = Parallel::new(
        Pins6800 {
            data,
            rs,
            e,
            rw,
            cs: NoPin,
        },
        Delayed(sim.delay()),
    );
    let builder =
        Builder::new(bus, sim.select_pins::<2>(), layout, Polled).rotation(Rotation::Deg90);
    let mut display = builder
        .reset_pin(sim.pin(Signal::Rst))
        .init(&mut sim.delay())
        .unwrap();
    assert_eq!(
        (display.rotation(), display.size()),
        (Rotation::Deg90, Size::new(64, 128))
    );
    scene!(sim, display, layout);
}

#[test]
fn write_only_with_a_borrowed_buffer() {
    // The default wait covers a clock of 150 kHz.
    let (sim, layout) = (
        Sim::new(Module::new_128x64().busy_time(bench::us(20))),
        Layout::LCD_128X64_HIGH,
    );
    let mut memory = [0; 1200];
    let builder = Builder::new(
        bench::write_only(&sim),
        sim.select_pins::<2>(),
        layout,
        Timed::new(sim.delay()),
    );
    let mut display = builder
        .buffer(&mut memory[..])
        .init(&mut sim.delay())
        .unwrap();
    scene!(sim, display, layout, flush);
}

struct Location(MemoryBus, bool);

impl Register for Location {
    type Word = u8;

    fn write(&mut self, word: u8) {
        self.0.write_cycle(self.1, word.into()).unwrap();
    }

    fn read(&mut self) -> u8 {
        self.0.read_cycle(self.1).unwrap().to_le_bytes()[0]
    }
}

#[test]
fn polled_on_a_memory_controller() {
    let (sim, layout) = (bench::sim(), Layout::LCD_128X64_HIGH);
    let [rs_low, rs_high] = [false, true].map(|rs| Location(sim.memory_bus(bench::us(2)), rs));
    let builder = Builder::new(
        MemoryMapped { rs_low, rs_high },
        sim.select_pins::<2>(),
        layout,
        Polled,
    );
    let mut display = builder.broadcast(true).init(&mut sim.delay()).unwrap();
    scene!(sim, display, layout);
}

#[cfg(feature = "display-interface")]
#[test]
fn on_a_display_interface() {
    use ks0108::bus::{AsInterface, Cycle, FromInterface, Timing};

    let (sim, layout) = (bench::sim(), Layout::LCD_128X64_HIGH);
    let interface = AsInterface::new(
        bench::write_only(&sim),
        Timing::new(Cycle::new(140, 500, 360)),
    );
    let builder = Builder::new(
        FromInterface::bytes(interface),
        sim.select_pins::<2>(),
        layout,
        Timed::new(sim.delay()),
    );
    let mut display = builder.buffer([0; 1152]).init(&mut sim.delay()).unwrap();
    scene!(sim, display, layout, flush);
}

#[test]
fn a_stream_may_end_anywhere() {
    let ((sim, mut display), (buffered_sim, mut buffered)) = (direct(false), with_buffer(false));
    let screen = noise(2, 1024);
    display.dump(&screen).unwrap();
    buffered.dump(&screen).unwrap();
    let mut picture = Picture::from_screen(128, &screen);
    for rotation in Rotation::ALL {
        display.set_rotation(rotation).unwrap();
        buffered.set_rotation(rotation).unwrap();
        for (count, x) in [0, 1, 11, 12, 34, 55, 60, 142]
            .into_iter()
            .zip((1..).step_by(7))
        {
            let (area, dots) = (rect(x, 3 + x % 2 * 20, 11, 13), dots(count, count));
            // Colours come again after the `None`, and must be left alone.
            let colors = || {
                let mut items = dots.iter().map(|&on| Some(on.into())).chain([None]).cycle();
                std::iter::from_fn(move || items.next()?)
            };
            display.fill_contiguous(&area, colors()).unwrap();
            buffered.fill_contiguous(&area, colors()).unwrap();
            picture.paint(rotation, area, dots);
        }
        buffered.flush().unwrap();
        picture.assert_shown(&sim);
        picture.assert_shown(&buffered_sim);
    }
}

#[test]
fn the_wrong_length_is_named_and_nothing_is_drawn() {
    let ((sim, mut display), (_, mut buffered)) = (direct(false), with_buffer(false));
    let wrong = |expected, actual| Err(Error::WrongLength { expected, actual });
    sim.reset_stats();
    assert_eq!(display.blit_raw(&rect(0, 0, 3, 9), &[1; 5]), wrong(6, 5));
    assert_eq!(buffered.blit_raw(&rect(0, 0, 3, 8), &[1; 4]), wrong(3, 4));
    assert_eq!(display.dump(&[1; 1023]), wrong(1024, 1023));
    assert_eq!(buffered.dump(&[1; 1025]), wrong(1024, 1025));
    assert_eq!(display.read_screen(&mut [0; 8]), wrong(1024, 8));
    assert_eq!(
        display.blit_raw(&rect(i32::MIN, i32::MAX, 1, 8), &[1]),
        Ok(())
    );
    assert_eq!(
        Pixel(Point::new(0, 64), BinaryColor::On).draw(&mut display),
        Ok(())
    );
    assert_eq!((sim.stats().strobes(), buffered.is_dirty()), (0, false));
}
