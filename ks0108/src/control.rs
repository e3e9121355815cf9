//! On, off and scrolling.

use glcd_bus::{Bus, PinSet, ResetPin};
use glcd_draw::driver::Scroll;

use crate::{Busy, Error, ErrorOf, Ks0108, command};

/// The rows of one chip, within which the picture wraps.
const ROWS: u16 = 64;

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin, M>
    Ks0108<B, CS, W, RST, M>
{
    /// Shows or blanks the picture. It stays in memory, and drawing goes on working.
    pub fn set_display_on(&mut self, on: bool) -> Result<(), ErrorOf<B, CS, RST>> {
        Ok(self.chips.command_all(command::display_on(on))?)
    }

    /// Moves the picture up by `offset`, wrapping round; at 90 and 270 degrees it moves left.
    /// Drawing still addresses the unscrolled picture. On 128 x 128 each half wraps by itself.
    pub fn set_scroll(&mut self, offset: u16) -> Result<(), ErrorOf<B, CS, RST>> {
        let scroll = Scroll::new(ROWS, 0, 0, offset).map_err(Error::Invalid)?;
        let line = scroll.rotated(self.rotation).offset();
        Ok(self.chips.command_all(command::start_line(line))?)
    }
}
