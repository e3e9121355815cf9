//! The order in which a row of bytes is visited: chip after chip, so that each rests meanwhile.

use glcd_draw::driver::Area;

use crate::command::COLUMNS;
use crate::layout::MAX_CHIPS;
use crate::pages::narrow;

/// The columns of the panel that are still to be done.
pub(crate) struct Turns {
    /// For each chip from the left, its own next column and the one past its last.
    spans: [(u8, u8); MAX_CHIPS],
    /// Whose turn it was last.
    lane: u8,
}

impl Turns {
    const LANES: u8 = 4;

    /// The columns of `patch`, a part of the panel.
    #[inline]
    pub(crate) fn new(patch: &Area) -> Self {
        Self::part(patch, 0, COLUMNS)
    }

    /// Of each chip's columns in `patch`, up to `len` after the first `skip`.
    #[inline(never)]
    pub(crate) fn part(patch: &Area, skip: u8, len: u8) -> Self {
        let span = |lane: u16| {
            let within = |x: u16| {
                narrow(
                    x.saturating_sub(lane * u16::from(COLUMNS))
                        .min(COLUMNS.into()),
                )
            };
            let first = within(patch.left()) + skip;
            (first, within(patch.right() + 1).min(first + len))
        };
        Self {
            spans: [0, 1, 2, 3].map(span),
            lane: Self::LANES - 1,
        }
    }

    /// The first unfinished column of the next chip that has one.
    #[inline(never)]
    pub(crate) fn next_column(&mut self) -> Option<u8> {
        for _ in 0..Self::LANES {
            self.lane = (self.lane + 1) % Self::LANES;
            let (next, end) = *self.span();
            if next < end {
                return Some(self.lane * COLUMNS + next);
            }
        }
        None
    }

    /// Notes that the last column given is done.
    #[inline]
    pub(crate) fn finish_column(&mut self) {
        self.span().0 += 1;
    }

    #[inline]
    fn span(&mut self) -> &mut (u8, u8) {
        &mut self.spans[usize::from(self.lane) % MAX_CHIPS]
    }
}
