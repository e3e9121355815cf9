//! The broken rules that a capture gives evidence of, and those that `--allow` excuses.

use std::str::FromStr;
use std::time::Duration;

use glcd_sim::{Rule, Severity, Sim};

/// One item of `--allow`.
#[derive(Clone, Copy, PartialEq)]
pub enum Allowance {
    Warnings,
    Rule(Rule),
}

impl FromStr for Allowance {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.trim().to_lowercase().as_str() {
            "warnings" | "warning" => Ok(Self::Warnings),
            name => Rule::from_name(name).map(Self::Rule).ok_or_else(|| {
                let names: Vec<_> = Rule::ALL.iter().map(|rule| rule.name()).collect();
                format!("expected warnings, or one of {}", names.join(", "))
            }),
        }
    }
}

/// All the violations that have one message.
pub struct Finding {
    pub rule: Rule,
    pub severity: Severity,
    pub count: u64,
    pub first: Duration,
    pub message: String,
}

impl Finding {
    pub fn is_allowed(&self, allow: &[Allowance]) -> bool {
        allow.contains(&Allowance::Rule(self.rule))
            || self.severity == Severity::Warning && allow.contains(&Allowance::Warnings)
    }

    /// Whether one edge came too soon after another.
    pub fn is_of_edges(&self) -> bool {
        use Rule::{
            ControlHold, ControlSetup, CycleTime, DataHold, DataSetup, PulseGap, PulseWidth,
            SelectHold, SelectSetup,
        };
        matches!(
            self.rule,
            PulseWidth
                | PulseGap
                | CycleTime
                | DataSetup
                | DataHold
                | ControlSetup
                | ControlHold
                | SelectSetup
                | SelectHold
        )
    }

    /// Whether the finding holds without knowing the data lines. That includes a KS0108's busy
    /// time, which is the same after every byte.
    pub fn needs_no_data(&self, is_ks0108: bool) -> bool {
        match self.rule {
            Rule::BusContention
            | Rule::MultipleRead
            | Rule::ResetPulse
            | Rule::NotListening
            | Rule::HeldSelect => true,
            Rule::Busy | Rule::MissingWait => is_ks0108,
            _ => self.is_of_edges(),
        }
    }
}

/// In the order that they began, since the first is often the cause of the rest. `floating` is when
/// a word was first written from lines at `x` or `z`, and how often.
pub fn findings(sim: &Sim, floating: Option<(Duration, u64)>) -> Vec<Finding> {
    let mut findings: Vec<_> = sim
        .violations_by_message()
        .into_iter()
        .map(|(violation, count)| Finding {
            rule: violation.rule,
            severity: violation.severity,
            count,
            first: violation.time,
            message: violation.message,
        })
        .chain(floating.map(|(first, count)| Finding {
            rule: Rule::FloatingBus,
            severity: Severity::Fault,
            count,
            first,
            message: "a word was written while data lines were x or z".to_owned(),
        }))
        .collect();
    findings.sort_by_key(|finding| finding.first);
    findings
}
