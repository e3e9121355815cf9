//! The analogue settings of a module.

use glcd_bus::driver::Sink;

use crate::color::Order;
use crate::command::{self, CLOCK, PHASES, SUPPLIES, VCOMH};

/// The fixed bits of the supplies command.
const SUPPLIES_BASE: u8 = 0x88;

/// Currents, voltages and clocks, which depend on the glass. The builder checks them.
///
/// ```
/// use ssd1332::Profile;
///
/// const DIM: Profile = Profile::DEFAULT.contrast(0x30, 0x20, 0x40).master_current(7);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Profile {
    contrast: [u8; 3],
    master_current: u8,
    precharge: [u8; 3],
    vcomh: u8,
    power_save: bool,
    phases: (u8, u8),
    clock: (u8, u8),
    supplies: u8,
}

impl Profile {
    /// Exactly what application note CAN-029 sends to its UG9664GFD, on an external VCC.
    ///
    /// That is the highest brightness there is, about 46 mA on a white row against a limit of 50, and
    /// a VCOMH code beyond the highest that the datasheet describes.
    pub const CAN_029: Self = Self {
        contrast: [0xFF; 3],
        master_current: 0x0F,
        precharge: [0x3F; 3],
        vcomh: 0x7F,
        power_save: true,
        phases: (4, 2),
        clock: (0x0D, 1),
        supplies: 0b110,
    };

    /// [`CAN_029`](Self::CAN_029) with contrast and VCOMH at the chip's reset values.
    pub const DEFAULT: Self = Self::CAN_029.contrast(0x80, 0x80, 0x80).vcomh(0x3F);

    /// The current of each colour, in 256ths.
    pub const fn contrast(self, red: u8, green: u8, blue: u8) -> Self {
        Self {
            contrast: [red, green, blue],
            ..self
        }
    }

    /// Scales all three currents by (`current` + 1) / 16. From 0 to 15.
    pub const fn master_current(self, current: u8) -> Self {
        Self {
            master_current: current,
            ..self
        }
    }

    /// The pre-charge voltage of each colour: 0x00 is 0.43 of VREF, 0x3F is 0.83, 0x7F is all of it,
    /// and 0x80 ties it to VCOMH.
    pub const fn precharge(self, red: u8, green: u8, blue: u8) -> Self {
        Self {
            precharge: [red, green, blue],
            ..self
        }
    }

    /// The voltage of a row that is not lit: 0x00 is 0.43 of VREF and 0x3F is 0.83. At most 0x7F.
    pub const fn vcomh(self, level: u8) -> Self {
        Self {
            vcomh: level,
            ..self
        }
    }

    /// Whether the chip starts in its power-saving mode.
    pub const fn power_save(self, on: bool) -> Self {
        Self {
            power_save: on,
            ..self
        }
    }

    /// The display clocks for which a pixel is discharged and pre-charged, each from 1 to 15.
    pub const fn phases(self, discharge: u8, precharge: u8) -> Self {
        Self {
            phases: (discharge, precharge),
            ..self
        }
    }

    /// The oscillator's step, from 0 to 15 (13 is 0.97 MHz), and its divisor, from 1 to 16.
    pub const fn clock(self, step: u8, divisor: u8) -> Self {
        Self {
            clock: (step, divisor),
            ..self
        }
    }

    /// Whether VCC comes from the chip's own booster, and VCOMH and the pre-charge voltage from its
    /// own regulators. The presets have `false, true, true`.
    pub const fn internal_supplies(self, vcc: bool, vcomh: bool, precharge: bool) -> Self {
        Self {
            supplies: vcc as u8 + 2 * vcomh as u8 + 4 * precharge as u8,
            ..self
        }
    }

    pub(crate) const fn check(&self) -> Result<(), &'static str> {
        if self.vcomh > 0x7F {
            Err("VCOMH must be at most 0x7F")
        } else if !matches!(self.phases, (1..=15, 1..=15)) {
            Err("each phase must be from 1 to 15 clocks")
        } else if !matches!(self.clock, (0..=15, 1..=16)) {
            Err("the oscillator step must be from 0 to 15, and its divisor from 1 to 16")
        } else {
            command::check_master_current(self.master_current)
        }
    }

    /// Sends a profile that has passed [`check`](Self::check).
    pub(crate) fn send<S: Sink>(&self, out: &mut S, order: Order) -> Result<(), S::Error> {
        command::master_current(out, self.master_current)?;
        command::contrast(out, order.channels(self.contrast))?;
        command::precharge(out, order.channels(self.precharge))?;
        command::send(out, &[VCOMH, self.vcomh])?;
        command::power_save(out, self.power_save)?;
        command::send(out, &[PHASES, self.phases.1 * 16 + self.phases.0])?;
        command::send(out, &[CLOCK, self.clock.0 * 16 + (self.clock.1 - 1)])?;
        command::send(out, &[SUPPLIES, SUPPLIES_BASE + self.supplies])
    }
}

impl Default for Profile {
    fn default() -> Self {
        Self::DEFAULT
    }
}
