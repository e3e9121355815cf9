//! The header of a Truevision TGA file.

use std::io::Read;

use image::{DynamicImage, Rgba, RgbaImage, codecs::tga::TgaDecoder};

use super::{reader::Reader, survey::Survey};
use crate::convert::problem::Problem;

// Offsets in the header.
const HAS_PALETTE: usize = 1;
const IMAGE_TYPE: usize = 2;
const WIDTH: usize = 12;
const DEPTH: usize = 16;
const DESCRIPTOR: usize = 17;
const HEADER_LEN: usize = 18;

// Image types, and the bit that marks them as run-length coded.
const PALETTE: u8 = 1;
const TRUE_COLOR: u8 = 2;
const GREY: u8 = 3;
const RLE: u8 = 8;

const ALPHA_BITS: u8 = 0x0F;
const INTERLEAVING: u8 = 0xC0;

/// The format has no signature, so this checks that each field of the header has a legal value.
pub fn recognise(file: &[u8]) -> bool {
    file.len() >= HEADER_LEN
        && matches!(
            (file[HAS_PALETTE], file[IMAGE_TYPE] & !RLE),
            (1, PALETTE) | (0 | 1, TRUE_COLOR | GREY)
        )
        && matches!(file[DEPTH], 8 | 15 | 16 | 24 | 32)
        && file[DESCRIPTOR] & INTERLEAVING == 0
}

pub fn survey(file: &[u8]) -> Result<Survey, Problem> {
    let mut header = Reader::at(file, WIDTH)?;
    Survey::still((header.u16_le()?, header.u16_le()?))
}

pub fn decode(file: &[u8]) -> Result<DynamicImage, Problem> {
    let mut header: [u8; HEADER_LEN] = Reader::at(file, 0)?.array()?;
    let has_alpha = header[DESCRIPTOR] & ALPHA_BITS != 0;
    let rgb555 = header[IMAGE_TYPE] & !RLE == TRUE_COLOR && matches!(header[DEPTH], 15 | 16);
    if rgb555 {
        // The decoder lacks this depth, but hands over the two bytes if told they are grey and alpha.
        header[IMAGE_TYPE] = header[IMAGE_TYPE] & RLE | GREY;
        header[DEPTH] = 16;
        header[DESCRIPTOR] = header[DESCRIPTOR] & !ALPHA_BITS | 8;
    }
    let picture = DynamicImage::from_decoder(TgaDecoder::new(header.chain(&file[HEADER_LEN..]))?)?;
    let Some(words) = picture.as_luma_alpha8().filter(|_| rgb555) else {
        return Ok(picture);
    };
    let widened = RgbaImage::from_fn(words.width(), words.height(), |x, y| {
        let word = u16::from_le_bytes(words[(x, y)].0);
        let [r, g, b] = [10, 5, 0].map(|at| (((word >> at & 31) * 255 + 15) / 31).to_le_bytes()[0]);
        let transparent = has_alpha && word >> 15 == 0;
        Rgba([r, g, b, if transparent { 0 } else { u8::MAX }])
    });
    Ok(widened.into())
}
