//! The animation of the LS020 article, with a picture of our own: twelve frames of 30 x 52, one
//! every 50 ms.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use glcd_draw::Blit;
use glcd_font::{FONT_6X8, FONT_12X16, FontStyle};

use crate::palette::{INK, MUTED};
use crate::pictures::SPACE_565;

/// The number of frames.
pub const FRAMES: usize = 12;
/// How long each frame shows.
pub const FRAME_MS: u16 = 50;
/// Where the frames go on the [`backdrop`].
pub const AREA: Rectangle = Rectangle::new(Point::new(51, 62), Size::new(30, 52));

const FRAME_BYTES: usize = 30 * 52 * 2;

static ROCKET: [u8; FRAMES * FRAME_BYTES] = *include_bytes!("../pictures/raw/rocket-30x52.rgb565");

/// The bytes of a frame, in flash and in wire format. `number` wraps after the last frame.
pub fn frame(number: usize) -> &'static [u8] {
    &ROCKET[number % FRAMES * FRAME_BYTES..][..FRAME_BYTES]
}

/// Draws the static background, which fills an LS020 in portrait.
pub fn backdrop<D: Blit<Color = Rgb565>>(display: &mut D) -> Result<(), D::Error> {
    display.blit_raw(&SPACE_565.at(0, 0), SPACE_565.bytes)?;
    FontStyle::new(&FONT_12X16, INK.into()).draw("Lift-off", Point::new(18, 10), display)?;
    FontStyle::new(&FONT_6X8, MUTED.into()).draw("sent by DMA", Point::new(33, 30), display)?;
    Ok(())
}
