//! Data and memory that do not fit their area.

use core::fmt::{self, Display, Formatter};

/// Raw data does not match its area. Nothing was drawn.
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use glcd_draw::{FrameBuffer, Rgb332};
///
/// let area = Rectangle::new(Point::zero(), Size::new(4, 3));
/// let mut memory = [0; 12];
/// let mut frame = FrameBuffer::<Rgb332>::new(area, &mut memory).unwrap();
/// let error = frame.blit_raw(&area, &[0; 11]).unwrap_err();
/// assert_eq!((error.expected, error.actual), (12, 11));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct WrongLength {
    /// The slice elements that the area takes, up to `u32::MAX`.
    pub expected: u32,
    /// The slice elements given, up to `u32::MAX`.
    pub actual: u32,
}

impl WrongLength {
    /// Fails unless there are `expected` elements. `u32::MAX` stands for more than any slice holds.
    #[inline]
    pub fn check<T>(expected: u32, data: &[T]) -> Result<(), Self> {
        let actual = u32::try_from(data.len()).unwrap_or(u32::MAX);
        if actual == expected && actual != u32::MAX {
            Ok(())
        } else {
            Err(Self { expected, actual })
        }
    }
}

/// The expected length and the actual one, as `glcd_bus::Error::wrong_length` takes them.
#[doc(hidden)]
impl From<WrongLength> for (u32, u32) {
    fn from(cause: WrongLength) -> Self {
        (cause.expected, cause.actual)
    }
}

impl Display for WrongLength {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "the area takes data of length {}, not {}",
            self.expected, self.actual
        )
    }
}

impl core::error::Error for WrongLength {}

/// Why a buffer could not be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BufferError {
    /// The memory is too short.
    TooSmall {
        /// The bytes needed, up to `usize::MAX`.
        needed: usize,
        /// The bytes lent.
        actual: usize,
    },
    /// The area is empty, or has a coordinate outside 0 to 65,534.
    BadArea,
}

impl BufferError {
    /// From counts of elements of type `W`.
    pub(crate) fn too_small<W>(needed: usize, actual: usize) -> Self {
        Self::TooSmall {
            needed: needed.saturating_mul(size_of::<W>()),
            actual: actual.saturating_mul(size_of::<W>()),
        }
    }
}

impl Display for BufferError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooSmall { needed, actual } => {
                write!(f, "the buffer needs {needed} bytes and has {actual}")
            }
            Self::BadArea => f.write_str("the buffer's area is empty or leaves 0 to 65,534"),
        }
    }
}

impl core::error::Error for BufferError {}
