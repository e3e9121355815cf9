//! Drawing colours. The suite speaks `Rgb888`, and a display gets the top bits of each channel.

use embedded_graphics::pixelcolor::{BinaryColor, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use glcd_draw::Rgb332;

/// The colour type that a display draws in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    /// `BinaryColor`: on where the top bit of green is set.
    Mono,
    /// `Rgb332`.
    Bits8,
    /// `Rgb565`.
    Bits16,
    /// `Rgb888`.
    Bits24,
}

impl Depth {
    /// The bits of red, green and blue.
    pub(crate) fn bits(self) -> [u8; 3] {
        match self {
            Self::Mono => [1, 1, 1],
            Self::Bits8 => [3, 3, 2],
            Self::Bits16 => [5, 6, 5],
            Self::Bits24 => [8, 8, 8],
        }
    }

    /// The levels of red, green and blue that stand for `color`.
    pub(crate) fn levels(self, color: Rgb888) -> [u8; 3] {
        let [r, g, b] = self.bits();
        [
            color.r() >> (8 - r),
            color.g() >> (8 - g),
            color.b() >> (8 - b),
        ]
    }

    /// The bytes of a colour pixel in a raw blit, red first.
    pub(crate) fn bytes(self, color: Rgb888) -> Vec<u8> {
        let [r, g, b] = self.levels(color);
        match self {
            Self::Mono => unreachable!("monochrome pictures are in pages"),
            Self::Bits8 => vec![r << 5 | g << 2 | b],
            Self::Bits16 => vec![r << 3 | g >> 3, g << 5 | b],
            Self::Bits24 => vec![r, g, b],
        }
    }
}

/// A drawing colour.
pub(crate) trait Ink: PixelColor + 'static {
    const DEPTH: Depth;

    fn from_levels(levels: [u8; 3]) -> Self;

    fn of(color: Rgb888) -> Self {
        Self::from_levels(Self::DEPTH.levels(color))
    }
}

impl Ink for BinaryColor {
    const DEPTH: Depth = Depth::Mono;

    fn from_levels([_, green, _]: [u8; 3]) -> Self {
        (green == 1).into()
    }
}

macro_rules! inks {
    ($($color:ident: $depth:ident),*) => {$(
        impl Ink for $color {
            const DEPTH: Depth = Depth::$depth;

            fn from_levels([r, g, b]: [u8; 3]) -> Self {
                Self::new(r, g, b)
            }
        }
    )*};
}

inks!(Rgb332: Bits8, Rgb565: Bits16, Rgb888: Bits24);

/// Colours as the ink `C`. Unlike `map`, it keeps the `nth` of what it wraps.
pub(crate) struct Inked<'a, C>(
    &'a mut dyn Iterator<Item = Rgb888>,
    std::marker::PhantomData<C>,
);

impl<'a, C> Inked<'a, C> {
    pub(crate) fn new(colors: &'a mut dyn Iterator<Item = Rgb888>) -> Self {
        Self(colors, std::marker::PhantomData)
    }
}

impl<C: Ink> Iterator for Inked<'_, C> {
    type Item = C;

    fn next(&mut self) -> Option<C> {
        self.0.next().map(C::of)
    }

    fn nth(&mut self, skipped: usize) -> Option<C> {
        self.0.nth(skipped).map(C::of)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}
