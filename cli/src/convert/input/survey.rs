//! What is known about a picture file before its pixels are decoded.

use image::metadata::Orientation;

use crate::convert::{limits, problem::Problem};

pub struct Survey {
    /// As stored, before `orientation`.
    pub size: (u32, u32),
    pub orientation: Orientation,
    pub frames: u64,
    pub has_color_profile: bool,
    /// The most memory that decoding takes, in bytes for each pixel.
    pub memory_per_pixel: u64,
    /// Notes for the user, on what the file holds and the conversion leaves out.
    pub remarks: Vec<String>,
}

impl Survey {
    /// A single upright frame, if its `size` is within the limits.
    pub fn still(size: (u32, u32)) -> Result<Self, Problem> {
        limits::check_picture(size)?;
        Ok(Self::unchecked(size))
    }

    pub fn unchecked(size: (u32, u32)) -> Self {
        Self {
            size,
            orientation: Orientation::NoTransforms,
            frames: 1,
            has_color_profile: false,
            // The picture in RGBA, and the copy that turning or flattening it makes.
            memory_per_pixel: 8,
            remarks: Vec::new(),
        }
    }
}
