//! What `pictures/convert` makes with `glcd convert`: bytes for the raw blits.

use embedded_graphics::{prelude::*, primitives::Rectangle};

/// A picture in a controller's wire format.
pub(crate) struct Picture {
    size: Size,
    pub(crate) bytes: &'static [u8],
}

impl Picture {
    /// The area that it covers with its top left at (`x`, `y`).
    pub(crate) const fn at(&self, x: i32, y: i32) -> Rectangle {
        Rectangle::new(Point::new(x, y), self.size)
    }
}

macro_rules! picture {
    ($name:literal, $width:literal x $height:literal, $format:literal) => {
        Picture {
            size: Size::new($width, $height),
            bytes: include_bytes!(concat!(
                "../pictures/raw/",
                $name,
                "-",
                $width,
                "x",
                $height,
                ".",
                $format
            )),
        }
    };
}

pub(crate) static LAKE_PAGES: Picture = picture!("lake", 128 x 64, "ks0108");
pub(crate) static LAKE_332: Picture = picture!("lake", 320 x 240, "rgb332");
pub(crate) static LAKE_565: Picture = picture!("lake", 96 x 64, "rgb565");
pub(crate) static PLANET_332: Picture = picture!("planet", 96 x 64, "rgb332");
pub(crate) static PLANET_565: Picture = picture!("planet", 96 x 64, "rgb565");
pub(crate) static PLANET_888: Picture = picture!("planet", 192 x 128, "rgb888");
pub(crate) static BALLOON_565: Picture = picture!("balloon", 96 x 64, "rgb565");
pub(crate) static SPACE_565: Picture = picture!("space", 132 x 176, "rgb565");
