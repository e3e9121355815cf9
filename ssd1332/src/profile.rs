//! The analogue settings of a module.

use glcd_bus::driver::Sink;

use crate::Chip;
use crate::color::Order;
use crate::command::*;

/// The fixed bits of the supplies command.
const SUPPLIES_BASE: u8 = 0x88;
/// VCC from outside; VCOMH and the pre-charge voltage from the chip's regulators.
const EXTERNAL_VCC: u8 = 0b110;
/// The SSD1331's voltage codes have bits 5 to 1 only.
const VOLTAGE_BITS: u8 = 0x3E;

/// Currents, voltages and clocks, which depend on the glass. The builder checks them against the
/// [`Chip`]. Start from [`DEFAULT`](Self::DEFAULT) for an SSD1332, or [`SSD1331`](Self::SSD1331).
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
    second_precharge: Option<[u8; 3]>,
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
        second_precharge: None,
        vcomh: 0x7F,
        power_save: true,
        phases: (4, 2),
        clock: (0x0D, 1),
        supplies: EXTERNAL_VCC,
    };

    /// [`CAN_029`](Self::CAN_029) with contrast and VCOMH at the SSD1332's reset values.
    pub const DEFAULT: Self = Self::CAN_029.contrast(0x80, 0x80, 0x80).vcomh(0x3F);

    /// What Adafruit's library and SSD_13XX send to the common 0.95 inch SSD1331 boards.
    pub const SSD1331: Self = Self {
        contrast: [0x7D, 0x50, 0x91],
        master_current: 6,
        precharge: [0x3A; 3],
        second_precharge: Some([0x64, 0x78, 0x64]),
        vcomh: 0x3E,
        power_save: false,
        phases: (1, 3),
        clock: (0x0F, 1),
        supplies: EXTERNAL_VCC,
    };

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
    ///
    /// The SSD1331 has one voltage, so give it three equal codes: 0x00 is 0.10 of VCC, and 0x3E is
    /// 0.50.
    pub const fn precharge(self, red: u8, green: u8, blue: u8) -> Self {
        Self {
            precharge: [red, green, blue],
            ..self
        }
    }

    /// The speed of each colour's second pre-charge, which only the SSD1331 has. Unless it is set,
    /// it equals the contrast, as the datasheet advises.
    pub const fn second_precharge(self, red: u8, green: u8, blue: u8) -> Self {
        Self {
            second_precharge: Some([red, green, blue]),
            ..self
        }
    }

    /// The voltage of a row that is not lit: 0x00 is 0.43 of VREF and 0x3F is 0.83. At most 0x7F.
    ///
    /// On the SSD1331, 0x00 is 0.44 of VCC and 0x3E is 0.83, the highest.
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
    /// own regulators. The presets have `false, true, true`, and the SSD1331 allows nothing else.
    pub const fn internal_supplies(self, vcc: bool, vcomh: bool, precharge: bool) -> Self {
        Self {
            supplies: vcc as u8 + 2 * vcomh as u8 + 4 * precharge as u8,
            ..self
        }
    }

    pub(crate) fn check(&self, chip: Chip) -> Result<(), &'static str> {
        self.check_voltages(chip)?;
        if !matches!(self.phases, (1..=15, 1..=15)) {
            Err("each phase must be from 1 to 15 clocks")
        } else if !matches!(self.clock, (0..=15, 1..=16)) {
            Err("the oscillator step must be from 0 to 15, and its divisor from 1 to 16")
        } else {
            check_master_current(self.master_current)
        }
    }

    fn check_voltages(&self, chip: Chip) -> Result<(), &'static str> {
        let [red, ..] = self.precharge;
        Err(match chip {
            Chip::Ssd1332 if self.vcomh > 0x7F => "VCOMH must be at most 0x7F",
            Chip::Ssd1332 if self.second_precharge.is_some() => {
                "only the SSD1331 has a second pre-charge: choose it with the builder's `chip`"
            }
            Chip::Ssd1331 if self.vcomh > 0x3F => "the SSD1331's VCOMH must be at most 0x3F",
            Chip::Ssd1331 if red > 0x3F || self.precharge != [red; 3] => {
                "the SSD1331 has one pre-charge voltage for all colours, of at most 0x3F"
            }
            Chip::Ssd1331 if self.supplies != EXTERNAL_VCC => {
                "the SSD1331 has no booster, and always uses its own regulators"
            }
            _ => return Ok(()),
        })
    }

    /// Sends a profile that has passed [`check`](Self::check).
    pub(crate) fn send<S: Sink>(
        &self,
        out: &mut S,
        chip: Chip,
        order: Order,
    ) -> Result<(), S::Error> {
        send(out, &[MASTER_CURRENT, self.master_current])?;
        each_channel(out, CONTRAST, order.channels(self.contrast))?;
        match chip {
            Chip::Ssd1332 => {
                each_channel(out, PRECHARGE, order.channels(self.precharge))?;
                send(out, &[VCOMH, self.vcomh])?;
            }
            Chip::Ssd1331 => {
                let speeds = self.second_precharge.unwrap_or(self.contrast);
                each_channel(out, SECOND_PRECHARGE, order.channels(speeds))?;
                send(out, &[PRECHARGE[0], self.precharge[0] & VOLTAGE_BITS])?;
                send(out, &[VCOMH, self.vcomh & VOLTAGE_BITS])?;
            }
        }
        send(out, &[POWER_SAVE, chip.power_save(self.power_save)])?;
        send(out, &[PHASES, self.phases.1 << 4 | self.phases.0])?;
        send(
            out,
            &[CLOCK, self.clock.0 << 4 | self.clock.1.wrapping_sub(1)],
        )?;
        send(out, &[SUPPLIES, SUPPLIES_BASE | self.supplies])
    }
}

impl Default for Profile {
    fn default() -> Self {
        Self::DEFAULT
    }
}
