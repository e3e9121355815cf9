//! Which row of the frame memory each scan line shows: scrolling, partial mode and the vertical flip.

use super::{
    Model,
    opcode::{self as op, FLIP_Y, REFRESH_UPWARDS, pair},
};
use crate::monitor::{Monitor, report, warning};

impl Model {
    pub(super) fn set_scroll_area(&mut self, monitor: &mut Monitor, parameters: &[u8]) {
        let height = usize::from(self.programmed_size().1);
        let [top, moving, bottom] = [0, 2, 4].map(|index| usize::from(pair(parameters, index)));
        if top + moving + bottom != height {
            return report!(
                monitor,
                BadParameter,
                "the scroll bands {top} + {moving} + {bottom} do not add up to {height} rows"
            );
        }
        self.settings.fixed_rows = [top, bottom];
    }

    pub(super) fn set_scroll_start(&mut self, monitor: &mut Monitor, start: usize) {
        let height = usize::from(self.programmed_size().1);
        let [top, bottom] = self.settings.fixed_rows;
        let band = top..height.saturating_sub(bottom);
        if !band.contains(&start) {
            return report!(
                monitor,
                BadParameter,
                "the scroll start {start} is outside rows {band:?}"
            );
        }
        // Figure 9-18 counts the start from the bottom, but the note below it limits it as if from the top.
        let noted = bottom..height.saturating_sub(top);
        if self.settings.address_mode & REFRESH_UPWARDS != 0 && !noted.contains(&start) {
            warning!(
                monitor,
                Undefined,
                "the scroll start {start} is outside rows {noted:?}, the datasheet's range when 0x36 has bit 4 set"
            );
        }
        self.settings.scroll_start = Some(start);
    }

    pub(super) fn set_partial_area(&mut self, monitor: &mut Monitor, rows: [u16; 2]) {
        let height = self.programmed_size().1;
        if !rows.iter().all(|row| (1..height).contains(row)) {
            warning!(
                monitor,
                BadParameter,
                "the partial area is rows {rows:?}, needs 1 to {}",
                height - 1
            );
        }
    }

    /// The memory row on a scan line, unless partial mode blanks that line.
    ///
    /// The datasheet does not say how scrolling and the flip combine. In two drivers that work on panels,
    /// MMBasic and MCUFRIEND_kbv, the flip acts on the row that the scroll picked.
    pub(super) fn memory_row(&self, line: usize, height: usize) -> Option<usize> {
        let turned = |bit: u8, row: usize| match self.settings.address_mode & bit {
            0 => row,
            _ => height - 1 - row,
        };
        let line = turned(REFRESH_UPWARDS, line);
        self.in_partial_area(line)
            .then(|| turned(FLIP_Y, turned(REFRESH_UPWARDS, self.scrolled(line, height))))
    }

    fn in_partial_area(&self, line: usize) -> bool {
        let area = self.registers.get(op::PARTIAL_AREA).unwrap_or(&[0; 4]);
        let [start, end] = [0, 2].map(|index| usize::from(pair(area, index)));
        match (self.settings.partial, start <= end) {
            (false, _) => true,
            (true, true) => (start..=end).contains(&line),
            (true, false) => line >= start || line <= end,
        }
    }

    fn scrolled(&self, line: usize, height: usize) -> usize {
        let [top, bottom] = self.settings.fixed_rows;
        let band = top..height.saturating_sub(bottom);
        match self.settings.scroll_start {
            Some(start) if band.contains(&line) => {
                top + (line - top + start.saturating_sub(top)) % band.len()
            }
            _ => line,
        }
    }
}
