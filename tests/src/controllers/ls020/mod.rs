//! The LS020: its modes, its glass and its start-up.

mod calls;

use embedded_graphics::pixelcolor::Rgb565;
use embedded_hal::spi::MODE_0;
use glcd_bus::NoPin;
use glcd_draw::Rgb332;
use glcd_sim::Module;
use ls020::{Builder, Color};

use super::driver::{twin, widened};
use crate::paint::ColorInk;
use crate::rig::{Flip, Panel};
use crate::wires::Socket;
use crate::{Controller, Depth, Driver, Outcome, Rig, Start, Wiring};

const CLOCK_HZ: u32 = 13_000_000;

/// An LS020 and its driver's options.
#[derive(Clone, Copy, Debug)]
pub struct Ls020 {
    /// Whether start-up pauses as long as the phone does.
    pub slow_start: bool,
}

impl Ls020 {
    /// The driver's defaults.
    pub const USUAL: Self = Self { slow_start: false };

    /// Both depths, and the slow start.
    pub fn modes() -> Vec<Rig> {
        [
            Rig::new(Self::USUAL).depths(),
            vec![Rig::new(Self { slow_start: true })],
        ]
        .concat()
    }

    fn start_as<C: ColorInk + Color>(&self, start: Start<'_>) -> Outcome<Box<dyn Driver>> {
        let (bus, rotation) = (
            start.bus::<u8, true>(Socket::Serial(CLOCK_HZ, MODE_0)),
            start.rig.rotation,
        );
        let builder = |bus| {
            Builder::new(bus)
                .slow_start(self.slow_start)
                .rotation(rotation)
                .color::<C>()
        };
        if !start.rig.reset_pin {
            return start.init_with_retries((bus, NoPin), async |(bus, _), style, delay| {
                twin!(style, builder(bus), init | init_async(delay))
            });
        }
        let (hardware, attach) = ((bus, start.reset_pin()), start.attach);
        start.init_with_retries(hardware, async |(bus, pin), style, delay| {
            let builder = builder(bus).reset_pin(pin);
            match attach {
                true => builder.attach(),
                false => twin!(style, builder, init | init_async(delay)),
            }
        })
    }
}

impl Controller for Ls020 {
    fn module(&self, _: Wiring) -> Module {
        glcd_sim::Ls020::new()
            .strict_pauses(true)
            .max_clock_hz(CLOCK_HZ)
            .into()
    }

    fn panel(&self) -> Panel {
        Panel::new(132, 176, Flip::Neither)
    }

    fn shows(&self, depth: Depth, levels: [u8; 3]) -> [u8; 3] {
        widened(levels, depth.bits())
    }

    fn depths(&self) -> &'static [Depth] {
        &[Depth::Bits16, Depth::Bits8]
    }

    fn wirings(&self) -> Vec<Wiring> {
        Wiring::serial()
    }

    fn start(&self, start: Start<'_>) -> Outcome<Box<dyn Driver>> {
        match start.rig.depth {
            Depth::Bits8 => self.start_as::<Rgb332>(start),
            _ => self.start_as::<Rgb565>(start),
        }
    }
}
