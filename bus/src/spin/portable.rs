//! The delay loop for every other processor, such as Xtensa.

use core::hint::black_box;

/// One iteration stores the counter, loads it and reduces it, each step waiting for the one before.
/// No microcontroller core does that in fewer cycles.
const ITERATION_CYCLES: u32 = 3;

#[inline]
pub(super) fn delay_ns<const CPU_HZ: u32>(mut ns: u32) {
    let step = const { super::clock::cycles_to_ns(ITERATION_CYCLES, CPU_HZ) };
    while ns != 0 {
        ns = black_box(ns).saturating_sub(step);
        #[cfg(test)]
        tests::TURNS.set(tests::TURNS.get() + 1);
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use embedded_hal::delay::DelayNs;

    use crate::{Pace, Spin};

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
        assert_eq!([0, 10, 11, 30, 31, 500].map(turns), [0, 0, 1, 1, 2, 17]);
    }

    #[test]
    fn a_delay_may_be_longer_than_16_bits_of_nanoseconds() {
        Spin::<100_000_000>.delay_ms(3);
        assert!((100_000..100_100).contains(&TURNS.take()));
    }

    fn check<const HZ: u32>() {
        for ns in [0, 1, 13, 15, 140, 450, 1000, 20_000, 70_000] {
            let needed = (u64::from(ns) * u64::from(HZ)).div_ceil(1_000_000_000);
            Spin::<HZ>.delay_ns(ns);
            let (spent, most) = (TURNS.take() * 3, needed + needed / 8 + 3);
            assert!((needed..=most).contains(&spent), "{ns} ns, {HZ} Hz");
        }
    }

    #[test]
    fn turns_cover_the_wait_with_little_to_spare() {
        check::<32_768>();
        check::<8_000_000>();
        check::<72_000_000>();
        check::<480_000_000>();
        check::<1_000_000_000>();
    }
}
