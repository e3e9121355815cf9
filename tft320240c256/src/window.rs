//! Windows and rotation, which the module lacks: everything goes out as rows of the panel.

use glcd_bus::Bus;
use glcd_draw::Rotation;
use glcd_draw::driver::{Area, Lines};

use crate::command::{Select, address};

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
        (0..patch.height()).try_for_each(|down| {
            let address = address(patch.left(), patch.top().wrapping_add(down));
            self.select.repeat(bus, address, pixel, patch.width())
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
            let address = address(patch.left(), patch.top().wrapping_add(down));
            if rotation == Rotation::Deg0 {
                return self.select.slice(bus, address, lines.row(down));
            }
            let v = turned(down, patch.height(), rotation.reverses_rows());
            let pixels = (0..patch.width()).map_while(|across| {
                let u = turned(across, patch.width(), rotation.reverses_columns());
                let (column, row) = if rotation.swaps_axes() {
                    (v, u)
                } else {
                    (u, v)
                };
                lines.row(row).get(usize::from(column)).copied()
            });
            self.select.stream(bus, address, pixels)
        })
    }

    /// Paints `area` row by row until the pixels end, at 0 degrees.
    pub(crate) fn stream_upright<B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        area: Area,
        mut pixels: impl Iterator<Item = u8>,
    ) -> Result<(), B::Error> {
        let mut has_ended = false;
        for down in 0..area.height() {
            let address = address(area.left(), area.top().wrapping_add(down));
            let row = (0..area.width()).map_while(|_| {
                let pixel = pixels.next();
                has_ended = pixel.is_none();
                pixel
            });
            self.select.stream(bus, address, row)?;
            if has_ended {
                break;
            }
        }
        Ok(())
    }
}
