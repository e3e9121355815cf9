//! The blocks of a GIF file.

use super::{reader::Reader, survey::Survey};
use crate::convert::{limits, memory, problem::Problem};

const SIGNATURE_LEN: usize = 6;
const EXTENSION: u8 = 0x21;
const IMAGE: u8 = 0x2C;
const TRAILER: u8 = 0x3B;
/// The first block of the extension that holds a colour profile, with its length.
const PROFILE: &[u8] = b"\x0BICCRGBG1012";
const HAS_PALETTE: u8 = 0x80;
const PALETTE_SIZE: u8 = 0x07;

/// Walks to the trailer, the only sign that no frame is missing.
pub fn survey(file: &[u8]) -> Result<Survey, Problem> {
    let mut gif = Reader::at(file, SIGNATURE_LEN)?;
    let mut survey = Survey::still((gif.u16_le()?, gif.u16_le()?))?;
    let [flags, _background, _aspect] = gif.array()?;
    skip_palette(&mut gif, flags)?;

    survey.frames = 0;
    // The canvas, the frame, and the two laid over each other.
    survey.memory_per_pixel = 16;
    loop {
        match gif.byte()? {
            EXTENSION => {
                let _label = gif.byte()?;
                survey.has_color_profile |=
                    file[file.len() - gif.remaining()..].starts_with(PROFILE);
            }
            IMAGE => {
                let _corner = gif.take(4)?;
                // A frame may overhang the screen, and is decoded whole before it is clipped.
                let (width, height) = (gif.u16_le()?, gif.u16_le()?);
                limits::check_picture((width, height))?;
                if limits::area((width, height)) > limits::area(survey.size) {
                    memory::check(5 * limits::area((width, height)))?;
                }
                let flags = gif.byte()?;
                skip_palette(&mut gif, flags)?;
                let _code_size = gif.byte()?;
                survey.frames += 1;
            }
            TRAILER if survey.frames > 0 => return Ok(survey),
            TRAILER => return Err(Problem::Damaged("the GIF holds no picture".into())),
            other => return Err(Problem::Damaged(format!("unknown GIF block {other:#04x}"))),
        }
        while let len @ 1.. = gif.byte()? {
            gif.take(len.into())?;
        }
    }
}

fn skip_palette(gif: &mut Reader<'_>, flags: u8) -> Result<(), Problem> {
    if flags & HAS_PALETTE != 0 {
        gif.take(3 * (2 << (flags & PALETTE_SIZE)))?;
    }
    Ok(())
}
