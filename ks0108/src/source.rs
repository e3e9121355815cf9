//! What fills, blits and `fill_contiguous` have in common: each changes some bits of a row of bytes.

use embedded_graphics_core::pixelcolor::BinaryColor;

use crate::patch::{blend, solid};

/// Neighbouring bytes of one page, on the stack or in the framebuffer.
pub(crate) trait Row {
    /// Replaces the bits in `mask` of each byte with those from a call of `next`, until that gives
    /// `None`. Returns whether it reached the last byte.
    fn merge(&mut self, mask: u8, next: impl FnMut() -> Option<u8>) -> bool;
}

impl Row for [u8] {
    fn merge(&mut self, mask: u8, mut next: impl FnMut() -> Option<u8>) -> bool {
        self.iter_mut().all(|byte| {
            let new = next().map(|bits| blend(*byte, bits, mask));
            new.map(|new| *byte = new).is_some()
        })
    }
}

/// The pixels of a fill or a blit, which can be read in any order.
pub(crate) trait Source {
    /// Their colour, if all are the same.
    fn solid(&self) -> Option<BinaryColor> {
        None
    }

    /// Draws the bits in `mask` of `row`, which begins at column `x` of the panel's `page`.
    fn draw(&self, row: &mut (impl Row + ?Sized), x: u8, page: u8, mask: u8);
}

impl Source for BinaryColor {
    fn solid(&self) -> Option<BinaryColor> {
        Some(*self)
    }

    fn draw(&self, row: &mut (impl Row + ?Sized), _: u8, _: u8, mask: u8) {
        let byte = solid(*self);
        row.merge(mask, || Some(byte));
    }
}
