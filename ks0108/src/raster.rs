//! The visible rows of a `fill_contiguous`, and the off-screen colours between them.
//!
//! `glcd_draw::driver::fill_contiguous` consumes the same colours, but it is tuned for 32-bit
//! processors: on an Uno it takes 2 KB more flash and 150 bytes more RAM.

use embedded_graphics_core::primitives::Rectangle;

use crate::patch::Patch;
use crate::view::View;

/// A number of colours. An 8-bit processor would need hours to skip more than `u32` counts.
#[cfg(target_pointer_width = "16")]
type Count = u32;
#[cfg(not(target_pointer_width = "16"))]
type Count = u64;

/// The most hidden colours after the last visible one that are consumed. Without a limit, a fill of
/// the whole plane with endless colours would never end.
const TAIL_LIMIT: Count = 1 << 24;

/// A position among the colours of `area`.
pub(crate) struct Raster<'a> {
    area: &'a Rectangle,
    pub(crate) visible: Patch,
    next_row: Option<u8>,
    /// How many colours come before the end of the current row's visible part.
    consumed: Count,
    /// How many are to be skipped before its start.
    hidden: Count,
}

impl<'a> Raster<'a> {
    pub(crate) fn new(area: &'a Rectangle, view: &View) -> Self {
        let visible = view.clip(area);
        Self {
            area,
            next_row: (!visible.is_empty()).then_some(visible.top),
            visible,
            consumed: 0,
            hidden: 0,
        }
    }

    /// Moves to the next visible row, or else to the end of the area. [`skip`](Self::skip) must
    /// follow in both cases: a decoder that feeds several fills would otherwise draw the last hidden
    /// colours of this one in the next.
    // Inlined, it takes the stack to 516 bytes on Cortex-M.
    #[cfg_attr(not(target_arch = "avr"), inline(never))]
    pub(crate) fn next_row(&mut self) -> Option<u8> {
        let (Rectangle { top_left, size }, row) = (self.area, self.next_row);
        let from = |start: i32, at: u8| {
            u32::from_ne_bytes(i32::from(at).wrapping_sub(start).to_ne_bytes())
        };
        let rows = row.map_or(size.height, |y| from(top_left.y, y));
        let mut target = Count::from(rows).wrapping_mul(size.width.into());
        if let Some(y) = row {
            target = target.wrapping_add(from(top_left.x, self.visible.left).into());
            self.next_row = (y != self.visible.bottom).then_some(y.wrapping_add(1));
        }
        self.hidden = target.wrapping_sub(self.consumed);
        self.consumed = target.wrapping_add(self.visible.width() as Count);
        if row.is_none() && self.hidden > TAIL_LIMIT {
            self.hidden = 0;
        }
        row
    }

    /// Throws the hidden colours away. `None` if they run out.
    pub(crate) fn skip(&mut self, colors: &mut impl Iterator) -> Option<()> {
        while let Some(more) = self.take_hidden().checked_sub(1) {
            colors.nth(more)?;
        }
        Some(())
    }

    /// As many of the hidden colours as one call of `nth` can skip.
    // Inlined, it takes 110 bytes more flash and 17 more RAM on an Uno.
    #[inline(never)]
    fn take_hidden(&mut self) -> usize {
        let count = usize::try_from(self.hidden).unwrap_or(usize::MAX);
        self.hidden = self.hidden.wrapping_sub(count as Count);
        count
    }
}
