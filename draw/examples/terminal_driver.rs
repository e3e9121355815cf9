//! A whole driver for a display that is a terminal, and a frame buffer that sends it only changes.
//!
//! `cargo run -p glcd-draw --example terminal_driver`

use std::error::Error;
use std::iter::repeat;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use glcd_draw::driver::{Area, Lines, RawSurface, Screen, Surface, draw_target};
use glcd_draw::{ByteOrder, FrameBuffer, Rgb332, WrongLength};

const WIDTH: u16 = 32;
const HEIGHT: u16 = 12;
const PIXELS: usize = WIDTH as usize * HEIGHT as usize;

struct Terminal([Rgb332; PIXELS]);

impl Terminal {
    fn show(&self) {
        let letter = |color: &Rgb332| match *color {
            Rgb332::BLACK => " .",
            Rgb332::YELLOW => "##",
            _ => "~~",
        };
        for row in self.0.chunks(WIDTH.into()) {
            println!("{}", row.iter().map(letter).collect::<String>());
        }
    }
}

impl Screen for Terminal {
    fn bounds(&self) -> Area {
        Area::screen(WIDTH, HEIGHT)
    }
}

impl OriginDimensions for Terminal {
    fn size(&self) -> Size {
        self.bounds().size()
    }
}

/// Every area is on screen already, so there is nothing to check.
impl Surface for Terminal {
    fn fill_area(&mut self, area: Area, color: Rgb332) -> Result<(), WrongLength> {
        self.stream_area(area, repeat(color))
    }

    fn stream_area(
        &mut self,
        area: Area,
        colors: impl Iterator<Item = Rgb332>,
    ) -> Result<(), WrongLength> {
        println!("window of {} at {}", area.size(), area.rectangle().top_left);
        let row = |y| (area.left()..=area.right()).map(move |x| usize::from(y * WIDTH + x));
        for (index, color) in (area.top()..=area.bottom()).flat_map(row).zip(colors) {
            self.0[index] = color;
        }
        Ok(())
    }
}

impl DrawTarget for Terminal {
    draw_target!(Rgb332, WrongLength);
}

/// This adds the raw blits, and lets the buffers flush to it.
impl RawSurface for Terminal {
    fn copy_area(&mut self, area: Area, lines: Lines<'_>) -> Result<(), WrongLength> {
        self.stream_area(area, lines.colors(ByteOrder::BigEndian))
    }

    fn wrong_length(cause: WrongLength) -> WrongLength {
        cause
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut display = Terminal([Rgb332::BLACK; PIXELS]);
    let mut memory = [0; PIXELS];
    let mut frame = FrameBuffer::new(display.bounding_box(), &mut memory)?;

    // The sea runs off both sides, and is clipped.
    frame.fill_solid(
        &Rectangle::new(Point::new(-50, 9), Size::new(500, 3)),
        Rgb332::BLUE,
    )?;
    frame.flush(&mut display)?;
    display.show();

    let sun = Circle::new(Point::new(20, 1), 7);
    sun.into_styled(PrimitiveStyle::with_fill(Rgb332::YELLOW))
        .draw(&mut frame)?;
    frame.flush(&mut display)?;
    display.show();
    Ok(())
}
