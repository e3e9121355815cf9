//! The driver's copy of the chip's state, and the drawing code that depends on it, free of I/O.

use glcd_bus::driver::Sink;
use glcd_draw::Blanking;
use glcd_draw::driver::Area;

use crate::accelerator::{Accelerator, Shape};
use crate::color::{self, Order};
use crate::command::{self, NOP};
use crate::window::{Addressing, SWAP_RED_BLUE};
use crate::{Chip, Color, Profile};

/// Everything about a display but its hardware.
#[derive(Clone, Copy, Debug)]
pub(crate) struct State {
    pub(crate) chip: Chip,
    pub(crate) addressing: Addressing,
    pub(crate) accelerator: Accelerator,
    pub(crate) profile: Profile,
    /// Whether the driver swaps red and blue in each pixel. An SSD1331 does that by itself.
    pub(crate) order: Order,
    /// The chip has one mode for inversion and blanking, so the driver remembers both.
    pub(crate) inverted: bool,
    pub(crate) blanking: Blanking,
    pub(crate) trailing_nop: bool,
    /// Whether start-up ends by turning the display on.
    pub(crate) starts_on: bool,
}

impl State {
    pub(crate) const fn new(serial: bool) -> Self {
        Self {
            chip: Chip::Ssd1332,
            addressing: Addressing::UPRIGHT,
            accelerator: Accelerator::IDLE,
            profile: Profile::DEFAULT,
            order: Order::RedIsC,
            inverted: false,
            blanking: Blanking::Off,
            trailing_nop: serial,
            starts_on: true,
        }
    }

    /// The colour order of the glass itself, whether the driver or the chip does the red/blue swap.
    pub(crate) fn glass_order(&self) -> Order {
        match self.addressing.upright & SWAP_RED_BLUE {
            0 => self.order,
            _ => Order::BlueIsC,
        }
    }

    /// The colour of a drawing command that gives the same pixels as streaming `color`.
    pub(crate) fn ink(&self, color: impl Color) -> [u8; 3] {
        color::parameters(self.order.apply(color), self.chip)
    }

    /// The command that fills `area`, if that is quicker than streaming it.
    pub(crate) fn shortcut<C: Color>(&self, area: Area, color: C) -> Option<Shape> {
        self.accelerator
            .fills_quicker::<C>(area)
            .then(|| Shape::solid(self.ink(color)))
    }

    pub(crate) fn draw<C: Color, S: Sink>(
        &mut self,
        out: &mut S,
        shape: Shape,
        area: Area,
    ) -> Result<(), S::Error> {
        self.addressing.remap(out, C::BYTES)?;
        self.accelerator
            .draw(out, shape, area, self.addressing.corners(area))
    }

    /// Ends a burst of pixels with a no-operation command, if `trailing_nop` asks for one.
    pub(crate) fn close<S: Sink>(&self, out: &mut S) -> Result<(), S::Error> {
        if self.trailing_nop {
            command::send(out, &[NOP])
        } else {
            Ok(())
        }
    }
}
