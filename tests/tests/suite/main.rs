//! What crosses crates. The crate's README says how the suite is built.

mod conformance;
mod properties;
