//! The command line of `glcd convert`.

use std::path::PathBuf;

use image::{Rgb, metadata::Orientation};

use super::{background, format::Format, limits, resize::Resize};

/// Turn a picture into the bytes that a driver's `blit_raw` takes
///
/// The output has no header and is meant for `include_bytes!`. The Rust lines that draw it are
/// printed.
#[derive(clap::Args)]
#[command(after_help = limits::help())]
pub struct Args {
    /// A PNG, BMP, JPEG, GIF, WebP, ICO, TGA, PBM, PGM, PPM, XBM or SVG file, whatever its extension
    pub(super) input: PathBuf,

    /// The layout of the bytes
    #[arg(short, long, ignore_case = true)]
    pub(super) format: Format,

    /// The file to write, or - for standard output
    #[arg(short, long)]
    pub(super) output: PathBuf,

    /// The final size, such as 128x64; 128x or x64 keeps the aspect ratio
    #[arg(long, value_name = "WxH")]
    pub(super) resize: Option<Resize>,

    /// How --resize makes its pixels
    #[arg(long, default_value = "smooth", ignore_case = true)]
    pub(super) filter: Filter,

    /// Turn clockwise, before resizing
    #[arg(long, value_name = "DEGREES", default_value = "0")]
    pub(super) rotate: Rotation,

    /// Trade banding for fine grain (Floyd-Steinberg); good for photographs
    #[arg(long)]
    pub(super) dither: bool,

    /// Make pixels darker than LEVEL (1 to 255) black and the rest white; raise it to keep the thin
    /// lines of shrunken line art [default: 128 for ks0108]
    #[arg(long, value_name = "LEVEL", conflicts_with = "dither",
          value_parser = clap::value_parser!(u8).range(1..))]
    pub(super) threshold: Option<u8>,

    /// Write the negative of the result, background included
    #[arg(long)]
    pub(super) invert: bool,

    /// What shows through transparent pixels: RRGGBB, RGB or a name [default: black; white for
    /// ks0108]
    #[arg(long, value_name = "COLOR", value_parser = background::parse)]
    pub(super) background: Option<Rgb<u8>>,

    /// Also write a PNG of exactly what the bytes hold
    #[arg(long, value_name = "PNG")]
    pub(super) preview: Option<PathBuf>,

    /// Write all frames of an animated GIF or WebP file, one after the other
    #[arg(long)]
    pub(super) frames: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Filter {
    /// Catmull-Rom resampling, for photographs
    Smooth,
    /// Nearest neighbour, which adds no colours: for sprites and pixel art
    Nearest,
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Rotation {
    #[value(name = "0")]
    Deg0,
    #[value(name = "90")]
    Deg90,
    #[value(name = "180")]
    Deg180,
    #[value(name = "270")]
    Deg270,
}

impl Rotation {
    pub fn turn_size(self, (width, height): (u32, u32)) -> (u32, u32) {
        match self {
            Self::Deg0 | Self::Deg180 => (width, height),
            Self::Deg90 | Self::Deg270 => (height, width),
        }
    }
}

impl From<Rotation> for Orientation {
    fn from(rotation: Rotation) -> Self {
        match rotation {
            Rotation::Deg0 => Self::NoTransforms,
            Rotation::Deg90 => Self::Rotate90,
            Rotation::Deg180 => Self::Rotate180,
            Rotation::Deg270 => Self::Rotate270,
        }
    }
}
