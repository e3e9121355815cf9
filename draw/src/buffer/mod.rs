//! Frame buffers and bands: drawing in memory that the caller lends.

#[cfg(feature = "async")]
mod asynch;
mod band;
mod bands;
mod canvas;
mod changes;
mod dirty;
mod flush;
mod frame;
mod storage;
mod strips;

pub use band::Band;
pub use bands::Bands;
pub use frame::FrameBuffer;
pub use storage::Storage;
