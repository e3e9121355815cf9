//! Ranges of columns and rows, with arithmetic that cannot panic.
//!
//! The sums and differences in this crate do not overflow, but the compiler cannot see that. They
//! are written as wrapping so that firmware built with overflow checks links no panic code.

/// `start..end`, where `start` is at most `end`.
#[derive(Clone, Copy, Default)]
pub(crate) struct Interval {
    pub(crate) start: usize,
    pub(crate) end: usize,
}

impl Interval {
    #[inline]
    pub(crate) fn at(start: usize, len: usize) -> Self {
        let end = start.wrapping_add(len);
        Self { start, end }
    }

    #[inline]
    pub(crate) fn len(self) -> usize {
        self.offset(self.end)
    }

    /// How far `position` is from the start.
    #[inline]
    pub(crate) fn offset(self, position: usize) -> usize {
        position.wrapping_sub(self.start)
    }

    #[inline]
    pub(crate) fn contains(self, position: usize) -> bool {
        self.offset(position) < self.len()
    }

    /// The part of the interval from `start` on, at most `most` long.
    #[inline]
    pub(crate) fn part(self, start: usize, most: usize) -> Self {
        Self::at(start, self.end.wrapping_sub(start).min(most))
    }

    /// The intersection with `other`, which has to overlap it.
    #[inline]
    pub(crate) fn meet(self, other: Self) -> Self {
        let (start, end) = (self.start.max(other.start), self.end.min(other.end));
        Self { start, end }
    }
}

/// A column as a position of the pen, which can be left of column 0.
#[inline]
pub(crate) fn signed(column: usize) -> isize {
    isize::try_from(column).unwrap_or(isize::MAX)
}

/// A rectangle of dots or pixels, counted from the top left corner of a line.
#[derive(Clone, Copy, Default)]
pub(crate) struct Block {
    pub(crate) columns: Interval,
    pub(crate) rows: Interval,
}
