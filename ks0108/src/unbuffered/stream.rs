//! `fill_contiguous`: colours arrive row by row, but a byte is eight dots of a column. So a strip of
//! eight rows is gathered on the stack, in page format, and then sent.

use embedded_graphics_core::primitives::Rectangle;
use glcd_bus::{PinSet, ResetPin};
use glcd_draw::Rotation;

use super::row::{ReadableBus, with_row_buffer};
use crate::error::Outcome;
use crate::patch::{Patch, blend, solid};
use crate::raster::{Colors, Raster};
use crate::{Busy, Ks0108};

/// Gives the bit of row `y` in each of `bytes` its colour. Returns how many bytes got none.
fn gather(raster: &mut Raster<'_>, y: u8, bytes: &mut [u8]) -> usize {
    raster.begin_row(y);
    let (bit, mut bytes) = (1 << (y % 8), bytes.iter_mut());
    while let Some(byte) = bytes.next() {
        let Some(color) = raster.next() else {
            return bytes.len().wrapping_add(1);
        };
        *byte = blend(*byte, solid(color), bit);
    }
    0
}

impl<B: ReadableBus, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Ks0108<B, CS, W, RST> {
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(super) fn stream(&mut self, area: &Rectangle, colors: &mut dyn Colors) -> Outcome<B, CS> {
        let raster = &mut Raster::new(colors, area, &self.view);
        if !raster.visible.is_empty() {
            let width = raster.visible.width();
            with_row_buffer(width, |bytes| self.stream_strips(raster, bytes))?;
        }
        raster.finish();
        Ok(())
    }

    fn stream_strips(&mut self, raster: &mut Raster<'_>, bytes: &mut [u8]) -> Outcome<B, CS> {
        let (mut strip, mut y) = (raster.visible, raster.visible.top);
        loop {
            let missing = gather(raster, y, bytes);
            strip.bottom = y;
            if missing != 0 {
                return self.send_short_strip(&mut strip, bytes, missing);
            }
            if y % 8 == 7 || y == raster.visible.bottom {
                self.send_strip(&strip, bytes)?;
                if y == raster.visible.bottom {
                    return Ok(());
                }
                strip.top = y.wrapping_add(1);
            }
            y = y.wrapping_add(1);
        }
    }

    /// Sends a strip whose last row lacks `missing` colours at its end.
    fn send_short_strip(
        &mut self,
        strip: &mut Patch,
        bytes: &mut [u8],
        missing: usize,
    ) -> Outcome<B, CS> {
        let whole = bytes.len().wrapping_sub(missing);
        let (left, right) = bytes.split_at_mut_checked(whole).unwrap_or_default();
        let (edge, end) = (strip.left.wrapping_add(whole.to_le_bytes()[0]), strip.right);
        if whole != 0 {
            strip.right = edge.wrapping_sub(1);
            self.send_strip(strip, left)?;
        }
        if strip.bottom == strip.top {
            return Ok(());
        }
        (strip.left, strip.right, strip.bottom) = (edge, end, strip.bottom.wrapping_sub(1));
        self.send_strip(strip, right)
    }

    /// Sends `strip`, which is in the user's coordinates and has a byte for each of its columns.
    fn send_strip(&mut self, strip: &Patch, bytes: &mut [u8]) -> Outcome<B, CS> {
        match self.view.rotation() {
            Rotation::Deg0 => self.update_row(strip, strip.top / 8, bytes),
            Rotation::Deg180 => {
                bytes.reverse();
                bytes
                    .iter_mut()
                    .for_each(|byte| *byte = byte.reverse_bits());
                let patch = self.view.on_panel(strip);
                self.update_row(&patch, patch.top / 8, bytes)
            }
            Rotation::Deg90 | Rotation::Deg270 => self.send_columns(strip, bytes),
        }
    }

    /// At 90 and 270 degrees a strip is up to eight columns of the panel, through several pages.
    fn send_columns(&mut self, strip: &Patch, bytes: &[u8]) -> Outcome<B, CS> {
        let (view, patch) = (self.view, self.view.on_panel(strip));
        let user_byte = |x: u8| {
            bytes
                .get(usize::from(x.wrapping_sub(strip.left)))
                .copied()
                .unwrap_or(0)
        };
        patch.pages().try_for_each(|page| {
            let mut row = [0; 8];
            for (byte, x) in row.iter_mut().zip(patch.left..=patch.right) {
                *byte = view.turned_byte(x, page, |x, y| user_byte(x) >> (y % 8));
            }
            self.update_row(&patch, page, &mut row)
        })
    }
}
