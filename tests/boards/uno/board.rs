//! A simulated KS0108 on the pins of an Arduino Uno, for simavr to drive. See `README.md`.

use std::{convert::Infallible, env, process::ExitCode};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use glcd_boards::{Display, Program, Result, Wiring, pins};
use glcd_font::{FONT_5X7, FontStyle};
use glcd_sim::{Glass, Signal};

const USAGE: &str = "usage: uno FEATURE,...,FRAME | example; see tests/boards/uno/README.md";
const LAKE: &[u8] = include_bytes!("../../../examples/pictures/raw/lake-128x64.ks0108");

const PB: u32 = 0;
const PC: u32 = 8;
const PD: u32 = 16;

/// An expected picture, drawn without the driver.
struct Canvas([[bool; 128]; 64]);

impl Canvas {
    fn from_dots(dot: impl Fn(usize, usize) -> bool) -> Self {
        Self(std::array::from_fn(|y| std::array::from_fn(|x| dot(x, y))))
    }

    /// From the byte at each index of the page format.
    fn from_pages(byte: impl Fn(usize) -> u8) -> Self {
        Self::from_dots(|x, y| byte(y / 8 * 128 + x) >> (y % 8) & 1 != 0)
    }

    fn with_text(mut self, text: &str, x: i32, y: i32) -> Self {
        let style = FontStyle::new(&FONT_5X7, BinaryColor::On).with_background(BinaryColor::Off);
        let Ok(_) = style.draw(text, Point::new(x, y), &mut self);
        self
    }

    fn glass(&self) -> Glass {
        let color = |on| if on { [0; 3] } else { [0xFF; 3] };
        Glass::from_fn(128, 64, |x, y| color(self.0[y as usize][x as usize]))
    }
}

impl OriginDimensions for Canvas {
    fn size(&self) -> Size {
        Size::new(128, 64)
    }
}

impl DrawTarget for Canvas {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> std::result::Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(Point { x, y }, color) in pixels {
            self.0[y.unsigned_abs() as usize][x.unsigned_abs() as usize] = color.is_on();
        }
        Ok(())
    }
}

fn pictures(program: &str) -> Result<Vec<Glass>> {
    let frame = match program {
        "example" => {
            let lake = Canvas::from_pages(|index| LAKE[index]);
            return Ok(vec![lake.with_text("KS0108 on an Uno", 16, 54).glass()]);
        }
        "lake" => Canvas::from_pages(|index| LAKE[index]),
        "clear" => Canvas::from_pages(|_| 0xFF),
        "fill-solid" => Canvas::from_pages(|index| if index % 128 < 127 { 0xFF } else { 0 }),
        "blit-raw" | "blit-from-fn" => Canvas::from_pages(|index| index.to_le_bytes()[0] % 128 + 1),
        "fill-contiguous" | "draw-iter" => Canvas::from_pages(|index| 0x55 << (index % 2)),
        // The bytes 1 to 128 are eight rows, with the leftmost dot of each byte in bit 7.
        "image" => Canvas::from_dots(|x, y| (y % 8 * 16 + x / 8 + 1) >> (7 - x % 8) & 1 != 0),
        _ => return Err(USAGE.into()),
    };
    let bare = frame.glass();
    Ok(vec![
        bare,
        frame.with_text("Pack my box with jug", 4, 27).glass(),
    ])
}

fn run() -> Result<String> {
    let features = env::args().nth(1).ok_or(USAGE)?;
    let has = |wanted| features.split(',').any(|feature| feature == wanted);
    let mut pictures = pictures(features.rsplit(',').next().unwrap_or_default())?;
    if has("options") {
        for glass in &mut pictures {
            *glass = Glass::from_fn(128, 64, |x, y| glass.pixel(127 - x, 63 - y));
        }
    }
    let controls = [
        Signal::Cs(0),
        Signal::Cs(1),
        Signal::Rw,
        Signal::Rs,
        Signal::E,
    ];
    let mut wiring = Wiring {
        data: match has("whole-port") {
            true => (PD..PD + 8).collect(),
            false => (PB..PB + 4).chain(PD + 4..PD + 8).collect(),
        },
        controls: (PC..).zip(controls).collect(),
    };
    if has("cross-selects") {
        wiring.cross_selects();
    }
    let mut display = Display::new(Program {
        module: glcd_sim::Ks0108::new_128x64().into(),
        wiring,
        pictures,
    });
    let outcome = pins::serve(&mut display);
    display.verdict(outcome)
}

fn main() -> ExitCode {
    glcd_boards::report(run())
}
