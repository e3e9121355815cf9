//! Making a layout from a table of select levels.

use super::{Layout, LayoutError, MAX_CHIPS};

const MAX_LINES: usize = 4;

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
            none: None,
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
            none: layout.infer_none(),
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
                none: match self.none {
                    // The levels inferred for "no chip" select all chips, so the polarity is the
                    // opposite: invert them.
                    Some(none) if none == levels => self.if_unused(levels ^ self.all_high()),
                    none => none,
                },
                ..self
            }),
            Err(error) => Err(error),
        }
    }

    /// Sets the levels that select no chip, to which the lines return after each call.
    pub const fn with_none(self, entry: &str) -> Result<Self, LayoutError> {
        match (self.unused(entry), self.all) {
            (Ok(none), Some(all)) if none == all => Err(LayoutError::Duplicate),
            (Ok(none), _) => Ok(Self {
                none: Some(none),
                ..self
            }),
            (Err(error), _) => Err(error),
        }
    }

    /// Infers the levels that select no chip. Where each chip has a select line of its own, they
    /// differ from each chip's levels in one line. Otherwise they are the only unused combination,
    /// if there is just one.
    ///
    /// With two chips on two lines, both 00 and 11 would fit. The first chip's own line is taken to
    /// be CS1, which settles it.
    const fn infer_none(&self) -> Option<u8> {
        let mut line = 0;
        while line < self.lines {
            let (none, mut chip) = (self.levels(0) ^ (1 << line), 0);
            while chip < self.chips && (self.levels(chip) ^ none).is_power_of_two() {
                chip += 1;
            }
            if chip == self.chips {
                return Some(none);
            }
            line += 1;
        }
        match (self.chips, self.lines) {
            // The four combinations of two lines XOR to zero, so the XOR of three is the fourth.
            (3, 2) => Some(self.levels(0) ^ self.levels(1) ^ self.levels(2)),
            _ => None,
        }
    }

    const fn all_high(&self) -> u8 {
        (1 << self.lines) - 1
    }

    /// The levels that `entry` spells, unless a chip has them already.
    const fn unused(&self, entry: &str) -> Result<u8, LayoutError> {
        match parse(entry, self.lines) {
            Ok(levels) if self.if_unused(levels).is_none() => Err(LayoutError::Duplicate),
            parsed => parsed,
        }
    }

    const fn if_unused(&self, levels: u8) -> Option<u8> {
        let mut chip = 0;
        while chip < self.chips {
            if levels == self.levels(chip) {
                return None;
            }
            chip += 1;
        }
        Some(levels)
    }
}
