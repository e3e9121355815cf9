//! The arithmetic of scrolling between fixed bands.

use crate::Rotation;

/// Fixed rows at the top and bottom, and how far the rows between them have moved up.
///
/// ```
/// use glcd_draw::{Rotation, driver::Scroll};
///
/// let scroll = Scroll::new(176, 10, 66, 130).unwrap();
/// assert_eq!((scroll.moving(), scroll.offset()), (100, 30));
/// let on_panel = scroll.rotated(Rotation::Deg180);
/// assert_eq!((on_panel.top(), on_panel.offset()), (66, 70));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scroll {
    top: u16,
    moving: u16,
    bottom: u16,
    offset: u16,
}

impl Scroll {
    /// For a panel of `height` rows. The offset wraps round; the error states the rule broken.
    pub fn new(height: u16, top: u16, bottom: u16, offset: u16) -> Result<Self, &'static str> {
        let moving = height.saturating_sub(top).saturating_sub(bottom);
        let offset = offset
            .checked_rem(moving)
            .ok_or("the fixed bands leave no row to scroll")?;
        Ok(Self {
            top,
            moving,
            bottom,
            offset,
        })
    }

    /// The same movement in the panel's own rows, for a driver that rotates by addressing.
    pub fn rotated(self, rotation: Rotation) -> Self {
        if !rotation.reverses_rows() {
            return self;
        }
        let offset = if self.offset == 0 {
            0
        } else {
            self.moving.wrapping_sub(self.offset)
        };
        Self {
            top: self.bottom,
            bottom: self.top,
            offset,
            ..self
        }
    }

    /// The fixed rows at the top.
    pub const fn top(self) -> u16 {
        self.top
    }

    /// The rows that move.
    pub const fn moving(self) -> u16 {
        self.moving
    }

    /// The fixed rows at the bottom.
    pub const fn bottom(self) -> u16 {
        self.bottom
    }

    /// How far they have moved: less than [`moving`](Self::moving).
    pub const fn offset(self) -> u16 {
        self.offset
    }
}
