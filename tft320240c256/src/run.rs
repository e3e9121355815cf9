//! Single pixels, merged into runs. Only neighbours in a row of the panel can share an address.

use glcd_bus::Bus;

use crate::command::{Select, address};

/// The longest run of mixed colours.
const RING: u16 = 16;

/// Neighbouring pixels in a row of the panel. It grows at either end.
pub(crate) struct Run {
    left: u16,
    /// One past the last pixel.
    end: u16,
    y: u16,
    /// The colour of every pixel, while they have the same. Such a run may be of any length.
    plain: Option<u8>,
    /// Each pixel's colour, at its x modulo the length.
    ring: [u8; RING as usize],
}

impl Run {
    pub(crate) fn new((x, y): (u16, u16), pixel: u8) -> Self {
        Self {
            left: x,
            end: x + 1,
            y,
            plain: Some(pixel),
            ring: [pixel; RING as usize],
        }
    }

    /// Adds a pixel of the panel, if it adjoins and there is room.
    #[inline]
    pub(crate) fn extend(&mut self, (x, y): (u16, u16), pixel: u8) -> bool {
        let plain = self.plain.filter(|&plain| plain == pixel);
        let has_room = plain.is_some() || self.end - self.left < RING;
        let joins = y == self.y && (x == self.end || x + 1 == self.left) && has_room;
        if joins {
            (self.left, self.end, self.plain) = (self.left.min(x), self.end.max(x + 1), plain);
            self.ring[usize::from(x % RING)] = pixel;
        }
        joins
    }

    #[inline(never)]
    pub(crate) fn send<B: Bus<Word = u8>>(
        &self,
        select: Select,
        bus: &mut B,
    ) -> Result<(), B::Error> {
        let pixels = (self.left..self.end).map(|x| self.ring[usize::from(x % RING)]);
        select.run(bus, address(self.left, self.y), pixels)
    }
}
