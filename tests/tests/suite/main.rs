//! What crosses crates. The crate's README says how the suite is built.

mod absent;
mod attach;
mod buffers;
mod cancellation;
mod conformance;
mod dma;
mod faults;
mod futures;
mod iterators;
mod mishap;
mod mocks;
mod owned_buffer;
mod pitfalls;
mod properties;
mod settings;
mod sharing;
mod spy;
mod text;
mod twins;
mod uncopied;
mod wide_dma;
mod wire_time;
