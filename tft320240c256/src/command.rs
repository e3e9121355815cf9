//! The whole protocol: three address bytes, then pixels.

use glcd_bus::{Bus, Level};

const ADDRESS: Level = Level::Low;
const PIXELS: Level = Level::High;

/// Whether /CS goes high after every byte, as in the only code known to work, or only after the
/// address bytes and the first pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Select {
    Pulsed,
    Held,
}

/// The address bytes of a pixel of the panel.
#[inline]
pub(crate) fn address(x: u16, y: u16) -> [u8; 3] {
    let ([x_high, x_low], [_, y]) = (x.to_be_bytes(), y.to_be_bytes());
    [x_high, x_low, y]
}

impl Select {
    /// Sends an address and the pixels from there to the right.
    ///
    /// Nobody knows what makes the module expect the first address byte again, so an address never
    /// goes out without a pixel after it. Callers end the run at x = 319, for what follows is
    /// unknown too.
    #[inline]
    pub(crate) fn run<B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        address: [u8; 3],
        mut pixels: impl Iterator<Item = u8>,
    ) -> Result<(), B::Error> {
        let Some(first) = pixels.next() else {
            return Ok(());
        };
        begin(bus, address, first)?;
        match self {
            Self::Pulsed => pixels.try_for_each(|pixel| pulse(bus, PIXELS, pixel)),
            Self::Held => bus.write_iter(PIXELS, pixels.map(|pixel| [pixel])),
        }
    }

    /// As [`run`](Self::run), for pixels in memory. With /CS held, the bus gets them uncopied.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn slice<B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        address: [u8; 3],
        pixels: &[u8],
    ) -> Result<(), B::Error> {
        let [first, rest @ ..] = pixels else {
            return Ok(());
        };
        begin(bus, address, *first)?;
        match self {
            Self::Pulsed => rest.iter().try_for_each(|&pixel| pulse(bus, PIXELS, pixel)),
            Self::Held => bus.write(PIXELS, rest),
        }
    }

    /// As [`run`](Self::run), for `count` pixels, at least one, of one colour.
    pub(crate) fn repeat<B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        address: [u8; 3],
        pixel: u8,
        count: u16,
    ) -> Result<(), B::Error> {
        begin(bus, address, pixel)?;
        match self {
            Self::Pulsed => (1..count).try_for_each(|_| pulse(bus, PIXELS, pixel)),
            Self::Held => bus.write_repeated(PIXELS, [pixel], count.saturating_sub(1).into()),
        }
    }
}

#[inline]
fn begin<B: Bus<Word = u8>>(bus: &mut B, address: [u8; 3], pixel: u8) -> Result<(), B::Error> {
    address
        .iter()
        .try_for_each(|&byte| pulse(bus, ADDRESS, byte))?;
    pulse(bus, PIXELS, pixel)
}

/// Each call to the bus is one /CS pulse. A single copy keeps its callers' stack frames small.
#[inline(never)]
fn pulse<B: Bus<Word = u8>>(bus: &mut B, level: Level, byte: u8) -> Result<(), B::Error> {
    bus.write_iter(level, core::iter::once([byte]))
}
