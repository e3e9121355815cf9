//! Colours as the words of each pixel format.

use embedded_graphics_core::pixelcolor::{IntoStorage, Rgb888};
use glcd_bus::Word;
use glcd_draw::WireColor;

/// A drawing colour: `Rgb888`, `Rgb565` or `Rgb332`.
pub trait Color: WireColor + Into<Rgb888> + From<Rgb888> {}

impl<C: WireColor + Into<Rgb888> + From<Rgb888>> Color for C {}

#[inline]
pub(crate) fn bytes(color: impl Color) -> [u8; 3] {
    Rgb888::to_wire(color.into())
}

#[inline]
pub(crate) fn word_of_24(color: impl Color) -> [u32; 1] {
    [Rgb888::into_storage(color.into())]
}

#[inline]
pub(crate) fn word_of_18(color: impl Color) -> [u32; 1] {
    let [r, g, b] = bytes(color).map(|channel| u32::from(channel >> 2));
    [r << 12 | g << 6 | b]
}

#[inline]
pub(crate) fn word_of_16(color: impl Color) -> [u16; 1] {
    if let &[high, low] = color.to_wire().as_ref() {
        return [u16::from_be_bytes([high, low])];
    }
    let [r, g, b] = bytes(color).map(u16::from);
    [(r >> 3) << 11 | (g >> 2) << 5 | b >> 3]
}

#[inline]
fn halves([word]: [u32; 1], bits: u32) -> [u16; 2] {
    [
        u16::low_bits(word >> bits),
        u16::low_bits(word & ((1 << bits) - 1)),
    ]
}

#[inline]
pub(crate) fn halves_of_18(color: impl Color) -> [u16; 2] {
    halves(word_of_18(color), 9)
}

#[inline]
pub(crate) fn halves_of_24(color: impl Color) -> [u16; 2] {
    halves(word_of_24(color), 12)
}

#[inline]
pub(crate) fn packed_pair(color: impl Color) -> [u16; 3] {
    let [r, g, b] = bytes(color);
    [[r, g], [b, r], [g, b]].map(u16::from_be_bytes)
}

/// The bytes of all the colours, two to a word. After an odd count the last low byte is padding.
pub(crate) fn packed(colors: impl Iterator<Item: Color>) -> impl Iterator<Item = [u16; 1]> {
    let mut bytes = colors.flat_map(bytes);
    core::iter::from_fn(move || {
        Some([u16::from_be_bytes([
            bytes.next()?,
            bytes.next().unwrap_or(0),
        ])])
    })
}
