//! Drawing in memory that the caller lends, in wire format.

#[cfg(feature = "async")]
mod asynch;
mod band;
mod bands;
mod canvas;
mod dirty;
mod frame;

pub use band::Band;
pub use bands::Bands;
pub use frame::FrameBuffer;
