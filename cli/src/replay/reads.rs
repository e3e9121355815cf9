//! Compares what the display answered in the capture with what the model answers.

use std::time::Duration;

use glcd_sim::Word;

use super::units::counted;

const KS0108_BUSY: u32 = 0x80;

#[derive(Default)]
pub struct Reads {
    compared: u64,
    different: u64,
    /// When they first differed, with the capture's word and the model's.
    first: (Duration, u32, u32),
    /// Status reads in which a KS0108 was ready and the model still busy.
    pub ready_early: u64,
}

impl Reads {
    /// Compares the `bits` of the model's `answer` with those `captured`; true if they differ.
    pub fn differ(&mut self, answer: &Word, captured: u32, bits: u32) -> bool {
        let differ = (answer.value ^ captured) & bits != 0;
        if differ && self.different == 0 {
            self.first = (answer.time, captured, answer.value);
        }
        self.compared += u64::from(bits != 0);
        self.different += u64::from(differ);
        differ
    }

    pub fn ks0108_status(&mut self, answer: &Word, captured: u32) {
        self.ready_early += u64::from(answer.value & !captured & KS0108_BUSY != 0);
    }

    /// How they differ, if they do.
    pub fn difference(&self) -> Option<String> {
        let (time, captured, expected) = self.first;
        (self.different > 0).then(|| {
            format!(
                "{} of {} did not give the model's answer, first at {time:?}: {captured:#04X} for {expected:#04X}",
                self.different,
                counted(self.compared, "read")
            )
        })
    }

    /// A line for the report, if any read was compared.
    pub fn summary(&self) -> Option<String> {
        let agreement = || {
            format!(
                "{} compared with the model's answers, and none differs",
                self.compared
            )
        };
        (self.compared > 0)
            .then(|| format!("Reads: {}\n", self.difference().unwrap_or_else(agreement)))
    }
}
