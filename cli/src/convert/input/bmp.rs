//! The headers of a BMP file.

use super::{bmp_rle, reader::Reader, survey::Survey};
use crate::convert::{memory, problem::Problem};

// Offsets in the file, named as in BITMAPFILEHEADER and BITMAPV5HEADER.
const OFF_BITS: usize = 10;
const HEADER: usize = 14;
const BIT_COUNT: usize = 28;
const COMPRESSION: usize = 30;
const CLR_USED: usize = 46;
const RED_MASK: usize = 54;
const ALPHA_MASK: usize = 66;
const CS_TYPE: usize = 70;
const PROFILE_DATA: usize = 126;

// Header lengths.
const CORE: u32 = 12;
const INFO: u32 = 40;
const V2: u32 = 52;
const V3: u32 = 56;
const V4: u32 = 108;
const V5: u32 = 124;

const BI_RGB: u32 = 0;
const BI_RLE8: u32 = 1;
const BI_RLE4: u32 = 2;
const BI_BITFIELDS: u32 = 3;
const PROFILE_EMBEDDED: u32 = u32::from_be_bytes(*b"MBED");
const PROFILE_LINKED: u32 = u32::from_be_bytes(*b"LINK");
const BGRA_MASKS: [u32; 4] = [0x00FF_0000, 0x0000_FF00, 0x0000_00FF, 0xFF00_0000];

/// Checks that the file is whole, and rewrites the forms that the decoder would misread.
pub fn normalise(file: &mut Vec<u8>) -> Result<Survey, Problem> {
    let header = Header::read(file)?;
    let mut survey = Survey::still(header.size)?;
    survey.has_color_profile =
        header.len == V5 && matches!(field(file, CS_TYPE)?, PROFILE_EMBEDDED | PROFILE_LINKED);
    if header.len == V5 && field(file, CS_TYPE)? == PROFILE_EMBEDDED {
        // The colour profile usually lies behind the pixels.
        let (offset, len) = (field(file, PROFILE_DATA)?, field(file, PROFILE_DATA + 4)?);
        Reader::at(&file[HEADER..], offset as usize)?.take(len as usize)?;
    }

    let mut pixels = Reader::at(file, header.pixels_at)?;
    let (width, height) = (header.size.0 as usize, header.size.1 as usize);
    match (header.compression, header.bits) {
        (BI_RLE8, 8) | (BI_RLE4, 4) => {
            memory::check(2 * (width * height) as u64)?;
            let rows = bmp_rle::expand(pixels, width, height, header.bits == 4)?;
            file.truncate(header.pixels_at);
            file.extend(rows);
            file[BIT_COUNT] = 8;
            set_field(file, COMPRESSION, BI_RGB);
            if field(file, CLR_USED)? == 0 {
                set_field(file, CLR_USED, 1 << header.bits);
            }
        }
        (BI_RGB, 32) => {
            let pixels = pixels.take(width * height * 4)?;
            if header.len >= V3 && field(file, ALPHA_MASK)? == BGRA_MASKS[3] {
                // The decoder heeds an alpha mask only together with the three others.
                set_field(file, COMPRESSION, BI_BITFIELDS);
                for (at, mask) in (RED_MASK..).step_by(4).zip(BGRA_MASKS) {
                    set_field(file, at, mask);
                }
            } else if pixels.chunks_exact(4).any(|pixel| pixel[3] != pixels[3]) {
                survey.remarks.push(
                    "the header declares no alpha channel, so the fourth byte of each pixel was \
                     ignored; if it is transparency, save the picture as a PNG"
                        .into(),
                );
            }
        }
        (BI_RGB | BI_BITFIELDS, ..=32) => {
            pixels.take((width * header.bits as usize).div_ceil(32) * 4 * height)?;
        }
        // Any other form is left to the decoder, whose error names what it does not support.
        _ => {}
    }
    Ok(survey)
}

struct Header {
    len: u32,
    size: (u32, u32),
    bits: u32,
    compression: u32,
    pixels_at: usize,
}

impl Header {
    fn read(file: &[u8]) -> Result<Self, Problem> {
        let mut bmp = Reader::at(file, OFF_BITS)?;
        let (pixels_at, len) = (bmp.u32_le()? as usize, bmp.u32_le()?);
        let size = match len {
            CORE => (bmp.u16_le()?, bmp.u16_le()?),
            // A negative height means that the top row comes first.
            INFO | V2 | V3 | V4 | V5 => (
                bmp.u32_le()?,
                i32::from_le_bytes(bmp.array()?).unsigned_abs(),
            ),
            _ => return Err(Problem::Unsupported(format!("a BMP header of {len} bytes"))),
        };
        let (_planes, bits) = (bmp.u16_le()?, bmp.u16_le()?);
        let compression = if len == CORE { BI_RGB } else { bmp.u32_le()? };
        if pixels_at < HEADER + len as usize {
            return Err(Problem::Damaged(
                "the pixels start inside the BMP header".into(),
            ));
        }
        Ok(Self {
            len,
            size,
            bits,
            compression,
            pixels_at,
        })
    }
}

fn field(file: &[u8], at: usize) -> Result<u32, Problem> {
    Reader::at(file, at)?.u32_le()
}

fn set_field(file: &mut [u8], at: usize, value: u32) {
    file[at..at + 4].copy_from_slice(&value.to_le_bytes());
}
