//! The output formats. Users keep these bytes in their firmware, so a layout never changes.

use clap::ValueEnum;
use embedded_graphics_core::pixelcolor::raw::{RawU8, RawU16};
use embedded_graphics_core::pixelcolor::{Gray8, Rgb565, Rgb888};
use embedded_graphics_core::prelude::*;
use glcd_draw::Rgb332;
use image::{Rgb, RgbImage};

const BLACK: Rgb<u8> = Rgb([0; 3]);
const WHITE: Rgb<u8> = Rgb([255; 3]);
/// The rows that share a byte in a KS0108.
const PAGE: u32 = 8;
/// A KS0108 dot is on where the luma is below this.
const THRESHOLD: u8 = 128;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    /// Red, green and blue bytes: SSD1963 drawing in Rgb888
    Rgb888,
    /// Two bytes, high first: SSD1963 drawing in Rgb565, SSD1332 and LS020 at 16 bits
    Rgb565,
    /// Two bytes, low first: for blit_words, and a 16-bit DMA that reads from flash
    Rgb565le,
    /// One byte: TFT320240C256, SSD1332 and LS020 at 8 bits
    Rgb332,
    /// Pages of eight rows, bit 0 on top, dark = dot on: KS0108
    Ks0108,
}

impl Format {
    /// What an empty screen looks like.
    pub fn default_background(self) -> Rgb<u8> {
        match self {
            Self::Ks0108 => WHITE,
            _ => BLACK,
        }
    }

    /// The bytes in one picture.
    pub fn len(self, (width, height): (u32, u32)) -> usize {
        let per_column = match self {
            Self::Rgb888 => height * 3,
            Self::Rgb565 | Self::Rgb565le => height * 2,
            Self::Rgb332 => height,
            Self::Ks0108 => height.div_ceil(PAGE),
        };
        width as usize * per_column as usize
    }

    pub fn encode(self, picture: &RgbImage) -> Vec<u8> {
        let colors = picture.pixels().copied().map(to_graphics);
        match self {
            Self::Rgb888 => picture.to_vec(),
            Self::Rgb565 | Self::Rgb565le => colors
                .map(|color| Rgb565::from(color).into_storage())
                .flat_map(|word| self.swapped_if_le(word).to_be_bytes())
                .collect(),
            Self::Rgb332 => colors
                .map(|color| Rgb332::from(color).into_storage())
                .collect(),
            Self::Ks0108 => {
                let mut pages = vec![0; self.len(picture.dimensions())];
                for (x, y, &color) in picture.enumerate_pixels() {
                    let (byte, bit) = dot(picture.width(), x, y);
                    pages[byte] |= if luma(color) < THRESHOLD { bit } else { 0 };
                }
                pages
            }
        }
    }

    /// Reads one pixel back from the `bytes` of a picture that is `width` wide.
    pub fn pixel(self, bytes: &[u8], width: u32, x: u32, y: u32) -> Rgb<u8> {
        let at = (y * width + x) as usize;
        match self {
            Self::Rgb888 => Rgb([0, 1, 2].map(|c| bytes[at * 3 + c])),
            Self::Rgb565 | Self::Rgb565le => {
                let word = u16::from_be_bytes([bytes[at * 2], bytes[at * 2 + 1]]);
                widen(Rgb565::from(RawU16::new(self.swapped_if_le(word))))
            }
            Self::Rgb332 => widen(Rgb332::from(RawU8::new(bytes[at]))),
            Self::Ks0108 => {
                let (byte, bit) = dot(width, x, y);
                if bytes[byte] & bit == 0 { WHITE } else { BLACK }
            }
        }
    }

    /// The colour that dithering aims at. A KS0108 can show only shades of grey.
    pub fn in_gamut(self, color: Rgb<u8>) -> Rgb<u8> {
        match self {
            Self::Ks0108 => Rgb([luma(color); 3]),
            _ => color,
        }
    }

    /// The colour that a pixel of `color` shows once it is encoded.
    pub fn nearest(self, color: Rgb<u8>) -> Rgb<u8> {
        match self {
            Self::Rgb888 => color,
            Self::Rgb565 | Self::Rgb565le => widen(Rgb565::from(to_graphics(color))),
            Self::Rgb332 => widen(Rgb332::from(to_graphics(color))),
            Self::Ks0108 => black_or_white(color, THRESHOLD),
        }
    }

    /// Converts between an RGB565 value and its two stored bytes, read as big-endian.
    fn swapped_if_le(self, word: u16) -> u16 {
        match self {
            Self::Rgb565le => word.swap_bytes(),
            _ => word,
        }
    }
}

impl std::fmt::Display for Format {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let value = self.to_possible_value().ok_or(std::fmt::Error)?;
        f.write_str(value.get_name())
    }
}

/// The byte and the bit of a KS0108 dot.
fn dot(width: u32, x: u32, y: u32) -> (usize, u8) {
    ((y / PAGE * width + x) as usize, 1 << (y % PAGE))
}

pub fn black_or_white(color: Rgb<u8>, threshold: u8) -> Rgb<u8> {
    if luma(color) < threshold {
        BLACK
    } else {
        WHITE
    }
}

fn luma(color: Rgb<u8>) -> u8 {
    Gray8::from(to_graphics(color)).luma()
}

fn to_graphics(Rgb([r, g, b]): Rgb<u8>) -> Rgb888 {
    Rgb888::new(r, g, b)
}

fn widen(color: impl Into<Rgb888>) -> Rgb<u8> {
    let color = color.into();
    Rgb([color.r(), color.g(), color.b()])
}
