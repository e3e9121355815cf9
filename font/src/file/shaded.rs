//! Splits anti-aliased rows into stretches that hold only two shades, so that the loop for 1-bit
//! text can draw them.

use super::strip::Strip;
use crate::dots::{Depth, Dots, MAX_DOTS, narrow};

/// A strip of `BITS` bits a dot.
pub(super) struct Shaded<'s, 'a, const BITS: u8> {
    strip: &'s mut Strip<'a>,
    values: [u8; 2],
}

impl<'s, 'a, const BITS: u8> Shaded<'s, 'a, BITS> {
    const DEPTH: Depth = if BITS == 2 { Depth::Two } else { Depth::Four };

    pub(super) fn new(strip: &'s mut Strip<'a>) -> Self {
        let values = [0; 2];
        Self { strip, values }
    }

    /// The value of the first of `dots`, and how many in a row have it.
    #[inline]
    fn run(dots: u32) -> (u8, usize) {
        let value = dots >> (32 - BITS);
        let repeated = value * (u32::MAX / u32::from(Self::DEPTH.solid()));
        let same = (dots ^ repeated).leading_zeros() as usize;
        (value.to_le_bytes()[0], Self::DEPTH.dots_in(same))
    }
}

impl<const BITS: u8> Dots for Shaded<'_, '_, BITS> {
    fn seek(&mut self, x: usize, y: usize) {
        self.strip.seek(x, y);
    }

    /// A run of one value and a run of another. The first, if blank, may span several words.
    fn next(&mut self) -> (u32, u8) {
        let per_word = Self::DEPTH.dots_in(32);
        let (mut dots, mut at_hand) = self.strip.peek();
        let mut blank = 0;
        while dots == 0 && at_hand > per_word && blank + 2 * per_word <= MAX_DOTS.into() {
            self.strip.pass(per_word, Self::DEPTH);
            blank += per_word;
            (dots, at_hand) = self.strip.peek();
        }
        let (first, lead) = match blank {
            0 => Self::run(dots),
            _ => (0, Self::DEPTH.dots_in(dots.leading_zeros() as usize)),
        };
        let (second, tail) = Self::run(dots.wrapping_shl(narrow(Self::DEPTH.bits_of(lead)).into()));
        let count = (lead + tail).min(per_word).min(at_hand);
        self.strip.pass(count, Self::DEPTH);
        self.values = [first, second];
        let set = u32::MAX.wrapping_shr(narrow(blank + lead).into());
        (set, narrow(blank + count))
    }

    fn values(&self) -> [u8; 2] {
        self.values
    }
}
