//! A running display beside its reference.

use std::task::{Context, Poll, Waker};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use glcd_sim::{Sim, Stats};

use crate::reference::Reference;
use crate::{Call, Canvas, Depth, Driver, Fail, Op, Outcome, Rig, Setting, rect};

/// A driver on a simulated module, and the picture that the module should show.
pub struct Bench {
    /// The module.
    pub sim: Sim,
    /// How it was started.
    pub rig: Rig,
    /// How many more times a future may return `Pending`, counted over all calls. The next time, it
    /// is dropped, which tests cancellation.
    pub pending_limit: u64,
    driver: Option<Box<dyn Driver>>,
    reference: Reference,
    sent_raw_command: bool,
}

impl Rig {
    /// Powers the module up and starts the driver.
    #[track_caller]
    pub fn start(&self) -> Bench {
        match self.start_on(&self.power_up(), &mut |_| false) {
            Ok(bench) => bench,
            Err(fail) => panic!("{self:?} did not start: {fail:?}"),
        }
    }

    /// Starts the driver. After a failure it tries again on the hardware that came back, if `retry`
    /// says so.
    pub fn start_on(&self, sim: &Sim, retry: &mut dyn FnMut(&Fail) -> bool) -> Outcome<Bench> {
        Ok(Bench::new(self, sim, self.driver(sim, false, retry)?))
    }
}

impl Bench {
    fn new(rig: &Rig, sim: &Sim, driver: Box<dyn Driver>) -> Self {
        Self {
            sim: sim.clone(),
            rig: rig.clone(),
            pending_limit: u64::MAX,
            driver: Some(driver),
            reference: Reference::new(rig),
            sent_raw_command: false,
        }
    }

    /// Drops the driver, and takes the running display over with a new one, built as the rig says.
    /// `retry` is as for [`Rig::start_on`].
    pub fn attach(&mut self, retry: &mut dyn FnMut(&Fail) -> bool) -> Outcome {
        self.driver = Some(self.rig.driver(&self.sim, true, retry)?);
        self.reference.follow(&Op::Recolor(self.rig.depth));
        Ok(())
    }

    /// Does `op` on the display and, if that succeeds, on the reference. An op that the controller
    /// does not support is skipped on both.
    pub fn try_run(&mut self, op: &Op) -> Outcome {
        let outcome = match op {
            Op::Recolor(depth) if self.rig.controller.depths().contains(depth) => {
                self.driver = self.driver.take().map(|driver| driver.recolor(*depth));
                Ok(())
            }
            Op::Recolor(_) => Err(Fail::Unsupported),
            _ => op.play(self),
        };
        match outcome {
            Ok(()) => self.expect(op),
            Err(Fail::Unsupported) => {}
            Err(fail) => return Err(fail),
        }
        Ok(())
    }

    /// As [`try_run`](Self::try_run), for an `op` that must succeed.
    #[track_caller]
    pub fn run(&mut self, op: &Op) {
        if let Err(fail) = self.try_run(op) {
            panic!("{fail:?} from {op:?}\non {:?}", self.rig);
        }
    }

    /// Does `op` on the reference alone.
    pub fn expect(&mut self, op: &Op) {
        self.sent_raw_command |= matches!(op, Op::Set(Setting::RawCommand(_)));
        self.reference.follow(op);
    }

    /// Runs `op`, and checks the result.
    #[track_caller]
    pub fn prove(&mut self, op: &Op) {
        self.run(op);
        self.check(op);
    }

    /// Runs `op`, checks the result, and returns the traffic that it took.
    #[track_caller]
    pub fn cost(&mut self, op: &Op) -> Stats {
        self.sim.reset_stats();
        self.run(op);
        self.run(&Op::Set(Setting::Flush));
        let stats = self.sim.stats();
        self.check(op);
        stats
    }

    /// Checks that the glass equals the reference and that no rule was broken. A failure names
    /// `after`, and the rig.
    #[track_caller]
    pub fn check(&mut self, after: &dyn std::fmt::Debug) {
        // A raw command may flip the glass until the next drawing restores the address mode.
        if std::mem::take(&mut self.sent_raw_command) {
            self.run(&Op::Fill(rect(0, 0, 1, 1), Rgb888::YELLOW));
        }
        self.run(&Op::Set(Setting::Flush));
        if let Some(problem) = self.problem() {
            panic!("{problem}\nafter {after:?}\non {:?}", self.rig);
        }
    }

    fn problem(&self) -> Option<String> {
        if let Some((first, count)) = self.sim.violations_by_rule().first() {
            return Some(format!("{count} violations, the first {first}"));
        }
        if self.area().size != self.reference.screen() {
            return Some(format!(
                "the size is {}, not {}",
                self.area().size,
                self.reference.screen()
            ));
        }
        let (glass, expected) = (self.sim.glass(), self.reference.glass());
        if glass.as_bytes() == expected.as_flattened() {
            return None;
        }
        let wrong: Vec<_> = (0..expected.len())
            .filter(|&index| glass.pixels().get(index) != expected.get(index))
            .collect();
        let (first, width) = (wrong[0], glass.width() as usize);
        Some(format!(
            "{} pixels are wrong; ({}, {}) on the glass is {:02X?}, not {:02X?}",
            wrong.len(),
            first % width,
            first / width,
            glass.pixels()[first],
            expected[first],
        ))
    }
}

/// Calls made through `Canvas` reach the display only, not the reference picture.
impl Canvas for Bench {
    fn area(&self) -> Rectangle {
        self.driver
            .as_ref()
            .expect("there is a driver between calls")
            .area()
    }

    fn depth(&self) -> Depth {
        self.reference.depth()
    }

    fn call(&mut self, call: Call<'_, '_>) -> Outcome {
        let driver = self
            .driver
            .as_mut()
            .expect("there is a driver between calls");
        let mut task = driver.call(call, self.rig.style, self.sim.delay());
        loop {
            if let Poll::Ready(outcome) =
                task.as_mut().poll(&mut Context::from_waker(Waker::noop()))
            {
                return outcome;
            }
            self.pending_limit = self.pending_limit.checked_sub(1).ok_or(Fail::Dropped)?;
        }
    }
}
