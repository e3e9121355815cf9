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
    /// How many bits [`bits`](Self::bits) gives.
    pub(crate) const BITS_A_READ: u8 = 25;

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

    /// The `N` bytes from `start` on, or arbitrary ones if they are not all there.
    #[inline]
    pub(crate) fn read<const N: usize>(&self, start: usize) -> [u8; N] {
        if cfg!(target_arch = "avr") {
            return core::array::from_fn(|index| self.byte(start.wrapping_add(index)));
        }
        // No slice is that long, and the mask saves a test for overflow.
        let start = start & usize::MAX >> 1;
        let bytes = self.slice().get(start..start + N);
        bytes
            .and_then(<[u8]>::first_chunk)
            .map_or([0; N], |bytes| *bytes)
    }

    /// The bits from bit `position` on, the first in the most significant place.
    #[inline]
    pub(crate) fn bits(&self, position: u32) -> u32 {
        u32::from_be_bytes(self.read((position / 8) as usize)) << (position % 8)
    }

    /// Record `number` of a table of `N`-byte records that begins at `table`.
    #[inline]
    pub(crate) fn record<const N: usize>(&self, table: usize, number: usize) -> [u8; N] {
        self.read(table.wrapping_add(number.wrapping_mul(N)))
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
