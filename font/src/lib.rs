#![doc = include_str!("../README.md")]
#![no_std]
// Reading program memory takes one instruction of assembly, and AVR builds use nightly Rust anyway.
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]
#![cfg_attr(not(target_arch = "avr"), forbid(unsafe_code))]

mod bitmap;
mod blend;
mod builtin;
mod bytes;
mod calls;
mod cells;
mod clip;
mod colors;
mod cursor;
mod dots;
mod error;
mod face;
mod file;
mod font;
mod interval;
mod line;
mod macros;
mod magnify;
mod overlay;
mod padded;
mod paint;
mod pen;
mod progmem;
#[cfg(feature = "embedded-graphics")]
mod renderer;
mod scan;
mod sheet;
mod small;
mod style;
mod table;
mod tile;
mod utf8;

pub use blend::Translucent;
pub use builtin::*;
pub use cursor::Cursor;
pub use error::TableError;
pub use file::error::FileError;
pub use font::Font;
pub use overlay::Overlay;
pub use padded::Align;
pub use progmem::ProgMem;
pub use style::FontStyle;
pub use table::Table;
