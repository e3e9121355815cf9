//! One log and one clock for every pin, port, device and delay of a test.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::fmt::{self, Display, Formatter};
use std::rc::Rc;

use glcd_bus::{Cycle, Level, Timing};

/// No two phases are equal, so a trace shows which one was waited for.
pub const TIMING: Timing = Timing::new(Cycle::new(10, 50, 30)).with_read(Cycle::new(11, 70, 40));

/// The HAL's error: the number of the operation that failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fault(pub u32);

#[derive(Clone, Debug)]
pub enum Event {
    Control(&'static str, bool),
    DataPin(usize, bool),
    Data(u32),
    Transfer(Vec<u32>),
    Note(&'static str),
    Wait(u32),
}

impl Display for Event {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let sign = |high: &bool| if *high { '+' } else { '-' };
        match self {
            Self::Control(name, high) => write!(f, "{name}{}", sign(high)),
            Self::DataPin(bit, high) => write!(f, "d{bit}{}", sign(high)),
            Self::Data(word) => write!(f, "={word:02X}"),
            Self::Transfer(words) => write!(f, "{words:02X?}"),
            Self::Note(text) => f.write_str(text),
            Self::Wait(ns) => write!(f, "{ns}ns"),
        }
    }
}

#[derive(Default)]
struct State {
    log: Vec<Event>,
    operations: u32,
    failing: Option<u32>,
    answers: VecDeque<u32>,
}

/// Only a delay takes time, which is the worst case for a bus.
#[derive(Clone, Default)]
pub struct Rig(Rc<RefCell<State>>);

impl Rig {
    /// Logs an operation that may fail, and then has no effect.
    pub fn operate(&self, event: Event) -> Result<(), Fault> {
        let mut state = self.0.borrow_mut();
        let number = state.operations;
        assert!(number < 100_000, "a transfer does not end");
        state.operations += 1;
        if state.failing == Some(number) {
            return Err(Fault(number));
        }
        state.log.push(event);
        Ok(())
    }

    pub fn wait(&self, ns: u32) {
        self.0.borrow_mut().log.push(Event::Wait(ns));
    }

    /// Counts operations afresh, and fails the one with this number.
    pub fn fail_at(&self, number: u32) {
        let mut state = self.0.borrow_mut();
        (state.operations, state.failing) = (0, Some(number));
    }

    /// Queues what the controller puts on the data lines.
    pub fn answer(&self, words: impl IntoIterator<Item = u32>) {
        self.0.borrow_mut().answers.extend(words);
    }

    pub fn sample(&self) -> Result<u32, Fault> {
        self.operate(Event::Note("sample"))?;
        Ok(self.0.borrow_mut().answers.pop_front().unwrap_or(0))
    }

    fn take(&self) -> Vec<Event> {
        std::mem::take(&mut self.0.borrow_mut().log)
    }

    /// Empties the log into text: `wr-` is WR set low, `=5A` a word on the port, `[01, 02]` one
    /// transfer and `50ns` a wait.
    pub fn trace(&self) -> String {
        let events: Vec<_> = self.take().iter().map(Event::to_string).collect();
        events.join(" ")
    }

    /// Empties the log into its transfers.
    pub fn transfers(&self) -> Vec<Vec<u32>> {
        let words = |event| match event {
            Event::Transfer(words) => Some(words),
            _ => None,
        };
        self.take().into_iter().filter_map(words).collect()
    }

    /// Empties the log into the words that a controller latches as WR rises or E falls, if the
    /// lines were idle before. It has no chip select, so it misses no stray strobe.
    pub fn latched(&self) -> Vec<(Level, u32)> {
        let (mut level, mut data, mut strobing) = (Level::Low, 0, false);
        let mut words = Vec::new();
        for event in self.take() {
            match event {
                Event::Control("rs", high) => level = if high { Level::High } else { Level::Low },
                Event::Control("wr", false) | Event::Control("e", true) => strobing = true,
                Event::Control("wr" | "e", _) if strobing => {
                    strobing = false;
                    words.push((level, data));
                }
                Event::DataPin(bit, high) => data = data & !(1 << bit) | u32::from(high) << bit,
                Event::Data(word) => data = word,
                _ => {}
            }
        }
        words
    }

    /// The level that a control line was last set to.
    pub fn level(&self, line: &str) -> Option<bool> {
        self.0
            .borrow()
            .log
            .iter()
            .rev()
            .find_map(|event| match event {
                Event::Control(name, high) if *name == line => Some(*high),
                _ => None,
            })
    }
}

/// `words` as [`Rig::latched`] reports them.
pub fn at(level: Level, words: &[u8]) -> Vec<(Level, u32)> {
    words.iter().map(|&word| (level, word.into())).collect()
}
