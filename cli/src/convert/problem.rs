//! Why a picture cannot be converted.

use std::{fmt, io};

use image::ImageError;

#[derive(Debug)]
pub enum Problem {
    Unreadable(io::Error),
    Empty,
    /// Not a format that is read; perhaps another, with this media type.
    Unknown(Option<&'static str>),
    Truncated,
    Damaged(String),
    Unsupported(String),
    TooLarge(String),
    /// With the MiB that are needed, if that is known.
    OutOfMemory(Option<u64>),
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const UNKNOWN: &str =
            "unknown format: not a PNG, BMP, JPEG, GIF, WebP, ICO, TGA, Netpbm, XBM or SVG file";
        match self {
            Self::Unreadable(cause) => write!(f, "cannot read: {cause}"),
            Self::Empty => f.write_str("the file is empty"),
            Self::Unknown(None) => f.write_str(UNKNOWN),
            Self::Unknown(Some(format)) => {
                write!(f, "{UNKNOWN}; it looks like {format}: export it as a PNG")
            }
            Self::Truncated => f.write_str("truncated: the file ends before the picture does"),
            Self::Damaged(cause) => write!(f, "damaged: {cause}"),
            Self::Unsupported(cause) => write!(f, "unsupported: {cause}"),
            Self::TooLarge(cause) => write!(f, "too large: {cause}"),
            Self::OutOfMemory(None) => f.write_str("out of memory"),
            Self::OutOfMemory(Some(mib)) => write!(
                f,
                "out of memory: converting it takes up to {mib} MiB; scale it down in an editor first"
            ),
        }
    }
}

impl std::error::Error for Problem {}

impl From<io::Error> for Problem {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::OutOfMemory => Self::OutOfMemory(None),
            io::ErrorKind::UnexpectedEof => Self::Truncated,
            _ => Self::Unreadable(error),
        }
    }
}

impl From<ImageError> for Problem {
    fn from(error: ImageError) -> Self {
        match error {
            ImageError::IoError(cause) if cause.kind() == io::ErrorKind::OutOfMemory => {
                cause.into()
            }
            // The decoders read from memory, where the only failure is to reach the end of the file.
            ImageError::IoError(_) => Self::Truncated,
            ImageError::Unsupported(cause) => Self::Unsupported(cause.to_string()),
            ImageError::Limits(cause) => Self::TooLarge(cause.to_string()),
            other => Self::Damaged(other.to_string()),
        }
    }
}
