//! A display that records its calls and holds its callers to their contract.

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use glcd_draw::driver::{Area, Lines, RawSurface, Screen, Surface, draw_target};
use glcd_draw::{ByteOrder, WireColor, WrongLength};

use crate::reference::Glass;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Failure {
    Bus,
    Length { expected: u32, actual: u32 },
}

pub struct Panel<C = Rgb565> {
    pub glass: Glass<C>,
    pub bounds: Area,
    pub epoch: u16,
    /// The calls that succeed before one fails.
    pub fails_after: Option<usize>,
    /// The pixels sent.
    pub pixels: usize,
    /// Where each raw slice lay in memory.
    pub slices: Vec<*const [u8]>,
    pub calls: Vec<(&'static str, Area)>,
}

impl<C: WireColor> Panel<C> {
    pub fn new(width: u16, height: u16) -> Self {
        Self {
            glass: Glass::new(width.into(), height.into()),
            bounds: Area::screen(width, height),
            epoch: 0,
            fails_after: None,
            pixels: 0,
            slices: Vec::new(),
            calls: Vec::new(),
        }
    }

    /// Empties the record into text, each call with its first and last pixel: `fill 2,3-7,3`.
    pub fn trace(&mut self) -> String {
        let text = |(name, area): (_, Area)| {
            format!(
                "{name} {},{}-{},{}",
                area.left(),
                area.top(),
                area.right(),
                area.bottom()
            )
        };
        self.pixels = 0;
        self.calls
            .drain(..)
            .map(text)
            .collect::<Vec<_>>()
            .join("; ")
    }

    pub fn call(&mut self, name: &'static str, area: Area) -> Result<(), Failure> {
        assert!(area.left() <= area.right() && area.right() <= self.bounds.right());
        assert!(area.top() <= area.bottom() && area.bottom() <= self.bounds.bottom());
        match self.fails_after.take() {
            Some(0) => return Err(Failure::Bus),
            calls => self.fails_after = calls.map(|calls| calls - 1),
        }
        self.calls.push((name, area));
        Ok(())
    }

    pub fn put(&mut self, area: Area, index: usize, color: C) {
        let width = usize::from(area.width());
        assert!(
            index / width < area.height().into(),
            "more colours than pixels"
        );
        let (x, y) = (usize::from(area.left()), usize::from(area.top()));
        self.glass.0[y + index / width][x + index % width] = Some(color);
        self.pixels += 1;
    }

    pub fn put_all(&mut self, area: Area, colors: &mut dyn Iterator<Item = C>) {
        for (index, color) in colors.enumerate() {
            self.put(area, index, color);
        }
    }

    pub fn put_lines(&mut self, area: Area, lines: Lines<'_>) {
        let len = lines.clone().take(1000).map(<[u8]>::len).sum::<usize>();
        assert_eq!(len, area.pixels() as usize * C::BYTES);
        self.slices.extend(lines.clone().map(std::ptr::from_ref));
        self.put_all(area, &mut lines.colors(ByteOrder::BigEndian));
    }
}

impl<C> Screen for Panel<C> {
    fn bounds(&self) -> Area {
        self.bounds
    }

    fn epoch(&self) -> u16 {
        self.epoch
    }
}

impl<C> OriginDimensions for Panel<C> {
    fn size(&self) -> Size {
        self.bounds.size()
    }
}

impl<C: WireColor> DrawTarget for Panel<C> {
    draw_target!(C, Failure);
}

impl<C: WireColor> Surface for Panel<C> {
    fn fill_area(&mut self, area: Area, color: C) -> Result<(), Failure> {
        self.call("fill", area)?;
        self.put_all(area, &mut (0..area.pixels()).map(|_| color));
        Ok(())
    }

    /// Takes the colours through `all`, as the parallel bus does. The buffers use `next`.
    fn stream_area(
        &mut self,
        area: Area,
        mut colors: impl Iterator<Item = C>,
    ) -> Result<(), Failure> {
        self.call("stream", area)?;
        let mut index = 0;
        colors.all(|color| {
            self.put(area, index, color);
            index += 1;
            true
        });
        Ok(())
    }
}

impl<C: WireColor> RawSurface for Panel<C> {
    fn copy_area(&mut self, area: Area, lines: Lines<'_>) -> Result<(), Failure> {
        self.call("copy", area)?;
        self.put_lines(area, lines);
        Ok(())
    }

    fn wrong_length(
        WrongLength {
            expected, actual, ..
        }: WrongLength,
    ) -> Failure {
        Failure::Length { expected, actual }
    }
}

/// The display that `nearby` and `numbered_glass` are about.
pub fn small() -> Panel {
    Panel::new(5, 4)
}
