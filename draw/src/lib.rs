#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "async")]
mod asynch;
mod blanking;
mod blit;
mod buffer;
pub mod driver;
mod error;
mod rgb332;
mod rotation;
mod test_card;
mod window;
mod wire;
mod words;

#[cfg(feature = "async")]
pub use asynch::AsyncBlit;
pub use blanking::Blanking;
pub use blit::Blit;
pub use buffer::{Band, Bands, FrameBuffer, Storage};
pub use error::{BufferError, WrongLength};
pub use rgb332::Rgb332;
pub use rotation::Rotation;
pub use test_card::TestCard;
pub use window::Window;
pub use wire::{ByteOrder, WireColor};

/// For the code that `draw_target!` writes.
#[doc(hidden)]
pub use embedded_graphics_core as __graphics;
/// For the code that `include_words!` writes.
#[doc(hidden)]
pub use words::from_le_bytes as __words_from_le_bytes;
