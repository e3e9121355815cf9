//! Knowing when a chip can take the next byte. A byte sent too early is lost.

use embedded_hal::delay::DelayNs;
use glcd_bus::{Bus, ReadBus};

use crate::command::COMMAND;
use crate::cursors::members;
use crate::layout::MAX_CHIPS;
use crate::sealed::Sealed;

/// The least time between two strobes, and the least for which E is low. The bus keeps to both.
const CYCLE_NS: u32 = 1_000;
const E_LOW_NS: u32 = 450;

/// How the driver waits for a busy chip on bus `B`: [`Polled`] or [`Timed`].
pub trait Busy<B: Bus>: Sealed {
    /// Whether [`status`](Self::status) reads.
    #[doc(hidden)]
    const POLLS: bool;

    /// The status byte of the chip that is selected.
    #[doc(hidden)]
    fn status(_bus: &mut B) -> Result<u8, B::Error> {
        Ok(0)
    }

    /// Waits until the chips in the mask have had their time, and notes that they are about to be
    /// strobed.
    #[doc(hidden)]
    fn take_turn(&mut self, _chips: u8) {}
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

    fn status(bus: &mut B) -> Result<u8, B::Error> {
        let mut status = [0];
        bus.read(COMMAND, &mut status)?;
        Ok(status[0])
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
    /// How much longer each chip may be busy.
    owed_ns: [u32; MAX_CHIPS],
}

impl<T> Timed<T> {
    /// Waits 20 us through `timer`, a `DelayNs`. That covers any module that does not flicker.
    pub const fn new(timer: T) -> Self {
        Self {
            timer,
            busy_us: 20,
            owed_ns: [0; MAX_CHIPS],
        }
    }

    /// Another wait. It is three periods of the module's own clock: 12 us at the datasheet's 250 kHz,
    /// and 60 us at the slowest that is allowed.
    pub const fn busy_us(mut self, us: u16) -> Self {
        self.busy_us = us;
        self
    }

    /// Gives the timer back.
    pub fn release(self) -> T {
        self.timer
    }
}

impl<T> Sealed for Timed<T> {}

impl<B: Bus, T: DelayNs> Busy<B> for Timed<T> {
    const POLLS: bool = false;

    #[inline(never)]
    fn take_turn(&mut self, chips: u8) {
        let slot = |chip| usize::from(chip) % MAX_CHIPS;
        let wait = members(chips).fold(0, |longest, chip| self.owed_ns[slot(chip)].max(longest));
        if wait != 0 {
            self.timer.delay_ns(wait);
        }
        for owed in &mut self.owed_ns {
            *owed = owed.saturating_sub(wait + CYCLE_NS);
        }
        for chip in members(chips) {
            self.owed_ns[slot(chip)] = (u32::from(self.busy_us) * 1_000).saturating_sub(E_LOW_NS);
        }
    }
}
