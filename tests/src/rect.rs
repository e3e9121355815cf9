//! A short way to write a rectangle.

use embedded_graphics::{prelude::*, primitives::Rectangle};

/// A rectangle from its top left corner and its size.
pub const fn rect(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}
