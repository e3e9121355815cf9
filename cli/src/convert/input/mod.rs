//! Reads picture files.
//!
//! The `image` crate decodes, but it takes several kinds of cut-off file for whole ones. So each
//! format has a module here that first walks the file's structure to its end, which also finds
//! the size and the number of frames before any memory is spent on them.

mod bmp;
mod bmp_rle;
mod gif;
mod ico;
mod jpeg;
mod kind;
mod netpbm;
mod png;
mod reader;
mod survey;
mod svg;
mod tga;
mod webp;
mod xbm;

use std::io::Cursor;
use std::path::Path;

use image::codecs::gif::GifDecoder;
use image::metadata::Orientation;
use image::{AnimationDecoder, DynamicImage, ImageFormat, ImageReader};

use super::{limits, problem::Problem};
use kind::Kind;
use survey::Survey;
use svg::Drawing;

/// Browsers show a frame for 100 ms if it states no delay, or one of 10 ms or less.
const DEFAULT_DELAY_MS: u32 = 100;
const LONGEST_IGNORED_DELAY_MS: u32 = 10;

/// The options that bear on how a file is read.
pub struct Wishes<'a> {
    pub all_frames: bool,
    /// Whether the edges in an SVG file are anti-aliased.
    pub smooth: bool,
    /// Whether a picture of this size is what `--resize` asks for. An icon file has several.
    pub is_final_size: &'a dyn Fn((u32, u32)) -> bool,
}

/// A complete file within the limits, not yet decoded.
pub struct Input {
    bytes: Vec<u8>,
    kind: Kind,
    survey: Survey,
    drawing: Option<Drawing>,
    all_frames: bool,
}

/// One whole picture, the right way up.
pub struct Frame {
    pub picture: DynamicImage,
    pub delay_ms: u32,
}

type Frames<'a> = Box<dyn Iterator<Item = Result<Frame, Problem>> + 'a>;

impl Input {
    pub fn open(path: &Path, wishes: &Wishes<'_>) -> Result<Self, Problem> {
        let (mut kind, mut bytes) = kind::read(path)?;
        let mut drawing = None;
        let survey = match kind {
            Kind::Png => png::survey(&bytes),
            Kind::Bmp => bmp::normalise(&mut bytes),
            Kind::Jpeg => jpeg::survey(&bytes),
            Kind::Gif => gif::survey(&bytes),
            Kind::WebP => webp::survey(&bytes),
            Kind::Ico => ico::choose(&mut bytes, wishes.is_final_size),
            Kind::Tga => tga::survey(&bytes),
            Kind::Netpbm => netpbm::normalise(&mut bytes),
            Kind::Xbm => xbm::into_pbm(&mut bytes),
            Kind::Svg => Ok(drawing
                .insert(Drawing::parse(&bytes, wishes.smooth)?)
                .survey()),
        }?;
        if bytes.starts_with(png::SIGNATURE) {
            // The picture that was chosen from an icon file may be an embedded PNG file.
            kind = Kind::Png;
        }
        if wishes.all_frames && survey.frames > 1 {
            if kind == Kind::Png {
                let cause = "--frames reads GIF and WebP files, and this is an animated PNG";
                return Err(Problem::Unsupported(cause.into()));
            }
            limits::check_animation(survey.size, survey.frames)?;
        }
        Ok(Self {
            bytes,
            kind,
            survey,
            drawing,
            all_frames: wishes.all_frames,
        })
    }

    /// The picture's own size, the right way up.
    pub fn size(&self) -> (u32, u32) {
        use Orientation::{Rotate90, Rotate90FlipH, Rotate270, Rotate270FlipH};
        let (width, height) = self.survey.size;
        match self.survey.orientation {
            Rotate90 | Rotate270 | Rotate90FlipH | Rotate270FlipH => (height, width),
            _ => (width, height),
        }
    }

    /// The aspect ratio. An SVG file's own size need not be whole pixels.
    pub fn proportions(&self) -> (u32, u32) {
        self.drawing
            .as_ref()
            .map_or(self.size(), Drawing::proportions)
    }

    /// The size of each of the `frames`, given the size that they will end up with.
    pub fn decoded_size(&self, wanted: (u32, u32)) -> (u32, u32) {
        self.drawing.as_ref().map_or(self.size(), |_| wanted)
    }

    pub fn memory_per_pixel(&self) -> u64 {
        self.survey.memory_per_pixel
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
    pub fn remarks(&self) -> Vec<String> {
        let (mut remarks, frames) = (Vec::new(), self.survey.frames);
        if frames > self.frame_count() {
            let remedy = match self.kind {
                Kind::Png => "--frames converts all those of a GIF or WebP file",
                _ => "--frames converts them all",
            };
            remarks.push(format!(
                "converted only the first frame of {frames}; {remedy}"
            ));
        }
        if self.survey.has_color_profile {
            remarks.push(
                "its colour profile was ignored; unless that is sRGB, convert the picture to sRGB \
                 first, or its colours will shift"
                    .into(),
            );
        }
        remarks.extend_from_slice(&self.survey.remarks);
        remarks
    }

    /// Decodes one frame at a time. An SVG file is drawn at the `wanted` size.
    pub fn frames(&self, wanted: (u32, u32)) -> Result<Frames<'_>, Problem> {
        let file = self.bytes.as_slice();
        let picture = match (&self.drawing, self.kind) {
            (Some(drawing), _) => drawing.render(wanted)?,
            (_, Kind::Gif) => {
                return Ok(self.animation(GifDecoder::new(Cursor::new(file))?.into_frames()));
            }
            (_, Kind::WebP) if webp::is_animated(file)? => {
                return Ok(self.animation(webp::frames(file)?));
            }
            (_, Kind::WebP) => load(file, ImageFormat::WebP)?,
            (_, Kind::Png) => load(file, ImageFormat::Png)?,
            (_, Kind::Jpeg) => jpeg::decode(file)?,
            (_, Kind::Ico) => load(file, ImageFormat::Ico)?,
            (_, Kind::Bmp) => ignore_unused_alpha(load(file, ImageFormat::Bmp)?),
            (_, Kind::Tga) => ignore_unused_alpha(tga::decode(file)?),
            _ => netpbm::decode(file)?,
        };
        Ok(Box::new(std::iter::once(Ok(self.frame(picture, 0)))))
    }

    fn animation<'a>(&'a self, decoded: image::Frames<'a>) -> Frames<'a> {
        Box::new((0..self.frame_count()).zip(decoded).map(|(_, frame)| {
            let frame = frame?;
            let (numerator, denominator) = frame.delay().numer_denom_ms();
            Ok(self.frame(frame.into_buffer().into(), numerator / denominator))
        }))
    }

    fn frame(&self, mut picture: DynamicImage, delay_ms: u32) -> Frame {
        picture.apply_orientation(self.survey.orientation);
        let delay_ms = match delay_ms {
            ..=LONGEST_IGNORED_DELAY_MS => DEFAULT_DELAY_MS,
            stated => stated,
        };
        Frame { picture, delay_ms }
    }
}

fn load(file: &[u8], format: ImageFormat) -> Result<DynamicImage, Problem> {
    let mut reader = ImageReader::with_format(Cursor::new(file), format);
    reader.limits(limits::for_decoder());
    Ok(reader.decode()?)
}

/// Many programs declare an alpha channel and leave it zero. Viewers show that as opaque.
fn ignore_unused_alpha(mut picture: DynamicImage) -> DynamicImage {
    if let Some(rgba) = picture.as_mut_rgba8() {
        if rgba.pixels().all(|pixel| pixel[3] == 0) {
            rgba.pixels_mut().for_each(|pixel| pixel[3] = u8::MAX);
        }
    }
    picture
}
