//! Inversion, blanking, contrast and scrolling.

use glcd_bus::{Bus, ErrorOf, ResetPin};
use glcd_draw::driver::Scroll;

use crate::window::PANEL;
use crate::{Blanking, Error, Ls020, command};

impl<B, RST, C> Ls020<B, RST, C> {
    pub(crate) fn scroll(
        &self,
        top: u16,
        bottom: u16,
        offset: u16,
    ) -> Result<Scroll, &'static str> {
        Ok(Scroll::new(PANEL.height(), top, bottom, offset)?.rotated(self.rotation()))
    }
}

impl<B: Bus<Word = u8>, RST: ResetPin, C> Ls020<B, RST, C> {
    /// Shows the picture as a negative. Memory is untouched.
    pub fn set_inverted(&mut self, inverted: bool) -> Result<(), ErrorOf<B, RST>> {
        self.link
            .transact(|bus| command::invert(bus, inverted, self.blanking))
    }

    /// Covers the picture with black or white. Drawing goes on working.
    pub fn set_blanking(&mut self, blanking: Blanking) -> Result<(), ErrorOf<B, RST>> {
        self.link.transact(|bus| command::blanking(bus, blanking))?;
        self.blanking = blanking;
        Ok(())
    }

    /// Sets the contrast. Thinly sourced: two drivers write this register, and neither its range nor
    /// its value after start-up is known.
    pub fn set_contrast(&mut self, contrast: u8) -> Result<(), ErrorOf<B, RST>> {
        self.link
            .transact(|bus| command::contrast(bus, contrast, self.blanking))
    }

    /// Scrolls the whole picture: see [`set_scroll_between`](Self::set_scroll_between).
    pub fn set_scroll(&mut self, offset: u16) -> Result<(), ErrorOf<B, RST>> {
        self.set_scroll_between(0, 0, offset)
    }

    /// Holds `top` and `bottom` rows still, and moves those between them up by `offset`, wrapping
    /// round. Drawing still addresses the unscrolled picture. At 90 and 270 degrees read columns for
    /// rows, and left for top and up.
    ///
    /// Thinly sourced: one driver names the registers. That they move the long axis, and which way,
    /// is a guess.
    pub fn set_scroll_between(
        &mut self,
        top: u16,
        bottom: u16,
        offset: u16,
    ) -> Result<(), ErrorOf<B, RST>> {
        let scroll = self.scroll(top, bottom, offset).map_err(Error::Invalid)?;
        self.link.transact(|bus| command::scroll(bus, scroll))
    }
}
