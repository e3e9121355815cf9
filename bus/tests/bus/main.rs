//! The buses, seen from their wires.

#[cfg(feature = "async")]
mod asynch;
mod busy_wait;
mod changed;
mod chunked;
mod errors;
mod faults;
mod flex;
#[cfg(feature = "display-interface")]
mod interface;
mod link;
mod mapped;
mod parallel;
mod ports;
mod provided;
mod rig;
mod soft_spi;
mod spi;
mod spi_limits;
#[cfg(feature = "async")]
mod tape;
mod wires;
