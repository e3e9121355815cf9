//! The driver's share of the cost of text: the same calls, from lists that are ready in RAM.

use core::convert::Infallible;

use bench_shared::harness::{OrFail, fail};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

pub struct Recording {
    bounds: Rectangle,
    /// Each area with its colour, or with `None` if it takes the next of `colors`.
    calls: List<(Rectangle, Option<Rgb565>), 1024>,
    colors: List<Rgb565, 16384>,
}

struct List<T, const N: usize>([T; N], usize);

impl<T, const N: usize> List<T, N> {
    fn push(&mut self, item: T) {
        *self.0.get_mut(self.1).ok_or(()).or_fail() = item;
        self.1 += 1;
    }
}

impl Recording {
    pub fn new(bounds: Rectangle) -> Self {
        Self {
            bounds,
            calls: List([(bounds, None); 1024], 0),
            colors: List([Rgb565::BLACK; 16384], 0),
        }
    }

    pub fn play<D: DrawTarget<Color = Rgb565>>(&self, display: &mut D) -> Result<(), D::Error> {
        let mut rest = &self.colors.0[..];
        for (area, color) in &self.calls.0[..self.calls.1] {
            if let Some(color) = color {
                display.fill_solid(area, *color)?;
            } else {
                let colors;
                (colors, rest) = rest.split_at((area.size.width * area.size.height) as usize);
                display.fill_contiguous(area, colors.iter().copied())?;
            }
        }
        Ok(())
    }
}

impl Dimensions for Recording {
    fn bounding_box(&self) -> Rectangle {
        self.bounds
    }
}

impl DrawTarget for Recording {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(&mut self, _: I) -> Result<(), Infallible> {
        fail()
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Rgb565>,
    {
        self.calls.push((*area, None));
        colors.into_iter().for_each(|color| self.colors.push(color));
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb565) -> Result<(), Infallible> {
        self.calls.push((*area, Some(color)));
        Ok(())
    }
}
