//! Windows and rotation, which the module lacks: everything goes out as rows of the panel.

use glcd_bus::Bus;
use glcd_draw::Rotation;
use glcd_draw::driver::Area;

use crate::command::{Select, address};

pub(crate) const PANEL: Area = Area::screen(320, 240);

/// How many pixels of a turned stream are gathered, so that they can leave in the panel's order.
/// It holds a glyph of 8 x 8 or 6 x 10.
const TILE: u16 = 64;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Addressing {
    pub(crate) rotation: Rotation,
    pub(crate) select: Select,
}

impl Addressing {
    pub(crate) fn fill<B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        area: Area,
        pixel: u8,
    ) -> Result<(), B::Error> {
        let patch = area.rotated(self.rotation, PANEL);
        (patch.top()..=patch.bottom()).try_for_each(|y| {
            self.select
                .repeat(bus, address(patch.left(), y), pixel, patch.width())
        })
    }

    /// Paints `area` with `pixel(column, row)`, asked in the panel's order. That costs the same in
    /// every rotation.
    #[inline]
    pub(crate) fn copy<B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        area: Area,
        pixel: impl Fn(u16, u16) -> u8,
    ) -> Result<(), B::Error> {
        let (rotation, patch) = (self.rotation, area.rotated(self.rotation, PANEL));
        let turned =
            |index: u16, len: u16, reversed| if reversed { len - 1 - index } else { index };
        (0..patch.height()).try_for_each(|down| {
            let v = turned(down, patch.height(), rotation.reverses_rows());
            let pixels = (0..patch.width()).map(|across| {
                let u = turned(across, patch.width(), rotation.reverses_columns());
                if rotation.swaps_axes() {
                    pixel(v, u)
                } else {
                    pixel(u, v)
                }
            });
            self.select
                .run(bus, address(patch.left(), patch.top() + down), pixels)
        })
    }

    /// Paints `area` row by row until the pixels end.
    #[inline]
    pub(crate) fn stream<B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        area: Area,
        pixels: impl Iterator<Item = u8>,
    ) -> Result<(), B::Error> {
        let mut pixels = pixels.fuse();
        if self.rotation != Rotation::Deg0 {
            return self.stream_turned(bus, area, &mut pixels);
        }
        (area.top()..=area.bottom()).try_for_each(|y| {
            self.select.run(
                bus,
                address(area.left(), y),
                pixels.by_ref().take(area.width().into()),
            )
        })
    }

    /// Gathers whole rows where a tile holds one, and else pieces of a row.
    fn stream_turned<B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        area: Area,
        pixels: &mut impl Iterator<Item = u8>,
    ) -> Result<(), B::Error> {
        let mut tile = [0; TILE as usize];
        let (mut x, mut y) = (area.left(), area.top());
        loop {
            let width = (area.right() - x + 1).clamp(1, TILE);
            let room = if width == area.width() {
                TILE / width * width
            } else {
                width
            };
            let mut count = 0;
            for (slot, pixel) in tile.iter_mut().take(room.into()).zip(&mut *pixels) {
                *slot = pixel;
                count += 1;
            }
            self.send_tile(bus, (x, y), width, tile.get(..count).unwrap_or_default())?;
            if count < room.into() {
                return Ok(());
            }
            (x, y) = if x + width > area.right() {
                (area.left(), y + room / width)
            } else {
                (x + width, y)
            };
        }
    }

    /// Sends the whole rows in `tile`, and then what is left over.
    fn send_tile<B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        (x, y): (u16, u16),
        width: u16,
        tile: &[u8],
    ) -> Result<(), B::Error> {
        let count = u16::try_from(tile.len()).unwrap_or_default();
        let rows = count.checked_div(width).unwrap_or_default();
        for (first, columns, rows) in [(0, width, rows), (rows, count - rows * width, 1)] {
            if columns != 0 && rows != 0 {
                let area = Area::new((x, y + first), (x + columns - 1, y + first + rows - 1));
                let pixel =
                    |column: u16, row: u16| tile.get(usize::from((first + row) * width + column));
                self.copy(bus, area, |column, row| {
                    pixel(column, row).copied().unwrap_or_default()
                })?;
            }
        }
        Ok(())
    }
}
