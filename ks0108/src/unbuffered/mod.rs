//! Drawing straight on the module, by read-modify-write.

mod row;
mod scatter;
mod stream;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;
use glcd_bus::{Bus, PinSet, ResetPin};
use glcd_draw::driver::{Area, Surface};

use self::row::ReadableUnlessBuffered;
use crate::graphics::{check_screen, raw_methods, surface};
use crate::transfer::transfer;
use crate::usage::BROADCAST;
use crate::{Busy, ErrorOf, Ks0108};

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Ks0108<B, CS, W, RST> {
    /// Shows a whole screen in the format of application note CAN-003: page by page, each from left
    /// to right across all chips. The rotation does not apply, and nothing is read.
    pub fn dump(&mut self, screen: &[u8]) -> Result<(), ErrorOf<B, CS, RST>> {
        check_screen(&self.view, screen)?;
        let panel = self.view.panel();
        for (first, last) in panel.pages().map(|page| panel.row(page)) {
            let bytes = screen.get(self.view.index(first)..).unwrap_or_default();
            transfer(&mut self.link, |chips| chips.write_row(first, last, bytes))?;
        }
        Ok(())
    }

    raw_methods!(B: ReadableUnlessBuffered);
}

impl<B: ReadableUnlessBuffered, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Surface
    for Ks0108<B, CS, W, RST>
{
    surface!();
}

impl<B: ReadableUnlessBuffered, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> DrawTarget
    for Ks0108<B, CS, W, RST>
{
    type Color = BinaryColor;
    type Error = ErrorOf<B, CS, RST>;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Self::Error> {
        Ok(self.scatter(pixels.into_iter())?)
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Self::Error> {
        Ok(self.stream(area, &mut colors.into_iter())?)
    }

    // Inlined, its row buffer stays in the caller's stack frame: 132 bytes more RAM on an Uno.
    #[cfg_attr(target_arch = "avr", inline(never))]
    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Self::Error> {
        let visible = self.view.clip(area);
        if visible.is_empty() {
            return Ok(());
        }
        let patch = self.view.on_panel(&visible);
        // On 128 x 128 no single row is in every chip, so only a `clear` can broadcast.
        if BROADCAST.is_possible() && patch == self.view.panel() {
            return self.clear(color);
        }
        Ok(self.paint(&patch, &color)?)
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Self::Error> {
        Ok(transfer(&mut self.link, |chips| chips.fill_screen(color))?)
    }
}
