//! The seven ways that pixels cross the host bus.

use crate::color::{Rgb, from_565, from_666};

/// In the order of their codes in command `F0`.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Format {
    Lines8,
    Lines12,
    Packed16,
    Rgb565,
    Lines18,
    Lines24,
    Lines9,
}

impl Format {
    pub(super) fn from_code(code: u8) -> Option<Self> {
        use Format::*;
        [Lines8, Lines12, Packed16, Rgb565, Lines18, Lines24, Lines9]
            .get(usize::from(code))
            .copied()
    }

    /// Every format is a stream of bits: this many in a strobe, and this many in a pixel.
    #[inline]
    fn bits(self) -> (u32, u32) {
        match self {
            Self::Lines8 => (8, 24),
            Self::Lines9 => (9, 18),
            Self::Lines12 => (12, 24),
            Self::Packed16 => (16, 24),
            Self::Rgb565 => (16, 16),
            Self::Lines18 => (18, 18),
            Self::Lines24 => (24, 24),
        }
    }
}

/// The bits of a stream that do not yet make a pixel, or a word.
#[derive(Clone, Copy, Default)]
pub(super) struct Stream {
    bits: u64,
    count: u32,
}

impl Stream {
    #[inline]
    fn push(&mut self, value: u32, width: u32) {
        self.bits = self.bits << width | u64::from(value & ((1 << width) - 1));
        self.count += width;
    }

    #[inline]
    fn pop(&mut self, width: u32) -> Option<u32> {
        self.count = self.count.checked_sub(width)?;
        u32::try_from(self.bits >> self.count & ((1 << width) - 1)).ok()
    }

    /// Takes a word, and returns the pixel that it completes.
    #[inline]
    pub(super) fn decode(&mut self, format: Format, word: u32) -> Option<Rgb> {
        let (word_bits, pixel_bits) = format.bits();
        self.push(word, word_bits);
        let pixel = self.pop(pixel_bits)?;
        let [_, red, green, blue] = pixel.to_be_bytes();
        Some(match pixel_bits {
            16 => from_565(pixel),
            18 => from_666(pixel),
            _ => [red, green, blue],
        })
    }

    /// The next word of a read, fetching a pixel if it needs one.
    pub(super) fn encode(&mut self, format: Format, fetch: impl FnOnce(bool) -> Rgb) -> u32 {
        let (word_bits, pixel_bits) = format.bits();
        if self.count < word_bits {
            let [red, green, blue] = fetch(self.count != 0).map(u32::from);
            let pixel = match pixel_bits {
                16 => red >> 3 << 11 | green >> 2 << 5 | blue >> 3,
                18 => red >> 2 << 12 | green >> 2 << 6 | blue >> 2,
                _ => red << 16 | green << 8 | blue,
            };
            self.push(pixel, pixel_bits);
        }
        self.pop(word_bits).unwrap_or(0)
    }

    /// Whether a write may end here. An odd number of packed pixels leaves a byte of padding.
    pub(super) fn complete(self, format: Format) -> bool {
        self.count == 0 || (format, self.count) == (Format::Packed16, 8)
    }
}
