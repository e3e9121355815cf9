//! The arithmetic of pages: rows of bytes, each eight dots high.
//!
//! Pages and columns here are the panel's: a page is 0 to 15, and a column 0 to 255.

use embedded_graphics_core::pixelcolor::BinaryColor;
use glcd_draw::driver::Area;

/// A coordinate on the panel, which fits a byte.
#[inline]
pub(crate) const fn narrow(at: u16) -> u8 {
    at.to_le_bytes()[0]
}

/// The pages that `area` touches.
#[inline]
pub(crate) fn pages(area: Area) -> core::ops::Range<u8> {
    narrow(area.top() / 8)..narrow(area.bottom() / 8 + 1)
}

/// The bits of `page` that lie in the rows of `area`.
#[inline]
pub(crate) fn rows_mask(area: Area, page: u8) -> u8 {
    let above = |y: u16| narrow((1 << y.saturating_sub(u16::from(page) * 8).min(8)) - 1);
    above(area.bottom() + 1) - above(area.top())
}

/// Where a byte of `area` is, in memory that holds just `area`, page by page.
#[inline]
pub(crate) fn index(area: Area, page: u8, column: u8) -> usize {
    let page = u16::from(page) - area.top() / 8;
    usize::from(page * area.width() + (u16::from(column) - area.left()))
}

/// `old` with the bits in `mask` taken from `new`.
#[inline]
pub(crate) const fn blend(old: u8, new: u8, mask: u8) -> u8 {
    old ^ (old ^ new) & mask
}

/// Eight dots of one colour.
#[inline]
pub(crate) fn solid(color: BinaryColor) -> u8 {
    if color.is_on() { u8::MAX } else { 0 }
}
