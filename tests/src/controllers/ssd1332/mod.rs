//! The SSD1332 and SSD1331: their modes, their glass and their start-up.

mod calls;

use embedded_graphics::pixelcolor::Rgb565;
use embedded_hal::spi::MODE_3;
use glcd_bus::{AsyncBus, LendBus, NoPin, ReadBus};
use glcd_draw::Rgb332;
use glcd_sim::{Delay, Interface, Module};
use ssd1332::{Builder, Chip, Color};

use super::driver::{rescaled, twin, widened};
use crate::paint::ColorInk;
use crate::rig::{Flip, Panel};
use crate::wires::Socket;
use crate::{Controller, Depth, Driver, Outcome, Rig, Start, Wiring};

/// An SSD1332 or SSD1331 module and its driver's options.
#[derive(Clone, Copy, Debug)]
pub struct Ssd1332 {
    /// Which of the two it is.
    pub chip: Chip,
    /// Glass that is wired right to left, bottom to top, and blue for red.
    pub miswired: [bool; 3],
    /// Whether fills may use the drawing commands.
    pub accelerated: bool,
    /// Whether it starts by `init_checked`.
    pub checked: bool,
}

trait AnyBus: ReadBus<Word = u8, Error = ()> + LendBus + AsyncBus + 'static {}

impl<B: ReadBus<Word = u8, Error = ()> + LendBus + AsyncBus + 'static> AnyBus for B {}

impl Ssd1332 {
    /// The module of application note CAN-029.
    pub const USUAL: Self = Self {
        chip: Chip::Ssd1332,
        miswired: [false; 3],
        accelerated: true,
        checked: false,
    };

    /// The common 0.95 inch board.
    pub const SSD1331: Self = Self {
        chip: Chip::Ssd1331,
        ..Self::USUAL
    };

    /// On each chip, every way to miswire the glass, and streaming alone, each at both depths.
    pub fn modes() -> Vec<Rig> {
        let modes = |usual| {
            let miswired = (0..8).map(move |bits| Self {
                miswired: [1, 2, 4].map(|bit| bits & bit != 0),
                ..usual
            });
            miswired.chain([Self {
                accelerated: false,
                ..usual
            }])
        };
        let modes = [Self::USUAL, Self::SSD1331].into_iter().flat_map(modes);
        modes.flat_map(|mode| Rig::new(mode).depths()).collect()
    }

    fn start_on(&self, start: Start<'_>, bus: impl AnyBus) -> Outcome<Box<dyn Driver>> {
        match start.rig.depth {
            Depth::Bits8 => self.start_as::<_, Rgb332>(start, bus),
            _ => self.start_as::<_, Rgb565>(start, bus),
        }
    }

    fn start_as<B: AnyBus, C: ColorInk + Color>(
        &self,
        start: Start<'_>,
        bus: B,
    ) -> Outcome<Box<dyn Driver>> {
        let ([x, y, bgr], rotation, timer) = (self.miswired, start.rig.rotation, start.sim.delay());
        let builder = |bus: B, timer: Delay| {
            let builder = Builder::new(bus, timer)
                .mirror_x(x)
                .mirror_y(y)
                .swap_red_blue(bgr)
                .rotation(rotation)
                .chip(self.chip)
                .color::<C>();
            if self.accelerated {
                builder
            } else {
                builder.byte_time_ns(0)
            }
        };
        if !start.rig.reset_pin {
            return start.init_with_retries(
                (bus, timer, NoPin),
                async |(bus, timer, _), style, delay| {
                    twin!(style, builder(bus, timer), init | init_async(delay))
                },
            );
        }
        let (hardware, attach) = ((bus, timer, start.reset_pin()), start.attach);
        start.init_with_retries(hardware, async |(bus, timer, pin), style, delay| {
            let builder = builder(bus, timer).reset_pin(pin);
            // Not a `match`: a guard in an async closure crashes Rust 1.85.
            if attach {
                builder.attach()
            } else if self.checked {
                builder.init_checked(delay)
            } else {
                twin!(style, builder, init | init_async(delay))
            }
        })
    }
}

/// Whether the driver can tell that the bus is serial, which a display-interface does not say.
fn is_serial(wiring: Wiring) -> bool {
    matches!(
        wiring,
        Wiring::Spi(_) | Wiring::SoftSpi(_) | Wiring::Tied(Interface::Spi)
    )
}

impl Controller for Ssd1332 {
    fn module(&self, wiring: Wiring) -> Module {
        let [x, y, bgr] = self.miswired;
        let mirrors = u8::from(x) << 1 ^ u8::from(y) << 4;
        if self.chip == Chip::Ssd1331 {
            let module = glcd_sim::Ssd1331::new(wiring.interface());
            return module.upright_remap(0x72 ^ mirrors).bgr(bgr).into();
        }
        glcd_sim::Ssd1332::new(wiring.interface())
            .upright_remap(0x70 ^ mirrors)
            .bgr(bgr)
            .late_last_pixel(is_serial(wiring))
            .into()
    }

    fn panel(&self) -> Panel {
        Panel::new(96, 64, Flip::Rows)
    }

    /// At 8 bits each chip stores the levels of its datasheet's table, and channel A has two bits.
    fn shows(&self, depth: Depth, [r, g, b]: [u8; 3]) -> [u8; 3] {
        let c = |level: u8| [0, 4, 8, 12, 18, 22, 26, 30][usize::from(level)];
        let a = |level: u8| [0, 8, 20, 28][usize::from(level)];
        let stored = match (depth, self.miswired[2]) {
            (Depth::Bits8, _) if self.chip == Chip::Ssd1331 => [
                [0, 4, 8, 12, 19, 23, 27, 31][usize::from(r)],
                [0, 8, 16, 24, 39, 47, 55, 63][usize::from(g)],
                [0, 8, 23, 31][usize::from(b)],
            ],
            (Depth::Bits8, false) => [c(r), 2 * c(g), a(b)],
            (Depth::Bits8, true) => [a(r >> 1), 2 * c(g), c(rescaled(b, 2, 3))],
            _ => [r, g, b],
        };
        widened(stored, [5, 6, 5])
    }

    fn depths(&self) -> &'static [Depth] {
        &[Depth::Bits16, Depth::Bits8]
    }

    fn wirings(&self) -> Vec<Wiring> {
        let all = [
            Wiring::serial(),
            Wiring::parallel(Interface::I8080, 8),
            Wiring::parallel(Interface::M6800, 8),
        ];
        all.concat()
            .into_iter()
            .filter(|wiring| wiring.can_read() || !self.checked)
            .collect()
    }

    fn start(&self, start: Start<'_>) -> Outcome<Box<dyn Driver>> {
        if is_serial(start.rig.wiring) {
            let hz = match self.chip {
                Chip::Ssd1331 => 6_600_000,
                _ => 4_000_000,
            };
            let bus = start.bus::<u8, true>(Socket::Serial(hz, MODE_3));
            self.start_on(start, bus)
        } else {
            let bus = start.bus::<u8, false>(Socket::Parallel(8));
            self.start_on(start, bus)
        }
    }
}
