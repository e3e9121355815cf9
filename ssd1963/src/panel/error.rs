//! Why a panel cannot be driven.

/// The limit of the SSD1963 that a panel's description breaks.
///
/// ```
/// use ssd1963::{Panel, PanelError};
///
/// assert_eq!(Panel::WINSTAR_640X480.with_reference(1_000_000), Err(PanelError::ReferenceClock));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PanelError {
    /// The reference clock is not from 2.5 to 50 MHz.
    ReferenceClock,
    /// The PLL's oscillator would not run between 250 and 800 MHz, or its factors are malformed.
    Pll,
    /// The system clock would be above 110 MHz. [`Registers::within_limits`](crate::Registers::within_limits) fixes that.
    SystemClock,
    /// The pixel clock is zero or above the system clock.
    PixelClock,
    /// The width is not from 1 to 864.
    Width,
    /// The height is not from 1 to 480.
    Height,
    /// The horizontal sync pulse is not from 1 to 128 clocks.
    HorizontalSync,
    /// The vertical sync pulse is not from 1 to 128 lines.
    VerticalSync,
    /// A line is longer than 2,048 clocks, or too short for its pixels.
    HorizontalPeriod,
    /// A frame is longer than 2,048 lines, or too short for its rows.
    VerticalPeriod,
}

impl PanelError {
    /// The limit in words, for a panic in a `const` context.
    pub const fn message(self) -> &'static str {
        match self {
            Self::ReferenceClock => "the reference clock must be from 2.5 to 50 MHz",
            Self::Pll => {
                "the PLL factors must be applied, and give an oscillator between 250 and 800 MHz"
            }
            Self::SystemClock => "the system clock must not be above 110 MHz",
            Self::PixelClock => "the pixel clock must be above zero and not above the system clock",
            Self::Width => "the width must be from 1 to 864",
            Self::Height => "the height must be from 1 to 480",
            Self::HorizontalSync => "the horizontal sync pulse must be from 1 to 128 clocks",
            Self::VerticalSync => "the vertical sync pulse must be from 1 to 128 lines",
            Self::HorizontalPeriod => "a line must hold its pixels and have at most 2,048 clocks",
            Self::VerticalPeriod => "a frame must hold its rows and have at most 2,048 lines",
        }
    }
}

impl core::fmt::Display for PanelError {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str(self.message())
    }
}

impl core::error::Error for PanelError {}
