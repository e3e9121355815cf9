//! The buses, seen from their wires.

#[cfg(feature = "async")]
mod asynch;
mod changed;
mod errors;
mod faults;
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
