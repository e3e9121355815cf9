//! DejaVu Sans in three sizes, at 4 bits a pixel. The face is under the Bitstream Vera licence.
//!
//! This is a separate package, so that the firmware examples need not build a rasteriser.

#![no_std]

use glcd_font::{Font, font_file};

/// Bold ASCII of 48 pixels.
pub static TITLE: Font = font_file!(include_bytes!(concat!(env!("OUT_DIR"), "/title.glcf")));

/// Bold ASCII of 32 pixels, and the degree sign.
pub static HEADING: Font = font_file!(include_bytes!(concat!(env!("OUT_DIR"), "/heading.glcf")));

/// Latin and Cyrillic of 17 pixels.
pub static BODY: Font = font_file!(include_bytes!(concat!(env!("OUT_DIR"), "/body.glcf")));
