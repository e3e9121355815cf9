//! Drawing in a buffer, and sending the bytes that changed.

mod flush;
mod graphics;
mod row;
mod runs;
mod store;
mod sweep;

pub use store::Buffered;
