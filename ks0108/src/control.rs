//! The settings: on and off, rotation, scrolling, and raw commands.

use glcd_bus::driver::Sink;
use glcd_bus::{Bus, PinSet, ResetPin};

use crate::command::{self, COMMAND};
use crate::patch::narrow;
use crate::transfer::transfer;
use crate::{Busy, Error, ErrorOf, Ks0108, Rotation};

/// The command that scrolls the user's picture by `offset`.
fn start_line(offset: u8, rotation: Rotation) -> u8 {
    command::start_line(match rotation.reverses_rows() {
        true => offset.wrapping_neg(),
        false => offset,
    })
}

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin, M>
    Ks0108<B, CS, W, RST, M>
{
    /// Shows or blanks the picture. It stays in memory, and drawing goes on working.
    pub fn set_display_on(&mut self, on: bool) -> Result<(), ErrorOf<B, CS, RST>> {
        self.send_to_all(&[command::display_on(on)])
    }

    /// Moves the picture up by `offset`, wrapping round; at 90 and 270 degrees it moves left.
    /// Drawing still addresses the unscrolled picture. On 128 x 128 each half wraps by itself.
    pub fn set_scroll(&mut self, offset: u16) -> Result<(), ErrorOf<B, CS, RST>> {
        self.send_to_all(&[start_line(narrow(offset), self.view.rotation())])?;
        self.scroll = narrow(offset);
        Ok(())
    }

    /// Turns what is drawn from now on, and the direction of the scroll with it. What has been drawn
    /// is not turned. After an error the rotation is the old one.
    pub fn set_rotation(&mut self, rotation: Rotation) -> Result<(), ErrorOf<B, CS, RST>> {
        let [old, new] = [self.view.rotation(), rotation].map(|way| [start_line(self.scroll, way)]);
        self.send_to_all(if new == old { &[] } else { &new })?;
        self.view.set_rotation(rotation);
        Ok(())
    }

    /// Sends any command to one chip, counted from 0 in reading order, once it is ready. The next
    /// drawing restores the page and the column.
    pub fn send_command(&mut self, chip: u8, command: u8) -> Result<(), ErrorOf<B, CS, RST>> {
        self.check_chip(chip).map_err(Error::Invalid)?;
        Ok(transfer(&mut self.link, |chips| {
            chips.forget_addresses();
            chips.wires.write(chips.select(chip), COMMAND, command)
        })?)
    }

    fn send_to_all(&mut self, commands: &[u8]) -> Result<(), ErrorOf<B, CS, RST>> {
        Ok(transfer(&mut self.link, |chips| {
            chips.send(COMMAND, commands)
        })?)
    }
}
