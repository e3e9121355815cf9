//! Looking at the result.

use std::time::Duration;

use crate::{Glass, Readings, Rule, Severity, Signal, Sim, Stats, Violation, Word};

impl Sim {
    /// What a viewer sees now: flips, wiring, scrolling, inversion, blanking and sleep included.
    /// Analogue settings such as contrast and backlight do not alter it.
    pub fn glass(&self) -> Glass {
        self.board().chip.glass()
    }

    /// Whether the display is switched on and awake; on a KS0108 module, every chip of it.
    pub fn is_on(&self) -> bool {
        self.board().chip.is_on()
    }

    /// Whether a line is high.
    ///
    /// # Panics
    /// If the module has no such line.
    #[track_caller]
    pub fn level(&self, signal: Signal) -> bool {
        let line = self.line(signal);
        self.board().wires() & line != 0
    }

    /// The parameters that a command last had, or `None` if it has not been sent since a reset.
    ///
    /// | Module | `opcode` |
    /// |---|---|
    /// | SSD1963, SSD1331, SSD1332 | the opcode |
    /// | LS020 | bank and register: `0x9024` is the contrast |
    /// | KS0108 | chip and command, with the present value: `0x01C0` is the second chip's start line; also `0x3E` (1 if on), `0x40` (column) and `0xB8` (page) |
    pub fn register(&self, opcode: u16) -> Option<Vec<u8>> {
        self.board().chip.register(opcode)
    }

    /// An SSD1963's clocks and outputs at this moment; `None` for the other modules.
    pub fn readings(&self) -> Option<Readings> {
        let board = self.board();
        board.chip.readings(&board.monitor)
    }

    /// For this crate's own tests: the current that an SSD1331 or SSD1332 drives through a lit dot
    /// of channels A, B and C, in microamperes at the datasheets' nominal reference of 10 µA;
    /// `None` for the other modules. It follows from the contrast and master current settings, not
    /// from those of the dim mode.
    #[doc(hidden)]
    pub fn segment_currents(&self) -> Option<[f64; 3]> {
        self.board().chip.segment_currents()
    }

    /// The first thousand violations, in order.
    pub fn violations(&self) -> Vec<Violation> {
        self.board().monitor.violations.earliest.clone()
    }

    /// For each rule that was broken, its first violation and how many there were in all.
    /// Later ones may be more severe: see [`violations_by_message`](Self::violations_by_message).
    pub fn violations_by_rule(&self) -> Vec<(Violation, u64)> {
        let mut by_rule: Vec<(Violation, u64)> = Vec::new();
        for (violation, count) in self.violations_by_message() {
            match by_rule
                .iter_mut()
                .find(|(first, _)| first.rule == violation.rule)
            {
                Some((_, total)) => *total += count,
                None => by_rule.push((violation, count)),
            }
        }
        by_rule
    }

    /// For each different message, its first violation and how many there were, earliest first.
    ///
    /// Messages that differ only in their numbers count as one, unless one is a fault and the other a
    /// warning. Unknown opcodes, bad parameters and wrong parameter counts are told apart by their
    /// numbers too, up to 16 of one wording; the 16th counts the rest.
    pub fn violations_by_message(&self) -> Vec<(Violation, u64)> {
        let board = self.board();
        let groups = board.monitor.violations.by_message();
        groups
            .map(|(first, count)| (first.clone(), count))
            .collect()
    }

    /// Like [`violations_by_message`](Self::violations_by_message), without the warnings.
    pub fn faults(&self) -> Vec<(Violation, u64)> {
        let mut faults = self.violations_by_message();
        faults.retain(|(first, _)| first.severity == Severity::Fault);
        faults
    }

    /// How often `rule` was broken.
    pub fn count(&self, rule: Rule) -> u64 {
        let board = self.board();
        let groups = board.monitor.violations.by_message();
        groups
            .filter(|(first, _)| first.rule == rule)
            .map(|(_, count)| count)
            .sum()
    }

    /// Forgets the violations so far.
    pub fn clear_violations(&self) {
        self.board().monitor.violations = Default::default();
    }

    /// Checks that no rule was broken: no fault and no warning.
    ///
    /// # Panics
    /// If one was, with each different message and its count.
    #[track_caller]
    pub fn assert_clean(&self) {
        assert_none(&self.violations_by_message());
    }

    /// Checks that there was no fault. Warnings pass.
    ///
    /// # Panics
    /// If there was one, with each different message and its count.
    #[track_caller]
    pub fn assert_no_faults(&self) {
        assert_none(&self.faults());
    }

    /// Counts of the traffic, and the time that has passed.
    pub fn stats(&self) -> Stats {
        let board = self.board();
        Stats {
            elapsed: Duration::from_nanos(board.monitor.now - board.stats_start),
            ..board.stats
        }
    }

    /// Counts from zero again.
    pub fn reset_stats(&self) {
        let mut board = self.board();
        board.stats = Stats::default();
        board.stats_start = board.monitor.now;
    }

    /// Starts an empty log of every word on the bus.
    pub fn start_log(&self) {
        self.board().log = Some(Vec::new());
    }

    /// The words since the log was started or last taken. Logging goes on.
    pub fn take_log(&self) -> Vec<Word> {
        self.board()
            .log
            .as_mut()
            .map(std::mem::take)
            .unwrap_or_default()
    }
}

#[track_caller]
fn assert_none(violations: &[(Violation, u64)]) {
    let lines: Vec<_> = violations
        .iter()
        .map(|(first, count)| format!("  {count} x, first {first} ({})", first.severity))
        .collect();
    assert!(
        lines.is_empty(),
        "the display's rules were broken:\n{}",
        lines.join("\n")
    );
}
