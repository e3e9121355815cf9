#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod builtin;
mod clip;
mod colors;
mod cursor;
mod error;
mod font;
mod glyph;
mod lines;
mod paint;
#[cfg(feature = "embedded-graphics")]
mod renderer;
mod runs;
mod scan;
mod sheet;
mod style;
mod table;
mod utf8;

pub use builtin::*;
pub use cursor::Cursor;
pub use error::TableError;
pub use font::Font;
pub use style::FontStyle;
pub use table::Table;
