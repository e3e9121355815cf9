//! Raw blits: pixels that are in wire format already.

use glcd_bus::{Bus, ResetPin};
use glcd_draw::WrongLength;
use glcd_draw::driver::{Area, Lines, RawSurface};

use crate::command::PIXELS;
use crate::{Color, Error, Ls020};

impl<B: Bus<Word = u8>, RST: ResetPin, C: Color> RawSurface for Ls020<B, RST, C> {
    fn copy_area(&mut self, area: Area, lines: Lines<'_>) -> Result<(), Self::Error> {
        self.open(area)?;
        self.link.transact(|bus| bus.write_rows(PIXELS, lines))
    }

    fn wrong_length(cause: WrongLength) -> Self::Error {
        Error::wrong_length(cause)
    }
}
