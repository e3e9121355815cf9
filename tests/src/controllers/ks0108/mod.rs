//! The KS0108: its modes, its glass and its start-up.

mod calls;

use std::time::Duration;

use glcd_bus::{NoPin, PinSet};
use glcd_sim::{Interface, Module};
use ks0108::{Builder, Busy, Layout, Polled, Timed};

use crate::rig::{Flip, Panel};
use crate::wires::{Socket, Wires};
use crate::{Controller, Depth, Driver, Outcome, Rig, Start, Wiring};

/// Each of the driver's presets, with the select levels that the modules' documents give and whether
/// all chips can be selected at once.
pub const LAYOUTS: [(Layout, &[&str], bool); 13] = [
    (Layout::LCD_128X64_HIGH, &["10", "01"], true),
    (Layout::LCD_64X64, &[""], false),
    (Layout::LCD_64X64_HIGH, &["1"], false),
    (Layout::LCD_64X64_LOW, &["0"], false),
    (Layout::LCD_128X64_LOW, &["01", "10"], true),
    (Layout::LCD_128X64_ONE_LINE, &["0", "1"], false),
    (Layout::LCD_192X64_LOW, &["011", "101", "110"], true),
    (Layout::LCD_192X64_HIGH, &["100", "010", "001"], true),
    (Layout::LCD_192X64_TYPE_A, &["00", "01", "10"], false),
    (Layout::LCD_192X64_TYPE_B, &["00", "10", "01"], false),
    (
        Layout::LCD_256X64_HIGH,
        &["1000", "0100", "0010", "0001"],
        true,
    ),
    (
        Layout::LCD_256X64_TWO_LINES,
        &["00", "10", "11", "01"],
        false,
    ),
    (
        Layout::LCD_128X128_HIGH,
        &["1000", "0100", "0010", "0001"],
        true,
    ),
];

/// A KS0108 module and its driver's options.
#[derive(Clone, Copy, Debug)]
pub struct Ks0108 {
    /// An index into [`LAYOUTS`].
    pub layout: usize,
    /// Whether the driver has a buffer.
    pub buffered: bool,
    /// Whether it polls the busy flag, or waits.
    pub polled: bool,
    /// Whether it writes to all chips at once.
    pub broadcast: bool,
    /// How long a chip is busy. The datasheet allows from 2.5 to 60 µs.
    pub busy_us: u16,
}

impl Ks0108 {
    /// 128 x 64 as in application note CAN-003, on chips that are quick to poll.
    pub const USUAL: Self = Self {
        layout: 0,
        buffered: false,
        polled: true,
        broadcast: false,
        busy_us: 3,
    };

    /// The same with a buffer and timed waits, which needs no reads.
    pub const BUFFERED: Self = Self {
        buffered: true,
        polled: false,
        ..Self::USUAL
    };

    /// Every layout with and without a buffer, polled and timed, and with broadcast where it can.
    pub fn modes() -> Vec<Rig> {
        let mode = |layout, bits: u8| {
            let [buffered, polled, broadcast] = [1, 2, 4].map(|bit| bits & bit != 0);
            Rig::new(Self {
                layout,
                buffered,
                polled,
                broadcast,
                busy_us: if polled { 3 } else { 12 },
            })
        };
        let count = |layout: usize| if LAYOUTS[layout].2 { 8 } else { 4 };
        (0..LAYOUTS.len())
            .flat_map(|layout| (0..count(layout)).map(move |bits| mode(layout, bits)))
            .collect()
    }

    fn is_square(&self) -> bool {
        self.layout == LAYOUTS.len() - 1
    }

    fn start_with(
        &self,
        start: Start<'_>,
        selects: impl PinSet<Word = u8> + 'static,
    ) -> Outcome<Box<dyn Driver>> {
        let timer = start.sim.delay();
        match self.polled {
            true => self.start_as(start, selects, Polled),
            false => self.start_as(start, selects, Timed::new(timer).busy_us(self.busy_us)),
        }
    }

    fn builder<CS: PinSet, W>(
        &self,
        bus: Wires<u8>,
        selects: CS,
        busy: W,
        rig: &Rig,
    ) -> Builder<Wires<u8>, CS, W> {
        Builder::new(bus, selects, LAYOUTS[self.layout].0, busy)
            .broadcast(self.broadcast)
            .rotation(rig.rotation)
    }

    fn start_as<CS: PinSet<Word = u8> + 'static, W: Busy<Wires<u8>> + 'static>(
        &self,
        start: Start<'_>,
        selects: CS,
        busy: W,
    ) -> Outcome<Box<dyn Driver>> {
        let (rig, bus, pin) = (start.rig, start.bus(Socket::Decoded), start.reset_pin());
        let attach = start.attach;
        // The memory types have no public constructor, so the hardware begins without one.
        let memory = None::<Vec<u8>>;
        match self.buffered {
            true => start.init_with_retries(
                (bus, selects, busy, pin, memory),
                async |(bus, selects, busy, pin, memory), _, delay| {
                    let memory =
                        memory.unwrap_or_else(|| vec![0xA5; LAYOUTS[self.layout].0.buffer_len()]);
                    let builder = self
                        .builder(bus, selects, busy, rig)
                        .reset_pin(pin)
                        .buffer(memory);
                    let outcome = if attach {
                        builder.attach()
                    } else {
                        builder.init(delay)
                    };
                    outcome.map_err(|failure| {
                        let (bus, selects, busy, pin, memory) = failure.hardware;
                        (
                            failure.error,
                            (bus, selects, busy, pin, Some(memory.release())),
                        )
                    })
                },
            ),
            false => start.init_with_retries(
                (bus, selects, busy, pin),
                async |(bus, selects, busy, pin), _, delay| {
                    let builder = self.builder(bus, selects, busy, rig).reset_pin(pin);
                    let outcome = if attach {
                        builder.attach()
                    } else {
                        builder.init(delay)
                    };
                    outcome.map_err(|failure| {
                        let (bus, selects, busy, pin, _) = failure.hardware;
                        (failure.error, (bus, selects, busy, pin))
                    })
                },
            ),
        }
    }
}

impl Controller for Ks0108 {
    fn module(&self, _: Wiring) -> Module {
        let module = glcd_sim::Ks0108::with_selects(LAYOUTS[self.layout].1)
            .busy_time(Duration::from_micros(self.busy_us.into()));
        if self.is_square() {
            module.stacked()
        } else {
            module
        }
        .into()
    }

    fn panel(&self) -> Panel {
        let (width, height) = if self.is_square() {
            (128, 128)
        } else {
            (64 * LAYOUTS[self.layout].1.len(), 64)
        };
        Panel {
            scroll_rows: 64,
            has_buffer: self.buffered,
            ..Panel::new(width, height, Flip::Neither)
        }
    }

    fn shows(&self, _: Depth, [_, on, _]: [u8; 3]) -> [u8; 3] {
        if on == 1 { [0; 3] } else { [0xFF; 3] }
    }

    fn depths(&self) -> &'static [Depth] {
        &[Depth::Mono]
    }

    /// Write-only wiring takes a buffer and timed waits.
    fn wirings(&self) -> Vec<Wiring> {
        let mut all = Wiring::parallel(Interface::M6800, 8);
        all.retain(|wiring| wiring.can_read() || self.buffered && !self.polled);
        all
    }

    fn start(&self, start: Start<'_>) -> Outcome<Box<dyn Driver>> {
        let (sim, rig) = (start.sim, start.rig);
        if !rig.reset_pin {
            assert!(
                self.layout == 0 && self.polled && !self.buffered,
                "only this is built without a reset pin"
            );
            let hardware = (start.bus(Socket::Decoded), sim.select_pins::<2>());
            return start.init_with_retries(hardware, async |(bus, selects), _, delay| {
                let outcome = self.builder(bus, selects, Polled, rig).init(delay);
                outcome.map_err(|failure| (failure.error, (failure.hardware.0, failure.hardware.1)))
            });
        }
        match LAYOUTS[self.layout].1[0].len() {
            0 => self.start_with(start, NoPin),
            1 => self.start_with(start, sim.select_pins::<1>()),
            2 => self.start_with(start, sim.select_pins::<2>()),
            3 => self.start_with(start, sim.select_pins::<3>()),
            _ => self.start_with(start, sim.select_pins::<4>()),
        }
    }
}
