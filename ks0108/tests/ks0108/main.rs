//! The driver against the datasheet's bytes, and on the simulator's glass.

mod bench;
mod buffered;
mod bytes;
mod control;
mod drawing;
mod faults;
mod layouts;
mod picture;
mod unbuffered;
mod wire_time;
