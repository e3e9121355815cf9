//! Broken rules, kept in bounded memory.

use std::{fmt, time::Duration};

use crate::Rule;

/// How much a violation matters. One rule can be broken either way: an SSD1963 clocked at 120 MHz
/// is a warning, and one at 200 MHz a fault.
///
/// ```
/// use glcd_sim::Severity;
///
/// assert!(Severity::Warning < Severity::Fault);
/// assert_eq!(Severity::Fault.to_string(), "fault");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Severity {
    /// Real panels are known to tolerate it, or the limit is only an estimate.
    Warning,
    /// It changes or loses the picture, or breaks a limit of the datasheet that no panel is known to forgive.
    Fault,
}

impl Severity {
    pub(crate) fn warning_if(tolerated: bool) -> Self {
        if tolerated {
            Self::Warning
        } else {
            Self::Fault
        }
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Warning => "warning",
            Self::Fault => "fault",
        })
    }
}

/// One broken rule.
///
/// ```
/// use glcd_sim::{Ls020, Rule, Severity, Sim};
/// use embedded_hal::spi::{MODE_0, SpiDevice};
///
/// let sim = Sim::new(Ls020::new());
/// sim.spi(13_000_000, MODE_0).write(&[])?;
/// assert_eq!(sim.violations()[0].rule, Rule::EmptyWrite);
/// assert_eq!(sim.violations()[0].severity, Severity::Warning);
/// # Ok::<(), glcd_sim::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// Virtual time since power-up.
    pub time: Duration,
    /// What kind it is.
    pub rule: Rule,
    /// Whether it is a fault or a warning.
    pub severity: Severity,
    /// What happened, with the measured and the required value where there are any.
    pub message: String,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at {:?}, {}: {}", self.time, self.rule, self.message)
    }
}

const KEPT: usize = 1000;
/// How many opcodes or parameters are told apart in messages that are otherwise the same.
const KEPT_OF_ONE_WORDING: usize = 16;

/// The violations that have one message.
struct Group {
    first: Violation,
    count: u64,
    /// The message without its numbers.
    wording: String,
}

#[derive(Default)]
pub(crate) struct Violations {
    pub(crate) earliest: Vec<Violation>,
    groups: Vec<Group>,
}

impl Violations {
    /// `span` names the time that was measured, for a violation of timing. These come by the million,
    /// so their message is formatted only if it is kept.
    pub(crate) fn add(
        &mut self,
        time: Duration,
        (rule, severity): (Rule, Severity),
        span: Option<&str>,
        message: fmt::Arguments<'_>,
    ) {
        let violation = || Violation {
            time,
            rule,
            severity,
            message: message.to_string(),
        };
        if self.earliest.len() < KEPT {
            self.earliest.push(violation());
        }
        let text = span.map_or_else(|| message.to_string(), |_| String::new());
        let without_numbers: String = text
            .split_inclusive(' ')
            .filter(|word| !word.contains(|letter: char| letter.is_ascii_digit()))
            .collect();
        let wording = span.unwrap_or(&without_numbers);
        let kept = match rule {
            Rule::UnknownOpcode | Rule::ParameterCount | Rule::BadParameter => KEPT_OF_ONE_WORDING,
            _ => 1,
        };
        let group = self
            .groups
            .iter_mut()
            .filter(|group| (group.first.rule, group.first.severity) == (rule, severity))
            .filter(|group| group.wording == wording)
            .zip(1..)
            .find(|(group, nth)| *nth == kept || group.first.message == text);
        match group {
            Some((group, _)) => group.count += 1,
            None => self.groups.push(Group {
                first: violation(),
                count: 1,
                wording: wording.to_owned(),
            }),
        }
    }

    pub(crate) fn by_message(&self) -> impl Iterator<Item = (&Violation, u64)> {
        self.groups.iter().map(|group| (&group.first, group.count))
    }
}
