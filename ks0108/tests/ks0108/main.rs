//! The driver against the datasheet's bytes, and on the simulator's glass.

mod areas;
mod attach;
mod bench;
mod buffered;
mod bytes;
mod control;
mod drawing;
mod expander;
mod faults;
mod layouts;
mod picture;
mod sharing;
mod two_modules;
mod unbuffered;
mod wire_time;
