//! Knowing when a chip can take the next byte. A byte sent too early is lost.

use embedded_hal::delay::DelayNs;
use glcd_bus::{Bus, ReadBus};

use crate::command::COMMAND;
use crate::cycle;
use crate::layout::MAX_CHIPS;
use crate::sealed::Sealed;

/// The datasheet's minimum E cycle time and E low time. The bus meets both.
const CYCLE_NS: u16 = 1_000;
const E_LOW_NS: u16 = 450;

/// How the driver waits for a busy chip on bus `B`: [`Polled`], [`Timed`] or [`Burst`].
pub trait Busy<B: Bus>: Sealed {
    /// Whether [`status`](Self::status) reads.
    #[doc(hidden)]
    const POLLS: bool = false;

    /// Whether neighbouring bytes go to the bus in one call.
    #[doc(hidden)]
    const BURSTS: bool = false;

    /// The status byte of the selected chip.
    #[doc(hidden)]
    fn status(_bus: &mut B) -> Result<u8, B::Error> {
        Ok(0)
    }

    /// Waits out the rest of a chip's busy time.
    #[doc(hidden)]
    fn wait(&mut self, _chip: u8) {}

    /// Lets `ns` pass, if there is a timer.
    #[doc(hidden)]
    fn pause(&mut self, _ns: u32) {}

    /// Notes a strobe to one chip or, for `None`, to all.
    #[doc(hidden)]
    fn note_strobe(&mut self, _chip: Option<u8>) {}
}

/// Reads a chip's busy flag before each access. It needs a readable bus, goes as fast as the module
/// can, and notices a chip that is absent at start-up, stuck or reset.
///
/// The wait is bounded: a thousand polls, which is at least a millisecond, give
/// [`Error::BusyTimeout`](crate::Error::BusyTimeout).
///
/// ```
/// # use ks0108::{Builder, Layout, Polled, bus::*};
/// # use glcd_sim::Signal;
/// # let sim = glcd_sim::Sim::new(glcd_sim::Ks0108::new_128x64());
/// # let [rs, e, rw] = [Signal::Rs, Signal::E, Signal::Rw].map(|line| sim.pin(line));
/// # let pins = Pins6800 { data: OpenDrain::new(sim.open_drain_pins::<8>()), rs, e, rw, cs: NoPin };
/// # let (bus, selects, mut delay) = (Parallel::new(pins, Delayed(sim.delay())), sim.select_pins::<2>(), sim.delay());
/// # sim.set_fault(Some(glcd_sim::Fault::AbsentHigh));
/// // Nothing is plugged in.
/// let outcome = Builder::new(bus, selects, Layout::LCD_128X64_HIGH, Polled).init(&mut delay);
/// assert_eq!(outcome.unwrap_err().error, ks0108::Error::NoAnswer);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Polled;

impl Sealed for Polled {}

impl<B: ReadBus<Word = u8>> Busy<B> for Polled {
    const POLLS: bool = true;

    #[inline]
    fn status(bus: &mut B) -> Result<u8, B::Error> {
        cycle::read(bus, COMMAND)
    }
}

/// Gives each chip a fixed time after each access, which works with R/W tied low.
///
/// Strobes to the other chips count towards that time. Time spent elsewhere does not, since the
/// driver has no clock. On a bus of your own, strobes must be a microsecond apart, as the datasheet
/// asks.
///
/// ```
/// use ks0108::{Timed, bus::Spin};
///
/// let busy = Timed::new(Spin::<16_000_000>).busy_us(60);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Timed<T> {
    timer: T,
    busy_us: u16,
    /// For each chip, a lower bound on the time from its last strobe to the next one. It is taken
    /// off the busy wait.
    rested_ns: [u16; MAX_CHIPS],
}

impl<T> Timed<T> {
    /// Waits 20 us through `timer`, a `DelayNs`. That covers any module that does not flicker.
    pub const fn new(timer: T) -> Self {
        Self {
            timer,
            busy_us: 20,
            rested_ns: [E_LOW_NS; MAX_CHIPS],
        }
    }

    /// Sets the wait, which is three periods of the module's own clock: 12 us at the datasheet's 250 kHz,
    /// and 60 us at the slowest that is allowed.
    pub const fn busy_us(mut self, us: u16) -> Self {
        self.busy_us = us;
        self
    }

    /// Gives the timer back.
    pub fn release(self) -> T {
        self.timer
    }

    fn rest_all(&mut self, ns: u16) {
        for rested in &mut self.rested_ns {
            *rested = rested.saturating_add(ns);
        }
    }
}

impl<T> Sealed for Timed<T> {}

impl<B: Bus, T: DelayNs> Busy<B> for Timed<T> {
    fn wait(&mut self, chip: u8) {
        let rested = self.rested_ns[usize::from(chip) % MAX_CHIPS];
        let left = (u32::from(self.busy_us) * 1_000).saturating_sub(rested.into());
        if left != 0 {
            Busy::<B>::pause(self, left);
        }
    }

    fn pause(&mut self, ns: u32) {
        self.timer.delay_ns(ns);
        self.rest_all(u16::try_from(ns).unwrap_or(u16::MAX));
    }

    fn note_strobe(&mut self, chip: Option<u8>) {
        self.rest_all(CYCLE_NS);
        match chip {
            Some(chip) => self.rested_ns[usize::from(chip) % MAX_CHIPS] = E_LOW_NS,
            None => self.rested_ns = [E_LOW_NS; MAX_CHIPS],
        }
    }
}

/// Never waits, and hands the bus each run of neighbouring bytes in one call, up to 64 of them.
///
/// It is for a bus of your own through an I/O expander or a shift register, on which a transfer is
/// costly and a strobe is slow. That bus must keep E low between two strobes for the chip's busy
/// time: see [`Timed::busy_us`]. `examples/ks0108_expander` has one for the MCP23017 and one for the
/// 74HC595.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Burst;

impl Sealed for Burst {}

impl<B: Bus> Busy<B> for Burst {
    const BURSTS: bool = true;
}
