//! Why a picture cannot be converted.

use std::{fmt, io};

use image::{ImageError, ImageFormat};

#[derive(Debug)]
pub enum Problem {
    Unreadable(io::Error),
    Empty,
    /// Not one of the four formats; perhaps another that has a name.
    Unknown(Option<ImageFormat>),
    Truncated,
    Damaged(String),
    Unsupported(String),
    TooLarge(String),
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const UNKNOWN: &str = "unknown format: not a PNG, BMP, JPEG or GIF file";
        match self {
            Self::Unreadable(cause) => write!(f, "cannot read: {cause}"),
            Self::Empty => f.write_str("the file is empty"),
            Self::Unknown(None) => f.write_str(UNKNOWN),
            Self::Unknown(Some(format)) => {
                write!(f, "{UNKNOWN}; it looks like {}", format.to_mime_type())
            }
            Self::Truncated => f.write_str("truncated: the file ends before the picture does"),
            Self::Damaged(cause) => write!(f, "damaged: {cause}"),
            Self::Unsupported(cause) => write!(f, "unsupported: {cause}"),
            Self::TooLarge(cause) => write!(f, "too large: {cause}"),
        }
    }
}

impl std::error::Error for Problem {}

impl From<io::Error> for Problem {
    fn from(error: io::Error) -> Self {
        Self::Unreadable(error)
    }
}

impl From<ImageError> for Problem {
    fn from(error: ImageError) -> Self {
        match error {
            // The decoders read from memory, where the only failure is to run out.
            ImageError::IoError(_) => Self::Truncated,
            ImageError::Unsupported(cause) => Self::Unsupported(cause.to_string()),
            ImageError::Limits(cause) => Self::TooLarge(cause.to_string()),
            other => Self::Damaged(other.to_string()),
        }
    }
}
