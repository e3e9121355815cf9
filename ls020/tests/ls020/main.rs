//! The driver against literal words, and on the simulator's glass.

#[cfg(feature = "async")]
mod asynch;
mod bench;
mod control;
mod dma;
mod drawing;
mod power;
mod words;
