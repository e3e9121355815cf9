//! `draw_iter`: single pixels are gathered into bytes, so that each byte is read and written once.

use embedded_graphics_core::Pixel;
use embedded_graphics_core::pixelcolor::BinaryColor;
use glcd_bus::{PinSet, ResetPin};

use super::row::ReadableUnlessBuffered;
use crate::cell::Cell;
use crate::error::Outcome;
use crate::patch::{blend, solid};
use crate::transfer::transfer;
use crate::{Busy, Ks0108};

/// How many bytes can be pending. When all slots are full, the oldest are sent and the newest 16
/// stay. So a glyph of up to 16 columns, drawn row by row, completes its bytes in a page before
/// they are sent.
const SLOTS: usize = 22;
const OLDEST: usize = 6;

/// A pending update to one byte of display RAM. `mask` has the bits that were drawn.
#[derive(Clone, Copy, Default)]
struct Slot {
    cell: Cell,
    mask: u8,
    bits: u8,
}

/// The bytes that have been drawn on and not sent, oldest first.
#[derive(Default)]
struct Pending {
    slots: [Slot; SLOTS],
    len: usize,
}

impl<B: ReadableUnlessBuffered, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin>
    Ks0108<B, CS, W, RST>
{
    // Inlined, the pending bytes stay in the caller's stack frame: 89 bytes more RAM on an Uno.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(super) fn scatter(
        &mut self,
        pixels: impl Iterator<Item = Pixel<BinaryColor>>,
    ) -> Outcome<B, CS> {
        let mut pending = Pending::default();
        for pixel in pixels {
            self.add_pixel(&mut pending, pixel)?;
        }
        self.update_bytes(pending.slots.get_mut(..pending.len).unwrap_or_default())
    }

    fn add_pixel(&mut self, pending: &mut Pending, pixel: Pixel<BinaryColor>) -> Outcome<B, CS> {
        let Some((x, y)) = self.view.locate(pixel.0) else {
            return Ok(());
        };
        let (cell, mask, bits) = (Cell::at(x, y), 1 << (y % 8), solid(pixel.1));
        let Pending { slots, len } = pending;
        let used = slots.get_mut(..*len).unwrap_or_default();
        if let Some(slot) = used.iter_mut().rfind(|slot| slot.cell == cell) {
            (slot.mask, slot.bits) = (slot.mask | mask, blend(slot.bits, bits, mask));
            return Ok(());
        }
        if *len >= SLOTS {
            self.update_bytes(&mut slots[..OLDEST])?;
            // Not `copy_within`, which links 650 bytes of `memmove` on AVR.
            (OLDEST..SLOTS).for_each(|index| slots.swap(index - OLDEST, index));
            *len = SLOTS - OLDEST;
        }
        if let Some(slot) = slots.get_mut(*len) {
            *slot = Slot { cell, mask, bits };
            *len = len.wrapping_add(1);
        }
        Ok(())
    }

    /// Reads the bytes that are not covered whole, and then writes them all. In address order,
    /// neighbours share their address commands and a dummy read.
    fn update_bytes(&mut self, slots: &mut [Slot]) -> Outcome<B, CS> {
        if slots.is_empty() {
            return Ok(());
        }
        sort(slots);
        transfer(&mut self.link, |chips| {
            let mut before = None;
            for slot in slots.iter_mut().filter(|slot| slot.mask != u8::MAX) {
                slot.bits = blend(
                    chips.read_cell(slot.cell, before.replace(slot.cell))?,
                    slot.bits,
                    slot.mask,
                );
            }
            for slot in slots {
                chips.write_row(slot.cell, slot.cell.column, &[slot.bits])?;
            }
            Ok(())
        })
    }
}

/// A selection sort: the standard library's sort takes kilobytes of flash, and links panic code.
fn sort(mut slots: &mut [Slot]) {
    while let [least, others @ ..] = slots {
        for other in &mut *others {
            if other.cell < least.cell {
                core::mem::swap(least, other);
            }
        }
        slots = others;
    }
}
