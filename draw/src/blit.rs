//! Drawing pictures that are bytes already.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_graphics_core::primitives::Rectangle;

use crate::driver::{Lines, RawSurface};
use crate::{ByteOrder, WireColor};

/// Raw blits, on every colour display and buffer.
///
/// The data holds `area` row by row, top row first, with no padding, and is never modified. What is
/// off screen is clipped. The wrong length is an error, and then nothing is drawn.
///
/// A toolkit that renders a line at a time, as Slint does, blits each line as it comes:
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
/// use glcd_draw::{Blit, ByteOrder, FrameBuffer};
///
/// # let mut memory = [0; 16];
/// # let screen = Rectangle::new(Point::zero(), Size::new(4, 2));
/// # let mut display = FrameBuffer::<Rgb565>::new(screen, &mut memory).unwrap();
/// let line = [0xF800_u16, 0x001F];
/// let place = Rectangle::new(Point::new(1, 0), Size::new(2, 1));
/// display.blit_words(&place, &line, ByteOrder::NATIVE).unwrap();
/// assert_eq!(display.as_bytes()[..8], [0, 0, 0xF8, 0x00, 0x00, 0x1F, 0, 0]);
/// ```
pub trait Blit: RawSurface {
    /// Draws bytes in the format of [`WireColor`], as `glcd convert` writes them.
    fn blit_raw(&mut self, area: &Rectangle, bytes: &[u8]) -> Result<(), Self::Error> {
        self.blit_bytes(area, bytes, ByteOrder::BigEndian)
    }

    /// Draws pixels that are stored in the byte order `order`.
    fn blit_bytes(
        &mut self,
        area: &Rectangle,
        bytes: &[u8],
        order: ByteOrder,
    ) -> Result<(), Self::Error> {
        match Lines::clip(area, bytes, Self::Color::BYTES, self.bounds())
            .map_err(Self::wrong_length)?
        {
            Some((area, lines)) if order == ByteOrder::BigEndian => self.copy_area(area, lines),
            Some((area, lines)) => self.stream_area(area, lines.colors(ByteOrder::LittleEndian)),
            None => Ok(()),
        }
    }

    /// Draws RGB565 words that are stored in the byte order `order`. For plain values that is
    /// [`ByteOrder::NATIVE`], and such words reach a 16-bit bus uncopied.
    fn blit_words(
        &mut self,
        area: &Rectangle,
        words: &[u16],
        order: ByteOrder,
    ) -> Result<(), Self::Error>
    where
        Self: DrawTarget<Color = Rgb565>,
    {
        match Lines::clip(area, words, 1, self.bounds()).map_err(Self::wrong_length)? {
            Some((area, lines)) if order == ByteOrder::NATIVE => self.copy_words(area, lines),
            Some((area, lines)) => self.stream_area(area, lines.colors(order)),
            None => Ok(()),
        }
    }
}

impl<S: RawSurface> Blit for S {}
