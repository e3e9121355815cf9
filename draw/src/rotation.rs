//! Display rotation in steps of 90 degrees.

use crate::driver::Area;

/// How far the picture is rotated clockwise on the glass.
///
/// ```
/// use glcd_draw::Rotation;
///
/// assert!(Rotation::Deg270.swaps_axes());
/// assert_eq!(Rotation::ALL.map(Rotation::degrees), [0, 90, 180, 270]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// No rotation: the panel's native orientation.
    #[default]
    Deg0,
    /// The picture's top left is at the panel's top right.
    Deg90,
    /// Upside down.
    Deg180,
    /// The picture's top left is at the panel's bottom left.
    Deg270,
}

impl Rotation {
    /// All four, in order.
    pub const ALL: [Self; 4] = [Self::Deg0, Self::Deg90, Self::Deg180, Self::Deg270];

    /// The angle in degrees.
    pub const fn degrees(self) -> u16 {
        self as u16 * 90
    }

    /// Whether the picture's rows run along the panel's columns.
    #[inline]
    pub const fn swaps_axes(self) -> bool {
        self as u8 & 1 != 0
    }

    /// Whether the picture runs against the panel's row numbers: at 180 and 270 degrees.
    #[inline]
    pub const fn reverses_rows(self) -> bool {
        matches!(self, Self::Deg180 | Self::Deg270)
    }

    /// Whether the picture runs against the panel's column numbers: at 90 and 180 degrees.
    #[inline]
    pub const fn reverses_columns(self) -> bool {
        matches!(self, Self::Deg90 | Self::Deg180)
    }
}

impl Area {
    /// The area with x and y exchanged, if `rotation` is 90 or 270 degrees. Use it to get the
    /// rotated screen from the panel, and for the addresses of a controller that does the mirroring
    /// itself.
    #[inline]
    pub const fn swapped(self, rotation: Rotation) -> Self {
        if rotation.swaps_axes() {
            Self::new((self.top(), self.left()), (self.bottom(), self.right()))
        } else {
            self
        }
    }

    /// Where this area of a rotated picture lies on `panel`, whose top left is (0, 0).
    #[inline]
    pub const fn rotated(self, rotation: Rotation, panel: Self) -> Self {
        let area = self.swapped(rotation);
        let (mut x, mut y) = ((area.left(), area.right()), (area.top(), area.bottom()));
        if rotation.reverses_columns() {
            x = (
                panel.right().wrapping_sub(x.1),
                panel.right().wrapping_sub(x.0),
            );
        }
        if rotation.reverses_rows() {
            y = (
                panel.bottom().wrapping_sub(y.1),
                panel.bottom().wrapping_sub(y.0),
            );
        }
        Self::new((x.0, y.0), (x.1, y.1))
    }
}
