//! Rotation, brightness, power, scrolling and the other settings.

use embedded_hal::delay::DelayNs;
use glcd_bus::{Bus, ErrorOf, ResetPin};

use crate::setting::Setting;
use crate::{Blanking, Color, Error, Rotation, Ssd1332};

/// A call that is refused or fails changes no setting.
impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C> Ssd1332<B, T, RST, C> {
    fn set(&mut self, setting: Setting<'_>) -> Result<(), ErrorOf<B, RST>> {
        setting.check().map_err(Error::Invalid)?;
        let next = self.transact(|state, bus| state.apply(bus, setting))?;
        self.commit(setting, next);
        Ok(())
    }

    /// Rotates the picture. What is on the glass may be mirrored by this, so draw it again. A
    /// scroll stays in force, in the rotated picture's coordinates.
    pub fn set_rotation(&mut self, rotation: Rotation) -> Result<(), ErrorOf<B, RST>>
    where
        C: Color,
    {
        self.set(Setting::Rotation(rotation, C::BYTES))
    }

    /// Sets the current of each colour, in 256ths.
    pub fn set_contrast(&mut self, red: u8, green: u8, blue: u8) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Contrast([red, green, blue]))
    }

    /// Scales all three currents by (`current` + 1) / 16. From 0 to 15.
    pub fn set_master_current(&mut self, current: u8) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::MasterCurrent(current))
    }

    /// Sets the gamma curve: the pulse widths of levels 1, 3, ... 63, for all channels. They run
    /// from at least 1 to at most 125, in steps of at least 2. `None` makes them linear again.
    pub fn set_gray_table(&mut self, table: Option<&[u8; 32]>) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::GrayTable(table))
    }

    /// Shows the picture as a negative. Memory is untouched.
    pub fn set_inverted(&mut self, inverted: bool) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Inverted(inverted))
    }

    /// Covers the picture with black or white. Drawing goes on working.
    pub fn set_blanking(&mut self, blanking: Blanking) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Blanking(blanking))
    }

    /// Moves the picture up by `offset`, wrapping round; at 90 and 270 degrees it moves left.
    /// Drawing still addresses the unscrolled picture.
    pub fn set_scroll(&mut self, offset: u16) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Scroll(offset))
    }

    /// Turns the chip's power-saving mode on or off. The picture still shows.
    pub fn set_power_save(&mut self, on: bool) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::PowerSave(on))
    }

    /// Turns the panel on, which takes the chip about 100 ms, or off. The picture stays in memory,
    /// and drawing goes on working. Switch VCC on before the display, and off after it.
    pub fn set_display_on(&mut self, on: bool) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::DisplayOn(on))
    }

    /// Sends any command. Give it all its parameters, or the chip takes the next bytes for them.
    ///
    /// The next drawing restores the remap byte, the fill mode and the window. After a drawing
    /// command, the next call waits as long as the slowest one takes.
    pub fn send_command(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Raw(opcode, parameters))
    }
}
