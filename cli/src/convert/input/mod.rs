//! Reads picture files.
//!
//! The `image` crate decodes, but it takes several kinds of cut-off file for whole ones. So each
//! format has a module here that first walks the file's structure to its end, which also finds
//! the size and the number of frames before any memory is spent on them.

mod bmp;
mod bmp_rle;
mod gif;
mod jpeg;
mod png;
mod problem;
mod reader;

use std::fs::File;
use std::io::{Cursor, Read};
use std::path::Path;

use image::codecs::gif::GifDecoder;
use image::metadata::Orientation;
use image::{AnimationDecoder, ImageFormat, RgbaImage};

use super::limits;
pub use problem::Problem;

/// Enough for `image::guess_format`.
const SIGNATURE_LEN: u64 = 32;
/// For a frame that states no delay. Browsers do the same.
const DEFAULT_DELAY_MS: u32 = 100;

/// A complete file within the limits, not yet decoded.
pub struct Input {
    bytes: Vec<u8>,
    kind: Kind,
    survey: Survey,
    all_frames: bool,
}

/// One whole picture, the right way up.
pub struct Frame {
    pub picture: RgbaImage,
    pub delay_ms: u32,
}

type Frames<'a> = Box<dyn Iterator<Item = Result<Frame, Problem>> + 'a>;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Png,
    Bmp,
    Jpeg,
    Gif,
}

/// What a walk through a file finds.
struct Survey {
    /// As stored, before `orientation`.
    size: (u32, u32),
    orientation: Orientation,
    frames: u64,
    remark: Option<&'static str>,
}

impl Survey {
    fn still(size: (u32, u32)) -> Result<Self, Problem> {
        limits::check_picture(size)?;
        Ok(Self {
            size,
            orientation: Orientation::NoTransforms,
            frames: 1,
            remark: None,
        })
    }
}

impl Input {
    pub fn open(path: &Path, all_frames: bool) -> Result<Self, Problem> {
        let (kind, mut bytes) = read(path)?;
        let survey = match kind {
            Kind::Png => png::survey(&bytes),
            Kind::Bmp => bmp::normalise(&mut bytes),
            Kind::Jpeg => jpeg::survey(&bytes),
            Kind::Gif => gif::survey(&bytes),
        }?;
        if all_frames && survey.frames > 1 {
            if kind != Kind::Gif {
                let cause = "--frames reads animated GIFs, and this is an animated PNG";
                return Err(Problem::Unsupported(cause.into()));
            }
            limits::check_animation(survey.size, survey.frames)?;
        }
        Ok(Self {
            bytes,
            kind,
            survey,
            all_frames,
        })
    }

    /// The size of each of the `frames`.
    pub fn size(&self) -> (u32, u32) {
        use Orientation::{Rotate90, Rotate90FlipH, Rotate270, Rotate270FlipH};
        let (width, height) = self.survey.size;
        match self.survey.orientation {
            Rotate90 | Rotate270 | Rotate90FlipH | Rotate270FlipH => (height, width),
            _ => (width, height),
        }
    }

    /// How many `frames` there will be.
    pub fn frame_count(&self) -> u64 {
        if self.all_frames {
            self.survey.frames
        } else {
            1
        }
    }

    /// What the file holds and the `frames` leave out.
    pub fn remarks(&self) -> impl Iterator<Item = String> {
        let frames = self.survey.frames;
        let animated = (frames > self.frame_count()).then(|| {
            let remedy = match self.kind {
                Kind::Gif => "--frames converts them all",
                _ => "--frames converts all those of a GIF",
            };
            format!("converted only the first frame of {frames}; {remedy}")
        });
        animated
            .into_iter()
            .chain(self.survey.remark.map(String::from))
    }

    /// Decodes one frame at a time.
    pub fn frames(&self) -> Result<Frames<'_>, Problem> {
        let mut picture = match self.kind {
            Kind::Png => image::load_from_memory_with_format(&self.bytes, ImageFormat::Png)?,
            Kind::Bmp => bmp::decode(&self.bytes)?,
            Kind::Jpeg => jpeg::decode(&self.bytes)?,
            Kind::Gif => return self.gif_frames(),
        };
        picture.apply_orientation(self.survey.orientation);
        Ok(Box::new(std::iter::once(Ok(Frame {
            picture: picture.into_rgba8(),
            delay_ms: DEFAULT_DELAY_MS,
        }))))
    }

    fn gif_frames(&self) -> Result<Frames<'_>, Problem> {
        let decoded = GifDecoder::new(Cursor::new(&self.bytes))?.into_frames();
        Ok(Box::new((0..self.frame_count()).zip(decoded).map(
            |(_, frame)| {
                let frame = frame?;
                let delay_ms = match frame.delay().numer_denom_ms() {
                    (0, _) => DEFAULT_DELAY_MS,
                    (numerator, denominator) => numerator / denominator,
                };
                Ok(Frame {
                    picture: frame.into_buffer(),
                    delay_ms,
                })
            },
        )))
    }
}

/// Looks at the signature and the length first, so that a wrong file fails quickly.
fn read(path: &Path) -> Result<(Kind, Vec<u8>), Problem> {
    let mut file = File::open(path)?;
    let mut bytes = Vec::new();
    (&mut file).take(SIGNATURE_LEN).read_to_end(&mut bytes)?;
    let kind = match image::guess_format(&bytes) {
        Ok(ImageFormat::Png) => Kind::Png,
        Ok(ImageFormat::Bmp) => Kind::Bmp,
        Ok(ImageFormat::Jpeg) => Kind::Jpeg,
        Ok(ImageFormat::Gif) => Kind::Gif,
        _ if bytes.is_empty() => return Err(Problem::Empty),
        other => return Err(Problem::Unknown(other.ok())),
    };
    limits::check_file(file.metadata()?.len())?;
    // A pipe does not tell its length.
    file.take(limits::MAX_FILE_BYTES).read_to_end(&mut bytes)?;
    limits::check_file(bytes.len() as u64)?;
    Ok((kind, bytes))
}
