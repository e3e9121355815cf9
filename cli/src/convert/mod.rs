//! `glcd convert`: a picture file in, the bytes of a raw blit out.

mod args;
mod background;
mod dither;
mod format;
mod input;
mod limits;
mod memory;
mod prepare;
mod problem;
mod resize;
mod snippet;

use std::path::Path;
use std::process::ExitCode;

use image::RgbImage;

use crate::error::{self, Error};
use crate::output::{self, Output};
pub use args::Args;
use args::Filter;
use format::Format;
use input::{Input, Wishes};
use limits::area;
use problem::Problem;
use snippet::Snippet;

/// The frames of a picture, one after the other, in the format asked for.
struct Converted {
    size: (u32, u32),
    bytes: Vec<u8>,
    delays_ms: Vec<u32>,
}

pub fn run(args: &Args) -> Result<ExitCode, Error> {
    let output = Output::new(&args.output, &args.input)?;
    let preview = output.beside(args.preview.as_deref(), &args.input)?;

    let blame_input = |problem| Error::new(&args.input, problem);
    let wishes = Wishes {
        all_frames: args.frames,
        smooth: args.filter == Filter::Smooth,
        is_final_size: &|size| {
            let turned = args.rotate.turn_size(size);
            args.resize
                .is_some_and(|resize| resize.fit(turned).is_ok_and(|size| size == turned))
        },
    };
    let input = Input::open(&args.input, &wishes).map_err(blame_input)?;
    let converted = convert(&input, args).map_err(blame_input)?;

    let png;
    let mut results = vec![(&output, converted.bytes.as_slice())];
    if let Some(preview) = &preview {
        png = preview.encode_png(&read_back(&converted, args))?;
        results.push((preview, &png));
    }
    output::write(&results)?;

    for remark in input
        .remarks()
        .into_iter()
        .chain(one_color(&converted, args))
    {
        error::note(&args.input, remark);
    }
    // Standard output or a pipe has no file name for `include_bytes!`, so derive one from the
    // input's.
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
    let size = match args.resize {
        Some(resize) => resize.fit(args.rotate.turn_size(input.proportions()))?,
        None => args.rotate.turn_size(input.size()),
    };
    let frames = input.frame_count();
    limits::check_output(size, frames)?;

    let unturned = args.rotate.turn_size(size);
    let decoded = input.decoded_size(unturned);
    let decoding = area(decoded) * input.memory_per_pixel();
    let preparing = prepare::memory(args.rotate.turn_size(decoded), size, args);
    // An animation's decoder keeps its canvas while each frame is converted. A preview is held
    // twice: as a picture, and as a PNG file.
    let working = if frames > 1 {
        decoding + preparing
    } else {
        decoding.max(preparing)
    };
    let preview = args.preview.as_ref().map_or(0, |_| 12 * area(size));
    memory::check(working + (2 * args.format.len(size) as u64 + preview) * frames)?;

    let (mut bytes, mut delays_ms) = (Vec::new(), Vec::new());
    for frame in input.frames(unturned)? {
        let frame = frame?;
        bytes.extend(
            args.format
                .encode(&prepare::prepare(frame.picture, size, args)),
        );
        delays_ms.push(frame.delay_ms);
    }
    Ok(Converted {
        size,
        bytes,
        delays_ms,
    })
}

/// A note for a result that shows nothing, as when black lines on transparent land on black.
fn one_color(converted: &Converted, args: &Args) -> Option<String> {
    let (width, height) = converted.size;
    let frames = converted.bytes.chunks(args.format.len(converted.size));
    let mut pixels = frames.flat_map(|frame| {
        (0..width * height).map(move |at| args.format.pixel(frame, width, at % width, at / width))
    });
    let first = pixels.next()?;
    let [r, g, b] = first.0;
    let thin_lines = match args.format {
        Format::Ks0108 => "; if it is pale or has thin lines, another --threshold",
        _ => "",
    };
    pixels.all(|pixel| pixel == first).then(|| {
        format!(
            "the result is all one colour, #{r:02X}{g:02X}{b:02X}; if the picture is drawn on \
             transparency, choose another --background{thin_lines}"
        )
    })
}

/// Decodes the output bytes into the preview, with the frames stacked downwards.
fn read_back(converted: &Converted, args: &Args) -> RgbImage {
    let (width, height) = converted.size;
    let frame_len = args.format.len(converted.size);
    let frames = u32::try_from(converted.delays_ms.len()).expect("the frame count is limited");
    RgbImage::from_fn(width, height * frames, |x, y| {
        let frame = &converted.bytes[(y / height) as usize * frame_len..];
        args.format.pixel(frame, width, x, y % height)
    })
}
