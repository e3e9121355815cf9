//! Feeds the changes of a trace to the simulator, one time stamp at a time.

use std::collections::BTreeMap;
use std::io::ErrorKind;
use std::time::Duration;

use glcd_sim::{Signal, Sim};
use vcd::{Command, IdCode, Value};

use super::header::Header;
use super::source::{self, Parser};
use super::wiring::{Link, Wiring};

pub enum Ending {
    Whole,
    Cut { line: u64 },
}

pub struct Player<'a> {
    sim: &'a Sim,
    header: &'a Header,
    /// For every declared variable, the signals on it.
    links: BTreeMap<IdCode, Vec<&'a Link>>,
    batch: Batch,
}

/// The changes of one time stamp.
#[derive(Default)]
struct Batch {
    stamp: u64,
    time: Duration,
    levels: Vec<(Signal, bool)>,
    /// The first levels have been given to the simulator.
    begun: bool,
    /// Whether CS is the usual one, active low; a KS0108's may be either.
    select_active_low: bool,
    /// A bit for each of D0 to D7 that is `x` or `z`: after this batch, and before it.
    unknown: u8,
    unknown_before: u8,
    /// When a word was first latched from such lines, and how often.
    floating: Option<(Duration, u64)>,
}

impl<'a> Player<'a> {
    pub fn new(
        sim: &'a Sim,
        header: &'a Header,
        wiring: &'a Wiring,
        select_active_low: bool,
    ) -> Self {
        let mut links: BTreeMap<_, _> = header
            .codes
            .iter()
            .map(|&code| (code, Vec::new()))
            .collect();
        for link in &wiring.links {
            links.entry(link.wire.code).or_default().push(link);
        }
        for &(signal, high) in &wiring.ties {
            sim.tie(signal, high);
        }
        Self {
            sim,
            header,
            links,
            batch: Batch {
                select_active_low,
                ..Batch::default()
            },
        }
    }

    pub fn floating(&self) -> Option<(Duration, u64)> {
        self.batch.floating
    }

    pub fn play(&mut self, mut parser: Parser) -> Result<Ending, String> {
        let mut ending = Ending::Whole;
        while let Some(command) = parser.next() {
            let line = parser.line();
            let source = parser.reader().get_mut();
            source.item_length = 0;
            let ran_out =
                matches!(&command, Err(cause) if cause.kind() == ErrorKind::UnexpectedEof);
            let outcome = match command {
                Ok(command) => self
                    .obey(command)
                    .map_err(|cause| format!("not a valid VCD file: {cause} at line {line}")),
                Err(cause) => Err(source::describe(&cause)),
            };
            if let Err(cause) = outcome {
                // Half of a last word can look like any other mistake.
                if !ran_out && !source.unterminated {
                    return Err(cause);
                }
                ending = Ending::Cut { line };
                break;
            }
        }
        self.batch.flush(self.sim);
        Ok(ending)
    }

    fn obey(&mut self, command: Command) -> Result<(), String> {
        match command {
            Command::Timestamp(stamp) if stamp < self.batch.stamp => Err(format!(
                "time goes back from #{} to #{stamp}",
                self.batch.stamp
            )),
            Command::Timestamp(stamp) => {
                let time = self
                    .header
                    .time(stamp)
                    .ok_or_else(|| format!("#{stamp} is more than fifty years in"))?;
                self.batch.flush(self.sim);
                (self.batch.stamp, self.batch.time) = (stamp, time);
                Ok(())
            }
            Command::ChangeScalar(code, value) => self.change(code, 1, |_| value),
            Command::ChangeVector(code, vector) => self.change(code, vector.len(), |index| {
                vector.get(index).unwrap_or(Value::X)
            }),
            _ => Ok(()),
        }
    }

    /// `digit` gives the value's digits from the left.
    fn change(
        &mut self,
        code: IdCode,
        length: usize,
        digit: impl Fn(usize) -> Value,
    ) -> Result<(), String> {
        let links = self
            .links
            .get(&code)
            .ok_or_else(|| format!("variable {code} is not declared"))?;
        for link in links {
            // A short value is extended to the left with 0, or with its own x or z.
            let value = match length.checked_sub(link.wire.bit + 1) {
                Some(index) => digit(index),
                None if digit(0) == Value::V1 => Value::V0,
                None => digit(0),
            };
            self.batch.add(self.sim, link, value);
        }
        Ok(())
    }
}

impl Batch {
    fn add(&mut self, sim: &Sim, link: &Link, value: Value) {
        let signal = link.signal;
        let level = match (value, signal) {
            (Value::V0 | Value::V1, _) => Some((value == Value::V1) != link.inverted),
            // An active-low input that nothing drives is taken to be pulled up.
            (Value::Z, Signal::Wr | Signal::Rd | Signal::Rst) => Some(true),
            (Value::Z, Signal::Cs(_)) if self.select_active_low => Some(true),
            _ => None,
        };
        if let Some(level) = level {
            // A line that changes twice at one time made a pulse, and the order is then the file's.
            if self.levels.contains(&(signal, !level)) {
                self.flush(sim);
            }
            if !self.levels.contains(&(signal, level)) {
                self.levels.push((signal, level));
            }
        }
        if let Signal::D(n @ 0..8) = signal {
            self.unknown = self.unknown & !(1 << n) | u8::from(level.is_none()) << n;
        }
    }

    fn flush(&mut self, sim: &Sim) {
        if !self.begun {
            // A capture opens with levels, not edges.
            self.begun = !self.levels.is_empty();
            self.levels
                .drain(..)
                .for_each(|(signal, high)| sim.tie(signal, high));
        }
        let strobes = (self.unknown_before != 0).then(|| sim.stats().write_strobes);
        sim.feed(self.time, self.levels.drain(..));
        if strobes.is_some_and(|before| sim.stats().write_strobes > before) {
            self.floating.get_or_insert((self.time, 0)).1 += 1;
        }
        self.unknown_before = self.unknown;
    }
}
