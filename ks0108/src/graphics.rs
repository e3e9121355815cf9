//! What displays with and without a buffer have in common for drawing.

use embedded_graphics_core::geometry::{OriginDimensions, Size};
use glcd_draw::WrongLength;
use glcd_draw::driver::{Area, Screen};

use crate::patch::Patch;
use crate::view::View;
use crate::{Error, Ks0108};

impl<B, CS, W, RST, M> Screen for Ks0108<B, CS, W, RST, M> {
    fn bounds(&self) -> Area {
        self.view.screen().area()
    }
}

impl<B, CS, W, RST, M> OriginDimensions for Ks0108<B, CS, W, RST, M> {
    fn size(&self) -> Size {
        let Patch { right, bottom, .. } = self.view.screen();
        Size::new(u32::from(right) + 1, u32::from(bottom) + 1)
    }
}

/// Checks that `screen` is a picture of the whole panel.
pub(crate) fn check_screen<B, P>(view: &View, screen: &[u8]) -> Result<(), Error<B, P>> {
    WrongLength::check(u32::from(view.chips()) * 512, screen).map_err(Error::wrong_length)
}

/// The body of `impl Surface`. It draws through `DrawTarget`, which clips, so an off-screen `Area`
/// is harmless.
macro_rules! surface {
    () => {
        fn fill_area(&mut self, area: Area, color: BinaryColor) -> Result<(), Self::Error> {
            self.fill_solid(&area.rectangle(), color)
        }

        fn stream_area(
            &mut self,
            area: Area,
            colors: impl Iterator<Item = BinaryColor>,
        ) -> Result<(), Self::Error> {
            self.fill_contiguous(&area.rectangle(), colors)
        }
    };
}

/// The inherent drawing methods of a display that has a `paint(patch, source)`. The bounds go on
/// each method, because the compiler shows a trait's own message for those but not for an `impl`'s.
macro_rules! raw_methods {
    ($($bounds:tt)*) => {
        /// Draws a picture in page format, as `glcd convert --format ks0108` writes it: for each
        /// eight rows, a byte for each column, with bit 0 on top.
        ///
        /// It may go anywhere, and turns with the rotation. What is off screen is clipped. The wrong
        /// length is an error, and then nothing is drawn.
        pub fn blit_raw(
            &mut self,
            area: &Rectangle,
            bytes: &[u8],
        ) -> Result<(), ErrorOf<B, CS, RST>>
        where
            $($bounds)*
        {
            glcd_draw::WrongLength::check($crate::picture::len(area.size), bytes)
                .map_err($crate::Error::wrong_length)?;
            self.blit(area, bytes.len(), |index| {
                bytes.get(index).copied().unwrap_or_default()
            })
        }

        /// As [`blit_raw`](Self::blit_raw), for a picture that is not a slice, such as one in an
        /// AVR's program memory. `byte` gives the byte at an index.
        ///
        /// It is asked only for indices within the picture, in any order and perhaps repeatedly. A
        /// picture whose length does not fit `usize` is an error.
        pub fn blit_from_fn(
            &mut self,
            area: &Rectangle,
            byte: impl Fn(usize) -> u8,
        ) -> Result<(), ErrorOf<B, CS, RST>>
        where
            $($bounds)*
        {
            match usize::try_from($crate::picture::len(area.size)) {
                Ok(len) if u32::try_from(len) != Ok(u32::MAX) => self.blit(area, len, byte),
                _ => Err($crate::Error::Invalid("the picture is too large")),
            }
        }

        // Inlined, its row buffer stays in the caller's stack frame: 132 bytes more RAM on an Uno.
        #[cfg_attr(target_arch = "avr", inline(never))]
        fn blit(
            &mut self,
            area: &Rectangle,
            len: usize,
            byte: impl Fn(usize) -> u8,
        ) -> Result<(), ErrorOf<B, CS, RST>>
        where
            $($bounds)*
        {
            let visible = self.view.clip(area);
            if visible.is_empty() {
                return Ok(());
            }
            let picture = $crate::picture::Picture::new(self.view, area, len, byte);
            Ok(self.paint(&self.view.on_panel(&visible), &picture)?)
        }

        /// Opens `area`, to be filled piece by piece.
        pub fn window(&mut self, area: &Rectangle) -> glcd_draw::Window<'_, Self>
        where
            $($bounds)*
        {
            glcd_draw::Window::new(self, area)
        }
    };
}

pub(crate) use {raw_methods, surface};
