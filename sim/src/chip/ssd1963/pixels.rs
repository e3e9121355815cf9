//! Pixels on their way between the bus and the frame memory.

use super::{Model, Transfer};
use crate::{
    color::{BLACK, Rgb},
    monitor::{Monitor, report, warning},
};

impl Model {
    #[inline]
    pub(super) fn write_pixels(&mut self, monitor: &mut Monitor, word: u32) {
        if let Some(color) = self.stream.decode(self.settings.format, word) {
            let point = self.next_point();
            match point.and_then(|point| self.index(point)) {
                Some(index) => self.ram[index] = color,
                None => self.lose_pixel(monitor, point),
            }
        }
    }

    /// Reports a pixel that is outside the panel, or with no `point` past the end of the window.
    #[cold]
    fn lose_pixel(&mut self, monitor: &mut Monitor, point: Option<(usize, usize)>) {
        let (width, height) = self.addressable_size();
        let Some(cursor) = &mut self.settings.cursor else {
            return;
        };
        if let Some((x, y)) = point {
            let outside = x >= width.into() || y >= height.into();
            if outside && !std::mem::replace(&mut cursor.left_panel, true) {
                report!(
                    monitor,
                    AddressRange,
                    "pixels from ({x}, {y}) were outside the panel, and are lost"
                );
            }
            return;
        }
        // UTFT's fills send one pixel too many. A whole line too many means that the window is wrong.
        cursor.surplus = cursor.surplus.saturating_add(1);
        let area = cursor.area();
        if cursor.surplus == 1 {
            warning!(
                monitor,
                WindowOverrun,
                "pixels went on past the {area} of the window"
            );
        } else if cursor.surplus == cursor.line_length() + 1 {
            report!(
                monitor,
                WindowOverrun,
                "more than a line of pixels went on past the {area} of the window"
            );
        }
    }

    pub(super) fn read_pixel(&mut self, monitor: &mut Monitor, may_be_padding: bool) -> Rgb {
        let point = self.next_point();
        if point.is_none() && !may_be_padding {
            warning!(
                monitor,
                WindowOverrun,
                "reads went on past the end of the window"
            );
            self.transfer = Transfer::Ignoring;
        }
        point
            .and_then(|point| self.index(point))
            .map_or(BLACK, |index| self.ram[index])
    }

    #[inline]
    fn next_point(&mut self) -> Option<(usize, usize)> {
        self.settings.cursor.as_mut()?.advance()
    }

    /// Where a point is in RAM, unless it is off the glass.
    #[inline]
    fn index(&self, (x, y): (usize, usize)) -> Option<usize> {
        let width = usize::from(self.module.width);
        (x < width && y < self.module.height.into()).then(|| y * width + x)
    }
}
