//! A picture in page format, as the source of a blit.

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;
use glcd_draw::Rotation;

use crate::source::{Row, Source};
use crate::view::View;

/// The bytes in a picture of `size`, up to `u32::MAX`.
pub(crate) fn len(size: Size) -> u32 {
    // Through `usize`, because a saturating 32-bit product takes 300 bytes of flash on AVR.
    let fit = |count: u32| {
        usize::try_from(count)
            .ok()
            .and_then(|count| u32::try_from(count).ok())
    };
    match (fit(size.height.div_ceil(8)), fit(size.width)) {
        (Some(pages), Some(width)) => pages.saturating_mul(width),
        (Some(0), _) | (_, Some(0)) => 0,
        _ => u32::MAX,
    }
}

/// A picture of `len` bytes, which `read` gives by their index, and its place on the screen.
///
/// The index arithmetic wraps. The result is still right for every dot of the picture, since `len`
/// fits in a `usize`.
pub(crate) struct Picture<F> {
    read: F,
    len: usize,
    width: usize,
    /// The picture's column, page and bit that the screen's (0, 0) would show.
    origin_column: usize,
    origin_page: usize,
    origin_bit: u8,
    view: View,
}

impl<F: Fn(usize) -> u8> Picture<F> {
    #[expect(clippy::cast_sign_loss, reason = "indices wrap")]
    pub(crate) fn new(view: View, area: &Rectangle, len: usize, read: F) -> Self {
        let Point { x, y } = area.top_left;
        let origin_bit = y.to_le_bytes()[0].wrapping_neg() % 8;
        Self {
            read,
            len,
            width: area.size.width as usize,
            origin_column: (x as usize).wrapping_neg(),
            origin_page: (!(y >> 3) as usize).wrapping_add((origin_bit == 0).into()),
            origin_bit,
            view,
        }
    }

    /// The user's pixel (x, y) in bit 0. It is arbitrary outside the picture.
    fn dot(&self, x: u8, y: u8) -> u8 {
        let row = y % 8 + self.origin_bit % 8;
        match self.index(x, y / 8 + row / 8) {
            index if index < self.len => (self.read)(index) >> (row % 8),
            _ => 0,
        }
    }

    fn index(&self, x: u8, page: u8) -> usize {
        let page = self.origin_page.wrapping_add(page.into());
        let column = self.origin_column.wrapping_add(x.into());
        page.wrapping_mul(self.width).wrapping_add(column)
    }

    /// Copies the bits in `mask` of `row` from one page of the picture.
    // Inlined, it takes the stack to 516 bytes on Cortex-M.
    #[inline(never)]
    fn copy(&self, row: &mut (impl Row + ?Sized), x: u8, page: u8, mask: u8) {
        if mask == 0 {
            return;
        }
        let mut index = self.index(x, page);
        row.merge(mask, || {
            let byte = (self.read)(index).rotate_right(self.origin_bit.into());
            index = index.wrapping_add(1);
            Some(byte)
        });
    }
}

impl<F: Fn(usize) -> u8> Source for Picture<F> {
    // Inlined, it takes the stack to 516 bytes on Cortex-M.
    #[cfg_attr(not(target_arch = "avr"), inline(never))]
    fn draw(&self, row: &mut (impl Row + ?Sized), mut x: u8, page: u8, mask: u8) {
        if self.view.rotation() != Rotation::Deg0 {
            row.merge(mask, || {
                let byte = self.view.turned_byte(x, page, |x, y| self.dot(x, y));
                x = x.wrapping_add(1);
                Some(byte)
            });
            return;
        }
        // Unless the picture begins at the top of a page, a page of the panel shows the end of one of
        // the picture's pages and the start of the next. Each takes a pass over the row.
        let upper = u8::MAX >> (self.origin_bit % 8);
        self.copy(row, x, page, mask & upper);
        self.copy(row, x, page.wrapping_add(1), mask & !upper);
    }
}
