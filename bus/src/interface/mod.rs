//! Adapters to and from the display-interface crates.

mod export;
mod import;

pub use export::AsInterface;
pub use import::{FromInterface, FromOutputBus};
