//! `fill_contiguous`: colours arrive row by row, but a byte is eight dots of a column. So a strip of
//! eight rows is gathered on the stack, in page format, and then sent.

use embedded_graphics_core::primitives::Rectangle;
use glcd_bus::{PinSet, ResetPin};
use glcd_draw::Rotation;

use super::row::{ReadableBus, with_row_buffer};
use crate::error::Outcome;
use crate::patch::{Patch, blend, solid};
use crate::raster::{Colors, Raster};
use crate::view::View;
use crate::{Busy, Ks0108};

/// Gives the bit of row `y` in each of `bytes` its colour. Returns how many bytes got one.
fn gather(raster: &mut Raster<'_>, y: u8, bytes: &mut [u8]) -> usize {
    raster.begin_row(y);
    let mut count = 0;
    while let Some(byte) = bytes.get_mut(count) {
        let Some(color) = raster.next() else {
            break;
        };
        *byte = blend(*byte, solid(color), 1 << (y % 8));
        count += 1;
    }
    count
}

impl<B: ReadableBus, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Ks0108<B, CS, W, RST> {
    #[inline(never)]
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
        let mut strip = raster.visible;
        strip.bottom = strip.top;
        loop {
            let whole = gather(raster, strip.bottom, bytes);
            let last = strip.bottom == raster.visible.bottom || whole < bytes.len();
            if last || strip.bottom % 8 == 7 {
                // If the colours ran out, the columns after that end one row higher.
                let (mut part, mut rest, mut len) = (strip, &mut *bytes, whole);
                while let Some((columns, others)) = rest.split_at_mut_checked(len) {
                    part.right = part.left.wrapping_add(len.to_le_bytes()[0]).wrapping_sub(1);
                    if len != 0 {
                        self.send_strip(&part, columns)?;
                    }
                    if others.is_empty() || part.bottom == part.top {
                        break;
                    }
                    (part.left, part.bottom) =
                        (part.right.wrapping_add(1), part.bottom.wrapping_sub(1));
                    (len, rest) = (others.len(), others);
                }
                if last {
                    return Ok(());
                }
                strip.top = strip.bottom.wrapping_add(1);
            }
            strip.bottom = strip.bottom.wrapping_add(1);
        }
    }

    /// Sends `strip`, which is in the user's coordinates and has a byte for each of its columns.
    #[inline]
    fn send_strip(&mut self, strip: &Patch, bytes: &mut [u8]) -> Outcome<B, CS> {
        if self.view.rotation() == Rotation::Deg0 {
            return self.update_row(strip, strip.top / 8, bytes);
        }
        let (patch, mut spare) = (self.view.on_panel(strip), [0; 8]);
        for page in patch.pages() {
            let row = turn(&self.view, strip, page, bytes, &mut spare);
            self.update_row(&patch, page, row)?;
        }
        Ok(())
    }
}

/// One page of a rotated strip, as the panel takes it. At 90 and 270 degrees the strip is up to eight
/// columns through several pages, and `spare` holds them. Inlined, it would double the stack frame.
#[inline(never)]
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
