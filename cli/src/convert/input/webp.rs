//! The chunks of a WebP file.

use std::io::Cursor;

use image::codecs::webp::WebPDecoder;
use image::{AnimationDecoder, Frames, ImageDecoder, Rgba};

use super::{reader::Reader, survey::Survey};
use crate::convert::problem::Problem;

const RIFF_LEN: usize = 4;

/// Walks through all chunks, which counts the frames and shows that none is cut short.
pub fn survey(file: &[u8]) -> Result<Survey, Problem> {
    let mut riff = Reader::at(file, RIFF_LEN)?;
    let len = riff.u32_le()? as usize;
    let mut chunks = Reader::at(riff.take(len)?, b"WEBP".len())?;
    let (mut frames, mut has_color_profile) = (0, false);
    while chunks.remaining() > 0 {
        let (name, len) = (chunks.take(4)?, chunks.u32_le()? as usize);
        chunks.take(len)?;
        // A chunk of odd length is padded, though some writers forget that for the last.
        chunks.take(chunks.remaining().min(len % 2))?;
        frames += u64::from(name == b"ANMF");
        has_color_profile |= name == b"ICCP";
    }
    let mut decoder = WebPDecoder::new(Cursor::new(file))?;
    Ok(Survey {
        orientation: decoder.orientation()?,
        frames: frames.max(1),
        has_color_profile,
        memory_per_pixel: 16,
        ..Survey::still(decoder.dimensions())?
    })
}

pub fn is_animated(file: &[u8]) -> Result<bool, Problem> {
    Ok(WebPDecoder::new(Cursor::new(file))?.has_animation())
}

pub fn frames(file: &[u8]) -> Result<Frames<'_>, Problem> {
    let mut decoder = WebPDecoder::new(Cursor::new(file))?;
    // Browsers ignore the file's own background colour.
    decoder.set_background_color(Rgba([0; 4]))?;
    Ok(decoder.into_frames())
}
