//! Single pixels, gathered into bytes.

use embedded_graphics_core::Pixel;
use embedded_graphics_core::pixelcolor::BinaryColor;
use glcd_bus::{PinSet, ReadBus, ResetPin};
use glcd_draw::driver::Screen;

use crate::graphics::{Dot, solid};
use crate::pages::blend;
use crate::{Busy, Ks0108, Ks0108Error};

/// When they are all in use, the older half is sent. So a glyph of up to 16 columns, drawn row by
/// row, has left a page before that page's bytes go.
const SLOTS: usize = 32;

/// The bytes that have been touched and not sent, oldest first.
struct Touched {
    /// The page in the high byte and the column in the low, with a gap between two pages.
    places: [u16; SLOTS],
    masks: [u8; SLOTS],
    bits: [u8; SLOTS],
    len: usize,
}

impl Touched {
    /// Adds a dot, unless it needs a slot and none is free.
    fn add(&mut self, dot: Dot, color: BinaryColor) -> Option<()> {
        let place = u16::from_be_bytes([2 * dot.page, dot.column]);
        let slot = self
            .places
            .iter()
            .take(self.len)
            .rposition(|&other| other == place)
            .unwrap_or(self.len);
        let (mask, bits) = (self.masks.get_mut(slot)?, self.bits.get_mut(slot)?);
        if slot == self.len {
            (*self.places.get_mut(slot)?, *mask) = (place, 0);
            self.len += 1;
        }
        *mask |= dot.mask;
        *bits = blend(*bits, solid(color), dot.mask);
        Some(())
    }

    fn swap(&mut self, a: usize, b: usize) {
        let (a, b) = (a % SLOTS, b % SLOTS);
        self.places.swap(a, b);
        self.masks.swap(a, b);
        self.bits.swap(a, b);
    }

    fn place(&self, slot: usize) -> u16 {
        self.places[slot % SLOTS]
    }

    /// Sorts the first `count` slots, so that neighbours share an address and a dummy read.
    fn sort(&mut self, count: usize) {
        for mut slot in 1..count {
            while slot > 0 && self.place(slot - 1) > self.place(slot) {
                self.swap(slot - 1, slot);
                slot -= 1;
            }
        }
    }

    fn remove_first(&mut self, count: usize) {
        (count..self.len).for_each(|slot| self.swap(slot - count, slot));
        self.len -= count;
    }
}

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin>
    Ks0108<B, CS, W, RST>
{
    #[inline]
    pub(super) fn scatter(
        &mut self,
        pixels: impl Iterator<Item = Pixel<BinaryColor>>,
    ) -> Result<(), Ks0108Error<B, CS, RST>> {
        let mut touched = Touched {
            places: [0; SLOTS],
            masks: [0; SLOTS],
            bits: [0; SLOTS],
            len: 0,
        };
        for Pixel(point, color) in pixels {
            let Some(place) = self.bounds().locate(point) else {
                continue;
            };
            while touched.add(self.dot(place), color).is_none() {
                self.send_oldest(&mut touched, SLOTS / 2)?;
            }
        }
        let count = touched.len;
        self.send_oldest(&mut touched, count)
    }

    fn send_oldest(
        &mut self,
        touched: &mut Touched,
        count: usize,
    ) -> Result<(), Ks0108Error<B, CS, RST>> {
        touched.sort(count);
        let mut first = 0;
        while first < count {
            let end = (first + 1..count)
                .find(|&slot| touched.place(slot) != touched.place(slot - 1) + 1)
                .unwrap_or(count);
            let [page, column] = touched.place(first).to_be_bytes();
            let (masks, bits) = (
                touched.masks.get(first..end).unwrap_or_default(),
                touched.bits.get_mut(first..end).unwrap_or_default(),
            );
            self.chips.patch_row(page / 2, column, bits, &|index| {
                masks.get(index).copied().unwrap_or_default()
            })?;
            first = end;
        }
        touched.remove_first(count);
        Ok(())
    }
}
