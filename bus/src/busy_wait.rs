//! Short waits where sleeping is too coarse.

use core::fmt::{self, Debug, Formatter};
use core::time::Duration;

use embedded_hal::delay::DelayNs;

/// A [`DelayNs`] that watches a clock, for pacing a parallel bus on Linux.
///
/// linux-embedded-hal's `Delay` sleeps, and the kernel stretches each sleep to 50 us or more, where
/// a strobe needs less than one. [`Spin`](crate::Spin) needs a known, fixed processor clock. This
/// keeps a core busy instead, so use the sleeping `Delay` for the long waits of `init`.
///
/// The clock gives the time since any fixed moment, and must advance. A wait is never short, however
/// coarse the clock, and at most two of its ticks too long.
///
/// ```
/// use glcd_bus::{BusyWait, Delayed};
///
/// let start = std::time::Instant::now();
/// let pace = Delayed(BusyWait::new(move || start.elapsed()));
/// ```
#[derive(Clone, Copy)]
pub struct BusyWait<F = fn() -> Duration>(F);

impl<F: FnMut() -> Duration> BusyWait<F> {
    /// Takes a monotonic clock.
    pub const fn new(clock: F) -> Self {
        Self(clock)
    }

    /// The first reading of the clock that is `time` or later.
    fn until(&mut self, time: Duration) -> Duration {
        loop {
            let now = self.0();
            if now >= time {
                return now;
            }
            core::hint::spin_loop();
        }
    }
}

impl<F: FnMut() -> Duration> DelayNs for BusyWait<F> {
    fn delay_ns(&mut self, ns: u32) {
        // A reading may be nearly a tick old, so count from the next tick.
        let now = self.0();
        let start = self.until(now.saturating_add(Duration::from_nanos(1)));
        self.until(start.saturating_add(Duration::from_nanos(ns.into())));
    }
}

// Not derived: closures are not `Debug`.
impl<F> Debug for BusyWait<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("BusyWait").finish_non_exhaustive()
    }
}
