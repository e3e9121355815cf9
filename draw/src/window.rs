//! A rectangle that is filled piece by piece.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_graphics_core::primitives::Rectangle;

use crate::{Blit, ByteOrder, WireColor, WrongLength};

/// A rectangle that is filled row by row, in pieces of any number of whole pixels, such as
/// lines from a decoder. What is off screen is clipped.
///
/// Each piece is a drawing of its own, so nothing is left open on the wire between two, and the
/// window may be dropped half full. Pieces of whole rows cost least.
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use glcd_draw::{FrameBuffer, Rgb332};
///
/// # let mut memory = [0; 8];
/// # let screen = Rectangle::new(Point::zero(), Size::new(4, 2));
/// # let mut display = FrameBuffer::<Rgb332>::new(screen, &mut memory).unwrap();
/// let mut window = display.window(&Rectangle::new(Point::new(1, 0), Size::new(3, 2)));
/// window.write_raw(&[1, 2]).unwrap();
/// window.write([Rgb332::WHITE; 2]).unwrap();
/// window.write_raw(&[5, 6]).unwrap();
/// assert_eq!(display.as_bytes(), [0, 1, 2, 0xFF, 0, 0xFF, 5, 6]);
/// ```
#[derive(Debug)]
pub struct Window<'a, D> {
    display: &'a mut D,
    area: Rectangle,
    column: u32,
    row: u32,
}

/// The next pixels of a window that form a rectangle.
struct Piece {
    area: Rectangle,
    pixels: usize,
}

impl<'a, D: DrawTarget> Window<'a, D> {
    /// Opens `area` on any `DrawTarget`. Nothing is sent yet.
    pub fn new(display: &'a mut D, area: &Rectangle) -> Self {
        Self {
            display,
            area: *area,
            column: 0,
            row: 0,
        }
    }

    /// The pixels still to be written, up to `u32::MAX`.
    pub fn remaining(&self) -> u32 {
        match self
            .area
            .size
            .height
            .saturating_sub(self.row)
            .checked_sub(1)
        {
            Some(below) => below
                .saturating_mul(self.area.size.width)
                .saturating_add(self.left_in_row()),
            None => 0,
        }
    }

    /// Writes the next colours. Those that do not fit are left in the iterator.
    pub fn write<I>(&mut self, colors: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = D::Color, IntoIter: ExactSizeIterator>,
    {
        let mut colors = colors.into_iter();
        while let Some(piece) = self.advance(colors.len()) {
            let mut part = colors.by_ref().take(piece.pixels);
            self.display.fill_contiguous(&piece.area, &mut part)?;
            // Passes over the colours that were off screen.
            part.nth(piece.pixels);
        }
        Ok(())
    }

    fn left_in_row(&self) -> u32 {
        self.area.size.width.saturating_sub(self.column)
    }

    /// Moves on by as many of `available` pixels as form one rectangle.
    fn advance(&mut self, available: usize) -> Option<Piece> {
        let Rectangle { top_left, size } = self.area;
        let available = u32::try_from(available)
            .unwrap_or(u32::MAX)
            .min(self.remaining());
        // A place beyond `i32::MAX` is as far off screen as `i32::MAX` is.
        let corner = Point::new(
            top_left.x.saturating_add_unsigned(self.column),
            top_left.y.saturating_add_unsigned(self.row),
        );
        let piece = match available.checked_div(size.width)? {
            rows @ 1.. if self.column == 0 => Size::new(size.width, rows),
            _ => Size::new(available.min(self.left_in_row()), 1),
        };
        let pixels = usize::try_from(piece.width.saturating_mul(piece.height))
            .ok()
            .filter(|&pixels| pixels != 0)?;
        self.column = self.column.saturating_add(piece.width);
        if self.column == size.width {
            (self.column, self.row) = (0, self.row.saturating_add(piece.height));
        }
        Some(Piece {
            area: Rectangle::new(corner, piece),
            pixels,
        })
    }
}

impl<D: Blit> Window<'_, D> {
    /// Writes the next pixels, in the format of [`WireColor`].
    ///
    /// A part of a pixel, or more than [`remaining`](Self::remaining), is an error, and then
    /// nothing is drawn.
    pub fn write_raw(&mut self, bytes: &[u8]) -> Result<(), D::Error> {
        self.write_slice(bytes, D::Color::BYTES, D::blit_raw)
    }

    /// As [`write_raw`](Self::write_raw), for pixels whose bytes lie in `order`.
    pub fn write_bytes(&mut self, bytes: &[u8], order: ByteOrder) -> Result<(), D::Error> {
        self.write_slice(bytes, D::Color::BYTES, |display, area, part| {
            display.blit_bytes(area, part, order)
        })
    }

    /// As [`write_raw`](Self::write_raw), for RGB565 words whose bytes lie in `order`.
    pub fn write_words(&mut self, words: &[u16], order: ByteOrder) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = Rgb565>,
    {
        self.write_slice(words, 1, |display, area, part| {
            display.blit_words(area, part, order)
        })
    }

    fn write_slice<T>(
        &mut self,
        mut data: &[T],
        per_pixel: usize,
        blit: impl Fn(&mut D, &Rectangle, &[T]) -> Result<(), D::Error>,
    ) -> Result<(), D::Error> {
        let pixels = |data: &[T]| data.len().checked_div(per_pixel).unwrap_or(0);
        let room = usize::try_from(self.remaining()).unwrap_or(usize::MAX);
        let fits =
            u32::try_from(pixels(data).min(room).saturating_mul(per_pixel)).unwrap_or(u32::MAX);
        WrongLength::check(fits, data).map_err(D::wrong_length)?;
        while let Some(piece) = self.advance(pixels(data)) {
            let part;
            (part, data) = data
                .split_at_checked(piece.pixels.saturating_mul(per_pixel))
                .unwrap_or_default();
            blit(self.display, &piece.area, part)?;
        }
        Ok(())
    }
}
