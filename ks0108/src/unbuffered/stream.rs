//! Colours that come row by row, turned into bytes that run down the panel.
//!
//! A byte is complete only after eight rows, so a page of the area is gathered on the stack first,
//! in the least of 32, 64, 128 and 256 bytes that holds it.

use embedded_graphics_core::pixelcolor::BinaryColor;
use glcd_bus::{PinSet, ReadBus, ResetPin};
use glcd_draw::driver::Area;

use super::tile::Tile;
use crate::error::Outcome;
use crate::{Busy, Ks0108};

type Colors<'a> = &'a mut dyn Iterator<Item = BinaryColor>;

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin>
    Ks0108<B, CS, W, RST>
{
    #[inline]
    pub(super) fn stream(&mut self, area: &Area, colors: Colors<'_>) -> Outcome<B, CS> {
        match (area.width(), self.rotation.swaps_axes()) {
            (129.., false) => self.stream_through::<256>(area, colors),
            (65.., false) => self.stream_through::<128>(area, colors),
            (33.., _) => self.stream_through::<64>(area, colors),
            _ => self.stream_through::<32>(area, colors),
        }
    }

    /// Never inlined, so that a narrow drawing does not pay for a wide one's stack.
    #[inline(never)]
    fn stream_through<const N: usize>(
        &mut self,
        area: &Area,
        colors: Colors<'_>,
    ) -> Outcome<B, CS> {
        let tile: &mut Tile = &mut Tile::<[u8; N]>::new(*area, self.view());
        while tile.open() {
            while let Some(color) = (!tile.is_full()).then(|| colors.next()).flatten() {
                tile.push(color);
            }
            loop {
                self.chips.read_row(
                    tile.page,
                    &mut tile.turns(),
                    tile,
                    |tile, column| !matches!(tile.mask(column), 0 | u8::MAX),
                    |tile, column, old| tile.merge(column, old, tile.mask(column)),
                )?;
                let byte = |column| tile.byte(column).filter(|_| tile.mask(column) != 0);
                self.chips.write_row(tile.page, &mut tile.turns(), byte)?;
                if !tile.next_page() {
                    break;
                }
            }
            if !tile.is_full() {
                break;
            }
        }
        Ok(())
    }
}
