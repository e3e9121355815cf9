//! The chunks of a PNG file.

use image::metadata::Orientation;

use super::{reader::Reader, survey::Survey};
use crate::convert::problem::Problem;

pub const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1A\n";

/// Walks to `IEND`. The decoder stops at the last pixel, and so it would also miss an `eXIf`
/// chunk behind the pixels, where ImageMagick puts it.
pub fn survey(file: &[u8]) -> Result<Survey, Problem> {
    let mut chunks = Reader::at(file, SIGNATURE.len())?;
    let (b"IHDR", header) = chunk(&mut chunks)? else {
        return Err(Problem::Damaged("the PNG header is missing".into()));
    };
    let mut header = Reader::at(header, 0)?;
    let mut survey = Survey::still((header.u32_be()?, header.u32_be()?))?;
    if header.byte()? == 16 {
        survey.memory_per_pixel *= 2;
    }
    loop {
        match chunk(&mut chunks)? {
            (b"acTL", data) => survey.frames = Reader::at(data, 0)?.u32_be()?.max(1).into(),
            (b"eXIf", data) => {
                // Some writers keep the prefix that the block has in a JPEG file.
                let exif = data.strip_prefix(b"Exif\0\0").unwrap_or(data);
                survey.orientation =
                    Orientation::from_exif_chunk(exif).unwrap_or(survey.orientation);
            }
            (b"iCCP" | b"cICP", _) => survey.has_color_profile = true,
            (b"IEND", _) => return Ok(survey),
            _ => {}
        }
    }
}

/// The type and the data of the next chunk. Checksums are left to the decoder.
fn chunk<'a>(chunks: &mut Reader<'a>) -> Result<(&'a [u8], &'a [u8]), Problem> {
    let len = chunks.u32_be()? as usize;
    let chunk = (chunks.take(4)?, chunks.take(len)?);
    let _checksum = chunks.u32_be()?;
    Ok(chunk)
}
