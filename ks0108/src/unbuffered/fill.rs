//! Solid rectangles.

use glcd_bus::{PinSet, ReadBus, ResetPin};
use glcd_draw::driver::Area;

use crate::chips::Chips;
use crate::command::PAGES;
use crate::pages::{narrow, pages, rows_mask};
use crate::{Busy, Ks0108Error};

/// How many bytes are read before they are written back: a page of one chip.
const PIECE: u16 = 64;

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Chips<B, CS, W, RST> {
    /// Gives `patch`, a part of the panel, the dots of `byte`.
    pub(super) fn fill(&mut self, patch: Area, byte: u8) -> Result<(), Ks0108Error<B, CS, RST>> {
        let panel = self.layout.panel();
        if patch == panel {
            return self.fill_screen(byte);
        }
        let in_every_chip =
            self.broadcast && patch.width() == panel.width() && pages(panel).end == PAGES;
        pages(patch).try_for_each(|page| match rows_mask(patch, page) {
            u8::MAX if in_every_chip => self.broadcast_page(page, byte),
            u8::MAX => self.fill_row(page, patch.left()..=patch.right(), byte),
            mask => self.fill_part(page, patch, byte, mask),
        })
    }

    fn fill_part(
        &mut self,
        page: u8,
        patch: Area,
        byte: u8,
        mask: u8,
    ) -> Result<(), Ks0108Error<B, CS, RST>> {
        let mut left = patch.left();
        while left <= patch.right() {
            let end = (left / PIECE * PIECE + PIECE).min(patch.right() + 1);
            let mut piece = [byte; PIECE as usize];
            let bytes = piece.get_mut(..usize::from(end - left)).unwrap_or_default();
            self.patch_row(page, narrow(left), bytes, &|_| mask)?;
            left = end;
        }
        Ok(())
    }
}
