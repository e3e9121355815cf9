//! The visible colours of a `fill_contiguous`.
//!
//! `glcd_draw::driver::fill_contiguous` consumes the same colours, but it is tuned for 32-bit
//! processors, and takes about a kilobyte more of an AVR's flash.

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;

use crate::patch::Patch;
use crate::view::View;

/// A number of colours. An 8-bit processor would need hours to pass over more than `u32` counts.
#[cfg(target_pointer_width = "16")]
type Count = u32;
#[cfg(not(target_pointer_width = "16"))]
type Count = u64;

/// The most hidden colours after the last visible one that are consumed. Without a limit, a fill of
/// the whole plane with endless colours would never end.
const TAIL_LIMIT: Count = 1 << 24;

/// An iterator of colours behind a pointer, so that drawing is compiled once for all their types.
pub(crate) trait Colors {
    fn nth_color(&mut self, skipped: usize) -> Option<BinaryColor>;
}

impl<I: Iterator<Item = BinaryColor>> Colors for I {
    fn nth_color(&mut self, skipped: usize) -> Option<BinaryColor> {
        self.nth(skipped)
    }
}

/// The colours of `area`, row by row.
pub(crate) struct Raster<'a> {
    /// `None` once they have run out: an iterator need not be fused, so it is not asked again.
    colors: Option<&'a mut dyn Colors>,
    area: &'a Rectangle,
    pub(crate) visible: Patch,
    /// How many have been consumed, if the current row is taken to its visible end.
    consumed: Count,
}

impl<'a> Raster<'a> {
    pub(crate) fn new(colors: &'a mut dyn Colors, area: &'a Rectangle, view: &View) -> Self {
        Self {
            colors: Some(colors),
            area,
            visible: view.clip(area),
            consumed: 0,
        }
    }

    /// Passes over the hidden colours before the visible part of row `y`.
    pub(crate) fn begin_row(&mut self, y: u8) {
        self.seek(Some(y));
    }

    pub(crate) fn next(&mut self) -> Option<BinaryColor> {
        self.nth(0)
    }

    /// Consumes the colours after the last visible one, as embedded-graphics' default does. A decoder
    /// that feeds several fills would otherwise draw them in the next.
    pub(crate) fn finish(&mut self) {
        self.seek(None);
    }

    /// Goes to the visible part of a row, or to the end of the area.
    #[inline(never)]
    fn seek(&mut self, y: Option<u8>) {
        let Rectangle { top_left, size } = self.area;
        let from = |start: i32, at: u8| {
            u32::from_ne_bytes(i32::from(at).wrapping_sub(start).to_ne_bytes())
        };
        let row = y.map_or(size.height, |y| from(top_left.y, y));
        let mut count = Count::from(row)
            .wrapping_mul(size.width.into())
            .wrapping_sub(self.consumed);
        if y.is_some() {
            count = count.wrapping_add(from(top_left.x, self.visible.left).into());
            self.consumed = self
                .consumed
                .wrapping_add(count)
                .wrapping_add(self.visible.width() as Count);
        } else if count > TAIL_LIMIT {
            return;
        }
        self.skip(count);
    }

    fn skip(&mut self, mut count: Count) {
        while count != 0 {
            let step = usize::try_from(count).unwrap_or(usize::MAX);
            if self.nth(step.wrapping_sub(1)).is_none() {
                return;
            }
            count = count.wrapping_sub(step as Count);
        }
    }

    #[cfg_attr(target_arch = "avr", inline(never))]
    fn nth(&mut self, skipped: usize) -> Option<BinaryColor> {
        let color = self.colors.as_mut()?.nth_color(skipped);
        if color.is_none() {
            self.colors = None;
        }
        color
    }
}
