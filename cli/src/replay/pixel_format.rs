//! The ways in which pixels cross an SSD1963's host bus.

use clap::ValueEnum;
use glcd_sim::Sim;

const SET_PIXEL_DATA_INTERFACE: u16 = 0xF0;

/// Numbered as in the command 0xF0.
#[derive(Clone, Copy, ValueEnum)]
pub enum PixelFormat {
    #[value(name = "8")]
    Lines8 = 0,
    #[value(name = "9")]
    Lines9 = 6,
    #[value(name = "12")]
    Lines12 = 1,
    #[value(name = "16-packed")]
    Packed16 = 2,
    #[value(name = "16")]
    Rgb565 = 3,
    #[value(name = "18")]
    Lines18 = 4,
    #[value(name = "24")]
    Lines24 = 5,
}

impl PixelFormat {
    /// The one after a reset.
    pub const DEFAULT: Self = Self::Lines24;

    /// The usual one for a bus of so many data lines.
    pub fn widest(lines: u8) -> Self {
        let mut formats = Self::value_variants().iter().copied();
        formats
            .rfind(|format| format.lines() <= lines)
            .unwrap_or(Self::Lines8)
    }

    /// The one that the traffic has chosen, if it has.
    pub fn programmed(sim: &Sim) -> Option<Self> {
        let code = sim.register(SET_PIXEL_DATA_INTERFACE)?[0];
        let mut formats = Self::value_variants().iter().copied();
        formats.find(|&format| format as u8 == code)
    }

    pub fn lines(self) -> u8 {
        match self {
            Self::Lines8 => 8,
            Self::Lines9 => 9,
            Self::Lines12 => 12,
            Self::Packed16 | Self::Rgb565 => 16,
            Self::Lines18 => 18,
            Self::Lines24 => 24,
        }
    }

    pub fn bits_per_pixel(self) -> u8 {
        match self {
            Self::Rgb565 => 16,
            Self::Lines9 | Self::Lines18 => 18,
            _ => 24,
        }
    }
}
