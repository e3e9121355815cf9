//! What one strobe carries, and how words are gathered into buffers.

use crate::sealed::Sealed;

/// What one strobe carries: `u8`, `u16` or `u32`. Bit 0 travels on D0.
pub trait Word: Sealed + Copy + Default + Eq + From<u8> + Into<u32> + 'static {
    /// The low bits of `value`.
    fn low_bits(value: u32) -> Self;

    /// The same slice, if words are bytes.
    #[inline(always)]
    fn view_bytes(_bytes: &[u8]) -> Option<&[Self]> {
        None
    }

    /// The same slice, if words have 16 bits.
    #[inline(always)]
    fn view_words(_words: &[u16]) -> Option<&[Self]> {
        None
    }
}

impl Sealed for u8 {}
impl Sealed for u16 {}
impl Sealed for u32 {}

impl Word for u8 {
    #[inline(always)]
    fn low_bits(value: u32) -> Self {
        value.to_le_bytes()[0]
    }

    #[inline(always)]
    fn view_bytes(bytes: &[u8]) -> Option<&[Self]> {
        Some(bytes)
    }
}

impl Word for u16 {
    #[inline(always)]
    fn low_bits(value: u32) -> Self {
        (value & 0xFFFF) as Self
    }

    #[inline(always)]
    fn view_words(words: &[u16]) -> Option<&[Self]> {
        Some(words)
    }
}

impl Word for u32 {
    #[inline(always)]
    fn low_bits(value: u32) -> Self {
        value
    }
}

/// The words that `bytes` holds, high byte first.
#[inline]
pub(crate) fn unpack<W: Word>(mut bytes: &[u8]) -> impl Iterator<Item = [W; 1]> {
    // Not `chunks_exact`: its `size_hint` divides, which leaves a panic in a build for size.
    core::iter::from_fn(move || {
        let word;
        (word, bytes) = bytes.split_at_checked(size_of::<W>())?;
        let value = word.iter().fold(0, |high, &low| high << 8 | u32::from(low));
        Some([W::low_bits(value)])
    })
}

/// Moves as many whole groups into `buffer` as fit. Returns them, unless there were none.
#[inline]
pub(crate) fn pack<'a, W: Copy, const N: usize>(
    buffer: &'a mut [W],
    groups: &mut impl Iterator<Item = [W; N]>,
) -> Option<&'a [W]> {
    let mut filled = 0;
    for (slot, group) in buffer.chunks_exact_mut(N.max(1)).zip(groups) {
        for (to, from) in slot.iter_mut().zip(group) {
            *to = from;
        }
        filled += N;
    }
    buffer.get(..filled).filter(|words| !words.is_empty())
}

/// The transfers that send `pattern` `count` times. The buffer is filled once; none is empty.
pub(crate) fn repeated<W: Copy, const N: usize>(
    buffer: &mut [W],
    pattern: [W; N],
    mut count: u32,
) -> impl Iterator<Item = &[W]> {
    let full = pack(buffer, &mut (0..count).map(|_| pattern)).unwrap_or_default();
    let fits = full.len().checked_div(N).unwrap_or(0);
    core::iter::from_fn(move || {
        let groups = usize::try_from(count).map_or(fits, |count| count.min(fits));
        count -= u32::try_from(groups).ok()?;
        full.get(..groups * N).filter(|chunk| !chunk.is_empty())
    })
}
