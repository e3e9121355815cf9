//! A row of the framebuffer, with its dirty flags.

use core::ops::Range;

use crate::patch::{blend, narrow};
use crate::source::Row;

/// Neighbouring bytes of one page.
pub(super) struct TrackedRow<'a> {
    pub(super) bytes: &'a mut [u8],
    /// A byte for each of `bytes`, in which `page_bit` is the dirty flag.
    pub(super) flags: &'a mut [u8],
    pub(super) page_bit: u8,
    /// Whether a byte that is drawn on and keeps its value stays clean.
    pub(super) in_sync: bool,
}

impl Row for TrackedRow<'_> {
    fn merge(&mut self, mask: u8, mut next: impl FnMut() -> Option<u8>) -> bool {
        let (page_bit, always) = (self.page_bit, u8::from(!self.in_sync));
        for (byte, flags) in self.bytes.iter_mut().zip(&mut *self.flags) {
            let Some(bits) = next() else {
                return false;
            };
            let old = core::mem::replace(byte, blend(*byte, bits, mask));
            if (old ^ *byte) | always != 0 {
                *flags |= page_bit;
            }
        }
        true
    }
}

impl TrackedRow<'_> {
    /// Finds the first run of dirty bytes from `offset` on, which may have gaps of up to `gap` clean
    /// ones, and clears its dirty flags. The range is empty if there is none.
    pub(super) fn take_run(&mut self, mut offset: usize, gap: u8) -> Range<usize> {
        let page_bit = self.page_bit;
        while self
            .flags
            .get(offset)
            .is_some_and(|flags| flags & page_bit == 0)
        {
            offset += 1;
        }
        let mut run = offset..offset;
        while let Some(flags) = self.flags.get_mut(offset) {
            offset += 1;
            if *flags & page_bit != 0 {
                (*flags, run.end) = (*flags ^ page_bit, offset);
            } else if narrow(offset.wrapping_sub(run.end)) > gap {
                break;
            }
        }
        run
    }
}
