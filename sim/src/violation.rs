//! Broken rules, kept in bounded memory.

use std::{fmt, time::Duration};

use crate::Rule;

/// One broken rule.
///
/// ```
/// use glcd_sim::{Ls020, Rule, Sim};
/// use embedded_hal::spi::{MODE_0, SpiDevice};
///
/// let sim = Sim::new(Ls020::new());
/// sim.spi(13_000_000, MODE_0).write(&[])?;
/// assert_eq!(sim.violations()[0].rule, Rule::EmptyWrite);
/// # Ok::<(), glcd_sim::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// Virtual time since power-up.
    pub time: Duration,
    /// What kind it is.
    pub rule: Rule,
    /// What happened, with the measured and the required value where there are any.
    pub message: String,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at {:?}, {}: {}", self.time, self.rule, self.message)
    }
}

const KEPT: usize = 1000;

#[derive(Default)]
pub(crate) struct Violations {
    pub(crate) earliest: Vec<Violation>,
    /// The first of each rule, and how many there were.
    pub(crate) by_rule: Vec<(Violation, u64)>,
}

impl Violations {
    pub(crate) fn add(&mut self, time: Duration, rule: Rule, message: fmt::Arguments<'_>) {
        let violation = || Violation {
            time,
            rule,
            message: message.to_string(),
        };
        if self.earliest.len() < KEPT {
            self.earliest.push(violation());
        }
        match self
            .by_rule
            .iter_mut()
            .find(|(first, _)| first.rule == rule)
        {
            Some((_, count)) => *count += 1,
            None => self.by_rule.push((violation(), 1)),
        }
    }
}
