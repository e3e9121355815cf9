//! Raw blits: pixels that are in wire format already.

use embedded_hal::delay::DelayNs;
use glcd_bus::{Bus, ResetPin};
use glcd_draw::driver::{Area, Lines, RawSurface, Surface};
use glcd_draw::{ByteOrder, WrongLength};

use crate::color::Order;
use crate::command::PIXELS;
use crate::{Color, Error, Ssd1332};

impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> RawSurface for Ssd1332<B, T, RST, C> {
    fn copy_area(&mut self, area: Area, lines: Lines<'_>) -> Result<(), Self::Error> {
        match self.state.order {
            Order::RedIsC => self.burst(area, |bus, _| bus.write_rows(PIXELS, lines)),
            Order::BlueIsC => self.stream_area(area, lines.colors(ByteOrder::BigEndian)),
        }
    }

    fn wrong_length(cause: WrongLength) -> Self::Error {
        Error::wrong_length(cause)
    }
}
