//! The options that change a picture, in the order in which they apply.

use image::imageops::{self, FilterType};
use image::{DynamicImage, Rgb, RgbImage};

use super::args::{Args, Filter};
use super::limits::area;
use super::{background, dither, format};

pub fn prepare(picture: DynamicImage, size: (u32, u32), args: &Args) -> RgbImage {
    // The background comes first, or resampling would bleed the colour of invisible pixels.
    let background = args.background.unwrap_or(args.format.default_background());
    let mut picture = DynamicImage::from(background::flatten(picture, background));
    picture.apply_orientation(args.rotate.into());
    let mut picture = picture.into_rgb8();
    if picture.dimensions() != size {
        picture = match args.filter {
            Filter::Smooth => imageops::resize(&picture, size.0, size.1, FilterType::CatmullRom),
            Filter::Nearest => nearest_neighbour(&picture, size),
        };
    }
    if let Some(threshold) = args.threshold {
        for pixel in picture.pixels_mut() {
            *pixel = format::black_or_white(*pixel, threshold);
        }
    }
    if args.dither {
        dither::floyd_steinberg(&mut picture, args.format);
    }
    if args.invert {
        // Rounding first makes the result the exact complement of the one without the option.
        for pixel in picture.pixels_mut() {
            *pixel = Rgb(args.format.nearest(*pixel).0.map(|level| !level));
        }
    }
    picture
}

/// The most memory that [`prepare`] takes to bring a flattened, turned picture to `size`.
pub fn memory(from: (u32, u32), size: (u32, u32), args: &Args) -> u64 {
    // The smooth filter scales the height first, into four floats for each pixel.
    let halfway = match args.filter {
        Filter::Smooth if from != size => 16 * area((from.0, size.1)),
        _ => 0,
    };
    3 * area(from) + halfway + 3 * area(size)
}

/// Takes the source pixel under the centre of each new one.
fn nearest_neighbour(picture: &RgbImage, (width, height): (u32, u32)) -> RgbImage {
    let source = |at: u32, from: u32, to: u32| (2 * at + 1) * from / (2 * to);
    RgbImage::from_fn(width, height, |x, y| {
        picture[(
            source(x, picture.width(), width),
            source(y, picture.height(), height),
        )]
    })
}
