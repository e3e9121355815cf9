//! Windows and rotation, which the module lacks: everything goes out as rows of the panel.

use glcd_bus::Bus;
use glcd_draw::Rotation;
use glcd_draw::driver::{Area, Lines};

use crate::command::{Select, address};

pub(crate) const PANEL: Area = Area::screen(320, 240);

/// How many pixels a rotated stream gathers on the stack. A glyph of 6 x 8 fits.
const GATHERED: usize = 48;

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

    /// Paints `area` with `lines`. That takes the same strobes in every rotation.
    pub(crate) fn copy<B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        area: Area,
        lines: &Lines<'_>,
    ) -> Result<(), B::Error> {
        if self.rotation != Rotation::Deg0 {
            return self.copy_rotated(bus, area, |row| lines.row(row));
        }
        (0..area.height()).try_for_each(|down| {
            let address = address(area.left(), area.top().wrapping_add(down));
            self.select.slice(bus, address, lines.row(down))
        })
    }

    /// Paints `area` with the picture whose rows `rows` gives, reading it in the panel's order.
    fn copy_rotated<'a, B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        area: Area,
        rows: impl Fn(u16) -> &'a [u8],
    ) -> Result<(), B::Error> {
        let patch = area.rotated(self.rotation, PANEL);
        (0..patch.height()).try_for_each(|down| self.rotated_row(bus, &patch, down, &rows))
    }

    /// Sends row `down` of `patch`, which is a part of the panel.
    fn rotated_row<'a, B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        patch: &Area,
        down: u16,
        rows: &impl Fn(u16) -> &'a [u8],
    ) -> Result<(), B::Error> {
        let turned = |index: u16, len: u16, reversed| match reversed {
            true => len.wrapping_sub(index).wrapping_sub(1),
            false => index,
        };
        let v = turned(down, patch.height(), self.rotation.reverses_rows());
        let pixels = (0..patch.width()).map_while(|across| {
            let u = turned(across, patch.width(), self.rotation.reverses_columns());
            let (column, row) = if self.rotation.swaps_axes() {
                (v, u)
            } else {
                (u, v)
            };
            rows(row).get(usize::from(column)).copied()
        });
        let address = address(patch.left(), patch.top().wrapping_add(down));
        self.select.stream(bus, address, pixels)
    }

    /// Paints `area` row by row until the pixels end.
    pub(crate) fn stream<B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        area: Area,
        mut pixels: impl Iterator<Item = u8>,
    ) -> Result<(), B::Error> {
        match self.rotation {
            Rotation::Deg0 => self.stream_upright(bus, area, pixels),
            _ => self.stream_rotated(bus, area, &mut pixels),
        }
    }

    /// As a function of its own, the pixel loop gets the registers that its caller would hold.
    #[inline(never)]
    fn stream_upright<B: Bus<Word = u8>>(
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

    /// Streams rotated pixels. They arrive down the panel's columns or from right to left, where
    /// each would need an address of its own, so they are gathered and copied. Sending them through
    /// glcd-draw's `Window` instead would take `draw_iter` to 632 bytes of stack.
    fn stream_rotated<B: Bus<Word = u8>>(
        self,
        bus: &mut B,
        area: Area,
        pixels: &mut dyn Iterator<Item = u8>,
    ) -> Result<(), B::Error> {
        let (mut buffer, mut done) = ([0; GATHERED], 0);
        loop {
            let wanted = next_piece(&area, done, GATHERED).map_or(0, len);
            let slots = buffer.iter_mut().take(wanted).zip(&mut *pixels);
            let count = slots.fold(0_usize, |count, (slot, pixel)| {
                *slot = pixel;
                count.wrapping_add(1)
            });
            // Pixels that end early leave some whole rows and then a part of one.
            let mut bytes = buffer.get(..count).unwrap_or_default();
            while let Some(piece) = next_piece(&area, done, bytes.len()) {
                let from = |row: u16| bytes.get(row.wrapping_mul(piece.width()).into()..);
                self.copy_rotated(bus, piece, |row| from(row).unwrap_or_default())?;
                bytes = bytes.get(len(piece)..).unwrap_or_default();
                done = done.wrapping_add(piece.pixels());
            }
            if count < wanted.max(1) {
                return Ok(());
            }
        }
    }
}

fn len(piece: Area) -> usize {
    piece.pixels().try_into().unwrap_or(usize::MAX)
}

/// The rectangle that up to `most` pixels of `area` form after the first `done`: whole rows, or a
/// part of one. Inlined, it would take `draw_iter` over the stack limit.
#[inline(never)]
fn next_piece(area: &Area, done: u32, most: usize) -> Option<Area> {
    let (width, most) = (area.width(), u16::try_from(most).ok()?);
    let x = u16::try_from(done.checked_rem(width.into())?).ok()?;
    let y = u16::try_from(done.checked_div(width.into())?).ok()?;
    let rows = if x == 0 { most.checked_div(width)? } else { 0 };
    let right = x
        .saturating_add(most)
        .min(width)
        .checked_sub(1)
        .filter(|_| most != 0)?;
    let bottom = y
        .saturating_add(rows.max(1))
        .min(area.height())
        .checked_sub(1)?;
    let at = |x, y| (area.left().wrapping_add(x), area.top().wrapping_add(y));
    (y <= bottom).then(|| Area::new(at(x, y), at(right, bottom)))
}
