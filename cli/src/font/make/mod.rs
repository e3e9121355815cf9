//! Rasterises TrueType and OpenType faces, and writes the font file.
//!
//! The examples' build script includes this folder by its path, so it may use only `std`, `skrifa`
//! and `ab_glyph_rasterizer`, and nothing else of this crate.

mod bitmap;
mod encode;
mod glyph;
mod kerning;
pub mod outline;
mod raster;
mod rectangles;
mod typeface;

pub use encode::{encode, encode_smallest};
pub use glyph::Glyph;
pub use typeface::Typeface;
