//! Read-modify-write of one row of bytes.

use glcd_bus::{PinSet, ReadBus, ResetPin};

use crate::error::Outcome;
use crate::patch::Patch;
use crate::picture::Source;
use crate::transfer::transfer;
use crate::usage::WIDE;
use crate::{Busy, Ks0108};

/// Every 8-bit [`ReadBus`]: what drawing without a buffer needs. The trait exists to give the
/// compiler a helpful message.
#[diagnostic::on_unimplemented(
    message = "a KS0108 on a write-only bus needs a buffer to draw in",
    label = "this display has no buffer, and its bus cannot read",
    note = "call `.buffer([0; LAYOUT.buffer_len()])` on the builder, and `flush()` after drawing",
    note = "or give the bus a pin on R/W and data pins that can be read, such as `FlexPins`"
)]
pub trait ReadableBus: ReadBus<Word = u8> {}

#[diagnostic::do_not_recommend]
impl<B: ReadBus<Word = u8>> ReadableBus for B {}

/// Runs `work` with a row buffer of `width` bytes on the stack.
#[inline]
pub(super) fn with_row_buffer<T>(width: usize, work: impl FnOnce(&mut [u8]) -> T) -> T {
    let (mut wide, mut narrow);
    work(if WIDE.is_possible() {
        wide = [0; 256];
        &mut wide[..width.min(256)]
    } else {
        narrow = [0; 128];
        &mut narrow[..width.min(128)]
    })
}

#[cfg_attr(not(target_arch = "avr"), inline(never))]
fn fetch(source: &impl Source, page: u8, x: u8, bytes: &mut [u8]) {
    bytes.fill_with(source.row(page, x));
}

impl<B: ReadableBus, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Ks0108<B, CS, W, RST> {
    /// Paints `patch` of the panel.
    #[cfg_attr(not(target_arch = "avr"), inline(always))]
    pub(super) fn paint<S: Source>(&mut self, patch: &Patch, source: &S) -> Outcome<B, CS> {
        with_row_buffer(patch.width(), |buffer| {
            for page in patch.pages() {
                let repeats = S::SOLID && patch.mask(page) == u8::MAX;
                let len = if repeats {
                    buffer.len().min(1)
                } else {
                    buffer.len()
                };
                let bytes = &mut buffer[..len];
                fetch(source, page, patch.left, bytes);
                self.update_row(patch, page, bytes)?;
            }
            Ok(())
        })
    }

    /// Writes `bytes` to one page of `patch`. The dots above and below it are first read back.
    #[inline(never)]
    pub(super) fn update_row(
        &mut self,
        patch: &Patch,
        page: u8,
        bytes: &mut [u8],
    ) -> Outcome<B, CS> {
        let ((first, last), mask) = (patch.row(page), patch.mask(page));
        transfer(&mut self.link, |chips| {
            if mask != u8::MAX {
                chips.read_row(first, last, bytes, mask)?;
            }
            chips.write_row(first, last, bytes)
        })
    }
}
