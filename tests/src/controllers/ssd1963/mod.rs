//! The SSD1963: its modes, its glass and its start-up.

mod calls;

use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use glcd_bus::NoPin;
use glcd_draw::Rgb332;
use glcd_sim::{Interface, Module};
use ssd1963::{Axis, Builder, PanelSpec, format};

use super::driver::{rescaled, twin, widened};
use crate::paint::ColorInk;
use crate::rig::{Flip, Panel};
use crate::wires::{Socket, Width};
use crate::{Controller, Depth, Driver, Outcome, Rig, Start, Wiring};

/// An SSD1963 module and its driver's options.
#[derive(Clone, Copy, Debug)]
pub struct Ssd1963 {
    /// 640 x 480 is the 18-bit Winstar module; any other size is 24-bit glass made to measure.
    pub size: (u16, u16),
    /// How pixels cross the bus.
    pub format: Format,
    /// Glass that is wired right to left, bottom to top, and blue for red.
    pub miswired: [bool; 3],
    /// Whether it starts by `init_checked`.
    pub checked: bool,
}

/// The host pixel formats, named as in the driver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(
    missing_docs,
    reason = "the driver's types of the same names have them"
)]
pub enum Format {
    Lines8,
    Lines9,
    Lines12,
    Lines16,
    Packed16,
    Lines18,
    Lines24,
}

impl Format {
    /// All seven.
    pub const ALL: [Self; 7] = [
        Self::Lines8,
        Self::Lines9,
        Self::Lines12,
        Self::Lines16,
        Self::Packed16,
        Self::Lines18,
        Self::Lines24,
    ];

    /// The data lines, and the bits of each channel that cross them.
    fn facts(self) -> (u8, [u8; 3]) {
        match self {
            Self::Lines8 => (8, [8, 8, 8]),
            Self::Lines9 => (9, [6, 6, 6]),
            Self::Lines12 => (12, [8, 8, 8]),
            Self::Lines16 => (16, [5, 6, 5]),
            Self::Packed16 => (16, [8, 8, 8]),
            Self::Lines18 => (18, [6, 6, 6]),
            Self::Lines24 => (24, [8, 8, 8]),
        }
    }
}

impl Ssd1963 {
    /// A small panel on 8 lines. Its sides are odd, which matters to the packed format.
    pub const USUAL: Self = Self {
        size: (61, 49),
        format: Format::Lines8,
        miswired: [false; 3],
        checked: false,
    };
    /// A panel whose start-up is short enough to be broken at every point.
    pub const TINY: Self = Self {
        size: (5, 4),
        ..Self::USUAL
    };
    /// The module of application note CAN-094.
    pub const WINSTAR: Self = Self {
        size: (640, 480),
        ..Self::USUAL
    };

    /// Every format in every colour, and every way to miswire the glass.
    pub fn modes() -> Vec<Rig> {
        let formats = Format::ALL.map(|format| {
            Rig::new(Self {
                format,
                ..Self::USUAL
            })
            .depths()
        });
        let miswired = (1..8).map(|bits| {
            Rig::new(Self {
                miswired: [1, 2, 4].map(|bit| bits & bit != 0),
                ..Self::USUAL
            })
        });
        formats.into_iter().flatten().chain(miswired).collect()
    }

    fn is_winstar(&self) -> bool {
        self.size == Self::WINSTAR.size
    }

    fn builder<B>(&self, bus: B, rig: &Rig) -> Builder<B> {
        let axis = |active| Axis {
            active,
            front_porch: 4,
            sync: 2,
            back_porch: 6,
        };
        let panel = match self.is_winstar() {
            true => ssd1963::Panel::WINSTAR_640X480,
            false => PanelSpec::new(
                axis(self.size.0),
                axis(self.size.1),
                2_000_000,
                ssd1963::Depth::Bits24,
            )
            .build(10_000_000)
            .unwrap(),
        };
        let [x, y, bgr] = self.miswired;
        Builder::new(bus, panel)
            .mirror_x(x)
            .mirror_y(y)
            .swap_red_blue(bgr)
            .gpio(0b0011, 0b0001)
            .rotation(rig.rotation)
    }

    fn start_in<F: format::Format<Word: Width> + Copy + 'static>(
        &self,
        start: Start<'_>,
        format: F,
    ) -> Outcome<Box<dyn Driver>> {
        match start.rig.depth {
            Depth::Bits8 => self.start_as::<F, Rgb332>(start, format),
            Depth::Bits16 => self.start_as::<F, Rgb565>(start, format),
            _ => self.start_as::<F, Rgb888>(start, format),
        }
    }

    fn start_as<F: format::Format<Word: Width> + Copy + 'static, C: ColorInk + format::Color>(
        &self,
        start: Start<'_>,
        format: F,
    ) -> Outcome<Box<dyn Driver>> {
        let (rig, bus) = (
            start.rig,
            start.bus::<F::Word, false>(Socket::Parallel(self.format.facts().0)),
        );
        let (hardware, attach) = ((bus, start.reset_pin()), start.attach);
        start.init_with_retries(hardware, async |(bus, pin), style, delay| {
            let builder = self
                .builder(bus, rig)
                .reset_pin(pin)
                .format(format)
                .color::<C>();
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

impl Controller for Ssd1963 {
    fn module(&self, wiring: Wiring) -> Module {
        let ([x, y, bgr], bits) = (self.miswired, if self.is_winstar() { 18 } else { 24 });
        let module = glcd_sim::Ssd1963::new(self.size.0, self.size.1).glass_bits(bits);
        module
            .interface(wiring.interface())
            .mirror_x(x)
            .mirror_y(y)
            .bgr(bgr)
            .into()
    }

    fn panel(&self) -> Panel {
        Panel::new(self.size.0.into(), self.size.1.into(), Flip::Both)
    }

    fn shows(&self, depth: Depth, [r, g, b]: [u8; 3]) -> [u8; 3] {
        let top = |[r, g, b]: [u8; 3], bits: [u8; 3]| {
            widened(
                [r >> (8 - bits[0]), g >> (8 - bits[1]), b >> (8 - bits[2])],
                bits,
            )
        };
        let bits = depth.bits();
        let stored = top(
            [
                rescaled(r, bits[0], 8),
                rescaled(g, bits[1], 8),
                rescaled(b, bits[2], 8),
            ],
            self.format.facts().1,
        );
        if self.is_winstar() {
            top(stored, [6; 3])
        } else {
            stored
        }
    }

    fn depths(&self) -> &'static [Depth] {
        &[Depth::Bits24, Depth::Bits16, Depth::Bits8]
    }

    fn wirings(&self) -> Vec<Wiring> {
        let all = [Interface::I8080, Interface::M6800]
            .map(|interface| Wiring::parallel(interface, self.format.facts().0));
        all.concat()
            .into_iter()
            .filter(|wiring| wiring.can_read() || !self.checked)
            .collect()
    }

    fn start(&self, start: Start<'_>) -> Outcome<Box<dyn Driver>> {
        if !start.rig.reset_pin {
            assert_eq!(
                (self.format, start.rig.depth),
                (Format::Lines8, Depth::Bits24),
                "only this is built without a reset pin"
            );
            let (rig, hardware) = (
                start.rig,
                (start.bus::<u8, false>(Socket::Parallel(8)), NoPin),
            );
            return start.init_with_retries(hardware, async |(bus, _), style, delay| {
                twin!(style, self.builder(bus, rig), init | init_async(delay))
            });
        }
        match self.format {
            Format::Lines8 => self.start_in(start, format::Lines8),
            Format::Lines9 => self.start_in(start, format::Lines9),
            Format::Lines12 => self.start_in(start, format::Lines12),
            Format::Lines16 => self.start_in(start, format::Lines16),
            Format::Packed16 => self.start_in(start, format::Packed16),
            Format::Lines18 => self.start_in(start, format::Lines18),
            Format::Lines24 => self.start_in(start, format::Lines24),
        }
    }
}
