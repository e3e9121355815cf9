//! The entry points of the code that draws font files.
//!
//! They are reached only through pointers in a [`Font`](crate::Font) made from a file, so a
//! program without one links none of that code.

use core::ops::ControlFlow;

use super::blit;
use super::data::File;
use super::layout::{Walk, extent};
use super::shaded::Shaded;
use super::strip::Strip;
use crate::dots::{Depth, Dots, Extent, Text, View};
use crate::tile::{Paint, Tile};

/// A callback that receives the dots of a line. They cannot be returned, because they live on the
/// caller's stack.
pub(crate) type Take<'t> = &'t mut dyn FnMut(&mut dyn Dots);

pub(crate) struct Reader {
    pub(crate) contains: fn(&File<'_>, u32) -> bool,
    pub(crate) extent: fn(&File<'_>, &Text<'_>) -> Extent,
    pub(crate) dots: fn(&File<'_>, &View<'_>, Depth, bool, Take<'_>),
    pub(crate) tiles: fn(&File<'_>, &View<'_>, Paint<'_>) -> ControlFlow<()>,
}

pub(crate) static READER: Reader = Reader {
    contains: |file, code| file.search(code).is_some(),
    extent,
    dots,
    tiles,
};

/// Always equal, since all font files share one `Reader`.
impl PartialEq for Reader {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Reader {}

fn tiles(file: &File<'_>, view: &View<'_>, paint: Paint<'_>) -> ControlFlow<()> {
    let (mut walk, _) = Walk::new(file, &view.text, view.start);
    let (mut tile, stop) = (Tile::new(), Walk::stop(file, view.shown.columns.end));
    while let Some(placed) = walk.next(file, stop) {
        let load = |part, words: &mut [u32]| blit::load(file, placed, part, words);
        if let Some(shown) = placed.block().within(view.shown) {
            tile.cover(shown, load, paint)?;
        }
    }
    ControlFlow::Continue(())
}

fn dots(file: &File<'_>, view: &View<'_>, depth: Depth, erases: bool, take: Take<'_>) {
    let strip = &mut Strip::new(file, view, depth, erases);
    match depth {
        Depth::One => take(strip),
        Depth::Two => take(&mut Shaded::<2>::new(strip)),
        Depth::Four => take(&mut Shaded::<4>::new(strip)),
    }
}
