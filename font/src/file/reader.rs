//! The entry points of the code that draws font files.
//!
//! They are reached only through pointers in a [`Font`](crate::Font) made from a file, so a
//! program without one links none of that code.

use embedded_graphics_core::geometry::Point;

use super::data::File;
use super::layout::extent;
use super::rectangles::{Paint, rectangles};
use super::render::render;
use super::strip::with_dots;
use crate::bitmap::Bitmap;
use crate::dots::{Depth, Dots, Extent, Text};
use crate::interval::Block;

/// A callback that receives the dots of a line. They cannot be returned, because they live on the
/// caller's stack.
type Take<'t> = &'t mut dyn FnMut(&mut dyn Dots);

pub(crate) struct Reader {
    pub(crate) contains: fn(&File<'_>, u32) -> bool,
    pub(crate) extent: fn(&File<'_>, &Text<'_>) -> Extent,
    pub(crate) render: fn(&File<'_>, &mut Text<'_>, &mut Bitmap<'_>),
    pub(crate) rectangles: fn(&File<'_>, &Text<'_>, Point, Paint<'_>),
    pub(crate) with_dots: fn(&File<'_>, &Text<'_>, &Block, Depth, Take<'_>),
}

pub(crate) static READER: Reader = Reader {
    contains: |file, code| file.search(code).is_some(),
    extent,
    render,
    rectangles,
    with_dots,
};

/// Always equal, since all font files share one `Reader`.
impl PartialEq for Reader {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Reader {}
