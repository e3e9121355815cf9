//! Waiting by counting CPU cycles.

use core::hint::black_box;

use embedded_hal::delay::DelayNs;

use crate::sealed::Sealed;
use crate::{Cycle, Pace};

/// A turn of the loop stores the counter, loads it and decrements it, each step waiting for the
/// one before. No microcontroller core does that in fewer cycles.
const CYCLES_PER_TURN: u32 = 3;

/// Phases up to this long are timed by writing the strobe pin again, which beats any loop.
const BRIEF_NS: u16 = 20;

/// Waits by counting cycles of a CPU that runs at `CPU_HZ` or less. It needs no timer.
///
/// It never waits too little on a microcontroller, and often about twice too long; interrupts and
/// flash wait states add to that. It is also a [`DelayNs`], for waits that have no upper limit.
///
/// ```
/// use embedded_hal::delay::DelayNs;
///
/// let mut pace = glcd_bus::Spin::<72_000_000>;
/// pace.delay_us(20);
/// ```
///
/// The frequency is in hertz, from 32,768 to 1,000,000,000, so this slip does not compile:
///
/// ```compile_fail
/// embedded_hal::delay::DelayNs::delay_us(&mut glcd_bus::Spin::<72>, 20);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Spin<const CPU_HZ: u32>;

impl<const CPU_HZ: u32> Spin<CPU_HZ> {
    /// Cycles in 65,536 ns, rounded up, so that a wait needs no division.
    #[expect(clippy::cast_possible_truncation, reason = "at most 65,536")]
    const RATE: u32 = {
        assert!(
            CPU_HZ >= 32_768 && CPU_HZ <= 1_000_000_000,
            "Spin takes the CPU frequency in hertz, from 32_768 to 1_000_000_000"
        );
        ((CPU_HZ as u64) << 16).div_ceil(1_000_000_000) as u32
    };

    /// How long one cycle lasts, rounded down. A pin write takes at least that.
    const CYCLE_NS: u32 = 1_000_000_000 / CPU_HZ;

    /// The turns of the loop that last at least `ns`.
    #[inline(always)]
    const fn turns(ns: u16) -> u32 {
        (ns as u32 * Self::RATE.div_ceil(CYCLES_PER_TURN) + 0xFFFF) >> 16
    }

    #[inline(always)]
    fn spin(ns: u16) {
        let mut turns = Self::turns(ns);
        while turns != 0 {
            turns = black_box(turns).wrapping_sub(1);
            #[cfg(test)]
            tests::TURNS.set(tests::TURNS.get() + 1);
        }
    }
}

impl<const CPU_HZ: u32> Sealed for Spin<CPU_HZ> {}

impl<const CPU_HZ: u32> Pace for Spin<CPU_HZ> {
    const REPEATS: u32 = (BRIEF_NS as u32 - 1) / Self::CYCLE_NS;

    #[inline(always)]
    fn is_brief(cycle: Cycle) -> bool {
        let phase = (Self::REPEATS + 1) * Self::CYCLE_NS;
        let idle = u32::from(cycle.hold_ns()) + u32::from(cycle.setup_ns());
        u32::from(cycle.setup_ns()) <= Self::CYCLE_NS
            && u32::from(cycle.active_ns()) <= phase
            && idle <= phase
    }

    #[inline(always)]
    fn wait(&mut self, ns: u16) {
        if u32::from(ns) > Self::CYCLE_NS {
            Self::spin(ns);
        }
    }
}

impl<const CPU_HZ: u32> DelayNs for Spin<CPU_HZ> {
    fn delay_ns(&mut self, mut ns: u32) {
        while ns != 0 {
            let part = u16::try_from(ns).unwrap_or(u16::MAX);
            Self::spin(part);
            ns -= u32::from(part);
        }
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use super::*;

    std::thread_local! {
        pub(super) static TURNS: core::cell::Cell<u64> = const { core::cell::Cell::new(0) };
    }

    #[test]
    fn a_pace_leaves_one_cycle_to_the_pin_write() {
        // At 100 MHz a cycle lasts 10 ns, and a turn 30.
        let turns = |ns| {
            Spin::<100_000_000>.wait(ns);
            TURNS.take()
        };
        assert_eq!([0, 10, 11, 29, 31, 500].map(turns), [0, 0, 1, 1, 2, 17]);
    }

    #[test]
    fn a_delay_may_be_longer_than_16_bits_of_nanoseconds() {
        Spin::<100_000_000>.delay_ms(3);
        assert!((100_000..100_100).contains(&TURNS.take()));
    }

    fn check<const HZ: u32>() {
        for ns in [1, 13, 15, 140, 450, 1000, 20_000, u16::MAX] {
            let needed = (u64::from(ns) * u64::from(HZ)).div_ceil(1_000_000_000);
            let spent = u64::from(Spin::<HZ>::turns(ns)) * 3;
            assert!((needed..=needed + 6).contains(&spent), "{ns} ns, {HZ} Hz");
        }
        assert_eq!(Spin::<HZ>::turns(0), 0);
    }

    #[test]
    fn turns_cover_the_wait_with_little_to_spare() {
        check::<32_768>();
        check::<8_000_000>();
        check::<72_000_000>();
        check::<480_000_000>();
        check::<1_000_000_000>();
    }

    #[test]
    fn repeats_stretch_a_phase_to_20_ns() {
        assert_eq!(Spin::<50_000_000>::REPEATS, 0);
        assert_eq!(Spin::<72_000_000>::REPEATS, 1);
        assert_eq!(Spin::<125_000_000>::REPEATS, 2);
    }

    #[test]
    fn a_cycle_is_brief_only_if_its_pin_writes_cover_it() {
        // At 100 MHz a write lasts 10 ns, and each edge is written twice.
        let brief =
            |setup, active, hold| Spin::<100_000_000>::is_brief(Cycle::new(setup, active, hold));
        assert!(brief(10, 20, 10));
        assert!(!brief(11, 20, 9));
        assert!(!brief(10, 21, 10));
        assert!(!brief(10, 20, 11));
    }
}
