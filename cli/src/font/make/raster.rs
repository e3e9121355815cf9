//! Turns the outline of a glyph into pixels.

use std::ops::Range;

use ab_glyph_rasterizer::{Point, Rasterizer, point};
use skrifa::outline::OutlinePen;

use super::glyph::Glyph;

/// No point of an outline may lie further from the pen, in pixels. This bounds the memory used.
const MAX_REACH: f32 = 1024.0;

/// Lines and Bézier curves, each as its two to four points, in pixels and with y pointing down.
#[derive(Default)]
pub struct Path {
    segments: Vec<Vec<Point>>,
    start: Point,
    pen: Point,
}

impl Path {
    pub fn fill(&self, bits: u8, advance: i32) -> Result<Glyph, String> {
        let (columns, rows) = (self.extent(|p| p.x)?, self.extent(|p| p.y)?);
        if bits > 1 {
            let samples = self.sample(&columns, &rows, 1);
            let levels = f32::from((1_u8 << bits) - 1);
            let level = |x, y| u8::try_from(round(samples.at(x, y) * levels)).unwrap_or(0);
            return Ok(Glyph::new(columns, rows, advance, level));
        }
        // An odd number, so that one sample lies on the centre of each pixel.
        let scale = match columns.len().max(rows.len()) {
            0..=24 => 15,
            25..=100 => 5,
            _ => 1,
        };
        let samples = self.sample(&columns, &rows, scale);
        let dot = |x, y| u8::from(samples.has_dot(x, y));
        Ok(Glyph::new(columns, rows, advance, dot))
    }

    /// The pixels that the path can touch along one axis, and one more at each end.
    fn extent(&self, axis: impl Fn(&Point) -> f32) -> Result<Range<i32>, String> {
        let values = || self.segments.iter().flatten().map(&axis);
        if !values().all(|value| value.abs() <= MAX_REACH) {
            return Err(format!("it reaches over {MAX_REACH} pixels from the pen"));
        }
        let low = values().reduce(f32::min).unwrap_or_default();
        let high = values().reduce(f32::max).unwrap_or_default();
        Ok(round(low.floor()) - 1..round(high.ceil()) + 1)
    }

    fn sample(&self, columns: &Range<i32>, rows: &Range<i32>, scale: u8) -> Samples {
        let width = columns.len() * usize::from(scale);
        let mut rasterizer = Rasterizer::new(width, rows.len() * usize::from(scale));
        let corner = point(columns.start as f32, rows.start as f32);
        let zoom = f32::from(scale);
        let place = |p: &Point| point((p.x - corner.x) * zoom, (p.y - corner.y) * zoom);
        for segment in &self.segments {
            match segment.iter().map(place).collect::<Vec<_>>()[..] {
                [a, b] => rasterizer.draw_line(a, b),
                [a, b, c] => rasterizer.draw_quad(a, b, c),
                [a, b, c, d] => rasterizer.draw_cubic(a, b, c, d),
                _ => {}
            }
        }
        let mut coverage = Vec::new();
        // Where contours overlap, the coverage adds up to more than 1.
        rasterizer.for_each_pixel(|_, covered| coverage.push(covered.min(1.0)));
        let scale = i32::from(scale);
        Samples {
            corner: (columns.start * scale, rows.start * scale),
            width,
            scale,
            coverage,
        }
    }

    fn add(&mut self, points: &[(f32, f32)]) {
        let mut segment = vec![self.pen];
        segment.extend(points.iter().map(|&(x, y)| point(x, -y)));
        self.pen = segment[points.len()];
        self.segments.push(segment);
    }
}

impl OutlinePen for Path {
    fn move_to(&mut self, x: f32, y: f32) {
        self.start = point(x, -y);
        self.pen = self.start;
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.add(&[(x, y)]);
    }

    fn quad_to(&mut self, cx: f32, cy: f32, x: f32, y: f32) {
        self.add(&[(cx, cy), (x, y)]);
    }

    fn curve_to(&mut self, cx0: f32, cy0: f32, cx1: f32, cy1: f32, x: f32, y: f32) {
        self.add(&[(cx0, cy0), (cx1, cy1), (x, y)]);
    }

    fn close(&mut self) {
        self.line_to(self.start.x, -self.start.y);
    }
}

/// The coverage of a glyph, from 0 to 1, on a grid of `scale` by `scale` samples a pixel.
struct Samples {
    corner: (i32, i32),
    width: usize,
    scale: i32,
    coverage: Vec<f32>,
}

impl Samples {
    fn at(&self, x: i32, y: i32) -> f32 {
        let index = match (
            usize::try_from(x - self.corner.0),
            usize::try_from(y - self.corner.1),
        ) {
            (Ok(x), Ok(y)) if x < self.width => y * self.width + x,
            _ => return 0.0,
        };
        self.coverage.get(index).copied().unwrap_or_default()
    }

    /// TrueType's rule for 1 bit, for which hints are written: a pixel is on if its centre is
    /// inside the outline. A thin stroke that passes between two centres turns on the nearer
    /// pixel, which is called dropout control.
    fn has_dot(&self, x: i32, y: i32) -> bool {
        let centre = |pixel: i32| pixel * self.scale + self.scale / 2;
        let inside = |dx: i32, dy: i32| self.at(centre(x) + dx, centre(y) + dy) >= 0.5;
        let catches_stroke = |(dx, dy): (i32, i32)| {
            let crossed = || (1..self.scale).filter(|step| inside(dx * step, dy * step));
            let (Some(near), Some(far)) = (crossed().next(), crossed().next_back()) else {
                return false;
            };
            // A stroke exactly half-way goes to the pixel on its left or above it.
            let is_nearer = near + far < self.scale + i32::from(dx + dy > 0);
            // Dropout control skips the tip of a corner: unlike a stroke, it does not continue on
            // both sides.
            let goes_on = |side: i32| {
                let aside = side * (self.scale / 2);
                (0..=self.scale).any(|step| inside(dx * step + dy * aside, dy * step + dx * aside))
            };
            is_nearer && !inside(dx * self.scale, dy * self.scale) && goes_on(1) && goes_on(-1)
        };
        inside(0, 0)
            || [(1, 0), (-1, 0), (0, 1), (0, -1)]
                .into_iter()
                .any(catches_stroke)
    }
}

/// The nearest whole number.
#[allow(clippy::cast_possible_truncation, reason = "the cast saturates")]
pub fn round(value: f32) -> i32 {
    value.round() as i32
}
