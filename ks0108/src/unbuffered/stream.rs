//! `fill_contiguous`: colours arrive row by row, but a byte is eight dots of a column. So a strip of
//! rows is gathered on the stack, in the panel's format, and then sent.

use embedded_graphics_core::primitives::Rectangle;
use glcd_bus::{PinSet, ResetPin};

use super::row::{ReadableBus, with_row_buffer};
use crate::error::Outcome;
use crate::patch::{Patch, blend, solid};
use crate::raster::{Colors, Raster};
use crate::view::View;
use crate::{Busy, Ks0108};

/// The bytes of a patch of the panel, page by page.
struct Tile<'a> {
    bytes: &'a mut [u8],
    patch: Patch,
    view: View,
}

impl Tile<'_> {
    /// The bytes from column `x` of a page on.
    fn from(&mut self, x: u8, page: u8) -> &mut [u8] {
        let page = usize::from(page.wrapping_sub(self.patch.top / 8));
        let column = usize::from(x.wrapping_sub(self.patch.left));
        let index = page.wrapping_mul(self.patch.width()).wrapping_add(column);
        self.bytes.get_mut(index..).unwrap_or_default()
    }

    /// Fills the user's `strip` with colours. If they run out, the error is the first pixel without one.
    #[inline(never)]
    fn gather(&mut self, strip: &Patch, raster: &mut Raster<'_>) -> Result<(), (u8, u8)> {
        raster.take(strip, |x, y, color| {
            let (x, y) = self.view.to_panel(x, y);
            if let Some(byte) = self.from(x, y / 8).first_mut() {
                *byte = blend(*byte, solid(color), 1 << (y % 8));
            }
        })
    }
}

impl<B: ReadableBus, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Ks0108<B, CS, W, RST> {
    pub(super) fn stream(&mut self, area: &Rectangle, colors: &mut dyn Colors) -> Outcome<B, CS> {
        let raster = &mut Raster::new(colors, area);
        if let Some(visible) = &self.view.clip(area) {
            with_row_buffer(visible.width(), &mut |buffer| {
                self.stream_strips(visible, raster, buffer)
            })?;
        }
        raster.finish();
        Ok(())
    }

    fn stream_strips(
        &mut self,
        area: &Patch,
        raster: &mut Raster<'_>,
        bytes: &mut [u8],
    ) -> Outcome<B, CS> {
        let (view, mut strip) = (self.view, *area);
        let tile = &mut Tile {
            bytes,
            patch: strip,
            view,
        };
        // At 90 and 270 degrees each row is a column of the panel, with a byte in up to 8 or 16
        // pages. So 128 bytes hold 16 or 8 rows.
        let swaps = view.rotation.swaps_axes();
        let rows = if swaps && area.right < 64 { 16 } else { 8 };
        loop {
            strip.bottom = area.bottom.min(strip.top | (rows - 1));
            tile.patch = view.on_panel(&strip);
            if let Err((x, y)) = tile.gather(&strip, raster) {
                // What has a colour is two rectangles, cut so that they share no byte.
                let mut before = Patch {
                    right: x.wrapping_sub(1),
                    bottom: y,
                    ..strip
                };
                if x > strip.left {
                    match swaps {
                        true => before.top = y,
                        false => strip.left = x,
                    }
                    self.send_tile(tile, &before)?;
                }
                strip.bottom = y.wrapping_sub(1);
                return if y > strip.top {
                    self.send_tile(tile, &strip)
                } else {
                    Ok(())
                };
            }
            self.send_tile(tile, &strip)?;
            if strip.bottom == area.bottom {
                return Ok(());
            }
            strip.top = strip.bottom.wrapping_add(1);
        }
    }

    /// Sends `part` of the tile, which is in the user's coordinates.
    fn send_tile(&mut self, tile: &mut Tile<'_>, part: &Patch) -> Outcome<B, CS> {
        let patch = self.view.on_panel(part);
        patch
            .pages()
            .try_for_each(|page| self.update_row(&patch, page, tile.from(patch.left, page)))
    }
}
