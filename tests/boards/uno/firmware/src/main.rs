//! Start-up, a full frame, and 20 characters with a background, on the bus of the Uno example.
//! Cargo features choose the buffer and how the frame is drawn. The compiler sees no position.

#![no_std]
#![no_main]
#![feature(asm_experimental_arch)]

#[path = "../../../../../examples/firmware/uno/src/bus.rs"]
mod bus;
#[cfg(feature = "whole-port")]
mod port_d;

use core::hint::black_box;

use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use glcd_font::{FONT_5X7, FontStyle, ProgMem, progmem};
use ks0108::{Builder, ErrorOf, Layout, Polled, bus::Spin};

const LAYOUT: Layout = Layout::LCD_128X64_HIGH;

/// The emulator notes the time of a write to GPIOR0, and checks the picture at one to GPIOR1.
const STOPWATCH: *mut u8 = 0x3E as _;
const CHECK_PICTURE: *mut u8 = 0x4A as _;

fn signal(register: *mut u8) {
    // SAFETY: both registers take any value.
    unsafe { register.write_volatile(0) }
}

/// The frame of the blits. It has no zero, which a flush would skip.
const fn pattern(index: usize) -> u8 {
    index as u8 % 128 + 1
}

/// Eight rows of a picture, since a whole frame in RAM would not leave room for a buffer.
static STRIP: [u8; 128] = {
    let (mut strip, mut index) = ([0; 128], 0);
    while index < 128 {
        strip[index] = pattern(index);
        index += 1;
    }
    strip
};

/// A dithered photograph. Many of its bytes are blank, and a flush skips those.
static LAKE: ProgMem = progmem!(include_bytes!(
    "../../../../../examples/pictures/raw/lake-128x64.ks0108"
));

/// The colour of a pixel, counted row by row.
fn checkerboard(index: u16) -> BinaryColor {
    ((index ^ (index / 128)) & 1 == 0).into()
}

fn run() -> Result<(), ErrorOf<bus::Bus, bus::Selects>> {
    let (bus, selects) = bus::take();
    #[cfg(feature = "whole-port")]
    let bus = {
        use ks0108::bus::{Parallel, Pins6800};
        let (Pins6800 { rs, e, rw, cs, .. }, pace) = bus.release();
        let data = port_d::PortD;
        Parallel::new(
            Pins6800 {
                data,
                rs,
                e,
                rw,
                cs,
            },
            pace,
        )
    };
    let builder = Builder::new(bus, selects, LAYOUT, Polled);
    #[cfg(feature = "options")]
    let builder = builder.rotation(ks0108::Rotation::Deg180).broadcast(true);
    #[cfg(feature = "on-stack")]
    let mut memory = [0; LAYOUT.buffer_len()];
    #[cfg(feature = "on-stack")]
    let builder = builder.buffer(&mut memory[..]);
    #[cfg(all(feature = "buffered", not(feature = "on-stack")))]
    let builder = {
        static mut MEMORY: [u8; LAYOUT.buffer_len()] = [0; LAYOUT.buffer_len()];
        let memory = &raw mut MEMORY;
        // SAFETY: this function runs once.
        builder.buffer(unsafe { &mut *memory })
    };
    let mut delay: bus::Clock = Spin;
    let mut display = builder.init(&mut delay)?;

    let area =
        |y: u8, height| Rectangle::new(black_box(Point::new(0, y.into())), Size::new(128, height));
    signal(STOPWATCH);
    if cfg!(feature = "blit-raw") {
        for number in 0..8_u8 {
            display.blit_raw(&area(number * 8, 8), black_box(&STRIP))?;
        }
    } else if cfg!(feature = "lake") {
        display.blit_from_fn(&area(0, 64), |index| LAKE.get(index).unwrap_or(0))?;
    } else if cfg!(feature = "image") {
        let raw = ImageRaw::<BinaryColor>::new(black_box(&STRIP), 128);
        for number in 0..8_u8 {
            Image::new(&raw, area(number * 8, 8).top_left).draw(&mut display)?;
        }
    } else if cfg!(feature = "fill-contiguous") {
        display.fill_contiguous(&area(0, 64), (0..8192).map(checkerboard))?;
    } else if cfg!(feature = "draw-iter") {
        let point = |index: u16| Point::new((index % 128).into(), (index / 128).into());
        let pixels = (0..black_box(8192)).map(|index| Pixel(point(index), checkerboard(index)));
        display.draw_iter(pixels)?;
    } else if cfg!(feature = "blit-from-fn") {
        display.blit_from_fn(&area(0, 64), pattern)?;
    } else if cfg!(feature = "fill-solid") {
        // One column short, since the whole screen would be a `clear`.
        let mut area = area(0, 64);
        area.size.width -= 1;
        display.fill_solid(&area, black_box(BinaryColor::On))?;
    } else if cfg!(feature = "clear") {
        display.clear(black_box(BinaryColor::On))?;
    }
    signal(STOPWATCH);
    #[cfg(feature = "buffered")]
    display.flush()?;
    signal(STOPWATCH);
    signal(CHECK_PICTURE);

    let style = FontStyle::new(&FONT_5X7, BinaryColor::On).with_background(BinaryColor::Off);
    #[cfg(feature = "any-style")]
    let style = black_box(&style);
    let (text, position) = black_box(("Pack my box with jug", Point::new(4, 27)));
    style.draw(text, position, &mut display)?;
    #[cfg(feature = "buffered")]
    display.flush()?;
    signal(STOPWATCH);
    Ok(())
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    // An error needs no handling: it leaves a wrong picture, which fails the check.
    _ = run();
    halt()
}

fn halt() -> ! {
    loop {
        // SAFETY: the instruction touches no memory.
        unsafe { core::arch::asm!("sleep") }
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    halt()
}
