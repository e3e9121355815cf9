//! Faults that users of other display drivers have reported, each shown to be absent.
//!
//! Those about shared buses, async and DMA are in `sharing`, `uncopied` and `cancellation`. That no
//! display exists before `init` is a doctest.

mod areas;
mod clipping;
mod colors;
mod footprint;
mod reading;
mod wiring;
