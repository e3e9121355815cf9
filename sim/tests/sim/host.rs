//! The least that can drive a module: slow, and legal on every bus.

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use glcd_sim::{Module, Rule, Signal, Sim};

pub const BLACK: [u8; 3] = [0; 3];
pub const WHITE: [u8; 3] = [255; 3];
pub const RED: [u8; 3] = [255, 0, 0];
pub const GREEN: [u8; 3] = [0, 255, 0];
pub const BLUE: [u8; 3] = [0, 0, 255];

pub struct Host {
    pub sim: Sim,
    signals: Vec<Signal>,
    /// Whether CS goes low for each word; a KS0108's selects are set by the test.
    pub pulse_select: bool,
    /// Nanoseconds after each word.
    pub rest: u64,
}

impl std::ops::Deref for Host {
    type Target = Sim;

    fn deref(&self) -> &Sim {
        &self.sim
    }
}

impl Host {
    pub fn new(module: impl Into<Module>) -> Self {
        Self::on(Sim::new(module))
    }

    pub fn started(module: impl Into<Module>) -> Self {
        Self::on(Sim::new(module).initialised())
    }

    pub fn on(sim: Sim) -> Self {
        let signals = sim.signals();
        let pulse_select = !signals.contains(&Signal::Cs(1));
        Self {
            sim,
            signals,
            pulse_select,
            rest: if pulse_select { 500 } else { 12_000 },
        }
    }

    /// Does nothing to a line that the module lacks.
    pub fn set(&self, signal: Signal, high: bool) {
        if self.signals.contains(&signal) {
            self.pin(signal).set_state(high.into()).unwrap();
        }
    }

    pub fn wait(&self, ns: u64) {
        self.advance(Duration::from_nanos(ns));
    }

    pub fn wait_ms(&self, ms: u64) {
        self.advance(Duration::from_millis(ms));
    }

    pub fn reset(&self) {
        self.set(Signal::Rst, false);
        self.wait_ms(50);
        self.set(Signal::Rst, true);
        self.wait_ms(50);
    }

    pub fn select(&self, levels: &str) {
        for (n, level) in (0..).zip(levels.chars()) {
            self.set(Signal::Cs(n), level == '1');
        }
    }

    fn framed<T>(&self, rs: bool, read: bool, body: impl FnOnce() -> T) -> T {
        self.set(Signal::Rs, rs);
        self.set(Signal::Rw, read);
        if self.pulse_select {
            self.set(Signal::Cs(0), false);
        }
        self.wait(500);
        let value = body();
        self.wait(200);
        if self.pulse_select {
            self.set(Signal::Cs(0), true);
        }
        self.wait(self.rest);
        value
    }

    fn strobe<T>(&self, line: Signal, at_end: impl FnOnce() -> T) -> T {
        self.set(line, false);
        self.set(Signal::E, true);
        self.wait(500);
        let value = at_end();
        self.set(line, true);
        self.set(Signal::E, false);
        value
    }

    pub fn clock_bits(&self, bits: impl Iterator<Item = bool>) {
        for bit in bits {
            self.set(Signal::Mosi, bit);
            self.wait(150);
            self.set(Signal::Sck, true);
            self.wait(150);
            self.set(Signal::Sck, false);
        }
    }

    pub fn write(&self, rs: bool, word: u32) {
        self.framed(rs, false, || {
            if self.signals.contains(&Signal::Sck) {
                self.clock_bits((0..8).rev().map(|bit| word >> bit & 1 != 0));
            } else {
                self.port().write(word).unwrap();
                self.strobe(Signal::Wr, || ());
            }
        });
    }

    pub fn read(&self, rs: bool) -> u32 {
        self.port().release().unwrap();
        self.framed(rs, true, || {
            self.strobe(Signal::Rd, || self.port().read().unwrap())
        })
    }

    /// Bytes with RS low.
    pub fn low(&self, bytes: &[u8]) {
        bytes
            .iter()
            .for_each(|&byte| self.write(false, byte.into()));
    }

    /// Bytes with RS high.
    pub fn high(&self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write(true, byte.into()));
    }

    pub fn reads<const N: usize>(&self) -> [u32; N] {
        std::array::from_fn(|_| self.read(true))
    }

    #[track_caller]
    pub fn assert_shows(&self, x: u32, y: u32, rows: &[&str]) {
        let [width, height] = [rows[0].len(), rows.len()].map(|size| u32::try_from(size).unwrap());
        assert_eq!(self.glass().crop(x, y, width, height).to_ascii(), rows);
    }

    /// Checks that this rule and no other was broken since the last check.
    #[track_caller]
    pub fn assert_broke(&self, rule: Rule) {
        let broken = self.violations_by_rule();
        assert!(
            matches!(&broken[..], [(first, _)] if first.rule == rule),
            "expected {rule}: {broken:#?}"
        );
        self.clear_violations();
    }

    /// Like `assert_broke`, and checks that it was a warning every time.
    #[track_caller]
    pub fn assert_warned(&self, rule: Rule) {
        self.assert_no_faults();
        self.assert_broke(rule);
    }

    /// Like `assert_broke`, and checks that it was a fault at least once.
    #[track_caller]
    pub fn assert_fault(&self, rule: Rule) {
        assert!(
            !self.faults().is_empty(),
            "no fault: {:#?}",
            self.violations()
        );
        self.assert_broke(rule);
    }
}
