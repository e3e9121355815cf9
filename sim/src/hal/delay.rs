//! Waiting on the virtual clock.

use super::suspend;
use crate::{
    Sim,
    time::{MS, Ns, US},
};

/// A blocking and async `DelayNs` that advances the virtual clock by exactly what is asked.
///
/// The async form is pending once before the time passes and once after.
///
/// ```
/// use embedded_hal::delay::DelayNs;
/// use glcd_sim::{Ls020, Sim};
///
/// let sim = Sim::new(Ls020::new());
/// sim.delay().delay_ms(68);
/// assert_eq!(sim.now().as_millis(), 68);
/// ```
#[derive(Clone, Debug)]
pub struct Delay(Sim);

impl Sim {
    /// A source of delays. There may be any number of them.
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }
}

impl Delay {
    fn pass(&self, span: Ns) {
        self.0.board().monitor.now += span;
    }

    async fn sleep(&self, span: Ns) {
        suspend().await;
        self.pass(span);
        suspend().await;
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.pass(ns.into());
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        self.sleep(ns.into()).await;
    }

    async fn delay_us(&mut self, us: u32) {
        self.sleep(Ns::from(us) * US).await;
    }

    async fn delay_ms(&mut self, ms: u32) {
        self.sleep(Ns::from(ms) * MS).await;
    }
}
