//! The whole protocol: three address bytes, then pixels.

use glcd_bus::driver::Sink;
use glcd_bus::{Bus, Level};

const ADDRESS: Level = Level::Low;
const PIXELS: Level = Level::High;

/// Whether /CS goes high after every byte, as in the only code known to work, or only after the
/// address bytes and the first pixel. Each call to a [`Sink`] or a bus is one /CS pulse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Select {
    Pulsed,
    Held,
}

/// The address bytes of a pixel of the panel.
pub(crate) fn address(x: u16, y: u16) -> [u8; 3] {
    let ([x_high, x_low], [_, y]) = (x.to_be_bytes(), y.to_be_bytes());
    [x_high, x_low, y]
}

/// Sends an address and the pixel there.
///
/// Nobody knows what makes the module expect the first address byte again, so an address never
/// goes out without a pixel after it.
fn begin<S: Sink>(out: &mut S, address: [u8; 3], pixel: u8) -> Result<(), S::Error> {
    for byte in address {
        out.send_inline(ADDRESS, [byte])?;
    }
    out.send_inline(PIXELS, [pixel])
}

/// Each of these sends an address and the pixels from there to the right. Callers end the row at
/// x = 319, since nobody knows where a further pixel would land.
impl Select {
    /// For pixels from an iterator.
    pub(crate) fn stream<B: Bus<Word = u8>>(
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
            Self::Pulsed => pixels.try_for_each(|pixel| bus.send_inline(PIXELS, [pixel])),
            Self::Held => bus.write_iter(PIXELS, pixels.map(|pixel| [pixel])),
        }
    }

    /// For pixels in memory. With /CS held, the bus gets them uncopied.
    pub(crate) fn slice<S: Sink>(
        self,
        out: &mut S,
        address: [u8; 3],
        pixels: &[u8],
    ) -> Result<(), S::Error> {
        let [first, rest @ ..] = pixels else {
            return Ok(());
        };
        begin(out, address, *first)?;
        match self {
            Self::Pulsed => rest
                .iter()
                .try_for_each(|&pixel| out.send_inline(PIXELS, [pixel])),
            Self::Held => out.send(PIXELS, rest),
        }
    }

    /// For `count` pixels, at least one, of one colour.
    pub(crate) fn repeat<B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        address: [u8; 3],
        pixel: u8,
        count: u16,
    ) -> Result<(), B::Error> {
        begin(bus, address, pixel)?;
        match self {
            Self::Held if count > 1 => bus.write_repeated(PIXELS, [pixel], (count - 1).into()),
            _ => (1..count).try_for_each(|_| bus.send_inline(PIXELS, [pixel])),
        }
    }
}
