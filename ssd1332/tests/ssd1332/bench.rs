//! A simulated module, and a plain picture of what it should show.

use embedded_graphics::pixelcolor::{Rgb565, raw::RawU16};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use glcd_sim::{Delay, Pin, Signal, Sim, Ssd1331, Ssd1332 as Module};
use ssd1332::{Builder, Chip, Rotation, Ssd1332};

use crate::wire::{Wire, Wired};

pub type Display<const SERIAL: bool, C = Rgb565> = Ssd1332<Wire<SERIAL>, Delay, Pin, C>;
pub type Outcome = Result<(), ssd1332::Error<glcd_sim::Error, glcd_sim::Error>>;

/// Each has three different channels, none of them at an end of its scale.
pub const ORANGE: Rgb565 = Rgb565::new(29, 37, 3);
pub const TEAL: Rgb565 = Rgb565::new(5, 50, 19);

pub fn rect(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// Whether (`x`, `y`) is in `area`, with no overflow.
pub fn holds(area: &Rectangle, x: i64, y: i64) -> bool {
    let (x, y) = (
        x - i64::from(area.top_left.x),
        y - i64::from(area.top_left.y),
    );
    x >= 0 && y >= 0 && x < area.size.width.into() && y < area.size.height.into()
}

/// A different colour for each place on the screen.
pub fn mottle(x: i64, y: i64) -> Rgb565 {
    RawU16::new(
        ((y * 128 + x + 1) * 40_503)
            .rem_euclid(65_536)
            .try_into()
            .unwrap(),
    )
    .into()
}

pub fn mottled(area: &Rectangle) -> Vec<Rgb565> {
    area.points()
        .map(|at| mottle(at.x.into(), at.y.into()))
        .collect()
}

pub struct Bench {
    pub sim: Sim,
    pub chip: Chip,
    pub wired: Wired,
    pub rotation: Rotation,
    /// Row by row, as the user sees it.
    picture: Vec<Rgb565>,
}

impl Bench {
    pub fn new(wired: Wired, rotation: Rotation) -> Self {
        Self::with_module(wired, rotation, |module| module)
    }

    pub fn with_module(
        wired: Wired,
        rotation: Rotation,
        change: impl Fn(Module) -> Module,
    ) -> Self {
        let module = change(Module::new(wired.interface()).late_last_pixel(true));
        Self::on(Sim::new(module), Chip::Ssd1332, wired, rotation)
    }

    pub fn of(chip: Chip, wired: Wired, rotation: Rotation) -> Self {
        match chip {
            Chip::Ssd1331 => Self::on(
                Sim::new(Ssd1331::new(wired.interface())),
                chip,
                wired,
                rotation,
            ),
            _ => Self::new(wired, rotation),
        }
    }

    pub fn on(sim: Sim, chip: Chip, wired: Wired, rotation: Rotation) -> Self {
        sim.start_log();
        Self {
            sim,
            chip,
            wired,
            rotation,
            picture: vec![Rgb565::BLACK; 96 * 64],
        }
    }

    /// An upright display on SPI, with an empty log.
    pub fn spi() -> (Self, Display<true>) {
        let bench = Self::new(Wired::Spi, Rotation::Deg0);
        let display = bench.start(bench.builder());
        (bench, display)
    }

    pub fn builder<const SERIAL: bool>(&self) -> Builder<Wire<SERIAL>, Delay, Pin> {
        Builder::new(Wire::new(&self.sim, self.wired), self.sim.delay())
            .reset_pin(self.sim.pin(Signal::Rst))
            .chip(self.chip)
            .rotation(self.rotation)
    }

    pub fn start<const SERIAL: bool>(
        &self,
        builder: Builder<Wire<SERIAL>, Delay, Pin>,
    ) -> Display<SERIAL> {
        let display = builder.init(&mut self.sim.delay()).unwrap();
        self.sent();
        display
    }

    /// The bytes since the last call.
    pub fn sent(&self) -> Vec<u8> {
        self.sim
            .take_log()
            .iter()
            .map(|word| word.value.try_into().unwrap())
            .collect()
    }

    pub fn size(&self) -> (i32, i32) {
        match self.rotation {
            Rotation::Deg0 | Rotation::Deg180 => (96, 64),
            Rotation::Deg90 | Rotation::Deg270 => (64, 96),
        }
    }

    /// Changes the expected picture, given each place and its colour.
    pub fn expect(&mut self, shade: &dyn Fn(i64, i64, Rgb565) -> Rgb565) {
        let width = self.size().0.into();
        let (mut x, mut y) = (0, 0);
        for pixel in &mut self.picture {
            *pixel = shade(x, y, *pixel);
            (x, y) = if x + 1 == width {
                (0, y + 1)
            } else {
                (x + 1, y)
            };
        }
    }

    pub fn expect_in(&mut self, area: &Rectangle, shade: &dyn Fn(i64, i64) -> Rgb565) {
        self.expect(&|x, y, old| if holds(area, x, y) { shade(x, y) } else { old });
    }

    /// Changes the expected picture to show, at each place, what was at the one that `from` gives.
    pub fn expect_moved(&mut self, from: &dyn Fn(i64, i64) -> (i64, i64)) {
        let (before, width) = (self.picture.clone(), i64::from(self.size().0));
        self.expect(&|x, y, _| {
            let (x, y) = from(x, y);
            before[usize::try_from(y * width + x).unwrap()]
        });
    }

    /// Draws a patch in which no two pixels are alike.
    pub fn mottle<const SERIAL: bool>(&mut self, display: &mut Display<SERIAL>, area: Rectangle) {
        display.fill_contiguous(&area, mottled(&area)).unwrap();
        self.expect_in(&area, &mottle);
    }

    #[track_caller]
    pub fn check(&self, what: &str) {
        self.check_as(what, |color| color);
    }

    /// Checks that no rule was broken, and that the glass shows the picture through `filter`.
    #[track_caller]
    pub fn check_as(&self, what: &str, filter: fn(u16) -> u16) {
        self.sim.assert_clean();
        let glass = self.sim.glass();
        let pixels = glass.pixels();
        let width = usize::try_from(self.size().0).unwrap();
        for (y, row) in self.picture.chunks(width).enumerate() {
            for (x, expected) in row.iter().enumerate() {
                let [r, g, b] = pixels[match self.rotation {
                    Rotation::Deg0 => y * 96 + x,
                    Rotation::Deg90 => x * 96 + 95 - y,
                    Rotation::Deg180 => (63 - y) * 96 + 95 - x,
                    Rotation::Deg270 => (63 - x) * 96 + y,
                }];
                let seen = (r as u16 >> 3) << 11 | (g as u16 >> 2) << 5 | b as u16 >> 3;
                let expected = filter(expected.into_storage());
                assert!(
                    seen == expected,
                    "{what}, {:?} on {:?} at {:?}: ({x}, {y}) is {seen:04X}, not {expected:04X}",
                    self.chip,
                    self.wired,
                    self.rotation
                );
            }
        }
    }
}

/// Runs `test` on a fresh display for each chip, each of `buses`, and each rotation.
pub fn each<const SERIAL: bool>(
    buses: &[Wired],
    test: fn(&mut Bench, Display<SERIAL>) -> Outcome,
) -> Outcome {
    let chips = [Chip::Ssd1332, Chip::Ssd1331];
    for (chip, &wired) in chips
        .iter()
        .flat_map(|&chip| buses.iter().map(move |bus| (chip, bus)))
    {
        for rotation in Rotation::ALL {
            let mut bench = Bench::of(chip, wired, rotation);
            let display = bench.start(bench.builder().enable_copy(true));
            test(&mut bench, display)?;
            bench.sim.assert_clean();
        }
    }
    Ok(())
}

/// Runs a test on both chips and every bus, in every rotation.
macro_rules! everywhere {
    ($test:expr) => {{
        use $crate::{bench::each, wire::Wired};
        each::<false>(Wired::PARALLEL, $test).and_then(|()| each::<true>(Wired::SERIAL, $test))
    }};
}
