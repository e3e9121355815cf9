//! The LS020.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use embedded_hal::spi::MODE_0;
use glcd_bus::{NoPin, ResetPin};
use glcd_draw::Rgb332;
use glcd_sim::{Delay, Module};
use ls020::{Builder, Color};

use super::driver::{Driver, Start, Task, reclaimed, twin, widened};
use crate::paint::{self, ColorInk};
use crate::rig::{Flip, Panel};
use crate::wires::{Socket, Wires};
use crate::{Call, Controller, Depth, Fail, Outcome, Rig, Setting, Style, Wiring};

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

    fn start_as<C: ColorInk + Color<Bytes = [u8; N]>, const N: usize>(
        &self,
        start: Start<'_>,
    ) -> Outcome<Box<dyn Driver>> {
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
            return start.persist((bus, NoPin), async |(bus, _), style, delay| {
                twin!(style, builder(bus), init | init_async(delay))
            });
        }
        let hardware = (bus, start.reset_pin());
        start.persist(hardware, async |(bus, pin), style, delay| {
            twin!(style, builder(bus).reset_pin(pin), init | init_async(delay))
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
            Depth::Bits8 => self.start_as::<Rgb332, 1>(start),
            _ => self.start_as::<Rgb565, 2>(start),
        }
    }
}

/// Another bank, the directions, each depth, and a window.
const MEDDLING: [&[u16]; 5] = [
    &[0xEFB0],
    &[0xEF90, 0x01C0, 0x0504],
    &[0xEF90, 0xE800],
    &[0xEF90, 0xE80F],
    &[0xEF90, 0x0803, 0x0904],
];

impl<RST: ResetPin + 'static, C: ColorInk + Color<Bytes = [u8; N]>, const N: usize> Driver
    for ls020::Ls020<Wires<u8, true>, RST, C>
{
    fn area(&self) -> Rectangle {
        self.bounding_box()
    }

    fn call<'a>(&'a mut self, call: Call<'a, '_>, style: Style, mut delay: Delay) -> Task<'a> {
        Box::pin(async move {
            let setting = match call {
                Call::Set(setting) => setting,
                Call::Lend(area) => return Ok(self.lend(&area).map(drop)?),
                Call::Reclaim(state) => return reclaimed(self.reclaim(|_| state)),
                _ => return paint::twin(self, call, style).await,
            };
            Ok(match setting {
                Setting::Rotate(rotation) => {
                    twin!(style, self, set_rotation | set_rotation_async(rotation))
                }
                Setting::Invert(on) => twin!(style, self, set_inverted | set_inverted_async(on)),
                Setting::Blank(blanking) => {
                    twin!(style, self, set_blanking | set_blanking_async(blanking))
                }
                Setting::Scroll(offset) => {
                    twin!(style, self, set_scroll | set_scroll_async(offset))
                }
                Setting::ScrollBetween(top, bottom, offset) => twin!(
                    style,
                    self,
                    set_scroll_between | set_scroll_between_async(top, bottom, offset)
                ),
                Setting::Tune(value) => {
                    twin!(style, self, set_contrast | set_contrast_async(value))
                }
                Setting::Meddle(which) => twin!(
                    style,
                    self,
                    send_command
                        | send_command_async(MEDDLING[usize::from(which) % MEDDLING.len()])
                ),
                Setting::PowerCycle => {
                    twin!(style, self, power_off | power_off_async())?;
                    twin!(style, self, wake | wake_async(&mut delay))
                }
                Setting::Reset => twin!(style, self, reset | reset_async(&mut delay)),
                _ => return Err(Fail::Unsupported),
            }?)
        })
    }

    fn recolor(self: Box<Self>, depth: Depth) -> Box<dyn Driver> {
        match depth {
            Depth::Bits8 => Box::new(self.into_color::<Rgb332>()),
            _ => Box::new(self.into_color::<Rgb565>()),
        }
    }
}
