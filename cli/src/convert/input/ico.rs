//! The directory of a Windows icon file, which holds one picture in several sizes.

use std::io::Cursor;

use image::{ImageDecoder, codecs::ico::IcoDecoder};

use super::{png, reader::Reader, survey::Survey};
use crate::convert::problem::Problem;

const COUNT: usize = 4;
const ENTRY_LEN: u32 = 16;
/// The file header, with a count of one.
const SINGLE: [u8; 6] = [0, 0, 1, 0, 1, 0];
/// The offset of the bits for each pixel in a BITMAPINFOHEADER.
const BIT_COUNT: usize = 14;

struct Entry<'a> {
    size: (u32, u32),
    bits: u32,
    /// The entry up to, but without, the offset of its picture.
    fields: &'a [u8],
    picture: &'a [u8],
}

/// Cuts `file` down to one picture: the one of the final size, or else the largest.
///
/// The decoder would pick the picture with the most bits a pixel, and refuses a PNG without alpha.
/// So an embedded PNG is extracted as a plain PNG file.
pub fn choose(
    file: &mut Vec<u8>,
    is_final_size: &dyn Fn((u32, u32)) -> bool,
) -> Result<Survey, Problem> {
    let entries = directory(file)?;
    let chosen = entries
        .iter()
        .max_by_key(|Entry { size, bits, .. }| (is_final_size(*size), size.0 * size.1, *bits))
        .ok_or_else(|| Problem::Damaged("the icon file holds no picture".into()))?;

    let (single, mut survey) = if chosen.picture.starts_with(png::SIGNATURE) {
        (chosen.picture.to_vec(), png::survey(chosen.picture)?)
    } else {
        let offset = (6 + ENTRY_LEN).to_le_bytes();
        let bitmap = mended(chosen.picture, chosen.size)?;
        let len = u32::try_from(bitmap.len())
            .unwrap_or(u32::MAX)
            .to_le_bytes();
        let single = [&SINGLE, &chosen.fields[..8], &len, &offset, &bitmap].concat();
        let size = IcoDecoder::new(Cursor::new(&single))?.dimensions();
        (single, Survey::still(size)?)
    };
    let mut sizes: Vec<_> = entries.iter().map(|entry| entry.size).collect();
    sizes.sort_unstable();
    sizes.dedup();
    if sizes.len() > 1 && !is_final_size(chosen.size) {
        let sizes: Vec<_> = sizes.iter().map(|(w, h)| format!("{w}x{h}")).collect();
        survey.remarks.push(format!(
            "took the largest of {}; --resize to another of them takes that one",
            sizes.join(", ")
        ));
    }
    *file = single;
    Ok(survey)
}

fn directory(file: &[u8]) -> Result<Vec<Entry<'_>>, Problem> {
    let mut ico = Reader::at(file, COUNT)?;
    (0..ico.u16_le()?)
        .map(|_| {
            let (fields, offset) = (ico.take(12)?, ico.u32_le()?);
            let mut entry = Reader::at(fields, 0)?;
            // A side of 0 means 256.
            let [width, height] = entry
                .array()?
                .map(|side| u32::from(side.wrapping_sub(1)) + 1);
            let _colors_and_planes = entry.take(4)?;
            let (bits, len) = (entry.u16_le()?, entry.u32_le()?);
            Ok(Entry {
                size: (width, height),
                bits,
                fields,
                picture: Reader::at(file, offset as usize)?.take(len as usize)?,
            })
        })
        .collect()
}

/// Rewrites the forms of bitmap that the decoder would misread.
fn mended(bitmap: &[u8], (width, height): (u32, u32)) -> Result<Vec<u8>, Problem> {
    let header_len = Reader::at(bitmap, 0)?.u32_le()? as usize;
    let mut copy = bitmap.to_vec();
    if Reader::at(bitmap, BIT_COUNT)?.u16_le()? == 32 {
        let pixels = Reader::at(bitmap, header_len)?.take((width * height * 4) as usize)?;
        // Where the alpha is zero everywhere, Windows uses the mask alone.
        if pixels.chunks_exact(4).all(|pixel| pixel[3] == 0) {
            for pixel in copy[header_len..][..pixels.len()].chunks_exact_mut(4) {
                pixel[3] = u8::MAX;
            }
        }
    } else {
        // Pillow writes a mask of zeros, without the padding of its rows.
        let padding = (width.div_ceil(32) * 4 - width.div_ceil(8)) * height;
        copy.resize(bitmap.len() + padding as usize, 0);
    }
    Ok(copy)
}
