//! The drawing commands. They take effect at once: no datasheet says how long they need.

use super::{
    Controller, Model,
    command::{CLEAR, COPY, DIM, FILL_MODE, LINE},
    memory::{from_levels, to_levels},
};
use crate::monitor::{Monitor, Pause, report, warning};

const FILL: u8 = 1 << 0;
const INVERT_COPY: u8 = 1 << 4;

/// Corners, both inclusive: x0, y0, x1, y1.
type Area = [u8; 4];

fn points([x0, y0, x1, y1]: Area) -> impl Iterator<Item = (u8, u8)> {
    (y0..=y1).flat_map(move |y| (x0..=x1).map(move |x| (x, y)))
}

/// The pixel nearest to the ideal line at each step; the chip's own choice is not documented.
fn line([x0, y0, x1, y1]: Area) -> impl Iterator<Item = (u8, u8)> {
    let steps = u16::from(x0.abs_diff(x1).max(y0.abs_diff(y1)));
    (0..=steps).map(move |step| {
        let along = |from: u8, to: u8| {
            let twice = 2 * step * u16::from(from.abs_diff(to));
            let [moved, _] = ((twice + steps) / (2 * steps).max(1)).to_le_bytes();
            if from < to {
                from + moved
            } else {
                from - moved
            }
        };
        (along(x0, x1), along(y0, y1))
    })
}

fn dimmed(pixel: u16) -> u16 {
    from_levels(&to_levels(pixel).map(|level| if level < 16 { level } else { level / 4 }))
}

impl<C: Controller> Model<C> {
    pub(super) fn draw(&mut self, monitor: &mut Monitor, opcode: u8, values: &[u8]) {
        let (area, rest) = ([values[0], values[1], values[2], values[3]], &values[4..]);
        let area = Self::check_corners(monitor, opcode, area);
        let written = match opcode {
            LINE => self.paint(line(area), |_, _| Some(from_levels(rest))),
            COPY => self.copy(monitor, area, rest[0], rest[1]),
            DIM => self.paint(points(area), |_, pixel| Some(dimmed(pixel))),
            CLEAR => self.paint(points(area), |_, _| Some(0)),
            _ => {
                let fill = self.fill_mode(FILL).then(|| from_levels(&rest[3..]));
                self.paint(points(area), |(x, y), _| {
                    let edge = x == area[0] || y == area[1] || x == area[2] || y == area[3];
                    if edge { Some(from_levels(rest)) } else { fill }
                })
            }
        };
        // Working programs plot single pixels with these commands, and do not wait at all.
        let picoseconds = written.saturating_sub(1) * C::PIXEL_TIME;
        let time = picoseconds / 100 * u64::from(self.wiring.drawing_percent) / 1000;
        self.busy = Pause::advised(monitor, time, "the estimated wait after a drawing command");
        self.memory.replace_drawn(true);
    }

    /// Reports corners that are off screen or out of order, and returns the area that is drawn.
    fn check_corners(monitor: &mut Monitor, opcode: u8, area: Area) -> Area {
        let [x0, y0, x1, y1] = area;
        let path = || format!("command {opcode:#04X} ran from ({x0}, {y0}) to ({x1}, {y1})");
        if x0.max(x1) > 95 {
            warning!(monitor, AddressRange, "{}, beyond column 95", path());
        }
        let backwards = x0 > x1 || y0 > y1;
        if backwards && opcode != LINE {
            report!(monitor, DrawDirection, "{}, not right and down", path());
            // Such an area is known to be drawn wrongly. Here, an axis that runs backwards collapses.
            return [x0, y0, x1.max(x0), y1.max(y0)];
        }
        if backwards && !C::LINES_RUN_ANY_WAY {
            warning!(
                monitor,
                DrawDirection,
                "{}; some panels draw lines only right and down",
                path()
            );
        }
        area
    }

    fn fill_mode(&self, bit: u8) -> bool {
        self.registers.byte(FILL_MODE, 0, 0) & bit != 0
    }

    /// Gives `shade` each point that is on screen with its pixel. Returns how many it replaced.
    fn paint(
        &mut self,
        points: impl Iterator<Item = (u8, u8)>,
        shade: impl Fn((u8, u8), u16) -> Option<u16>,
    ) -> u64 {
        let mut written = 0;
        for (x, y) in points {
            let Some(index) = self.memory.index(x, y) else {
                continue;
            };
            if let Some(pixel) = shade((x, y), self.memory.ram[index]) {
                self.memory.ram[index] = pixel;
                written += 1;
            }
        }
        written
    }

    fn copy(&mut self, monitor: &mut Monitor, area: Area, to_x: u8, to_y: u8) -> u64 {
        let [x0, y0, x1, y1] = area;
        let (right, bottom) = (to_x + (x1 - x0), to_y + (y1 - y0));
        if right > 95 || bottom > 63 {
            warning!(
                monitor,
                AddressRange,
                "a copy reached ({right}, {bottom}), beyond (95, 63)"
            );
        }
        // The datasheets' example overlaps down and to the right, and the copy is intact.
        let overlaps = to_x <= x1 && x0 <= right && to_y <= y1 && y0 <= bottom;
        if overlaps && !(to_x > x0 && to_y > y0) {
            warning!(
                monitor,
                Undefined,
                "a copy overlapped its source, other than down and to the right"
            );
        }
        let invert = if self.fill_mode(INVERT_COPY) {
            0xFFFF
        } else {
            0
        };
        let source: Vec<_> = points(area)
            .map(|(x, y)| Some(self.memory.ram[self.memory.index(x, y)?] ^ invert))
            .collect();
        let width = usize::from(x1 - x0) + 1;
        self.paint(points([to_x, to_y, right, bottom]), |(x, y), _| {
            source[usize::from(y - to_y) * width + usize::from(x - to_x)]
        })
    }
}
