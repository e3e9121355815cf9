//! A picture in which a misplaced pixel shows.

use embedded_graphics::pixelcolor::Rgb888;

/// Pseudo-random colours, each computed from its index, so that `nth` takes no time however far it
/// skips.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Noise {
    seed: u64,
    next: u64,
    end: Option<u64>,
}

impl Noise {
    /// `len` colours, with an exact size hint.
    pub fn new(seed: u64, len: u64) -> Self {
        Self {
            end: Some(len),
            ..Self::endless(seed)
        }
    }

    /// Colours that never end.
    pub fn endless(seed: u64) -> Self {
        Self {
            seed,
            next: 0,
            end: None,
        }
    }

    /// Colour number `index`, if there are that many.
    pub fn at(&self, index: u64) -> Option<Rgb888> {
        let mixed = (index ^ self.seed.wrapping_mul(0x0123_4567_89AB_CDEF))
            .wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let [r, g, b, ..] = (mixed ^ mixed >> 32)
            .wrapping_mul(0xD6E8_FEB8_6659_FD93)
            .to_be_bytes();
        self.end
            .is_none_or(|end| index < end)
            .then_some(Rgb888::new(r, g, b))
    }
}

impl Iterator for Noise {
    type Item = Rgb888;

    fn next(&mut self) -> Option<Rgb888> {
        self.next += 1;
        self.at(self.next - 1)
    }

    fn nth(&mut self, skipped: usize) -> Option<Rgb888> {
        self.next += skipped as u64;
        self.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self
            .end
            .and_then(|end| usize::try_from(end.saturating_sub(self.next)).ok());
        (left.unwrap_or(usize::MAX), left)
    }
}
