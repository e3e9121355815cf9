//! `fill_contiguous` without a buffer.

use embedded_graphics_core::primitives::Rectangle;
use glcd_bus::{PinSet, ResetPin};
use glcd_draw::Rotation;

use super::row::{ReadableBus, with_row_buffer};
use super::strips::Strips;
use crate::error::Outcome;
use crate::raster::{Colors, Raster};
use crate::{Busy, Ks0108};

impl<B: ReadableBus, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Ks0108<B, CS, W, RST> {
    #[inline(never)]
    pub(super) fn stream(&mut self, area: &Rectangle, colors: &mut dyn Colors) -> Outcome<B, CS> {
        let strips = &mut Strips::new(Raster::new(colors, area, &self.view), self.view);
        with_row_buffer(strips.width(), |buffer| {
            while let Some(bytes) = strips.next(buffer) {
                if bytes.is_empty() {
                    continue;
                } else if self.view.rotation() == Rotation::Deg0 {
                    self.update_row(&strips.strip, strips.strip.top / 8, bytes)?;
                    continue;
                }
                let patch = self.view.on_panel(&strips.strip);
                for page in patch.pages() {
                    self.update_row(&patch, page, strips.turn(page, bytes))?;
                }
            }
            strips.finish();
            Ok(())
        })
    }
}
