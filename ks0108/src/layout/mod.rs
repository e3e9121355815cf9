//! How many chips a module has, and how each is selected.

mod error;
mod presets;

pub use error::LayoutError;
use glcd_draw::driver::Area;

use crate::command::{COLUMNS, PAGES};
use crate::cursors::{Cell, members};

pub(crate) const MAX_CHIPS: usize = 4;
const MAX_LINES: usize = 4;

/// A module's chips and the levels of the select lines that pick each.
///
/// Makers wire the selects as they like, so this is a table, not a polarity. An entry has a digit
/// for each line, CS1 first, and the chips are in reading order.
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
    lines: u8,
    across: u8,
    chips: u8,
}

/// The levels that `entry` spells for `lines` lines.
const fn parse(entry: &str, lines: u8) -> Result<u8, LayoutError> {
    let mut digits = entry.as_bytes();
    if digits.len() != lines as usize {
        return Err(LayoutError::Lines);
    }
    let mut levels = 0;
    while let [rest @ .., digit] = digits {
        let b'0'..=b'1' = *digit else {
            return Err(LayoutError::Digit);
        };
        (levels, digits) = (2 * levels + (*digit - b'0'), rest);
    }
    Ok(levels)
}

impl Layout {
    /// One to four chips side by side.
    pub const fn row(table: &[&str]) -> Result<Self, LayoutError> {
        let (1..=MAX_CHIPS, [first, ..]) = (table.len(), table) else {
            return Err(LayoutError::Chips);
        };
        if first.len() > MAX_LINES {
            return Err(LayoutError::Lines);
        }
        let mut layout = Self {
            levels: [0; MAX_CHIPS],
            all: None,
            lines: first.len().to_le_bytes()[0],
            across: 0,
            chips: 0,
        };
        while (layout.chips as usize) < table.len() {
            layout.levels[layout.chips as usize] = match layout.unused(table[layout.chips as usize])
            {
                Ok(levels) => levels,
                Err(error) => return Err(error),
            };
            layout.chips += 1;
        }
        Ok(Self {
            across: layout.chips,
            ..layout
        })
    }

    /// Four chips, two above two, for 128 x 128.
    pub const fn square(table: [&str; 4]) -> Result<Self, LayoutError> {
        match Self::row(&table) {
            Ok(layout) => Ok(Self {
                across: 2,
                ..layout
            }),
            error => error,
        }
    }

    /// Adds the levels that select every chip at once, which
    /// [`Builder::broadcast`](crate::Builder::broadcast) needs.
    pub const fn with_all(self, entry: &str) -> Result<Self, LayoutError> {
        match self.unused(entry) {
            Ok(levels) => Ok(Self {
                all: Some(levels),
                ..self
            }),
            Err(error) => Err(error),
        }
    }

    /// The levels that `entry` spells, unless a chip has them already.
    const fn unused(&self, entry: &str) -> Result<u8, LayoutError> {
        let parsed = parse(entry, self.lines);
        let mut chip = 0;
        while chip < self.chips {
            if matches!(parsed, Ok(levels) if levels == self.levels(chip)) {
                return Err(LayoutError::Duplicate);
            }
            chip += 1;
        }
        parsed
    }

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
        self.screen_len() + self.screen_len() / 8
    }

    pub(crate) const fn panel(&self) -> Area {
        Area::screen(self.width(), self.height())
    }

    pub(crate) const fn lines(&self) -> usize {
        self.lines as usize
    }

    pub(crate) const fn across(&self) -> u8 {
        self.across
    }

    pub(crate) const fn levels(&self, chip: u8) -> u8 {
        self.levels[chip as usize % MAX_CHIPS]
    }

    pub(crate) const fn all(&self) -> Option<u8> {
        self.all
    }

    /// A bit for each chip.
    pub(crate) const fn every_chip(&self) -> u8 {
        (1 << self.chips) - 1
    }

    /// The levels for a mask of one chip, or of all.
    #[inline(never)]
    pub(crate) fn selecting(&self, chips: u8) -> u8 {
        match (self.all, chips.is_power_of_two()) {
            (Some(all), false) => all,
            _ => self.levels(members(chips).next().unwrap_or_default()),
        }
    }

    /// Where the chips keep `column` of the panel's `page`.
    #[inline(never)]
    pub(crate) const fn cell(&self, page: u8, column: u8) -> Cell {
        Cell {
            chips: 1 << self.chip_at(page, column),
            page: page % PAGES,
            column: column % COLUMNS,
        }
    }

    /// The chip that holds column `x` of the panel's `page`.
    pub(crate) const fn chip_at(&self, page: u8, x: u8) -> u8 {
        page / PAGES * self.across + x / COLUMNS
    }
}
