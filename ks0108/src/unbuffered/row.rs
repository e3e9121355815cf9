//! Read-modify-write of one row of bytes.

use glcd_bus::{PinSet, ReadBus, ResetPin};

use crate::display::transfer;
use crate::error::Outcome;
use crate::patch::Patch;
use crate::picture::Source;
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

/// Runs `work` with a buffer on the stack that holds a row of `width` bytes.
pub(super) fn with_row_buffer<T>(width: usize, work: &mut dyn FnMut(&mut [u8]) -> T) -> T {
    // Inlined, the wide buffer would take its stack on a narrow module too. An Uno cannot spare it.
    #[inline(never)]
    fn with<T, const N: usize>(work: &mut dyn FnMut(&mut [u8]) -> T) -> T {
        work(&mut [0; N])
    }
    match width {
        ..=128 => with::<T, 128>(work),
        _ => with::<T, 256>(work),
    }
}

impl<B: ReadableBus, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Ks0108<B, CS, W, RST> {
    /// Paints `patch` of the panel.
    pub(super) fn paint<S: Source>(&mut self, patch: &Patch, source: &S) -> Outcome<B, CS> {
        with_row_buffer(patch.width(), &mut |buffer| {
            for page in patch.pages() {
                let repeats = S::SOLID && patch.mask(page) == u8::MAX;
                let len = if repeats { 1 } else { patch.width() };
                let bytes = buffer.get_mut(..len).unwrap_or_default();
                bytes.fill_with(source.row(page, patch.left));
                self.update_row(patch, page, bytes)?;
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
