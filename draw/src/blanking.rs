//! Blanking the display to black or white.

/// One colour over the whole glass, for controllers that can show it. Memory is untouched.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Blanking {
    /// The picture shows.
    #[default]
    Off,
    /// Every pixel is black.
    Black,
    /// Every pixel is white.
    White,
}
