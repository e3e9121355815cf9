//! The TFT320240C256: its modes, its glass and its start-up.

mod calls;

use std::time::Duration;

use glcd_bus::NoPin;
use glcd_sim::{Interface, Module};
use tft320240c256::Builder;

use super::driver::widened;
use crate::rig::{Flip, Panel};
use crate::wires::Socket;
use crate::{Controller, Depth, Driver, Outcome, Rig, Start, Wiring};

/// A TFT320240C256 and its driver's options.
#[derive(Clone, Copy, Debug)]
pub struct Tft320240c256 {
    /// Whether /CS stays low over a row.
    pub held: bool,
}

impl Tft320240c256 {
    /// A /CS pulse for every byte, as in the article.
    pub const USUAL: Self = Self { held: false };
    /// /CS held, which is also several times quicker to simulate.
    pub const HELD: Self = Self { held: true };

    /// Pulsed and held.
    pub fn modes() -> Vec<Rig> {
        vec![Rig::new(Self::USUAL), Rig::new(Self::HELD)]
    }
}

impl Controller for Tft320240c256 {
    fn module(&self, _: Wiring) -> Module {
        glcd_sim::Tft320240c256::new()
            .allow_held_select(self.held)
            .min_pulse(Duration::from_nanos(500))
            .into()
    }

    fn panel(&self) -> Panel {
        Panel::new(320, 240, Flip::Neither)
    }

    fn shows(&self, _: Depth, levels: [u8; 3]) -> [u8; 3] {
        widened(levels, [3, 3, 2])
    }

    fn depths(&self) -> &'static [Depth] {
        &[Depth::Bits8]
    }

    /// A /CS that is tied low cannot pulse.
    fn wirings(&self) -> Vec<Wiring> {
        let mut all = Wiring::parallel(Interface::I8080, 8);
        all.retain(|wiring| self.held || !matches!(wiring, Wiring::Tied(_) | Wiring::Foreign));
        all
    }

    fn start(&self, start: Start<'_>) -> Outcome<Box<dyn Driver>> {
        let (bus, rotation) = (
            start.bus::<u8, false>(Socket::Parallel(8)),
            start.rig.rotation,
        );
        let builder = |bus| {
            Builder::new(bus)
                .hold_chip_select(self.held)
                .rotation(rotation)
        };
        if !start.rig.reset_pin {
            return start.init_with_retries((bus, NoPin), async |(bus, _), _, delay| {
                builder(bus).init(delay)
            });
        }
        let (hardware, attach) = ((bus, start.reset_pin()), start.attach);
        start.init_with_retries(hardware, async |(bus, pin), _, delay| {
            match builder(bus).reset_pin(pin) {
                builder if attach => builder.attach(),
                builder => builder.init(delay),
            }
        })
    }
}
