//! Futures that are dropped part-way.

use std::{
    pin::pin,
    task::{Context, Waker},
};

use embedded_hal::spi::MODE_0;
use embedded_hal_async::{delay::DelayNs, spi::SpiDevice};
use glcd_sim::{Ls020, Signal, Sim};

/// Polls this often and drops the future; true if it finished.
fn finishes(polls: usize, future: impl Future) -> bool {
    let mut future = pin!(future);
    (0..polls).any(|_| {
        future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
            .is_ready()
    })
}

#[test]
fn a_transfer_stops_where_it_is_and_raises_cs() {
    let outcomes = [1, 2, 3, 4, 5].map(|polls| {
        let sim = Sim::new(Ls020::new()).initialised();
        let finished = finishes(polls, sim.spi(13_000_000, MODE_0).write(&[0xFF; 12]));
        assert!(sim.level(Signal::Cs(0)));
        sim.assert_clean();
        (sim.stats().spi_bytes, finished)
    });
    assert_eq!(
        outcomes,
        [(0, false), (1, false), (6, false), (12, false), (12, true)]
    );
}

#[test]
fn a_delay_can_be_dropped_before_or_after_its_time() {
    let outcomes = [1, 2, 3].map(|polls| {
        let sim = Sim::new(Ls020::new());
        let finished = finishes(polls, sim.delay().delay_ms(7));
        (sim.now().as_millis(), finished)
    });
    assert_eq!(outcomes, [(0, false), (7, false), (7, true)]);
}
