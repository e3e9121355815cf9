//! The size that `--resize` asks for.

use std::str::FromStr;

use super::limits::MAX_RESIZE_SIDE;
use super::problem::Problem;

/// A side that is left out follows from the aspect ratio.
#[derive(Clone, Copy)]
pub enum Resize {
    Both(u32, u32),
    Width(u32),
    Height(u32),
}

impl Resize {
    /// The size that a picture of `width` by `height` gets.
    pub fn fit(self, (width, height): (u32, u32)) -> Result<(u32, u32), Problem> {
        let scale = |side: u32, to: u32, from: u32| {
            let [side, to, from] = [side, to, from].map(u64::from);
            u32::try_from((side * to + from / 2) / from).map_or(u32::MAX, |side| side.max(1))
        };
        let (width, height) = match self {
            Self::Both(width, height) => (width, height),
            Self::Width(to) => (to, scale(height, to, width)),
            Self::Height(to) => (scale(width, to, height), to),
        };
        if width.max(height) > MAX_RESIZE_SIDE {
            return Err(Problem::TooLarge(format!(
                "--resize would give {width}x{height}, and the limit is {MAX_RESIZE_SIDE} a side"
            )));
        }
        Ok((width, height))
    }
}

impl FromStr for Resize {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let side = |text: &str| match text.parse() {
            Ok(side @ 1..=MAX_RESIZE_SIDE) => Ok(side),
            _ => Err(format!(
                "a side must be a number from 1 to {MAX_RESIZE_SIDE}"
            )),
        };
        let sides = text.split_once(['x', 'X', '×']);
        match sides.map(|(width, height)| (width.trim(), height.trim())) {
            None | Some(("", "")) => Err("expected a size such as 128x64, 128x or x64".into()),
            Some((width, "")) => Ok(Self::Width(side(width)?)),
            Some(("", height)) => Ok(Self::Height(side(height)?)),
            Some((width, height)) => Ok(Self::Both(side(width)?, side(height)?)),
        }
    }
}
