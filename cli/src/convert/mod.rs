//! `glcd convert`: a picture file in, the bytes of a raw blit out.

mod args;
mod background;
mod dither;
mod format;
mod input;
mod limits;
mod resize;
mod snippet;

use std::path::Path;
use std::process::ExitCode;

use image::imageops::{self, FilterType};
use image::{DynamicImage, RgbImage, RgbaImage};

use crate::error::{self, Error};
use crate::output::{self, Output};
pub use args::Args;
use input::{Input, Problem};
use snippet::Snippet;

/// The frames of a picture, one after the other, in the format asked for.
struct Converted {
    size: (u32, u32),
    bytes: Vec<u8>,
    delays_ms: Vec<u32>,
}

pub fn run(args: &Args) -> Result<ExitCode, Error> {
    let output = Output::new(&args.output, &args.input)?;
    let preview = args.preview.as_ref();
    let preview = preview
        .map(|path| Output::new(path, &args.input))
        .transpose()?;
    if let Some(preview) = &preview {
        preview.check_apart_from(&output)?;
    }

    let blame_input = |problem| Error::new(&args.input, problem);
    let input = Input::open(&args.input, args.frames).map_err(blame_input)?;
    let converted = convert(&input, args).map_err(blame_input)?;

    let png;
    let mut results = vec![(&output, converted.bytes.as_slice())];
    if let Some(preview) = &preview {
        png = preview.encode_png(&read_back(&converted, args))?;
        results.push((preview, &png));
    }
    output::write(&results)?;

    for remark in input.remarks() {
        error::note(&args.input, remark);
    }
    // A stream has no name to include, so the lines show a likely one.
    let likely_name = Path::new(args.input.file_name().unwrap_or_default()).with_extension("bin");
    let snippet = Snippet {
        path: output.file_name().unwrap_or(&likely_name),
        format: args.format,
        size: converted.size,
        delays_ms: args.frames.then_some(&converted.delays_ms),
    };
    output::print(&snippet.to_string(), &results)?;
    Ok(ExitCode::SUCCESS)
}

fn convert(input: &Input, args: &Args) -> Result<Converted, Problem> {
    let turned = args.rotate.turn_size(input.size());
    let size = args
        .resize
        .map_or(Ok(turned), |resize| resize.fit(turned))?;
    limits::check_output(size, input.frame_count())?;

    let (mut bytes, mut delays_ms) = (Vec::new(), Vec::new());
    for frame in input.frames()? {
        let frame = frame?;
        bytes.extend(args.format.encode(&prepare(frame.picture, size, args)));
        delays_ms.push(frame.delay_ms);
    }
    Ok(Converted {
        size,
        bytes,
        delays_ms,
    })
}

fn prepare(picture: RgbaImage, (width, height): (u32, u32), args: &Args) -> RgbImage {
    // The background comes first, or resampling would bleed the colour of invisible pixels.
    let background = args.background.unwrap_or(args.format.default_background());
    let mut picture = DynamicImage::from(background::flatten(picture, background));
    picture.apply_orientation(args.rotate.into());
    let mut picture = picture.into_rgb8();
    if picture.dimensions() != (width, height) {
        picture = imageops::resize(&picture, width, height, FilterType::CatmullRom);
    }
    if args.dither {
        dither::floyd_steinberg(&mut picture, args.format);
    }
    picture
}

/// The preview is made from the bytes, so it cannot flatter them. Frames are stacked downwards.
fn read_back(converted: &Converted, args: &Args) -> RgbImage {
    let (width, height) = converted.size;
    let frame_len = args.format.len(converted.size);
    let frames = u32::try_from(converted.delays_ms.len()).expect("the frame count is limited");
    RgbImage::from_fn(width, height * frames, |x, y| {
        let frame = &converted.bytes[(y / height) as usize * frame_len..];
        args.format.pixel(frame, width, x, y % height)
    })
}
