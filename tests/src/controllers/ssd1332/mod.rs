//! The SSD1332: its modes, its glass and its start-up.

mod calls;

use embedded_graphics::pixelcolor::Rgb565;
use embedded_hal::spi::MODE_3;
use glcd_bus::{AsyncBus, LendBus, NoPin, ReadBus};
use glcd_draw::Rgb332;
use glcd_sim::{Delay, Interface, Module};
use ssd1332::{Builder, Color};

use super::driver::{Driver, Start, rescaled, twin, widened};
use crate::paint::ColorInk;
use crate::rig::{Flip, Panel};
use crate::wires::Socket;
use crate::{Controller, Depth, Outcome, Rig, Wiring};

/// An SSD1332 module and its driver's options.
#[derive(Clone, Copy, Debug)]
pub struct Ssd1332 {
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
        miswired: [false; 3],
        accelerated: true,
        checked: false,
    };

    /// Every way to miswire the glass, and streaming alone, each at both depths.
    pub fn modes() -> Vec<Rig> {
        let miswired = (0..8).map(|bits| Self {
            miswired: [1, 2, 4].map(|bit| bits & bit != 0),
            ..Self::USUAL
        });
        let modes = miswired.chain([Self {
            accelerated: false,
            ..Self::USUAL
        }]);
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
                .color::<C>();
            if self.accelerated {
                builder
            } else {
                builder.byte_time_ns(0)
            }
        };
        if !start.rig.reset_pin {
            return start.persist(
                (bus, timer, NoPin),
                async |(bus, timer, _), style, delay| {
                    twin!(style, builder(bus, timer), init | init_async(delay))
                },
            );
        }
        let (hardware, attach) = ((bus, timer, start.reset_pin()), start.attach);
        start.persist(hardware, async |(bus, timer, pin), style, delay| {
            let builder = builder(bus, timer).reset_pin(pin);
            match self.checked {
                _ if attach => builder.attach(),
                true => builder.init_checked(delay),
                false => twin!(style, builder, init | init_async(delay)),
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
        let upright = 0x70 ^ u8::from(x) << 1 ^ u8::from(y) << 4;
        glcd_sim::Ssd1332::new(wiring.interface())
            .upright_remap(upright)
            .bgr(bgr)
            .late_last_pixel(is_serial(wiring))
            .into()
    }

    fn panel(&self) -> Panel {
        Panel::new(96, 64, Flip::Rows)
    }

    /// At 8 bits the chip stores the levels of the datasheet's table, and channel A has two bits.
    fn shows(&self, depth: Depth, [r, g, b]: [u8; 3]) -> [u8; 3] {
        let c = |level: u8| [0, 4, 8, 12, 18, 22, 26, 30][usize::from(level)];
        let a = |level: u8| [0, 8, 20, 28][usize::from(level)];
        let stored = match (depth, self.miswired[2]) {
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
            let bus = start.bus::<u8, true>(Socket::Serial(4_000_000, MODE_3));
            self.start_on(start, bus)
        } else {
            let bus = start.bus::<u8, false>(Socket::Parallel(8));
            self.start_on(start, bus)
        }
    }
}
