//! Brightness, power, scrolling and the other settings.

use embedded_hal::delay::DelayNs;
use glcd_bus::{Bus, ErrorOf, ResetPin};

use crate::command;
use crate::{Blanking, Error, Ssd1332};

impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C> Ssd1332<B, T, RST, C> {
    /// Sets the current of each colour, in 256ths.
    pub fn set_contrast(&mut self, red: u8, green: u8, blue: u8) -> Result<(), ErrorOf<B, RST>> {
        self.transact(|chip, bus| command::contrast(bus, chip.order.channels([red, green, blue])))
    }

    /// Scales all three currents by (`current` + 1) / 16. From 0 to 15.
    pub fn set_master_current(&mut self, current: u8) -> Result<(), ErrorOf<B, RST>> {
        command::check_master_current(current).map_err(Error::Invalid)?;
        self.transact(|_, bus| command::master_current(bus, current))
    }

    /// Sets the pulse widths of levels 1, 3, ... 63 for all channels, or with `None` makes them
    /// linear again. They run from at least 1 to at most 125, in steps of at least 2.
    pub fn set_gray_table(&mut self, table: Option<&[u8; 32]>) -> Result<(), ErrorOf<B, RST>> {
        command::check_gray_table(table).map_err(Error::Invalid)?;
        self.transact(|_, bus| command::gray_table(bus, table))
    }

    /// Shows the picture as a negative. Memory is untouched.
    pub fn set_inverted(&mut self, inverted: bool) -> Result<(), ErrorOf<B, RST>> {
        self.transact(|chip, bus| chip.look.invert(bus, inverted))
    }

    /// Covers the picture with black or white. Drawing goes on working.
    pub fn set_blanking(&mut self, blanking: Blanking) -> Result<(), ErrorOf<B, RST>> {
        self.transact(|chip, bus| chip.look.blank(bus, blanking))
    }

    /// Moves the picture up by `offset`, wrapping round; at 90 and 270 degrees it moves left.
    /// Drawing still addresses the unscrolled picture.
    pub fn set_scroll(&mut self, offset: u16) -> Result<(), ErrorOf<B, RST>> {
        self.transact(|_, bus| command::start_line(bus, offset))
    }

    /// Turns the chip's power-saving mode on or off. The picture still shows.
    pub fn set_power_save(&mut self, on: bool) -> Result<(), ErrorOf<B, RST>> {
        self.transact(|_, bus| command::power_save(bus, on))
    }

    /// Starts or stops the panel's supplies. The picture stays in memory, and drawing goes on
    /// working. Turn the display off before you cut an external VCC.
    pub fn set_display_on(&mut self, on: bool) -> Result<(), ErrorOf<B, RST>> {
        self.transact(|_, bus| command::display_on(bus, on))
    }
}
