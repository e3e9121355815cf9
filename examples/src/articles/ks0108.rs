use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use glcd_font::{FONT_5X7, FontStyle};
use ks0108::bus::{PinSet, ReadBus, ResetPin};
use ks0108::{Busy, ErrorOf, Ks0108};

use crate::{pictures::LAKE_PAGES, sine::sine};

/// Application note CAN-003: a white screen and a black one to show dead dots, a sine plotted by
/// reading and writing back, and a dump of a whole screen.
pub fn ks0108<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin>(
    display: &mut Ks0108<B, CS, W, RST>,
    mut show: impl FnMut(&str),
) -> Result<(), ErrorOf<B, CS, RST>> {
    display.clear(Off)?;
    show("white");
    display.clear(On)?;
    show("black");

    display.clear(Off)?;
    display.fill_solid(&Rectangle::new(Point::new(0, 32), Size::new(128, 1)), On)?;
    display.fill_solid(&Rectangle::new(Point::new(64, 0), Size::new(1, 64)), On)?;
    let curve = (-64..64).map(|x| Point::new(64 + x, 32 - sine(x, 128, 31)));
    display.draw_iter(curve.map(|point| Pixel(point, On)))?;
    let style = FontStyle::new(&FONT_5X7, On).with_background(Off);
    style.draw("y = sin x", Point::new(4, 0), display)?;
    show("sine");

    display.dump(LAKE_PAGES.bytes)?;
    show("picture");
    Ok(())
}
