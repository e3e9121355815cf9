//! The host's side of the wires, as embedded-hal sees it.

mod delay;
mod memory;
mod pin;
mod port;
mod shifter;
mod spi;
mod spi_bus;

use std::task::Poll;

pub use delay::Delay;
pub use memory::MemoryBus;
pub use pin::{OpenDrainPin, Pin, TearingPin};
pub use port::Port;
pub use spi::Spi;
pub use spi_bus::SpiBus;

/// Returns `Pending` once and wakes itself, which gives tests an await point at which to drop the
/// future.
async fn suspend() {
    let mut suspended = false;
    std::future::poll_fn(|context| {
        if std::mem::replace(&mut suspended, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
