//! How many chips a module has, and how each is selected.

mod error;
mod presets;
mod table;

pub use error::LayoutError;

use crate::command::{COLUMNS, PAGES};

pub(crate) const MAX_CHIPS: usize = 4;

/// A module's chips and the levels of the select lines that pick each.
///
/// Makers wire the selects as they like, so this is a table, not a polarity. An entry has a digit
/// for each line, CS1 first, and the chips are in reading order.
///
/// Between two calls the driver selects no chip, so that other devices can share D0 to D7, RS and E.
/// The levels for that follow from the table where each chip has a line of its own, or where only
/// one combination is unused. [`with_none`](Self::with_none) sets others.
///
/// ```
/// use ks0108::Layout;
///
/// const MINE: Layout = match Layout::row(&["01", "00", "10"]) {
///     Ok(layout) => layout,
///     Err(error) => panic!("{}", error.message()),
/// };
/// assert_eq!((MINE.width(), MINE.height(), MINE.buffer_len()), (192, 64, 1728));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Layout {
    /// For each chip, CS1 in bit 0.
    levels: [u8; MAX_CHIPS],
    /// The levels that select every chip.
    all: Option<u8>,
    /// The levels that select no chip.
    none: Option<u8>,
    lines: u8,
    across: u8,
    chips: u8,
}

impl Layout {
    /// The number of chips.
    pub const fn chips(&self) -> u8 {
        self.chips
    }

    /// The number of columns, unrotated.
    pub const fn width(&self) -> u16 {
        self.across as u16 * COLUMNS as u16
    }

    /// The number of rows, unrotated.
    pub const fn height(&self) -> u16 {
        if self.across == self.chips { 64 } else { 128 }
    }

    /// The bytes in a picture of the whole screen.
    pub const fn screen_len(&self) -> usize {
        self.chips as usize * COLUMNS as usize * PAGES as usize
    }

    /// The bytes that [`Builder::buffer`](crate::Builder::buffer) needs: the screen, and a bit for
    /// each of its bytes. That is 576 for each chip.
    pub const fn buffer_len(&self) -> usize {
        self.screen_len().saturating_add(self.screen_len() / 8)
    }

    pub(crate) const fn lines(&self) -> usize {
        self.lines as usize
    }

    pub(crate) const fn levels(&self, chip: u8) -> u8 {
        self.levels[chip as usize % MAX_CHIPS]
    }

    pub(crate) const fn all(&self) -> Option<u8> {
        self.all
    }

    pub(crate) const fn none(&self) -> Option<u8> {
        self.none
    }
}
