//! Where the bytes of a fill or a blit come from.

use embedded_graphics_core::geometry::Size;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;
use glcd_draw::Rotation;

use crate::patch::{narrow, solid};
use crate::view::View;

/// The pixel data of a fill or a blit, as page-format bytes that can be read in any order.
pub(crate) trait Source {
    /// Whether all of them are the same.
    const SOLID: bool = false;

    /// The bytes of a page, one for each call, from column `x` on. Dots outside the source are arbitrary.
    fn row(&self, page: u8, x: u8) -> impl FnMut() -> u8;
}

impl Source for BinaryColor {
    const SOLID: bool = true;

    fn row(&self, _: u8, _: u8) -> impl FnMut() -> u8 {
        let byte = solid(*self);
        move || byte
    }
}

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
    /// The index that the screen's (0, 0) would have, and its bit.
    origin: usize,
    origin_bit: u8,
    view: View,
}

impl<F: Fn(usize) -> u8> Picture<F> {
    #[expect(clippy::cast_sign_loss, reason = "indices wrap")]
    pub(crate) fn new(view: View, area: &Rectangle, len: usize, read: F) -> Self {
        let (width, y) = (area.size.width as usize, area.top_left.y.wrapping_neg());
        Self {
            read,
            len,
            width,
            origin: ((y >> 3) as usize)
                .wrapping_mul(width)
                .wrapping_sub(area.top_left.x as usize),
            origin_bit: y.to_le_bytes()[0] % 8,
            view,
        }
    }

    /// The byte for a picture that does not begin at the top of a page: the end of its `upper` byte,
    /// which is at `index`, and the start of the one below.
    #[cfg_attr(target_arch = "avr", inline(never))]
    fn shifted(&self, upper: u8, index: usize) -> u8 {
        let lower = self.get(index.wrapping_add(self.width));
        narrow(u16::from_le_bytes([upper, lower]) >> (self.origin_bit % 8))
    }

    fn rotated_byte(&self, x: u8, page: u8) -> u8 {
        self.view.turned_byte(x, page, |x, y| {
            let row = y % 8 + self.origin_bit % 8;
            self.get(self.index(x, y / 8 + row / 8)) >> (row % 8)
        })
    }

    fn index(&self, x: u8, page: u8) -> usize {
        let start = self
            .origin
            .wrapping_add(usize::from(page).wrapping_mul(self.width));
        start.wrapping_add(x.into())
    }

    fn get(&self, index: usize) -> u8 {
        if index < self.len {
            (self.read)(index)
        } else {
            0
        }
    }
}

impl<F: Fn(usize) -> u8> Source for Picture<F> {
    fn row(&self, page: u8, mut x: u8) -> impl FnMut() -> u8 {
        let (mut index, bit) = (self.index(x, page), self.origin_bit % 8);
        let upright = self.view.rotation() == Rotation::Deg0;
        move || {
            let mut byte = self.get(index);
            if !upright {
                byte = self.rotated_byte(x, page);
            } else if bit != 0 {
                byte = self.shifted(byte, index);
            }
            (index, x) = (index.wrapping_add(1), x.wrapping_add(1));
            byte
        }
    }
}
