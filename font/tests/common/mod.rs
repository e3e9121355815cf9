//! A target that records its calls, and a plain renderer to compare with.

#![allow(dead_code, reason = "each test file uses a part")]

use std::collections::BTreeMap;

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use glcd_font::{FONT_5X7, FONT_6X8, FONT_8X8, FONT_8X16, FONT_12X16, Font, FontStyle};

pub type Style<'a> = FontStyle<'a, BinaryColor>;
pub type Picture = BTreeMap<(i64, i64), BinaryColor>;

pub const fn transparent<'a>(font: &'a Font<'a>) -> Style<'a> {
    FontStyle::new(font, BinaryColor::On)
}

pub const fn opaque<'a>(font: &'a Font<'a>) -> Style<'a> {
    transparent(font).with_background(BinaryColor::Off)
}

/// A display that refuses pixels drawn twice, with `text` in its corner.
pub fn drawn(style: Style<'_>, text: &str) -> MockDisplay<BinaryColor> {
    let mut display = MockDisplay::new();
    style.draw(text, Point::zero(), &mut display).unwrap();
    display
}

pub fn rectangle(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// A built-in font beside its sheet, which is read here without the crate's help.
pub struct Face {
    pub font: &'static Font<'static>,
    pub cell: Size,
    pub glyphs: BTreeMap<char, Vec<&'static str>>,
}

impl Face {
    pub fn all() -> [Self; 5] {
        [
            Self::new(&FONT_5X7, 6, 8, include_str!("../../glyphs/5x7.txt")),
            Self::new(&FONT_6X8, 6, 8, include_str!("../../glyphs/6x8.txt")),
            Self::new(&FONT_8X8, 8, 8, include_str!("../../glyphs/8x8.txt")),
            Self::new(
                &FONT_8X16,
                8,
                16,
                concat!(
                    include_str!("../../glyphs/8x16.txt"),
                    "\n",
                    include_str!("../../glyphs/8x16-more.txt")
                ),
            ),
            Self::new(
                &FONT_12X16,
                12,
                16,
                concat!(
                    include_str!("../../glyphs/12x16.txt"),
                    "\n",
                    include_str!("../../glyphs/12x16-more.txt")
                ),
            ),
        ]
    }

    fn new(font: &'static Font<'static>, width: u32, height: u32, sheet: &'static str) -> Self {
        let lines: Vec<_> = sheet.lines().filter(|l| !l.starts_with("//")).collect();
        let mut glyphs = BTreeMap::new();
        for block in lines
            .split(|line| line.is_empty())
            .filter(|b| !b.is_empty())
        {
            for (index, label) in block[0].split_whitespace().enumerate() {
                let rows = block[1..]
                    .iter()
                    .map(|row| row.split(' ').nth(index).unwrap());
                glyphs.insert(label.parse().unwrap_or(' '), rows.collect());
            }
        }
        let cell = Size::new(width, height);
        Self { font, cell, glyphs }
    }

    /// One line of opaque text, pixel by pixel, as far as it lies within `bounds`.
    pub fn picture(&self, text: &str, at: Point, scale: u8, bounds: Rectangle) -> Picture {
        let text: Vec<char> = text.chars().collect();
        let (width, height) = (self.cell.width as usize, self.cell.height as usize);
        let dot = |pixel: i32, origin: i32| {
            let pixels = usize::try_from(i64::from(pixel) - i64::from(origin)).ok()?;
            Some(pixels / usize::from(scale))
        };
        let pixel = |point: Point| {
            let (x, y) = (
                dot(point.x, at.x)?,
                dot(point.y, at.y).filter(|&y| y < height)?,
            );
            let rows = self.glyphs.get(text.get(x / width)?);
            let rows = rows.unwrap_or(&self.glyphs[&'\u{FFFD}']);
            let lit = rows.get(y).and_then(|row| row.chars().nth(x % width)) == Some('#');
            Some(((point.x.into(), point.y.into()), lit.into()))
        };
        bounds.points().filter_map(pixel).collect()
    }
}

#[derive(Debug, PartialEq)]
pub enum Call {
    Pixels(Vec<(i32, i32)>),
    Contiguous(Rectangle),
    Solid(Rectangle),
}

/// The number of the call that failed, from 0.
#[derive(Debug, PartialEq)]
pub struct Failed(pub usize);

/// Fails the test on a pixel that is out of bounds or drawn twice, and on a wrong count of colours.
pub struct Recorder {
    pub bounds: Rectangle,
    pub picture: Picture,
    pub calls: Vec<Call>,
    /// How many colours of a window are taken with `next` before `all` takes the rest.
    pub singly: usize,
    pub fail_at: Option<usize>,
}

impl Recorder {
    pub fn new(bounds: Rectangle) -> Self {
        Self {
            bounds,
            picture: Picture::new(),
            calls: Vec::new(),
            singly: 0,
            fail_at: None,
        }
    }

    pub fn screen() -> Self {
        Self::new(rectangle(0, 0, 128, 64))
    }

    fn record(
        &mut self,
        call: Call,
        pixels: impl Iterator<Item = Pixel<BinaryColor>>,
    ) -> Result<(), Failed> {
        let number = self.calls.len();
        self.calls.push(call);
        for Pixel(point, color) in pixels {
            assert!(self.bounds.contains(point), "{point} is out of bounds");
            let before = self.picture.insert((point.x.into(), point.y.into()), color);
            assert_eq!(before, None, "{point} is drawn twice");
        }
        if self.fail_at == Some(number) {
            Err(Failed(number))
        } else {
            Ok(())
        }
    }
}

impl Dimensions for Recorder {
    fn bounding_box(&self) -> Rectangle {
        self.bounds
    }
}

impl DrawTarget for Recorder {
    type Color = BinaryColor;
    type Error = Failed;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Failed> {
        let pixels: Vec<_> = pixels.into_iter().collect();
        let points = pixels.iter().map(|pixel| pixel.0.into()).collect();
        self.record(Call::Pixels(points), pixels.into_iter())
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Failed> {
        let total = (area.size.width * area.size.height) as usize;
        assert_ne!(total, 0);
        let (mut colors, mut taken) = (colors.into_iter(), Vec::new());
        for _ in 0..=self.singly.min(total + 1) {
            let left = total - taken.len();
            assert_eq!(colors.size_hint(), (left, Some(left)));
            if taken.len() < self.singly {
                taken.extend(colors.next());
            }
        }
        // `all` may stop anywhere, and go on from there.
        let mut more = true;
        while more {
            more = !colors.all(|color| {
                taken.push(color);
                taken.len() % 50 != 0
            });
        }
        assert_eq!(taken.len(), total);
        let pixels = area.points().zip(taken).map(|(p, color)| Pixel(p, color));
        self.record(Call::Contiguous(*area), pixels)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Failed> {
        assert!(!area.is_zero_sized());
        self.record(Call::Solid(*area), area.points().map(|p| Pixel(p, color)))
    }
}
