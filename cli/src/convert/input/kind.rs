//! Opens a picture file and tells its format from its content.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use flate2::read::MultiGzDecoder;
use image::ImageFormat;

use super::{svg, tga, xbm};
use crate::convert::{limits, problem::Problem};
use crate::text::{self, Stream};

/// A text format may open with a long comment, such as a licence.
const SIGNATURE_LEN: u64 = 64 << 10;
const GZIP: &[u8] = b"\x1F\x8B\x08";

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Png,
    Bmp,
    Jpeg,
    Gif,
    WebP,
    Ico,
    Tga,
    Netpbm,
    Xbm,
    Svg,
}

/// Looks at the signature and the length first, so that a wrong file fails quickly.
pub fn read(path: &Path) -> Result<(Kind, Vec<u8>), Problem> {
    let file = File::open(path)?;
    let len = file.metadata()?.len();
    let mut stream: Stream = Box::new(file);
    if text::peek(&mut stream, 3)? == GZIP {
        stream = Box::new(MultiGzDecoder::new(stream));
    }
    let mut stream = text::utf8(stream)?;
    let kind = detect(&text::peek(&mut stream, SIGNATURE_LEN)?)?;
    limits::check_file(len)?;
    // A pipe or a compressed file does not tell its length.
    let mut bytes = Vec::new();
    stream
        .take(limits::MAX_FILE_BYTES + 1)
        .read_to_end(&mut bytes)?;
    limits::check_file(bytes.len() as u64)?;
    Ok((kind, bytes))
}

fn detect(start: &[u8]) -> Result<Kind, Problem> {
    Ok(match image::guess_format(start).ok() {
        Some(ImageFormat::Png) => Kind::Png,
        Some(ImageFormat::Bmp) => Kind::Bmp,
        Some(ImageFormat::Jpeg) => Kind::Jpeg,
        Some(ImageFormat::Gif) => Kind::Gif,
        Some(ImageFormat::WebP) => Kind::WebP,
        Some(ImageFormat::Ico) => Kind::Ico,
        Some(ImageFormat::Pnm) => Kind::Netpbm,
        Some(other) => return Err(Problem::Unknown(Some(other.to_mime_type()))),
        None if start.is_empty() => return Err(Problem::Empty),
        None if tga::recognise(start) => Kind::Tga,
        None if svg::recognise(start) => Kind::Svg,
        None if xbm::recognise(start) => Kind::Xbm,
        None => return Err(Problem::Unknown(other_format(start))),
    })
}

/// The media type of a picture format that the `image` crate does not know.
fn other_format(start: &[u8]) -> Option<&'static str> {
    const SIGNATURES: [(usize, &[u8], &str); 6] = [
        (4, b"ftyphei", "image/heic"),
        (0, b"\xFF\x0A", "image/jxl"),
        (0, b"/* XPM */", "image/x-xpixmap"),
        (0, b"gimp xcf", "image/x-xcf"),
        (0, b"8BPS", "image/vnd.adobe.photoshop"),
        (0, b"%PDF", "application/pdf"),
    ];
    SIGNATURES
        .iter()
        .find(|(at, signature, _)| start.get(*at..at + signature.len()) == Some(signature))
        .map(|&(.., name)| name)
}
