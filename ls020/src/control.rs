//! Rotation, inversion, blanking, contrast, scrolling and raw commands.

use glcd_bus::{Bus, ErrorOf, ResetPin};

use crate::setting::Setting;
use crate::{Blanking, Error, Ls020, Rotation};

/// A call that is refused or fails changes no setting.
impl<B: Bus<Word = u8>, RST: ResetPin, C> Ls020<B, RST, C> {
    fn set(&mut self, setting: Setting<'_>) -> Result<(), ErrorOf<B, RST>> {
        self.link
            .transact(|bus| self.state.send(bus, setting, self.addressing.rotation))?;
        self.commit(setting);
        Ok(())
    }

    /// Rotates what is drawn from now on. What is on the glass stays where it is. A scroll stays in
    /// force, in the rotated picture's coordinates.
    pub fn set_rotation(&mut self, rotation: Rotation) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Rotation(rotation))
    }

    /// Shows the picture as a negative. Memory is untouched.
    pub fn set_inverted(&mut self, inverted: bool) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Inverted(inverted))
    }

    /// Covers the picture with black or white. Drawing goes on working.
    pub fn set_blanking(&mut self, blanking: Blanking) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Blanking(blanking))
    }

    /// Sets the contrast. Two drivers write this register, but neither its range nor its value
    /// after start-up is known.
    pub fn set_contrast(&mut self, contrast: u8) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Contrast(contrast))
    }

    /// Scrolls the whole picture: see [`set_scroll_between`](Self::set_scroll_between).
    pub fn set_scroll(&mut self, offset: u16) -> Result<(), ErrorOf<B, RST>> {
        self.set_scroll_between(0, 0, offset)
    }

    /// Holds `top` and `bottom` rows still, and moves those between them up by `offset`, wrapping
    /// round. Drawing still addresses the unscrolled picture. At 90 and 270 degrees the picture
    /// moves left, and `top` and `bottom` count its columns from the left and from the right.
    ///
    /// Only one driver names the registers. That they move the long axis, and which way, is a guess.
    pub fn set_scroll_between(
        &mut self,
        top: u16,
        bottom: u16,
        offset: u16,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::scroll(top, bottom, offset).map_err(Error::Invalid)?)
    }

    /// Sends any command words, each a register and its value. Begin with the bank, `0xEFxx`.
    ///
    /// The next drawing restores the bank, the rotation, the colour depth and the window. Leave
    /// the window registers of bank 80 alone: whether they mix with those of bank 90 is unknown.
    pub fn send_command(&mut self, words: &[u16]) -> Result<(), ErrorOf<B, RST>> {
        self.set(Setting::Raw(words))
    }
}
