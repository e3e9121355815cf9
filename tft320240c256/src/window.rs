//! Windows and rotation, which the module lacks: everything goes out as rows of the panel.

use glcd_bus::Bus;
use glcd_draw::Rotation;
use glcd_draw::driver::{Area, Lines};

use crate::command::{Select, address};
use crate::tile;

pub(crate) const PANEL: Area = Area::screen(320, 240);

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

    /// Paints `area` with `lines`, read in the panel's order. That costs the same in every rotation.
    pub(crate) fn copy<B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        area: Area,
        lines: &Lines<'_>,
    ) -> Result<(), B::Error> {
        let (rotation, patch) = (self.rotation, area.rotated(self.rotation, PANEL));
        let turned =
            |index: u16, len: u16, reversed| if reversed { len - 1 - index } else { index };
        (0..patch.height()).try_for_each(|down| {
            let address = address(patch.left(), patch.top() + down);
            if rotation == Rotation::Deg0 {
                return self.select.slice(bus, address, lines.row(down));
            }
            let v = turned(down, patch.height(), rotation.reverses_rows());
            let pixels = (0..patch.width()).map(|across| {
                let u = turned(across, patch.width(), rotation.reverses_columns());
                let (column, row) = if rotation.swaps_axes() {
                    (v, u)
                } else {
                    (u, v)
                };
                lines
                    .row(row)
                    .get(usize::from(column))
                    .copied()
                    .unwrap_or_default()
            });
            self.select.run(bus, address, pixels)
        })
    }

    /// Paints `area` row by row until the pixels end.
    #[inline]
    pub(crate) fn stream<B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        area: Area,
        pixels: &mut impl Iterator<Item = u8>,
    ) -> Result<(), B::Error> {
        match self.rotation {
            Rotation::Deg0 => self.stream_upright(bus, &area, pixels),
            _ => tile::stream(self, bus, &area, pixels),
        }
    }

    /// Never inlined, so that its stack and a tile's are not added up.
    #[inline(never)]
    fn stream_upright<B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        area: &Area,
        pixels: &mut impl Iterator<Item = u8>,
    ) -> Result<(), B::Error> {
        let mut pixels = pixels.fuse();
        (area.top()..area.bottom() + 1).try_for_each(|y| {
            self.select.run(
                bus,
                address(area.left(), y),
                pixels.by_ref().take(area.width().into()),
            )
        })
    }
}
