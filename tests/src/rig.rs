//! A controller in one of its modes, and how it is wired and started.

use std::{fmt::Debug, rc::Rc};

use glcd_draw::Rotation;
use glcd_sim::{Module, Sim, StartLevels};

use crate::{Depth, Driver, Fail, Outcome, Style, Wiring};

/// What the suite must know of a controller and its driver's options. To add a controller, implement
/// this and list it in [`controllers`](crate::controllers).
pub trait Controller: Debug {
    /// The simulated module, strapped for `wiring`.
    fn module(&self, wiring: Wiring) -> Module;
    /// The glass, from the datasheet.
    fn panel(&self) -> Panel;
    /// What the glass shows for these levels of red, green and blue, from the datasheet.
    fn shows(&self, depth: Depth, levels: [u8; 3]) -> [u8; 3];
    /// The drawing colours, the usual one first.
    fn depths(&self) -> &'static [Depth];
    /// Every wiring that it works on in this mode, a quick one first.
    fn wirings(&self) -> Vec<Wiring>;
    /// Builds the driver and starts it.
    fn start(&self, start: Start<'_>) -> Outcome<Box<dyn Driver>>;
}

/// What a controller gets to start its driver with.
pub struct Start<'a> {
    pub(crate) rig: &'a Rig,
    pub(crate) sim: &'a Sim,
    /// Whether to take over a running display with `attach`, in place of `init`.
    pub(crate) attach: bool,
    pub(crate) retry: &'a mut dyn FnMut(&Fail) -> bool,
}

/// The facts of a module that the reference needs.
#[derive(Clone, Copy, Debug)]
pub struct Panel {
    pub(crate) width: usize,
    pub(crate) height: usize,
    /// The rows within which scrolling wraps.
    pub(crate) scroll_rows: usize,
    pub(crate) flip: Flip,
    /// Whether the driver has a copy of the picture, which outlives a reset.
    pub(crate) has_buffer: bool,
}

impl Panel {
    pub(crate) fn new(width: usize, height: usize, flip: Flip) -> Self {
        Self {
            width,
            height,
            scroll_rows: height,
            flip,
            has_buffer: false,
        }
    }
}

/// The axes that a controller rotates by flipping its output. Such a flip also moves what is drawn
/// already, where a change of addressing would not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flip {
    Neither,
    Rows,
    Both,
}

/// Everything that decides how a display starts.
#[derive(Clone, Debug)]
pub struct Rig {
    /// The controller and its options.
    pub controller: Rc<dyn Controller>,
    /// Its bus.
    pub wiring: Wiring,
    /// The drawing colour.
    pub depth: Depth,
    /// Which way up it starts.
    pub rotation: Rotation,
    /// Whether start-up and calls are blocking or async.
    pub style: Style,
    /// Whether the reset line is wired.
    pub reset_pin: bool,
    /// Decides the pins' first levels and the noise in the module's memory.
    pub seed: u64,
}

impl Rig {
    /// Upright and blocking, on the controller's first wiring, in its usual colour.
    pub fn new(controller: impl Controller + 'static) -> Self {
        Self {
            wiring: controller.wirings()[0],
            depth: controller.depths()[0],
            controller: Rc::new(controller),
            rotation: Rotation::Deg0,
            style: Style::Blocking,
            reset_pin: true,
            seed: 0,
        }
    }

    /// The same on another wiring.
    pub fn on(&self, wiring: Wiring) -> Self {
        Self {
            wiring,
            ..self.clone()
        }
    }

    /// The same, started and called through the async twins.
    pub fn asynch(&self) -> Self {
        Self {
            style: Style::Async,
            ..self.clone()
        }
    }

    /// The same with the reset line tied off.
    pub fn without_reset_pin(&self) -> Self {
        Self {
            reset_pin: false,
            ..self.clone()
        }
    }

    /// The same in another drawing colour.
    pub fn in_depth(&self, depth: Depth) -> Self {
        Self {
            depth,
            ..self.clone()
        }
    }

    /// The same in each rotation, each with different initial pin levels.
    pub fn rotations(&self) -> [Self; 4] {
        Rotation::ALL.map(|rotation| Self {
            rotation,
            seed: 4 * self.seed + rotation as u64,
            ..self.clone()
        })
    }

    /// The same in each drawing colour.
    pub fn depths(&self) -> Vec<Self> {
        let in_depth = |&depth| self.in_depth(depth);
        self.controller.depths().iter().map(in_depth).collect()
    }

    /// The same on each wiring.
    pub fn wirings(&self) -> Vec<Self> {
        let wired = |(seed, wiring)| Self {
            seed,
            ..self.on(wiring)
        };
        (0..).zip(self.controller.wirings()).map(wired).collect()
    }

    /// The module, just powered up. Pin writes take no time, except where the wiring relies on it.
    pub fn power_up(&self) -> Sim {
        let levels = match self.seed {
            0 => StartLevels::Low,
            1 => StartLevels::High,
            seed => StartLevels::Random(seed),
        };
        let sim = Sim::new(self.controller.module(self.wiring)).with_seed(self.seed);
        sim.with_start_levels(levels)
            .with_pin_cost(self.wiring.pin_cost())
    }

    pub(crate) fn driver(
        &self,
        sim: &Sim,
        attach: bool,
        retry: &mut dyn FnMut(&Fail) -> bool,
    ) -> Outcome<Box<dyn Driver>> {
        self.controller.start(Start {
            rig: self,
            sim,
            attach,
            retry,
        })
    }
}
