//! The driver's picture of the chip, free of I/O.

use glcd_bus::driver::Sink;
use glcd_draw::driver::Area;

use crate::accelerator::{Accelerator, Shape};
use crate::color::Order;
use crate::command::{self, NOP};
use crate::look::Look;
use crate::window::Addressing;
use crate::{Color, Profile};

/// Everything about a display but its hardware.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Chip {
    pub(crate) addressing: Addressing,
    pub(crate) accelerator: Accelerator,
    pub(crate) profile: Profile,
    pub(crate) order: Order,
    pub(crate) look: Look,
    pub(crate) trailing_nop: bool,
    pub(crate) copy_enabled: bool,
}

impl Chip {
    pub(crate) const fn new(serial: bool) -> Self {
        Self {
            addressing: Addressing::UPRIGHT,
            accelerator: Accelerator::new(serial),
            profile: Profile::DEFAULT,
            order: Order::RedIsC,
            look: Look::NORMAL,
            trailing_nop: serial,
            copy_enabled: false,
        }
    }

    /// The command that fills `area`, if that is quicker than streaming it.
    pub(crate) fn shortcut<C: Color>(&self, area: Area, color: C) -> Option<Shape> {
        self.accelerator
            .is_quicker(area, if C::BYTES == 1 { 1 } else { 2 })
            .then(|| Shape::solid(self.order.parameters(color)))
    }

    pub(crate) fn draw<C: Color, S: Sink>(
        &mut self,
        out: &mut S,
        shape: Shape,
        area: Area,
    ) -> Result<(), S::Error> {
        self.addressing.remap::<C, S>(out)?;
        self.accelerator
            .draw(out, shape, area, self.addressing.corners(area))
    }

    /// Ends a burst of pixels.
    pub(crate) fn close<S: Sink>(&self, out: &mut S) -> Result<(), S::Error> {
        if self.trailing_nop {
            command::send(out, &[NOP])
        } else {
            Ok(())
        }
    }

    pub(crate) fn raw<S: Sink>(
        &mut self,
        out: &mut S,
        opcode: u8,
        parameters: &[u8],
    ) -> Result<(), S::Error> {
        self.addressing.forget();
        self.accelerator.after_raw(opcode);
        self.look.after_raw(opcode);
        command::raw(out, opcode, parameters)
    }
}
