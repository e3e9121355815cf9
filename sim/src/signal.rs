//! The lines between host and module.

use std::fmt;

/// A line on the module's connector.
///
/// ```
/// use glcd_sim::Signal;
///
/// assert_eq!(Signal::D(7).to_string(), "D7");
/// assert_eq!(Signal::Cs(0).to_string(), "CS1");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Signal {
    /// A data line, from 0 to 23.
    D(u8),
    /// Register select, also labelled D/C, D/I or A0.
    Rs,
    /// The 8080 write strobe, active low.
    Wr,
    /// The 8080 read strobe, active low.
    Rd,
    /// The 6800 strobe, active high.
    E,
    /// The 6800 direction; high reads.
    Rw,
    /// A chip select, **counted from 0**: `Cs(0)` is the only one, or a KS0108 module's CS1.
    Cs(u8),
    /// Reset, active low.
    Rst,
    /// The SPI clock.
    Sck,
    /// SPI data from the host.
    Mosi,
}

/// The level of a pin between being handed out and its first write.
///
/// ```
/// use glcd_sim::{Ks0108, Sim, StartLevels};
///
/// let sim = Sim::new(Ks0108::new_128x64()).with_start_levels(StartLevels::Random(7));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum StartLevels {
    /// Strobes, reset and CS are inactive and the rest are low. A KS0108 has its first chip selected.
    #[default]
    Idle,
    /// Every pin is low.
    Low,
    /// Every pin is high.
    High,
    /// Each pin has a level drawn from this seed.
    Random(u64),
}

/// One bit for each signal.
pub(crate) type Lines = u64;

pub(crate) const DATA: Lines = 0xFF_FFFF;
pub(crate) const RS: Lines = 1 << 24;
pub(crate) const WR: Lines = 1 << 25;
pub(crate) const RD: Lines = 1 << 26;
pub(crate) const E: Lines = 1 << 27;
pub(crate) const RW: Lines = 1 << 28;
pub(crate) const RST: Lines = 1 << 29;
pub(crate) const SCK: Lines = 1 << 30;
pub(crate) const MOSI: Lines = 1 << 31;
pub(crate) const CS_SHIFT: u32 = 32;
pub(crate) const CS: Lines = 1 << CS_SHIFT;
pub(crate) const SELECTS: Lines = 0xFF << CS_SHIFT;

/// Every line at one level.
pub(crate) fn all(high: bool) -> Lines {
    if high { Lines::MAX } else { 0 }
}

/// The word on the data lines.
pub(crate) fn data(lines: Lines) -> u32 {
    (lines & 0xFF_FFFF) as u32
}

impl Signal {
    /// The signal's bit in `Lines`, or 0 for a data line or chip select whose number is out of
    /// range.
    pub(crate) fn line(self) -> Lines {
        match self {
            Self::D(n @ 0..24) => 1 << n,
            Self::Cs(n @ 0..8) => CS << n,
            Self::D(_) | Self::Cs(_) => 0,
            Self::Rs => RS,
            Self::Wr => WR,
            Self::Rd => RD,
            Self::E => E,
            Self::Rw => RW,
            Self::Rst => RST,
            Self::Sck => SCK,
            Self::Mosi => MOSI,
        }
    }

    pub(crate) fn among(lines: Lines) -> impl Iterator<Item = Self> {
        use Signal::*;
        (0..24)
            .map(D)
            .chain([Rs, Wr, Rd, E, Rw, Rst, Sck, Mosi])
            .chain((0..8).map(Cs))
            .filter(move |signal| signal.line() & lines != 0)
    }
}

/// The label on a connector, where selects count from 1.
impl fmt::Display for Signal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match *self {
            Self::D(n) => return write!(f, "D{n}"),
            Self::Cs(n) => return write!(f, "CS{}", u16::from(n) + 1),
            Self::Rs => "RS",
            Self::Wr => "WR",
            Self::Rd => "RD",
            Self::E => "E",
            Self::Rw => "RW",
            Self::Rst => "RST",
            Self::Sck => "SCK",
            Self::Mosi => "MOSI",
        })
    }
}
