//! Colours that come row by row, turned into bytes that run down the panel.
//!
//! A byte is complete only after eight rows, so a page of the area is gathered on the stack first:
//! 64, 128 or 256 bytes, whichever is the least that holds it.

use embedded_graphics_core::pixelcolor::BinaryColor;
use glcd_bus::{PinSet, ReadBus, ResetPin};
use glcd_draw::driver::Area;

use crate::graphics::{places, solid};
use crate::pages::{blend, narrow, pages, rows_mask};
use crate::{Busy, Ks0108, Ks0108Error};

type Colors<'a> = &'a mut dyn Iterator<Item = BinaryColor>;

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin>
    Ks0108<B, CS, W, RST>
{
    #[inline]
    pub(super) fn stream(
        &mut self,
        area: Area,
        colors: Colors<'_>,
    ) -> Result<(), Ks0108Error<B, CS, RST>> {
        match area.width() {
            129.. if !self.rotation.swaps_axes() => self.stream_through::<256>(area, colors),
            65.. if !self.rotation.swaps_axes() => self.stream_through::<128>(area, colors),
            _ => self.stream_through::<64>(area, colors),
        }
    }

    /// Never inlined, so that a narrow drawing does not pay for a wide one's stack.
    #[inline(never)]
    fn stream_through<const N: usize>(
        &mut self,
        area: Area,
        colors: Colors<'_>,
    ) -> Result<(), Ks0108Error<B, CS, RST>> {
        let mut tile = [0; N];
        let mut top = area.top();
        while top <= area.bottom() {
            let rows = self.next_rows(area, top, N);
            let count = self.gather(rows, colors, &mut tile);
            self.send_tile(rows, count, &mut tile)?;
            if count < rows.pixels() {
                break;
            }
            top = rows.bottom() + 1;
        }
        Ok(())
    }

    /// The rows of `area` from `top` that are gathered together: those of one page, or where rows
    /// run down the panel, as many as `room` bytes hold.
    fn next_rows(&self, area: Area, top: u16, room: usize) -> Area {
        let rows = match self.rotation.swaps_axes() {
            true => u16::try_from(room / pages(self.on_panel(area)).len().max(1)).unwrap_or(1),
            false => 8 - top % 8,
        };
        Area::new(
            (area.left(), top),
            (area.right(), (top + rows - 1).min(area.bottom())),
        )
    }

    /// Draws `rows` into `tile`, page after page. Returns how many colours there were.
    #[inline(never)]
    fn gather(&self, rows: Area, colors: Colors<'_>, tile: &mut [u8]) -> u32 {
        let patch = self.on_panel(rows);
        let mut count = 0;
        for (place, color) in places(rows).zip(colors) {
            let dot = self.dot(place);
            let index = u16::from(dot.page - pages(patch).start) * patch.width()
                + u16::from(dot.column)
                - patch.left();
            if let Some(byte) = tile.get_mut(usize::from(index)) {
                *byte = blend(*byte, solid(color), dot.mask);
            }
            count += 1;
        }
        count
    }

    /// Sends the first `count` pixels of `rows`: some whole rows, and perhaps a part of one.
    #[inline(never)]
    fn send_tile(
        &mut self,
        rows: Area,
        count: u32,
        tile: &mut [u8],
    ) -> Result<(), Ks0108Error<B, CS, RST>> {
        let (patch, parts) = (self.on_panel(rows), self.drawn(rows, count));
        for (page, bytes) in pages(patch).zip(tile.chunks_mut(usize::from(patch.width()).max(1))) {
            let touched = || {
                parts
                    .iter()
                    .flatten()
                    .filter(|part| rows_mask(**part, page) != 0)
            };
            let (Some(left), Some(right)) = (
                touched().map(|part| part.left()).min(),
                touched().map(|part| part.right()).max(),
            ) else {
                continue;
            };
            let mask = |index: usize| {
                let here = touched().filter(|part| {
                    (part.left().into()..=part.right().into())
                        .contains(&(usize::from(left) + index))
                });
                here.map(|part| rows_mask(*part, page)).sum()
            };
            let bytes = bytes
                .get_mut(usize::from(left - patch.left())..usize::from(right - patch.left()) + 1);
            self.chips
                .patch_row(page, narrow(left), bytes.unwrap_or_default(), &mask)?;
        }
        Ok(())
    }

    /// Where on the panel the first `count` pixels of `rows` lie.
    fn drawn(&self, rows: Area, count: u32) -> [Option<Area>; 2] {
        let count = u16::try_from(count).unwrap_or_default();
        let whole = count.checked_div(rows.width()).unwrap_or_default();
        let part = |top: u16, width: u16, height: u16| {
            let last = (
                rows.left() + width.checked_sub(1)?,
                top + height.checked_sub(1)?,
            );
            Some(self.on_panel(Area::new((rows.left(), top), last)))
        };
        [
            part(rows.top(), rows.width(), whole),
            part(rows.top() + whole, count - whole * rows.width(), 1),
        ]
    }
}
