//! A grey target that keeps its pixels and counts its calls.

use std::convert::Infallible;

use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::Gray8;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

/// It fails the test on a pixel out of bounds, and on a wrong number of colours.
pub struct Screen {
    bounds: Rectangle,
    /// Like a band, it may keep only a part of its bounds.
    pub kept: Rectangle,
    /// `None` where nothing was drawn.
    pub pixels: Vec<Option<u8>>,
    pub windows: usize,
    pub other_calls: usize,
    pub drawn_twice: bool,
}

impl Screen {
    pub fn new(x: i32, y: i32, width: u32, height: u32) -> Self {
        let bounds = Rectangle::new(Point::new(x, y), Size::new(width, height));
        Self {
            bounds,
            kept: bounds,
            pixels: vec![None; (width * height) as usize],
            windows: 0,
            other_calls: 0,
            drawn_twice: false,
        }
    }

    /// What `pixels` should be, given the value of each point.
    pub fn expected(&self, value: impl Fn(Point) -> Option<u8>) -> Vec<Option<u8>> {
        self.bounds.points().map(value).collect()
    }

    fn index(&self, point: Point) -> Option<usize> {
        assert!(self.bounds.contains(point), "{point} is out of bounds");
        let (x, y): (u32, u32) = (point - self.bounds.top_left).try_into().unwrap();
        (self.kept.contains(point)).then_some((y * self.bounds.size.width + x) as usize)
    }

    fn put(&mut self, point: Point, color: Gray8) {
        if let Some(index) = self.index(point) {
            self.drawn_twice |= self.pixels[index].replace(color.luma()).is_some();
        }
    }
}

impl Dimensions for Screen {
    fn bounding_box(&self) -> Rectangle {
        self.bounds
    }
}

impl GetPixel for Screen {
    type Color = Gray8;

    fn pixel(&self, point: Point) -> Option<Gray8> {
        self.pixels[self.index(point)?].map(Gray8::new)
    }
}

impl DrawTarget for Screen {
    type Color = Gray8;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Gray8>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        self.other_calls += 1;
        pixels
            .into_iter()
            .for_each(|Pixel(point, color)| self.put(point, color));
        Ok(())
    }

    /// It passes over the colours that it does not keep with `nth`, as the drivers do.
    fn fill_contiguous<I: IntoIterator<Item = Gray8>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.windows += 1;
        if area.intersection(&self.kept).is_zero_sized() {
            return Ok(());
        }
        let (mut colors, mut hidden) = (colors.into_iter(), 0);
        for point in area.points() {
            if self.index(point).is_none() {
                hidden += 1;
                continue;
            }
            let Some(color) = colors.nth(std::mem::take(&mut hidden)) else {
                return Ok(());
            };
            self.put(point, color);
        }
        assert_eq!(colors.nth(hidden), None, "there are too many colours");
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Gray8) -> Result<(), Infallible> {
        self.other_calls += 1;
        area.points().for_each(|point| self.put(point, color));
        Ok(())
    }
}
