//! The picture that a viewer sees.

use std::{
    fmt,
    fs::File,
    io::{self, BufWriter, Write},
    path::Path,
};

use crate::color::Rgb;

/// A picture at the panel's own resolution, in 8-bit red, green and blue.
///
/// Narrower channels are widened by repeating their bits: the top bits are the value that was
/// written, and full scale is 255. Five-bit `10110` becomes `10110_101`. Glass that is off or asleep
/// is black, except on a KS0108, where a dot that is on is black and all else is white.
///
/// ```
/// use glcd_sim::Glass;
///
/// let glass = Glass::from_fn(3, 2, |x, y| if x == y { [255, 0, 0] } else { [0; 3] });
/// assert_eq!(glass.pixel(1, 1), [255, 0, 0]);
/// assert_eq!(glass.to_ascii(), ["RKK", "KRK"]);
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Glass {
    width: u32,
    height: u32,
    pixels: Vec<Rgb>,
}

impl Glass {
    /// Makes a picture to compare with, from the colour at each `(x, y)`.
    pub fn from_fn(width: u32, height: u32, mut color: impl FnMut(u32, u32) -> [u8; 3]) -> Self {
        let mut pixels = Vec::with_capacity(width as usize * height as usize);
        for y in 0..height {
            pixels.extend((0..width).map(|x| color(x, y)));
        }
        Self {
            width,
            height,
            pixels,
        }
    }

    /// Starts black, and lets `paint` fill in each row.
    pub(crate) fn from_rows(
        width: u16,
        height: u16,
        mut paint: impl FnMut(usize, &mut [Rgb]),
    ) -> Self {
        let mut pixels = vec![[0; 3]; usize::from(width) * usize::from(height)];
        for (y, row) in pixels.chunks_exact_mut(width.into()).enumerate() {
            paint(y, row);
        }
        Self {
            width: width.into(),
            height: height.into(),
            pixels,
        }
    }

    /// Pixels across.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// Pixels down.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// The colour at `(x, y)`, counted from the top left.
    ///
    /// # Panics
    /// If the point is off the glass.
    #[track_caller]
    pub fn pixel(&self, x: u32, y: u32) -> [u8; 3] {
        assert!(
            x < self.width && y < self.height,
            "({x}, {y}) is off the {self:?}"
        );
        self.pixels[y as usize * self.width as usize + x as usize]
    }

    /// Every pixel, row by row.
    pub fn pixels(&self) -> &[[u8; 3]] {
        &self.pixels
    }

    /// Three bytes for every pixel, row by row.
    pub fn as_bytes(&self) -> &[u8] {
        self.pixels.as_flattened()
    }

    /// The part whose top left corner is `(x, y)`.
    ///
    /// # Panics
    /// If any of it is off the glass.
    #[must_use]
    pub fn crop(&self, x: u32, y: u32, width: u32, height: u32) -> Self {
        Self::from_fn(width, height, |right, down| self.pixel(x + right, y + down))
    }

    /// The first point, row by row, where two pictures differ or only one of them has a pixel.
    pub fn first_difference(&self, other: &Self) -> Option<(u32, u32)> {
        if self == other {
            return None;
        }
        let at =
            |glass: &Self, x, y| (x < glass.width && y < glass.height).then(|| glass.pixel(x, y));
        (0..self.height.max(other.height))
            .flat_map(|y| (0..self.width.max(other.width)).map(move |x| (x, y)))
            .find(|&(x, y)| at(self, x, y) != at(other, x, y))
    }

    /// A string for each row, with the letters of embedded-graphics' mock display: `K` (black), `R`,
    /// `G`, `B`, `Y`, `M`, `C` and `W`. Any other colour is `?`.
    pub fn to_ascii(&self) -> Vec<String> {
        self.to_ascii_with(|color| match color {
            [0, 0, 0] => 'K',
            [255, 0, 0] => 'R',
            [0, 255, 0] => 'G',
            [0, 0, 255] => 'B',
            [255, 255, 0] => 'Y',
            [255, 0, 255] => 'M',
            [0, 255, 255] => 'C',
            [255, 255, 255] => 'W',
            _ => '?',
        })
    }

    /// A string for each row, with the character that `letter` gives each colour.
    pub fn to_ascii_with(&self, mut letter: impl FnMut([u8; 3]) -> char) -> Vec<String> {
        (0..self.height)
            .map(|y| (0..self.width).map(|x| letter(self.pixel(x, y))).collect())
            .collect()
    }

    /// Encodes the picture as an RGB PNG.
    pub fn write_png(&self, writer: impl Write) -> io::Result<()> {
        let mut encoder = png::Encoder::new(writer, self.width, self.height);
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.as_bytes())?;
        Ok(writer.finish()?)
    }

    /// Writes the picture to a PNG file.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let mut file = BufWriter::new(File::create(path)?);
        self.write_png(&mut file)?;
        file.flush()
    }
}

/// Only the size: a failed comparison should not print a million numbers.
impl fmt::Debug for Glass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} x {} glass", self.width, self.height)
    }
}
