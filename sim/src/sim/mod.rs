//! The handle on a simulated module, and its options.

mod inject;
mod observe;
mod trace;

use std::{
    cell::{RefCell, RefMut},
    fmt,
    rc::Rc,
    time::Duration,
};

use crate::{
    Module, Signal, StartLevels,
    board::Board,
    noise::Noise,
    signal::{Lines, all},
    time::{ns, since_power_up},
};

/// A display module, the wires to it and a virtual clock. Clones are handles on the same module.
///
/// Choose the options first, then take pins, run the firmware, and look at the result.
///
/// ```
/// use glcd_sim::{Ks0108, Signal, Sim};
///
/// let sim = Sim::new(Ks0108::new_128x64()).with_seed(42);
/// let (data, selects) = (sim.data_pins::<8>(), sim.select_pins::<2>());
/// let (e, rs, delay) = (sim.pin(Signal::E), sim.pin(Signal::Rs), sim.delay());
/// // Give these to the firmware, then:
/// sim.assert_clean();
/// assert_eq!(sim.glass().width(), 128);
/// ```
#[derive(Clone)]
pub struct Sim(Rc<RefCell<Board>>);

impl Sim {
    /// Powers a module up at time zero, with noise in its memory.
    pub fn new(module: impl Into<Module>) -> Self {
        Self(Rc::new(RefCell::new(Board::new(module.into()))))
    }

    /// Powers up with different noise. Choose this before [`initialised`](Self::initialised).
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        self.configure(|board| {
            board.monitor.noise = Noise(seed);
            board.chip.power_up(&mut board.monitor);
        })
    }

    /// Makes every pin, port and bus operation take `cost` before it acts. The default is nothing.
    #[must_use]
    pub fn with_pin_cost(self, cost: Duration) -> Self {
        self.configure(|board| board.pin_cost = ns(cost))
    }

    /// Sets where pins stand before their first write. A first write that ends a strobe latches
    /// nothing, so going to the idle levels is never a violation.
    #[must_use]
    pub fn with_start_levels(self, levels: StartLevels) -> Self {
        self.configure(|board| board.start_levels = levels)
    }

    /// Allows for times that were sampled every `period`: a span is reported only if it is too short
    /// wherever its edges fell between the samples.
    #[must_use]
    pub fn with_resolution(self, period: Duration) -> Self {
        self.configure(|board| board.monitor.slack = ns(period).saturating_sub(1))
    }

    /// Ignores every rule about time, for traffic that has an order but no clock, as from an
    /// emulator. The chip is then never busy.
    #[must_use]
    pub fn untimed(self) -> Self {
        self.configure(|board| board.monitor.timed = false)
    }

    /// Starts where a usual start-up ends: on, upright, cleared, with the whole screen as the window.
    /// The OLED chips and the LS020 take RGB565; for the SSD1963 see
    /// [`Ssd1963::initialised_format`](crate::Ssd1963::initialised_format).
    #[must_use]
    pub fn initialised(self) -> Self {
        self.configure(|board| {
            board.chip.skip_start_up();
            board.timing = board.chip.timing();
        })
    }

    /// The lines on the module's connector.
    pub fn signals(&self) -> Vec<Signal> {
        Signal::among(self.board().connector).collect()
    }

    /// Puts a line at a level as if it had always been there: the chip sees no edge. A write strobe
    /// that is tied active latches a word when it ends.
    ///
    /// # Panics
    /// If the module has no such line.
    #[track_caller]
    pub fn tie(&self, signal: Signal, high: bool) {
        let line = self.line(signal);
        self.board().tie(line, all(high));
    }

    /// Switches VCC, the panel supply of an SSD1331 or SSD1332; other modules ignore it. Until the first
    /// call, VCC is always there. Call it with `false` before the firmware starts, and again wherever the
    /// firmware would switch the supply.
    ///
    /// The glass is dark without VCC. Any order but reset, VCC on, display on, display off, VCC off
    /// breaks [`Rule::Sequence`](crate::Rule::Sequence).
    pub fn switch_vcc(&self, on: bool) {
        let board = &mut *self.board();
        board.chip.switch_vcc(&mut board.monitor, on);
    }

    /// Virtual time since power-up.
    pub fn now(&self) -> Duration {
        since_power_up(self.board().monitor.now)
    }

    /// Lets time pass, as when the firmware does other work.
    pub fn advance(&self, span: Duration) {
        self.board().monitor.now += ns(span);
    }

    fn configure(self, change: impl FnOnce(&mut Board)) -> Self {
        change(&mut self.board());
        self
    }

    #[inline]
    pub(crate) fn board(&self) -> RefMut<'_, Board> {
        self.0.borrow_mut()
    }

    #[track_caller]
    pub(crate) fn line(&self, signal: Signal) -> Lines {
        let line = signal.line() & self.board().connector;
        assert!(
            line != 0,
            "this module has no {signal:?}; its lines are {:?}",
            self.signals()
        );
        line
    }
}

impl fmt::Debug for Sim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sim")
            .field("now", &self.now())
            .finish_non_exhaustive()
    }
}
