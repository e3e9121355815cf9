//! Read-modify-write of one row of bytes.

use glcd_bus::{PinSet, ReadBus, ResetPin};

use crate::error::Outcome;
use crate::patch::Patch;
use crate::source::Source;
use crate::transfer::transfer;
use crate::usage::WIDE;
use crate::{Busy, Ks0108};

/// Every 8-bit [`ReadBus`]: what drawing without a buffer needs. The trait is not exported, and exists
/// for the compiler's messages. A call such as `display.clear(..)` shows only its name.
#[diagnostic::on_unimplemented(
    message = "a KS0108 on a write-only bus needs a buffer to draw in",
    label = "this display has no buffer, and its bus cannot read",
    note = "call `.buffer([0; LAYOUT.buffer_len()])` on the builder, and `flush()` after drawing",
    note = "or give the bus a pin on R/W and data pins that can be read, such as `FlexPins`"
)]
pub trait ReadableUnlessBuffered: ReadBus<Word = u8> {}

#[diagnostic::do_not_recommend]
impl<B: ReadBus<Word = u8>> ReadableUnlessBuffered for B {}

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

impl<B: ReadableUnlessBuffered, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin>
    Ks0108<B, CS, W, RST>
{
    /// Paints `patch` of the panel.
    pub(super) fn paint(&mut self, patch: &Patch, source: &impl Source) -> Outcome<B, CS> {
        with_row_buffer(patch.width(), |buffer| {
            for page in patch.pages() {
                let ((first, last), mask) = (patch.row(page), patch.mask(page));
                if let (Some(color), u8::MAX) = (source.solid(), mask) {
                    transfer(&mut self.link, |chips| chips.fill_row(first, last, color))?;
                } else {
                    source.draw(buffer, patch.left, page, mask);
                    self.update_row(patch, page, buffer)?;
                }
            }
            Ok(())
        })
    }

    /// Writes `bytes` to one page of `patch`. The dots above and below it are first read back.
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
