//! Access to a font's bytes, in a slice or in an AVR's program memory.

#[cfg(target_arch = "avr")]
use crate::progmem::ProgMem;

#[derive(Clone, Copy)]
pub(crate) enum Bytes<'a> {
    Slice(&'a [u8]),
    #[cfg(target_arch = "avr")]
    ProgMem(ProgMem),
}

impl<'a> Bytes<'a> {
    /// The bytes as a slice, which is empty if they are in an AVR's program memory.
    pub(crate) const fn slice(self) -> &'a [u8] {
        match self {
            Self::Slice(bytes) => bytes,
            #[cfg(target_arch = "avr")]
            Self::ProgMem(_) => &[],
        }
    }

    fn len(&self) -> usize {
        match self {
            Self::Slice(bytes) => bytes.len(),
            #[cfg(target_arch = "avr")]
            Self::ProgMem(bytes) => bytes.len(),
        }
    }

    /// The byte at `index`, or an arbitrary one past the end.
    #[inline]
    pub(crate) fn byte(&self, index: usize) -> u8 {
        match self {
            Self::Slice(bytes) => bytes.get(index).copied().unwrap_or(0),
            #[cfg(target_arch = "avr")]
            Self::ProgMem(bytes) => bytes.read(index),
        }
    }

    /// Passes the `N` bytes from `start` on to `make`. Bytes past the end are arbitrary.
    #[inline]
    pub(crate) fn read<T, const N: usize>(&self, start: usize, make: fn([u8; N]) -> T) -> T {
        let bytes = self.slice().get(start..start.wrapping_add(N));
        match bytes.and_then(<[u8]>::first_chunk) {
            Some(bytes) if !cfg!(target_arch = "avr") => make(*bytes),
            _ => make(self.one_by_one(start)),
        }
    }

    #[cold]
    fn one_by_one<const N: usize>(&self, start: usize) -> [u8; N] {
        core::array::from_fn(|index| self.byte(start.wrapping_add(index)))
    }

    /// Record `number` of a table of `N`-byte records that begins at `table`.
    #[inline]
    pub(crate) fn record<const N: usize>(&self, table: usize, number: usize) -> [u8; N] {
        self.read(table.wrapping_add(number.wrapping_mul(N)), |record| record)
    }
}

impl PartialEq for Bytes<'_> {
    fn eq(&self, other: &Self) -> bool {
        let all = |bytes: Self| (0..bytes.len()).map(move |index| bytes.byte(index));
        all(*self).eq(all(*other))
    }
}

impl Eq for Bytes<'_> {}

/// Binary search: the last index in `start..end` for which `not_past` is true, or else `start`.
#[inline]
pub(crate) fn search(mut start: usize, mut end: usize, not_past: impl Fn(usize) -> bool) -> usize {
    while end.wrapping_sub(start) > 1 {
        let middle = start.wrapping_add(end.wrapping_sub(start) / 2);
        if not_past(middle) {
            start = middle;
        } else {
            end = middle;
        }
    }
    start
}
