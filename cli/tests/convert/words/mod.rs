//! `rgb565le`: the printed lines compile, and draw the picture.

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use embedded_hal::delay::DelayNs;
use glcd_sim::{Signal, Sim};
use ssd1963::bus::{DataPins, Delayed, NoPin, Parallel, Pins8080};
use ssd1963::{Builder, Panel, format::Lines16};

use crate::files::gif::{self, Frame};
use crate::files::png;
use crate::run::{Folder, convert, text};

#[test]
fn the_low_byte_comes_first() {
    let file = png::rgb(2, &[[255, 0, 0], [255, 140, 0]]);
    assert_eq!(convert(&file, "rgb565le"), [0x00, 0xF8, 0x60, 0xFC]);
    let folder = Folder::with(&file);
    folder.succeed("in -f rgb565le -o out --preview little");
    folder.succeed("in -f rgb565 -o out --preview big");
    assert_eq!(folder.read("little"), folder.read("big"));
}

/// Expects the tool to write `bytes` to `name`, and to print lines that stand in this source file.
#[track_caller]
fn assert_pasted_here(file: &[u8], name: &str, options: &str, bytes: &[u8]) {
    let folder = Folder::with(file);
    let output = folder.succeed(&format!("in -o {name} --format {options}"));
    assert_eq!(folder.read(name), bytes);
    let squeezed = |code: &str| code.split_whitespace().collect::<String>();
    let lines = text(&output.stdout);
    assert!(
        squeezed(include_str!("mod.rs")).contains(&squeezed(lines)),
        "{lines}"
    );
}

/// Notes the glass at each pause.
struct Camera(Sim, Vec<(u32, [u8; 3], [u8; 3])>);

impl DelayNs for Camera {
    fn delay_ns(&mut self, ns: u32) {
        let glass = self.0.glass();
        self.1
            .push((ns / 1_000_000, glass.pixel(0, 0), glass.pixel(1, 0)));
    }
}

#[test]
#[rustfmt::skip]
fn the_printed_lines_draw_pictures_and_animations() -> Result<(), Box<dyn std::error::Error>> {
    let [red, green, blue, orange] = [[255, 0, 0], [0, 255, 0], [0, 0, 255], [255, 142, 0]];
    assert_pasted_here(&png::rgb(2, &[red, orange]), "logo.bin", "rgb565le", include_bytes!("logo.bin"));
    let frames = [Frame { centiseconds: 5, ..Frame::new(2, &[0, 2]) }, Frame::new(2, &[1, 0])];
    let animation = gif::file([2, 1], &[red, green, blue], &frames);
    assert_pasted_here(&animation, "spin.bin", "rgb565le --frames", include_bytes!("spin.bin"));

    let sim = Sim::new(glcd_sim::Ssd1963::new(480, 272));
    let pins = Pins8080 { data: DataPins::new(sim.data_pins::<16>()), rs: sim.pin(Signal::Rs), wr: sim.pin(Signal::Wr), rd: NoPin, cs: NoPin };
    let builder = Builder::new(Parallel::new(pins, Delayed(sim.delay())), Panel::LB04301_480X272);
    let mut display = builder.format(Lines16).color::<Rgb565>().init(&mut sim.delay())?;
    let mut delay = Camera(sim.clone(), Vec::new());

    {
        // 2x1 rgb565le, 4 bytes
        use ssd1963::draw::Blit as _;
        static LOGO: &[u16] = ssd1963::draw::include_words!("logo.bin");
        display.blit_words(&Rectangle::new(Point::zero(), Size::new(2, 1)), LOGO, ssd1963::draw::ByteOrder::NATIVE)?;
    }
    delay.delay_ms(1);

    {
        // 2x1 rgb565le, 2 frames of 4 bytes, 8 bytes in all
        use ssd1963::draw::Blit as _;
        static SPIN: &[u16] = ssd1963::draw::include_words!("spin.bin");
        const SPIN_FRAMES: usize = 2;
        const SPIN_FRAME_LEN: usize = 2;
        static SPIN_DELAYS_MS: [u32; SPIN_FRAMES] = [50, 100];
        for (frame, &ms) in SPIN.chunks_exact(SPIN_FRAME_LEN).zip(&SPIN_DELAYS_MS) {
            display.blit_words(&Rectangle::new(Point::zero(), Size::new(2, 1)), frame, ssd1963::draw::ByteOrder::NATIVE)?;
            delay.delay_ms(ms);
        }
    }

    assert_eq!(delay.1, [(1, red, orange), (50, red, blue), (100, green, red)]);
    sim.assert_clean();
    Ok(())
}
