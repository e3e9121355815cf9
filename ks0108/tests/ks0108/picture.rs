//! What the glass should show, dot by dot.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use glcd_sim::Sim;
use ks0108::Rotation;

pub struct Picture {
    width: i32,
    height: i32,
    dots: Vec<bool>,
}

impl Picture {
    pub fn blank(width: u16, height: u16) -> Self {
        let dots = vec![false; usize::from(width) * usize::from(height)];
        Self {
            width: width.into(),
            height: height.into(),
            dots,
        }
    }

    /// A whole screen in pages.
    pub fn from_screen(width: u16, screen: &[u8]) -> Self {
        let height = u16::try_from(screen.len() * 8).unwrap() / width;
        let mut picture = Self::blank(width, height);
        let area = Rectangle::new(Point::zero(), Size::new(width.into(), height.into()));
        picture.blit(Rotation::Deg0, area, screen);
        picture
    }

    /// Paints `area` row by row, in the coordinates of a picture turned clockwise by `rotation`.
    pub fn paint(
        &mut self,
        rotation: Rotation,
        area: Rectangle,
        dots: impl IntoIterator<Item = bool>,
    ) {
        let (right, bottom) = (self.width - 1, self.height - 1);
        for (Point { x, y }, dot) in area.points().zip(dots) {
            let (column, row) = match rotation {
                Rotation::Deg0 => (x, y),
                Rotation::Deg90 => (right - y, x),
                Rotation::Deg180 => (right - x, bottom - y),
                Rotation::Deg270 => (y, bottom - x),
            };
            if (0..=right).contains(&column) && (0..=bottom).contains(&row) {
                self.dots[usize::try_from(row * self.width + column).unwrap()] = dot;
            }
        }
    }

    pub fn fill(&mut self, rotation: Rotation, area: Rectangle, on: bool) {
        self.paint(rotation, area, std::iter::repeat(on));
    }

    /// Paints `area` from pages: a byte for each column of eight rows, with bit 0 on top.
    pub fn blit(&mut self, rotation: Rotation, area: Rectangle, bytes: &[u8]) {
        let pages = bytes.chunks(area.size.width as usize);
        let rows = pages.flat_map(|page| (0..8).map(move |bit| (page, bit)));
        self.paint(
            rotation,
            area,
            rows.flat_map(|(page, bit)| page.iter().map(move |byte| byte >> bit & 1 != 0)),
        );
    }

    /// Also checks that no rule was broken.
    #[track_caller]
    pub fn assert_shown(&self, sim: &Sim) {
        sim.assert_clean();
        let glass = sim.glass();
        assert_eq!(
            (glass.width(), glass.pixels().len()),
            (self.width.unsigned_abs(), self.dots.len())
        );
        let wrong = glass
            .pixels()
            .iter()
            .zip(&self.dots)
            .position(|(shown, &on)| (shown[0] == 0) != on);
        let width = glass.width() as usize;
        assert_eq!(
            wrong.map(|at| (at % width, at / width)),
            None,
            "a wrong dot"
        );
    }
}
