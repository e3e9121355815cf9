//! The driver against the article's bytes, and on the simulator's glass.

mod bench;
mod bytes;
mod drawing;
mod recovery;
mod strobes;
