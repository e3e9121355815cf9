//! Pictures that are in pages already, with and without a buffer.

use embedded_graphics_core::geometry::Size;
use embedded_graphics_core::primitives::Rectangle;
use glcd_draw::{Rotation, WrongLength};

use crate::Error;
use crate::view::View;

/// Checks that `bytes` holds a picture of `size` in pages.
pub(crate) fn check_length<B, P>(size: Size, bytes: &[u8]) -> Result<(), Error<B, P>> {
    WrongLength::check(size.height.div_ceil(8).saturating_mul(size.width), bytes).map_err(
        |WrongLength {
             expected, actual, ..
         }| Error::WrongLength { expected, actual },
    )
}

/// A picture in pages, and where it goes.
pub(crate) struct Picture<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) area: &'a Rectangle,
    pub(crate) view: View,
}

impl Picture<'_> {
    /// A byte of the panel. Its bits outside the picture are arbitrary.
    pub(crate) fn byte(&self, page: u8, column: u8) -> u8 {
        if self.view.rotation != Rotation::Deg0 {
            return self.view.byte(page, column, |x, y| {
                let (byte, bit) = self.at(x, y);
                byte >> bit & 1 != 0
            });
        }
        let ((upper, bit), (lower, _)) = (self.at(column, page * 8), self.at(column, page * 8 + 8));
        (u16::from_le_bytes([upper, lower]) >> bit).to_le_bytes()[0]
    }

    /// The byte that holds the screen's (x, y), and the number of the bit.
    #[inline]
    fn at(&self, x: u8, y: u8) -> (u8, u32) {
        let from = |start: i32, at: u8| {
            u32::from(at).wrapping_sub(u32::from_ne_bytes(start.to_ne_bytes()))
        };
        let (column, row) = (from(self.area.top_left.x, x), from(self.area.top_left.y, y));
        let index = (row / 8)
            .wrapping_mul(self.area.size.width)
            .wrapping_add(column);
        let byte = usize::try_from(index)
            .ok()
            .and_then(|index| self.bytes.get(index));
        (byte.copied().unwrap_or_default(), row % 8)
    }
}

/// The inherent methods that both kinds of display have, given a `paint(patch, byte)`.
macro_rules! raw_methods {
    () => {
        /// Draws a picture in pages, as `glcd convert --format ks0108` writes it: for each eight
        /// rows, a byte for each column, with bit 0 on top.
        ///
        /// It may go anywhere, and turns with the rotation. What is off screen is clipped. The wrong
        /// length is an error, and then nothing is drawn.
        pub fn blit_raw(
            &mut self,
            area: &Rectangle,
            bytes: &[u8],
        ) -> Result<(), ErrorOf<B, CS, RST>> {
            $crate::graphics::check_length(area.size, bytes)?;
            let Some(clip) = glcd_draw::driver::Clip::new(area, self.bounds()) else {
                return Ok(());
            };
            let view = self.view();
            let picture = $crate::graphics::Picture { bytes, area, view };
            let byte = move |page, column| picture.byte(page, column);
            self.paint(view.on_panel(clip.area()), &byte)
        }

        /// Opens `area`, to be filled piece by piece.
        pub fn window(&mut self, area: &Rectangle) -> glcd_draw::Window<'_, Self> {
            glcd_draw::Window::new(self, area)
        }
    };
}

pub(crate) use raw_methods;
