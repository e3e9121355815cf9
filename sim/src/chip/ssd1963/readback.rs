//! What the `get_` commands return, after section 9 of the datasheet.

use super::{Model, Settings, opcode as op};
use crate::monitor::Monitor;

const ID: [u8; 5] = [0x01, 0x57, 0x61, 0x01, 0xFF];

/// A register that the opcode after its own reads back.
pub(super) struct Register {
    /// The bits that each parameter has. The rest read as they do after a reset.
    pub(super) bits: &'static [u8],
    reset: &'static [u8],
}

pub(super) fn register(opcode: u8) -> Option<Register> {
    let (bits, reset): (&[u8], &[u8]) = match opcode {
        op::LCD_MODE => (
            &[0x3F, 0x60, 7, 0xFF, 7, 0xFF, 0x3F],
            &[0, 0x20, 2, 0x7F, 1, 0xDF, 0],
        ),
        op::HORIZONTAL => (
            &[7, 0xFF, 7, 0xFF, 0x7F, 7, 0xFF, 3],
            &[2, 0xAF, 0, 0x20, 7, 0, 0, 0],
        ),
        op::VERTICAL => (
            &[7, 0xFF, 7, 0xFF, 0x7F, 7, 0xFF],
            &[1, 0xEF, 0, 4, 1, 0, 0],
        ),
        op::GPIO_CONFIG => (&[0xFF, 1], &[0, 0]),
        op::POST_PROCESS => (&[0xFF, 0xFF, 0xFF, 1], &[0x40, 0x80, 0x40, 0]),
        op::PWM => (&[0xFF, 0xFF, 9, 0xFF, 0xFF, 0x0F], &[0; 6]),
        // The four signal generators, and the four GPIO lines that combine them.
        0xC0 | 0xC2 | 0xC4 | 0xC6 => (
            &[0x80, 7, 0xFF, 7, 0xFF, 0xFF, 0xFF],
            &[0, 0, 1, 0, 0, 4, 0],
        ),
        0xC8 | 0xCA | 0xCC | 0xCE => (&[0x6F, 0xFF], &[0, 0]),
        op::DBC => (&[0x6D], &[0x42]),
        op::DBC_THRESHOLDS => (&[1, 0xFF, 0xFF, 1, 0xFF, 0xFF, 1, 0xFF, 0xFF], &[0; 9]),
        op::PLL_RATIO => (&[0xFF, 0x1F, 4], &[0x2D, 0x23, 0]),
        op::PIXEL_CLOCK => (&[0x0F, 0xFF, 0xFF], &[7, 0xFF, 0xFF]),
        op::PIXEL_FORMAT => (&[7], &[5]),
        _ => return None,
    };
    Some(Register { bits, reset })
}

/// How many parameters the host writes, or `None` for an opcode that is unknown or reserved.
pub(super) fn parameter_count(opcode: u8) -> Option<usize> {
    op::parameter_count(opcode)
        .or_else(|| Some(register(opcode)?.bits.len()))
        .or_else(|| register(opcode.checked_sub(1)?).map(|_| 0))
}

impl Model {
    /// What a register holds.
    pub(super) fn contents(&self, opcode: u8) -> Option<Vec<u8>> {
        let Register { bits, reset } = register(opcode)?;
        let sent = self.registers.get(opcode).unwrap_or(reset);
        Some(
            (0..bits.len())
                .map(|n| sent[n] & bits[n] | reset[n] & !bits[n])
                .collect(),
        )
    }

    /// The bytes that the host can read after a command, if it is one that offers any.
    pub(super) fn answer(&self, monitor: &Monitor, opcode: u8) -> Option<Vec<u8>> {
        let Settings {
            idle,
            partial,
            awake,
            scroll_start,
            on,
            inverted,
            ..
        } = self.settings;
        let bit = |set: bool, number: u8| u8::from(set) << number;
        Some(match opcode {
            op::GET_POWER_MODE => {
                let normal = scroll_start.is_none() && !partial;
                vec![
                    bit(idle, 6)
                        | bit(partial, 5)
                        | bit(awake == Some(true), 4)
                        | bit(normal, 3)
                        | bit(on, 2),
                ]
            }
            op::GET_ADDRESS_MODE => vec![self.settings.address_mode & 0xFC],
            op::GET_DISPLAY_MODE => {
                let curve = match self.registers.byte(op::GAMMA, 0, 0x08) & 0x0F {
                    0x08 => 3,
                    bits => bits >> 1 & 3,
                };
                vec![bit(scroll_start.is_some(), 7) | bit(inverted, 5) | curve]
            }
            op::GET_TEARING => vec![bit(self.settings.tearing.is_on(), 7)],
            op::GET_SCAN_LINE => self.outputs(monitor).scan_line.to_be_bytes().to_vec(),
            op::GET_ID => ID.to_vec(),
            op::GET_GPIO => vec![self.gpio()],
            // The seventh byte is the dynamic backlight's duty, which is not modelled.
            op::GET_PWM => [self.contents(op::PWM)?, vec![0]].concat(),
            op::GET_PLL_STATUS => vec![bit(self.clock.locked(monitor), 2)],
            op::GET_PIXEL_FORMAT => vec![self.settings.format as u8],
            _ => self.contents(opcode.checked_sub(1)?)?,
        })
    }
}
