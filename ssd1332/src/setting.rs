//! Each setting's argument check, commands and effect on the driver's state. The blocking and async
//! methods share them.

use glcd_bus::driver::Sink;
use glcd_draw::{Blanking, Rotation};

use crate::command::{self, *};
use crate::state::State;

const MAX_PULSE: u8 = 125;

#[derive(Clone, Copy)]
pub(crate) enum Setting<'a> {
    /// The rotation and the bytes a pixel, since the remap register holds both.
    Rotation(Rotation, usize),
    Contrast([u8; 3]),
    MasterCurrent(u8),
    GrayTable(Option<&'a [u8; 32]>),
    Inverted(bool),
    Blanking(Blanking),
    Scroll(u16),
    PowerSave(bool),
    DisplayOn(bool),
    Raw(u8, &'a [u8]),
}

impl Setting<'_> {
    pub(crate) fn check(self) -> Result<(), &'static str> {
        match self {
            Self::MasterCurrent(current) => command::check_master_current(current),
            Self::GrayTable(Some(widths)) if !is_gray_table(widths) => Err(
                "the grey-scale table must run from at least 1 to at most 125, in steps of at least 2",
            ),
            _ => Ok(()),
        }
    }
}

fn is_gray_table(widths: &[u8; 32]) -> bool {
    widths[0] >= 1
        && widths[31] <= MAX_PULSE
        && widths.is_sorted_by(|&lower, &higher| higher.saturating_sub(lower) >= 2)
}

impl State {
    /// Sends a setting that has passed its check, and returns the state that follows. The driver
    /// adopts it only once the transfer has ended, so a call that is refused, fails or is dropped
    /// changes nothing.
    pub(crate) fn apply<S: Sink>(
        mut self,
        out: &mut S,
        setting: Setting<'_>,
    ) -> Result<Self, S::Error> {
        match setting {
            Setting::Rotation(rotation, pixel_bytes) => {
                self.addressing.rotation = rotation;
                self.addressing.remap(out, pixel_bytes)
            }
            Setting::Contrast(rgb) => each_channel(out, CONTRAST, self.glass_order().channels(rgb)),
            Setting::MasterCurrent(current) => send(out, &[MASTER_CURRENT, current]),
            Setting::GrayTable(Some(widths)) => raw(out, GRAY_TABLE, widths),
            Setting::GrayTable(None) => send(out, &[LINEAR_GRAY_TABLE]),
            Setting::Inverted(inverted) => {
                self.inverted = inverted;
                send(out, &[self.display_mode()])
            }
            Setting::Blanking(blanking) => {
                self.blanking = blanking;
                send(out, &[self.display_mode()])
            }
            // The start line counts rows of memory, so it follows a rotation by itself.
            Setting::Scroll(offset) => send(out, &[START_LINE, (offset % 64) as u8]),
            Setting::PowerSave(on) => send(out, &[POWER_SAVE, self.chip.power_save(on)]),
            Setting::DisplayOn(on) => send(out, &[if on { DISPLAY_ON } else { DISPLAY_OFF }]),
            Setting::Raw(opcode, parameters) => {
                self.after_raw(opcode);
                raw(out, opcode, parameters)
            }
        }?;
        Ok(self)
    }

    fn display_mode(&self) -> u8 {
        match self.blanking {
            Blanking::Black => ALL_OFF,
            Blanking::White => ALL_ON,
            Blanking::Off if self.inverted => INVERSE,
            Blanking::Off => NORMAL,
        }
    }

    /// Updates the cached state for an opcode that the caller sends with `send_command`.
    fn after_raw(&mut self, opcode: u8) {
        self.addressing.forget();
        self.accelerator.forget();
        match opcode {
            LINE..=CLEAR => self.accelerator.assume_busy(),
            NORMAL | INVERSE => (self.inverted, self.blanking) = (opcode == INVERSE, Blanking::Off),
            ALL_ON => self.blanking = Blanking::White,
            ALL_OFF => self.blanking = Blanking::Black,
            _ => {}
        }
    }
}
