//! Raw blits: pixels that are in wire format already.

use glcd_bus::{Bus, Level, ResetPin, Word};
use glcd_draw::driver::{Area, Lines, RawSurface, Surface};
use glcd_draw::{ByteOrder, WrongLength};

use crate::format::{Color, Format};
use crate::{Error, Ssd1963};

impl<B: Bus<Word = F::Word>, RST: ResetPin, C: Color, F: Format> RawSurface
    for Ssd1963<B, RST, C, F>
{
    fn copy_area(&mut self, area: Area, mut lines: Lines<'_>) -> Result<(), Self::Error> {
        if F::RAW_BYTES != C::BYTES {
            return self.stream_area(area, lines.colors(ByteOrder::BigEndian));
        }
        self.burst(area, |bus| {
            lines.try_for_each(|bytes| bus.write_bytes(Level::High, bytes))
        })
    }

    fn copy_words(&mut self, area: Area, lines: Lines<'_, u16>) -> Result<(), Self::Error> {
        if F::RAW_BYTES != size_of::<u16>() {
            return self.stream_area(area, lines.colors(ByteOrder::NATIVE));
        }
        let mut rows = lines.filter_map(F::Word::view_words);
        self.burst(area, |bus| {
            rows.try_for_each(|words| bus.write(Level::High, words))
        })
    }

    fn wrong_length(cause: WrongLength) -> Self::Error {
        Error::wrong_length(cause)
    }
}
