//! Inversion and blanking, which are one four-way mode in the chip.

use glcd_bus::driver::Sink;
use glcd_draw::Blanking;

use crate::command::{self, ALL_OFF, ALL_ON, INVERSE, NORMAL};

/// Remembers the inversion while the picture is blanked.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Look {
    inverted: bool,
    blanking: Blanking,
}

impl Look {
    pub(crate) const NORMAL: Self = Self {
        inverted: false,
        blanking: Blanking::Off,
    };

    pub(crate) fn invert<S: Sink>(&mut self, out: &mut S, inverted: bool) -> Result<(), S::Error> {
        self.inverted = inverted;
        self.send(out)
    }

    pub(crate) fn blank<S: Sink>(
        &mut self,
        out: &mut S,
        blanking: Blanking,
    ) -> Result<(), S::Error> {
        self.blanking = blanking;
        self.send(out)
    }

    pub(crate) fn send<S: Sink>(self, out: &mut S) -> Result<(), S::Error> {
        let opcode = match self.blanking {
            Blanking::Black => ALL_OFF,
            Blanking::White => ALL_ON,
            Blanking::Off if self.inverted => INVERSE,
            Blanking::Off => NORMAL,
        };
        command::send(out, &[opcode])
    }

    /// Accounts for a command that the driver did not choose.
    pub(crate) fn after_raw(&mut self, opcode: u8) {
        match opcode {
            NORMAL | INVERSE => (self.inverted, self.blanking) = (opcode == INVERSE, Blanking::Off),
            ALL_ON => self.blanking = Blanking::White,
            ALL_OFF => self.blanking = Blanking::Black,
            _ => {}
        }
    }
}
