//! For authors of controller crates. Firmware needs nothing from here, but it is as stable as
//! the rest.
//!
//! A protocol is written once, as plain functions over a [`Sink`] or a [`Sequencer`]. A blocking
//! driver runs them straight on its bus. An async driver runs them on a `Tape`, and plays that. The
//! [`Link`] owns the bus and the reset pin, and remembers whether the controller can be trusted.
//!
//! ```
//! use glcd_bus::driver::{Link, Sequencer, Sink};
//! use glcd_bus::{Address, Cycle, Level, MemoryMapped, NoPin, Timing};
//!
//! fn start_up<S: Sequencer>(out: &mut S) -> Result<(), S::Error> {
//!     out.configure(&Timing::new(Cycle::new(10, 50, 50)))?;
//!     out.pulse_reset(1_000, 20_000)?;
//!     out.send(Level::Low, &[0x29])
//! }
//!
//! # let (mut a, mut b) = (0_u8, 0_u8);
//! # let bus = unsafe { MemoryMapped { rs_low: Address::new(&raw mut a), rs_high: Address::new(&raw mut b) } };
//! # let mut delay = embedded_hal_mock::eh1::delay::NoopDelay;
//! let mut link = Link::new(bus, NoPin);
//! link.restart(&mut delay, |out| start_up(out)).unwrap();
//! link.transact(|bus| bus.send(Level::High, &[0x55])).unwrap();
//! # assert_eq!((a, b), (0x29, 0x55));
//! ```

#[cfg(feature = "async")]
mod asynch;
mod encoded;
mod group;
mod link;
mod live;
mod sink;
#[cfg(feature = "async")]
mod tape;

#[cfg(feature = "async")]
pub use asynch::Commands;
pub use encoded::Encoded;
pub use group::Group;
pub use link::Link;
pub use live::Live;
pub use sink::{Sequencer, Sink};
#[cfg(feature = "async")]
pub use tape::{Tape, TapeFull};
