//! `BusyWait` on a clock that is coarser than the wait.

use std::cell::Cell;
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use glcd_bus::BusyWait;

#[test]
fn a_wait_is_never_short_and_at_most_two_ticks_too_long() {
    for (tick, ns) in [
        (1, 450),
        (52, 30),
        (52, 450),
        (1000, 450),
        (1000, 1000),
        (1000, 12_000),
    ] {
        for start in 0..tick {
            // Each reading takes a nanosecond of true time.
            let time = Cell::new(start);
            let clock = || Duration::from_nanos(time.replace(time.get() + 1) / tick * tick);
            BusyWait::new(clock).delay_ns(u32::try_from(ns).unwrap());
            let waited = time.get() - start;
            assert!(
                (ns..=ns + 2 * tick).contains(&waited),
                "{waited} for {ns}, tick {tick}"
            );
        }
    }
}
