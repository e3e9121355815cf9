//! Makes each bare draw call on each driver between two breakpoints, where `tests/audit/memory.py`
//! reads the driver's size and how deep the stack went.

#![no_std]
#![no_main]

// The benchmark's pins, which the emulator's probe provides.
#[allow(dead_code)]
#[path = "../../../../../../bench/firmware/shared/src/gpio.rs"]
mod gpio;
mod probe;

use core::convert::Infallible;
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

use embedded_graphics::pixelcolor::{BinaryColor, Rgb888};
use glcd_audit::{Wire, fail};
use glcd_bus::{DataPins, NoPin, Parallel, Pins6800, Pins8080, Port, ReadPort, Spi, Spin};
use glcd_draw::{Blit, Rotation, WireColor};
use ks0108::{Layout, Polled, Timed};

use gpio::{CS, DATA, DC, NoDelay, Pin, WR};
use probe::{BYTES, areas, draw_calls, measure};

const PACE: Spin<72_000_000> = Spin;
/// The pin for every other control line. They can share one GPIO bit, since the audit does not
/// decode the traffic.
const OTHER: Pin<11> = Pin;

/// The data lines in one store. They read as a KS0108 that is never busy.
struct Lines;

static LAST_WORD: AtomicU8 = AtomicU8::new(0);

impl Port for Lines {
    type Word = u8;
    type Error = Infallible;

    fn write(&mut self, word: u8) -> Result<(), Infallible> {
        gpio::write_port(word);
        LAST_WORD.store(word, Relaxed);
        Ok(())
    }
}

impl ReadPort for Lines {
    fn release(&mut self) -> Result<(), Infallible> {
        gpio::write_port(0);
        Ok(())
    }

    fn read(&mut self) -> Result<u8, Infallible> {
        // The start-up checks that the status follows "display off".
        Ok(if LAST_WORD.load(Relaxed) == 0x3E {
            0x20
        } else {
            0
        })
    }
}

macro_rules! i8080 {
    ($data:expr) => {
        Parallel::new(
            Pins8080 {
                data: $data,
                rs: DC,
                wr: WR,
                rd: OTHER,
                cs: CS,
            },
            PACE,
        )
    };
}

macro_rules! m6800 {
    ($data:expr) => {
        Parallel::new(
            Pins6800 {
                data: $data,
                rs: DC,
                e: WR,
                rw: OTHER,
                cs: NoPin,
            },
            PACE,
        )
    };
}

macro_rules! start {
    ($builder:expr) => {
        &mut $builder
            .reset_pin(OTHER)
            .init(&mut NoDelay)
            .unwrap_or_else(|_| fail())
    };
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let panel = ssd1963::Panel::WINSTAR_640X480;
    color(
        "SSD1963, port",
        start!(ssd1963::Builder::new(i8080!(Lines), panel)),
    );
    color(
        "SSD1963, pins",
        start!(ssd1963::Builder::new(i8080!(DataPins::new(DATA)), panel)),
    );
    let changed = DataPins::new(DATA).changes_only();
    color(
        "SSD1963, changes_only",
        start!(ssd1963::Builder::new(i8080!(changed), panel)),
    );

    let (device, mut chunk) = (Wire::default(), [0; 64]);
    color(
        "SSD1332, port",
        start!(ssd1332::Builder::new(i8080!(Lines), PACE)),
    );
    color(
        "SSD1332, SPI",
        start!(ssd1332::Builder::new(
            Spi::new(device, DC, &mut chunk[..]),
            PACE
        )),
    );
    color(
        "LS020, SPI",
        start!(ls020::Builder::new(Spi::new(device, DC, &mut chunk[..]))),
    );

    for (name, rotation) in [
        ("TFT320240C256, upright", Rotation::Deg0),
        ("TFT320240C256, turned", Rotation::Deg90),
    ] {
        color(
            name,
            start!(tft320240c256::Builder::new(i8080!(Lines)).rotation(rotation)),
        );
    }
    ks0108();
    probe::finish()
}

fn color<D: Blit<Color: From<Rgb888>>>(name: &str, display: &mut D) {
    draw_calls(
        name,
        display,
        [
            Rgb888::new(255, 140, 0).into(),
            Rgb888::new(8, 24, 96).into(),
        ],
    );
    for area in areas(display) {
        let bytes = &BYTES[..(area.size.width * area.size.height) as usize * D::Color::BYTES];
        measure(
            name,
            "blit_raw",
            display,
            (area, bytes),
            |display, (area, bytes)| display.blit_raw(area, bytes),
        );
    }
}

fn ks0108() {
    const LAYOUT: Layout = Layout::LCD_128X64_HIGH;

    macro_rules! monochrome {
        ($name:expr, $display:expr) => {
            draw_calls($name, $display, [BinaryColor::On, BinaryColor::Off]);
            for area in areas($display) {
                let bytes = &BYTES[..(area.size.width * area.size.height.div_ceil(8)) as usize];
                measure(
                    $name,
                    "blit_raw",
                    $display,
                    (area, bytes),
                    |display, (area, bytes)| display.blit_raw(area, bytes),
                );
            }
        };
    }

    for (name, layout, rotation) in [
        ("KS0108 128x64, upright", LAYOUT, Rotation::Deg0),
        ("KS0108 128x64, turned", LAYOUT, Rotation::Deg90),
        (
            "KS0108 256x64, upright",
            Layout::LCD_256X64_TWO_LINES,
            Rotation::Deg0,
        ),
        (
            "KS0108 256x64, turned",
            Layout::LCD_256X64_TWO_LINES,
            Rotation::Deg90,
        ),
    ] {
        let builder = ks0108::Builder::new(m6800!(Lines), (CS, OTHER), layout, Polled);
        let display = start!(builder.rotation(rotation));
        monochrome!(name, display);
    }

    let builder = ks0108::Builder::new(m6800!(Lines), (CS, OTHER), LAYOUT, Polled);
    let display = start!(builder.broadcast(true));
    monochrome!("KS0108 128x64, broadcast", display);

    let builder = ks0108::Builder::new(m6800!(Lines), (CS, OTHER), LAYOUT, Timed::new(PACE));
    let display = start!(builder);
    monochrome!("KS0108 128x64, timed", display);

    let (name, mut memory) = ("KS0108 128x64, buffered", [0; LAYOUT.buffer_len()]);
    let builder = ks0108::Builder::new(
        m6800!(DataPins::new(DATA)),
        (CS, OTHER),
        LAYOUT,
        Timed::new(PACE),
    );
    let display = start!(builder.buffer(&mut memory[..]));
    monochrome!(name, display);
    measure(name, "flush", display, (), |display, ()| display.flush());
}
