//! The Netpbm formats: PBM, PGM, PPM and PAM.

use image::codecs::pnm::{PnmDecoder, PnmSubtype, SampleEncoding};
use image::{DynamicImage, ImageDecoder};

use super::survey::Survey;
use crate::convert::problem::Problem;

/// Checks that the file is whole, and rewrites the forms that the decoder would misread.
pub fn normalise(file: &mut Vec<u8>) -> Result<Survey, Problem> {
    let decoder = PnmDecoder::new(file.as_slice())?;
    let mut survey = Survey::still(decoder.dimensions())?;
    let (width, height) = (survey.size.0 as usize, survey.size.1 as usize);
    let color = decoder.color_type();
    survey.memory_per_pixel += u64::from(color.bytes_per_pixel());
    let (raster, header) = decoder.into_inner();
    let start = file.len() - raster.len();
    let is_bitmap = matches!(header.subtype(), PnmSubtype::Bitmap(_));

    let (needed, found) = if header.subtype().sample_encoding() == SampleEncoding::Ascii {
        let text = without_comments(raster);
        let samples = text
            .split(u8::is_ascii_whitespace)
            .map(|word| match is_bitmap {
                // In a text PBM file, digits need no space between them.
                true => word.len(),
                false => word.len().min(1),
            });
        let found = samples.sum();
        file.splice(start.., text);
        (width * height * usize::from(color.channel_count()), found)
    } else {
        let row = match is_bitmap {
            true => width.div_ceil(8),
            false => width * usize::from(color.bytes_per_pixel()),
        };
        // One space ends the header. A header that ends in CR LF would shift every pixel.
        if raster.len() == row * height + 1 && file[start - 1..].starts_with(b"\r\n") {
            file.remove(start);
        }
        let spare = file.get(start + row * height..).unwrap_or_default();
        let trailing_space = spare.len() - spare.trim_ascii_end().len();
        (row * height, file.len() - start - trailing_space)
    };
    if found < needed {
        return Err(Problem::Truncated);
    }
    if found > needed {
        let remark =
            "the file goes on after the picture that its header describes; the rest was ignored";
        survey.remarks.push(remark.into());
    }
    Ok(survey)
}

pub fn decode(file: &[u8]) -> Result<DynamicImage, Problem> {
    Ok(DynamicImage::from_decoder(PnmDecoder::new(file)?)?)
}

/// The decoder takes comments in the header only, but some programs put one after it.
fn without_comments(text: &[u8]) -> Vec<u8> {
    let lines = text.split(|byte| matches!(byte, b'\n' | b'\r'));
    let code = lines.filter_map(|line| line.split(|&byte| byte == b'#').next());
    code.flat_map(|line| line.iter().chain(b"\n"))
        .copied()
        .collect()
}
