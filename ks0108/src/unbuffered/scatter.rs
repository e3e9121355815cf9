//! Single pixels, gathered into bytes.

use embedded_graphics_core::Pixel;
use embedded_graphics_core::pixelcolor::BinaryColor;
use glcd_bus::{PinSet, ReadBus, ResetPin};
use glcd_draw::driver::Screen;

use crate::error::Outcome;
use crate::pages::{blend, solid};
use crate::{Busy, Ks0108};

/// When all slots are in use, the oldest are sent and 16 stay. So a glyph of up to 16 columns, drawn
/// row by row, has left a page before that page's bytes go.
const SLOTS: usize = 22;
const OLDEST: usize = 6;

/// A byte of the panel, and the bits in `mask` that it is to get.
#[derive(Clone, Copy, Default)]
struct Slot {
    page: u8,
    column: u8,
    mask: u8,
    bits: u8,
}

impl Slot {
    fn place(self) -> u16 {
        u16::from_be_bytes([self.page, self.column])
    }
}

/// The bytes that have been touched and not sent, oldest first.
#[derive(Default)]
struct Touched {
    slots: [Slot; SLOTS],
    len: usize,
}

impl Touched {
    /// Adds a dot, unless it needs a slot and none is free.
    fn add(&mut self, dot: Slot) -> Option<()> {
        let mut used = self.slots.iter_mut().take(self.len).rev();
        if let Some(slot) = used.find(|slot| slot.place() == dot.place()) {
            slot.mask |= dot.mask;
            slot.bits = blend(slot.bits, dot.bits, dot.mask);
        } else {
            *self.slots.get_mut(self.len)? = dot;
            self.len += 1;
        }
        Some(())
    }

    /// The `count` oldest in the panel's order, in which neighbours share an address and a dummy
    /// read.
    #[inline(never)]
    fn oldest(&mut self, count: usize) -> &mut [Slot] {
        let slots = self.slots.get_mut(..count).unwrap_or_default();
        let mut rest = &mut *slots;
        while let [least, others @ ..] = rest {
            for other in &mut *others {
                if other.place() < least.place() {
                    core::mem::swap(least, other);
                }
            }
            rest = others;
        }
        slots
    }

    #[inline(never)]
    fn drop_oldest(&mut self) {
        for slot in OLDEST..SLOTS {
            self.slots[slot - OLDEST] = self.slots[slot];
        }
        self.len = SLOTS - OLDEST;
    }
}

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin>
    Ks0108<B, CS, W, RST>
{
    #[inline]
    pub(super) fn scatter(
        &mut self,
        pixels: impl Iterator<Item = Pixel<BinaryColor>>,
    ) -> Outcome<B, CS> {
        let mut touched = Touched::default();
        for Pixel(point, color) in pixels {
            let Some(place) = self.bounds().locate(point) else {
                continue;
            };
            let dot = self.view().dot(place);
            let dot = Slot {
                page: dot.page,
                column: dot.column,
                mask: dot.mask,
                bits: solid(color),
            };
            while touched.add(dot).is_none() {
                self.patch(touched.oldest(OLDEST))?;
                touched.drop_oldest();
            }
        }
        self.patch(touched.oldest(touched.len))
    }

    /// Reads the bytes that are not covered whole, and then writes them all.
    #[inline(never)]
    fn patch(&mut self, slots: &mut [Slot]) -> Outcome<B, CS> {
        for slot in slots.iter_mut() {
            while slot.mask != u8::MAX {
                if let Some(old) = self
                    .chips
                    .read_step(self.chips.layout.cell(slot.page, slot.column))?
                {
                    (slot.bits, slot.mask) = (blend(old, slot.bits, slot.mask), u8::MAX);
                }
            }
        }
        for slot in slots {
            let cell = self.chips.layout.cell(slot.page, slot.column);
            while !self.chips.write_step(cell, slot.bits)? {}
        }
        Ok(())
    }
}
