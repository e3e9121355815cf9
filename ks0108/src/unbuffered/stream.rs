//! `fill_contiguous` without a buffer.
//!
//! Colours arrive row by row, but a byte is eight dots of a column. So a strip of up to eight rows is
//! gathered in page format before it is sent.

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;
use glcd_bus::{PinSet, ResetPin};
use glcd_draw::Rotation;

use super::row::{ReadableUnlessBuffered, with_row_buffer};
use crate::error::Outcome;
use crate::patch::{Patch, narrow, solid};
use crate::raster::Raster;
use crate::source::Row;
use crate::view::View;
use crate::{Busy, Ks0108};

/// An iterator of colours as a trait object, so that only this loop is compiled for each type.
pub(super) trait Colors {
    /// Skips the hidden colours, and then stores one in the bit `mask` of each of `bytes`. Returns how
    /// many it stored.
    fn gather(&mut self, raster: &mut Raster<'_>, bytes: &mut [u8], mask: u8) -> usize;
}

impl<I: Iterator<Item = BinaryColor>> Colors for I {
    fn gather(&mut self, raster: &mut Raster<'_>, bytes: &mut [u8], mask: u8) -> usize {
        let mut count = 0_usize;
        if raster.skip(self).is_some() {
            bytes.merge(mask, || {
                let color = self.next()?;
                count = count.wrapping_add(1);
                Some(solid(color))
            });
        }
        count
    }
}

impl<B: ReadableUnlessBuffered, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin>
    Ks0108<B, CS, W, RST>
{
    // Inlined, it takes 270 bytes more flash on an Uno.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(super) fn stream(&mut self, area: &Rectangle, colors: &mut dyn Colors) -> Outcome<B, CS> {
        let mut raster = Raster::new(area, &self.view);
        let mut strip = raster.visible;
        with_row_buffer(strip.width(), |buffer| {
            while let Some(y) = raster.next_row() {
                let count = colors.gather(&mut raster, buffer, 1 << (y % 8));
                let (gathered, missing) = buffer.split_at_mut(count.min(buffer.len()));
                if missing.is_empty() && y % 8 != 7 && y != raster.visible.bottom {
                    continue;
                }
                strip.bottom = y;
                self.send_strip(&mut strip, gathered)?;
                if missing.is_empty() {
                    strip.top = y.wrapping_add(1);
                } else if y == strip.top {
                    return Ok(());
                } else {
                    // The colours ended in mid-row, so the rest of the strip is a row shorter.
                    strip.left = strip.left.wrapping_add(narrow(count));
                    strip.bottom = y.wrapping_sub(1);
                    return self.send_strip(&mut strip, missing);
                }
            }
            colors.gather(&mut raster, &mut [], 0);
            Ok(())
        })
    }

    /// Draws `bytes` from the left edge of `strip`, which is in the user's coordinates.
    // As a call, it takes the stack to 548 bytes on Cortex-M.
    #[cfg_attr(not(target_arch = "avr"), inline(always))]
    fn send_strip(&mut self, strip: &mut Patch, bytes: &mut [u8]) -> Outcome<B, CS> {
        let Some(more) = bytes.len().checked_sub(1) else {
            return Ok(());
        };
        strip.right = strip.left.wrapping_add(narrow(more));
        if self.view.rotation() == Rotation::Deg0 {
            return self.update_row(strip, strip.top / 8, bytes);
        }
        let (patch, mut spare) = (self.view.on_panel(strip), [0; 8]);
        for page in patch.pages() {
            self.update_row(
                &patch,
                page,
                turn(&self.view, strip, page, bytes, &mut spare),
            )?;
        }
        Ok(())
    }
}

/// The `bytes` of a rotated `strip` as they lie in one `page` of the panel. At 90 and 270 degrees the
/// strip is up to eight columns of the panel, through several pages, and the result is in `spare`.
fn turn<'a>(
    view: &View,
    strip: &Patch,
    page: u8,
    bytes: &'a mut [u8],
    spare: &'a mut [u8; 8],
) -> &'a mut [u8] {
    if !view.rotation().swaps_axes() {
        bytes.reverse();
        bytes
            .iter_mut()
            .for_each(|byte| *byte = byte.reverse_bits());
        return bytes;
    }
    let dot = |x: u8, y: u8| {
        let byte = bytes.get(usize::from(x.wrapping_sub(strip.left)));
        byte.map_or(0, |byte| byte >> (y % 8))
    };
    let left = view.on_panel(strip).left;
    for (column, byte) in (0..8).zip(&mut *spare) {
        *byte = view.turned_byte(left.wrapping_add(column), page, dot);
    }
    spare
}
