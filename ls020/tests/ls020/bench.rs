//! A simulated panel, and a plain picture to compare its glass with.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use embedded_hal::spi::MODE_0;
use glcd_sim::{Glass, Pin, Signal, Sim};
use ls020::{Builder, Ls020, Rotation, bus::Spi};

pub type Bus = Spi<glcd_sim::Spi, Pin>;
pub type Display = Ls020<Bus, Pin>;

pub const BLACK: [u8; 3] = [0; 3];
pub const WHITE: [u8; 3] = [255; 3];
pub const RED: [u8; 3] = [255, 0, 0];
pub const GREEN: [u8; 3] = [0, 255, 0];
pub const BLUE: [u8; 3] = [0, 0, 255];

pub fn sim() -> Sim {
    Sim::new(
        glcd_sim::Ls020::new()
            .strict_pauses(true)
            .max_clock_hz(13_000_000),
    )
}

pub fn bus(sim: &Sim) -> Bus {
    Spi::new(sim.spi(13_000_000, MODE_0), sim.pin(Signal::Rs), [0; 64])
}

pub fn builder(sim: &Sim) -> Builder<Bus, Pin> {
    Builder::new(bus(sim)).reset_pin(sim.pin(Signal::Rst))
}

pub fn started() -> (Sim, Display) {
    let sim = sim();
    let display = builder(&sim).init(&mut sim.delay()).unwrap();
    (sim, display)
}

pub fn rect(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// What the glass should show.
#[derive(Clone)]
pub struct Picture(Vec<[u8; 3]>);

impl Picture {
    pub fn plain(color: [u8; 3]) -> Self {
        Self(vec![color; 132 * 176])
    }

    /// Paints `area` row by row, in the coordinates of a picture turned clockwise by `rotation`.
    pub fn paint(
        &mut self,
        rotation: Rotation,
        area: Rectangle,
        colors: impl IntoIterator<Item = [u8; 3]>,
    ) {
        for (Point { x, y }, color) in area.points().zip(colors) {
            let (column, row) = match rotation {
                Rotation::Deg0 => (x, y),
                Rotation::Deg90 => (131 - y, x),
                Rotation::Deg180 => (131 - x, 175 - y),
                Rotation::Deg270 => (y, 175 - x),
            };
            if (0..132).contains(&column) && (0..176).contains(&row) {
                self.0[usize::try_from(row * 132 + column).unwrap()] = color;
            }
        }
    }

    pub fn fill(&mut self, rotation: Rotation, area: Rectangle, color: [u8; 3]) {
        self.paint(rotation, area, std::iter::repeat(color));
    }

    /// Also checks that no rule was broken.
    #[track_caller]
    pub fn assert_shown(&self, sim: &Sim) {
        sim.assert_clean();
        let glass = sim.glass();
        if glass.as_bytes() != self.0.as_flattened() {
            let expected = Glass::from_fn(132, 176, |x, y| self.0[(y * 132 + x) as usize]);
            panic!(
                "the glass differs at {:?}",
                glass.first_difference(&expected)
            );
        }
    }
}

/// Draws a red mark that is different in each rotation, and returns it on black.
pub fn mark(display: &mut Display) -> Picture {
    let (area, mut picture) = (rect(10, 20, 3, 2), Picture::plain(BLACK));
    display.fill_solid(&area, Rgb565::RED).unwrap();
    picture.fill(display.rotation(), area, RED);
    picture
}
