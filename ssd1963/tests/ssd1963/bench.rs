//! A simulated module, and a plain picture of what it should show.

use std::fmt::Debug;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use glcd_sim::{Pin, Readings, Signal, Sim, Ssd1963 as Module};
use ssd1963::format::{Format, Lines8};
use ssd1963::{Axis, Builder, Depth, Error, Panel, PanelSpec, Rotation, Ssd1963};

use crate::wire::{Wire, Wired};

pub type Display<C = Rgb888, F = Lines8> = Ssd1963<Wire<<F as Format>::Word>, Pin, C, F>;
pub type Outcome = Result<(), Error<glcd_sim::Error, glcd_sim::Error>>;

pub const ORANGE: Rgb888 = Rgb888::new(0xF1, 0x96, 0x2B);
pub const TEAL: Rgb888 = Rgb888::new(0x1E, 0xC5, 0xA8);

/// Small glass keeps the tests quick. A line has 30 clocks of 1 us, and a frame 20 lines.
pub const SPEC: PanelSpec = PanelSpec::new(
    Axis {
        active: 21,
        front_porch: 4,
        sync: 2,
        back_porch: 3,
    },
    Axis {
        active: 13,
        front_porch: 3,
        sync: 1,
        back_porch: 3,
    },
    1_000_000,
    Depth::Bits24,
);

pub fn small_panel() -> Panel {
    SPEC.build(10_000_000).unwrap()
}

pub fn rect(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// A different colour for each place on the screen.
pub fn mottle(at: Point) -> Rgb888 {
    let [r, g, b, _] = (at.y * 64 + at.x + 1)
        .wrapping_mul(0x2F6B_9D35)
        .to_be_bytes();
    Rgb888::new(r, g, b)
}

#[track_caller]
pub fn assert_invalid<B: Debug, P: Debug>(error: Option<Error<B, P>>, words: &str) {
    assert!(
        matches!(error, Some(Error::Invalid(rule)) if rule.contains(words)),
        "{error:?}"
    );
}

pub struct Bench {
    pub sim: Sim,
    pub wired: Wired,
    pub rotation: Rotation,
    pub panel: Panel,
}

impl Bench {
    pub fn new(wired: Wired, rotation: Rotation) -> Self {
        Self::with_module(wired, rotation, Module::new(21, 13).glass_bits(24))
    }

    pub fn with_module(wired: Wired, rotation: Rotation, module: Module) -> Self {
        let sim = Sim::new(module.interface(wired.interface()));
        Self {
            sim,
            wired,
            rotation,
            panel: small_panel(),
        }
    }

    /// An upright display on an 8080 bus.
    pub fn plain() -> (Self, Display) {
        let bench = Self::new(Wired::I8080, Rotation::Deg0);
        let display = bench.start(bench.builder(Lines8));
        (bench, display)
    }

    /// One for each bus in each rotation.
    pub fn all() -> impl Iterator<Item = Self> {
        Wired::ALL
            .into_iter()
            .flat_map(|wired| Rotation::ALL.map(|rotation| Self::new(wired, rotation)))
    }

    pub fn builder<F: Format>(&self, format: F) -> Builder<Wire<F::Word>, Pin, Rgb888, F> {
        Builder::new(Wire::new(&self.sim, self.wired), self.panel)
            .reset_pin(self.sim.pin(Signal::Rst))
            .format(format)
            .rotation(self.rotation)
    }

    /// Starts the display, and then the log.
    pub fn start<F: Format>(
        &self,
        builder: Builder<Wire<F::Word>, Pin, Rgb888, F>,
    ) -> Display<Rgb888, F> {
        let display = builder.init(&mut self.sim.delay()).unwrap();
        self.sim.start_log();
        display
    }

    /// The words since the last call.
    pub fn sent(&self) -> Vec<u32> {
        self.sim.take_log().iter().map(|word| word.value).collect()
    }

    pub fn readings(&self) -> Readings {
        self.sim.readings().unwrap()
    }

    pub fn screen(&self) -> Rectangle {
        match self.rotation {
            Rotation::Deg0 | Rotation::Deg180 => rect(0, 0, 21, 13),
            Rotation::Deg90 | Rotation::Deg270 => rect(0, 0, 13, 21),
        }
    }

    /// Fills the screen so that no two pixels are alike.
    pub fn mottle(&self, display: &mut Display) {
        display
            .fill_contiguous(&self.screen(), self.screen().points().map(mottle))
            .unwrap();
    }

    /// Checks that no rule was broken, and that each place, as the user sees it, has its colour.
    #[track_caller]
    pub fn check(&self, what: &str, expected: &dyn Fn(Point) -> Rgb888) {
        self.sim.assert_clean();
        let glass = self.sim.glass();
        for at in self.screen().points() {
            let (x, y) = (at.x.unsigned_abs(), at.y.unsigned_abs());
            let [r, g, b] = match self.rotation {
                Rotation::Deg0 => glass.pixel(x, y),
                Rotation::Deg90 => glass.pixel(20 - y, x),
                Rotation::Deg180 => glass.pixel(20 - x, 12 - y),
                Rotation::Deg270 => glass.pixel(y, 12 - x),
            };
            assert_eq!(
                Rgb888::new(r, g, b),
                expected(at),
                "{what}, {:?} at {:?}: {at}",
                self.wired,
                self.rotation
            );
        }
    }
}

/// Runs `test` on a fresh display on every bus, in every rotation.
pub fn everywhere(test: fn(&mut Bench, Display) -> Outcome) -> Outcome {
    Bench::all().try_for_each(|mut bench| {
        let display = bench.start(bench.builder(Lines8));
        test(&mut bench, display)?;
        bench.sim.assert_clean();
        Ok(())
    })
}
