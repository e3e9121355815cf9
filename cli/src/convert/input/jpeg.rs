//! The markers of a JPEG file (ITU-T T.81, annex B).

use std::io::Cursor;

use image::codecs::jpeg::JpegDecoder;
use image::{DynamicImage, ImageDecoder};

use super::{reader::Reader, survey::Survey};
use crate::convert::{memory, problem::Problem};

const MARKER: u8 = 0xFF;
const STUFFING: u8 = 0x00;
const TEM: u8 = 0x01;
const SOF2: u8 = 0xC2;
const SOF3: u8 = 0xC3;
const SOF5: u8 = 0xC5;
const SOF11: u8 = 0xCB;
const SOF13: u8 = 0xCD;
const SOF15: u8 = 0xCF;
const RST0: u8 = 0xD0;
const SOI: u8 = 0xD8;
const EOI: u8 = 0xD9;
const SOS: u8 = 0xDA;

/// Padding for the truncation check in `decode`: bytes that are no marker, and more of them than
/// the decoder reads ahead.
const FILLER: [u8; 64] = [0x5A; 64];

pub fn survey(file: &[u8]) -> Result<Survey, Problem> {
    let (_, progressive) = find_end(file)?;
    // The decoder copies the file, and so does the check for missing pixels.
    let copies = 2 * file.len() as u64;
    memory::check(copies)?;
    let mut decoder = JpegDecoder::new(Cursor::new(file))?;
    let (width, height) = decoder.dimensions();
    let pixels = (u64::from(width) * u64::from(height)).max(1);
    Ok(Survey {
        orientation: decoder.orientation()?,
        has_color_profile: decoder.icc_profile()?.is_some(),
        // Two decodings, and in a progressive file the coefficients of up to four channels.
        memory_per_pixel: 6 + 8 * u64::from(progressive) + copies.div_ceil(pixels),
        ..Survey::still((width, height))?
    })
}

/// Decodes, and refuses a file that was cut short and then given an end marker.
///
/// The decoder makes up what such a file lacks. So it runs again with filler before the marker:
/// a whole picture never reads that far, and comes out the same.
pub fn decode(file: &[u8]) -> Result<DynamicImage, Problem> {
    let decode = |file| DynamicImage::from_decoder(JpegDecoder::new(Cursor::new(file))?);
    let picture = decode(file)?;
    let filled = [&file[..find_end(file)?.0], &FILLER, &[MARKER, EOI]].concat();
    match decode(&filled) {
        Ok(again) if again.as_bytes() == picture.as_bytes() => Ok(picture),
        _ => Err(Problem::Truncated),
    }
}

/// The offset of the end marker, and whether the file is progressive.
///
/// Segments are stepped over, because an EXIF thumbnail has an end
/// marker of its own; what follows the end, such as the film in a motion photo, does not matter.
fn find_end(file: &[u8]) -> Result<(usize, bool), Problem> {
    let mut jpeg = Reader::at(file, 0)?;
    let (mut progressive, mut scanned) = (false, false);
    loop {
        while jpeg.byte()? != MARKER {}
        let start = file.len() - jpeg.remaining() - 1;
        let mut marker = jpeg.byte()?;
        while marker == MARKER {
            marker = jpeg.byte()?;
        }
        match marker {
            EOI => return Ok((start, progressive)),
            STUFFING | TEM | RST0..=SOI => {}
            SOF3 | SOF5..=SOF11 | SOF13..=SOF15 => {
                let cause = "an arithmetic-coded, lossless or hierarchical JPEG";
                return Err(Problem::Unsupported(cause.into()));
            }
            // The decoder scrambles the colours of this rare form, and reports nothing.
            SOS if scanned && !progressive => {
                let cause =
                    "a sequential JPEG in several scans; save it as baseline or progressive";
                return Err(Problem::Unsupported(cause.into()));
            }
            _ => {
                progressive |= marker == SOF2;
                scanned |= marker == SOS;
                // The length counts its own two bytes.
                let len = u16::from_be_bytes(jpeg.array()?);
                jpeg.take(len.saturating_sub(2).into())?;
            }
        }
    }
}
