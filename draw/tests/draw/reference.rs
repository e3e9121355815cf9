//! What the glass should show, worked out pixel by pixel in wide integers.

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::pixelcolor::raw::RawU16;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

pub const fn rect(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// The colour whose word is the low 16 bits of `number`.
pub fn color(number: u64) -> Rgb565 {
    RawU16::new((number & 0xFFFF) as u16).into()
}

/// Colours that differ from their neighbours in both bytes.
pub fn numbered(index: u64) -> Rgb565 {
    color(index.wrapping_mul(0x0103).wrapping_add(0x1234))
}

/// The first `count` numbered colours, high byte first.
pub fn numbered_bytes(count: u32) -> Vec<u8> {
    let bytes = |index| numbered(index).into_storage().to_be_bytes();
    (0..count.into()).flat_map(bytes).collect()
}

/// The place of (`x`, `y`) in `area`, counted row by row.
pub fn index_in(area: &Rectangle, x: u32, y: u32) -> Option<u64> {
    let column = u64::try_from(i64::from(x) - i64::from(area.top_left.x)).ok()?;
    let row = u64::try_from(i64::from(y) - i64::from(area.top_left.y)).ok()?;
    let (width, height) = (u64::from(area.size.width), u64::from(area.size.height));
    (column < width && row < height).then(|| row * width + column)
}

/// Every rectangle of 0, 1, 3 and 7 pixels a side that lies in, on or around a glass of 5 x 4.
pub fn nearby() -> impl Iterator<Item = Rectangle> {
    let spans = || (-4..=5).flat_map(|start| [0, 1, 3, 7].map(|len| (start, len)));
    spans().flat_map(move |(x, width)| spans().map(move |(y, height)| rect(x, y, width, height)))
}

/// Pixels, or `None` where nothing was drawn. As a target it has only `draw_iter`.
#[derive(Clone, Debug, PartialEq)]
pub struct Glass<C = Rgb565>(pub Vec<Vec<Option<C>>>);

impl<C: Copy> Glass<C> {
    pub fn from_fn(width: u32, height: u32, pixel: impl Fn(u32, u32) -> Option<C>) -> Self {
        Self(
            (0..height)
                .map(|y| (0..width).map(|x| pixel(x, y)).collect())
                .collect(),
        )
    }

    pub fn new(width: u32, height: u32) -> Self {
        Self::from_fn(width, height, |_, _| None)
    }

    pub fn get(&self, x: u32, y: u32) -> Option<C> {
        self.0[y as usize][x as usize]
    }

    pub fn drawn(&self) -> usize {
        self.0.iter().flatten().flatten().count()
    }
}

/// The glass of 5 x 4 after `count` numbered colours went into `area`.
pub fn numbered_glass(area: &Rectangle, count: u64) -> Glass {
    Glass::from_fn(5, 4, |x, y| {
        index_in(area, x, y)
            .filter(|&index| index < count)
            .map(numbered)
    })
}

impl<C> OriginDimensions for Glass<C> {
    fn size(&self) -> Size {
        let side = |len: usize| len.try_into().unwrap();
        Size::new(side(self.0[0].len()), side(self.0.len()))
    }
}

impl<C: PixelColor> DrawTarget for Glass<C> {
    type Color = C;
    type Error = std::convert::Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Self::Error> {
        for Pixel(point, color) in pixels {
            let (Ok(x), Ok(y)) = (usize::try_from(point.x), usize::try_from(point.y)) else {
                continue;
            };
            if let Some(pixel) = self.0.get_mut(y).and_then(|row| row.get_mut(x)) {
                *pixel = Some(color);
            }
        }
        Ok(())
    }
}

/// A seeded linear congruential generator.
pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, limit: u16) -> u16 {
        self.0 = self
            .0
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        (self.0 >> 48) as u16 % limit
    }

    /// A point up to two pixels outside a glass of this size.
    pub fn point(&mut self, width: u16, height: u16) -> Point {
        Point::new(self.below(width + 4).into(), self.below(height + 4).into()) - Point::new(2, 2)
    }
}
