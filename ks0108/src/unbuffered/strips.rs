//! Colours arrive row by row, but a byte is eight dots of a column. So a strip of up to eight rows is
//! gathered in page format before it is sent.

use crate::patch::{Patch, blend, solid};
use crate::raster::Raster;
use crate::view::View;

/// Cuts the visible colours into strips, which have a byte for each column and lie in one page.
pub(super) struct Strips<'a> {
    raster: Raster<'a>,
    /// The current strip, in the user's coordinates.
    pub(super) strip: Patch,
    /// The rows still to be gathered. If the colour iterator ends in mid-row, the pixels gathered
    /// form an L, which is sent as two rectangles: this then holds the right-hand one, a row
    /// shorter.
    rest: Patch,
    ran_out: bool,
    view: View,
    /// One page of a strip at 90 or 270 degrees.
    transposed: [u8; 8],
}

impl<'a> Strips<'a> {
    pub(super) fn new(raster: Raster<'a>, view: View) -> Self {
        Self {
            strip: raster.visible,
            rest: raster.visible,
            raster,
            ran_out: false,
            view,
            transposed: [0; 8],
        }
    }

    /// The length of the buffer that [`next`](Self::next) needs.
    pub(super) fn width(&self) -> usize {
        self.raster.visible.width()
    }

    pub(super) fn finish(&mut self) {
        self.raster.finish();
    }

    /// Rotates the current strip's `bytes` by 90, 180 or 270 degrees, and returns the panel's bytes
    /// for one `page`. At 90 and 270 degrees the strip is up to eight columns of the panel, through
    /// several pages.
    #[inline(never)]
    pub(super) fn turn<'b>(&'b mut self, page: u8, bytes: &'b mut [u8]) -> &'b mut [u8] {
        if !self.view.rotation().swaps_axes() {
            bytes.reverse();
            bytes
                .iter_mut()
                .for_each(|byte| *byte = byte.reverse_bits());
            return bytes;
        }
        let dot = |x: u8, y: u8| {
            let byte = bytes.get(usize::from(x.wrapping_sub(self.strip.left)));
            byte.map_or(0, |byte| byte >> (y % 8))
        };
        let left = self.view.on_panel(&self.strip).left;
        for (column, byte) in (0..8).zip(&mut self.transposed) {
            *byte = self.view.turned_byte(left.wrapping_add(column), page, dot);
        }
        &mut self.transposed
    }

    /// Moves on to the next strip, if there is one, and returns its part of `bytes`.
    #[cfg_attr(not(target_arch = "avr"), inline(never))]
    pub(super) fn next<'b>(&mut self, bytes: &'b mut [u8]) -> Option<&'b mut [u8]> {
        if self.rest.is_empty() {
            return None;
        }
        self.strip = core::mem::replace(&mut self.rest, Patch::EMPTY);
        let strip = &mut self.strip;
        if self.ran_out {
            return bytes.get_mut(strip.left.wrapping_sub(self.raster.visible.left).into()..);
        }
        let mut y = strip.top;
        loop {
            let count = gather(&mut self.raster, y, bytes);
            if count < bytes.len() {
                let edge = strip.left.wrapping_add(count.to_le_bytes()[0]);
                if y != strip.top {
                    self.rest = Patch {
                        left: edge,
                        bottom: y.wrapping_sub(1),
                        ..*strip
                    };
                }
                (self.ran_out, strip.right, strip.bottom) = (true, edge.wrapping_sub(1), y);
                return bytes.get_mut(..count);
            } else if y == strip.bottom {
                return Some(bytes);
            } else if y % 8 == 7 {
                self.rest = Patch {
                    top: y.wrapping_add(1),
                    ..*strip
                };
                strip.bottom = y;
                return Some(bytes);
            }
            y = y.wrapping_add(1);
        }
    }
}

/// Takes one colour for each of `bytes`, and stores it in the bit for row `y`. Returns how many
/// colours there were.
fn gather(raster: &mut Raster<'_>, y: u8, bytes: &mut [u8]) -> usize {
    raster.begin_row(y);
    let mut count = 0;
    while let Some(byte) = bytes.get_mut(count) {
        let Some(color) = raster.next() else {
            break;
        };
        *byte = blend(*byte, solid(color), 1 << (y % 8));
        count += 1;
    }
    count
}
