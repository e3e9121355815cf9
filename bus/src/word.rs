//! What one strobe carries.

use crate::sealed::Sealed;

/// What one strobe carries: `u8`, `u16` or `u32`. Bit 0 travels on D0.
pub trait Word: Sealed + Copy + Default + Eq + From<u8> + Into<u32> + 'static {
    /// The low bits of `value`.
    fn low_bits(value: u32) -> Self;

    /// The same slice, if words are bytes.
    #[inline]
    fn view_bytes(_bytes: &[u8]) -> Option<&[Self]> {
        None
    }

    /// The same slice, if words have 16 bits.
    #[inline]
    fn view_words(_words: &[u16]) -> Option<&[Self]> {
        None
    }
}

impl Sealed for u8 {}
impl Sealed for u16 {}
impl Sealed for u32 {}

impl Word for u8 {
    #[inline]
    fn low_bits(value: u32) -> Self {
        value.to_le_bytes()[0]
    }

    #[inline]
    fn view_bytes(bytes: &[u8]) -> Option<&[Self]> {
        Some(bytes)
    }
}

impl Word for u16 {
    #[inline]
    fn low_bits(value: u32) -> Self {
        (value & 0xFFFF) as Self
    }

    #[inline]
    fn view_words(words: &[u16]) -> Option<&[Self]> {
        Some(words)
    }
}

impl Word for u32 {
    #[inline]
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
