//! The wires: turns changes of level into words for the chip, and checks their timing.

mod host;
mod limit;
mod parallel;
mod serial;
mod strobe_timing;

use crate::{
    Failure, Fault, Interface, Module, Rule, Severity, StartLevels, Stats, Word,
    chip::{Access, Chip, Timing},
    monitor::{Monitor, report},
    signal::{DATA, Lines, MOSI, RD, RS, RST, RW, SCK, SELECTS, WR},
    time::{Ns, POWER_UP, since_power_up},
    vcd::Recorder,
};

/// The time of the latest edge of each kind, which set-up and hold times are measured from.
#[derive(Default)]
struct Last {
    data: Ns,
    control: Ns,
    select: Ns,
    reset: Ns,
    strobe_start: Ns,
    /// The end of a write strobe, or a rising edge of the SPI clock.
    write_end: Ns,
    read_end: Ns,
    clock_fall: Ns,
    byte_end: Ns,
}

/// An active strobe whose start was seen.
#[derive(Clone, Copy)]
struct Strobe {
    access: Access,
    /// What the chip drives, in a read.
    output: Option<u32>,
}

pub(crate) struct Board {
    pub(crate) monitor: Monitor,
    pub(crate) chip: Box<dyn Chip>,
    pub(crate) interface: Interface,
    pub(crate) connector: Lines,
    pub(crate) timing: Timing,
    pub(crate) decodes_selects: bool,

    /// The levels that the host, or a resistor, gives the lines.
    lines: Lines,
    /// Lines that were handed out as pins, and those that were given a level.
    taken: Lines,
    written: Lines,
    /// Data lines that the host drives.
    driven: Lines,
    port_released: bool,
    pub(crate) start_levels: StartLevels,

    last: Last,
    /// Whether the levels amount to an active strobe, even one that was active from the start.
    active: bool,
    strobe: Option<Strobe>,
    /// A select line has changed since the last access.
    reselected: bool,
    /// The host has not sampled the data lines since the last read strobe began.
    read_unsampled: bool,
    /// The SPI shift register, and how many bits of a byte it has.
    shift: u32,
    bits: u8,
    /// A word that was cut short. It is reported if more traffic follows, but not if a reset does.
    interrupted: Option<(Rule, &'static str)>,

    pub(crate) pin_cost: Ns,
    pub(crate) operations: u64,
    pub(crate) failure: Option<(u64, Failure)>,
    pub(crate) stats: Stats,
    pub(crate) stats_start: Ns,
    pub(crate) log: Option<Vec<Word>>,
    pub(crate) recorder: Option<Recorder>,
}

impl Board {
    pub(crate) fn new(module: Module) -> Self {
        let Module {
            mut chip,
            interface,
            connector,
            decoded_selects,
        } = module;
        let mut monitor = Monitor::new();
        chip.power_up(&mut monitor);
        Self {
            monitor,
            timing: chip.timing(),
            chip,
            interface,
            connector,
            decodes_selects: decoded_selects.is_some(),
            lines: WR | RD | RST | decoded_selects.unwrap_or(0),
            taken: 0,
            written: 0,
            driven: 0,
            port_released: false,
            start_levels: StartLevels::Idle,
            last: Last::default(),
            active: false,
            strobe: None,
            reselected: true,
            read_unsampled: false,
            shift: 0,
            bits: 0,
            interrupted: None,
            pin_cost: 0,
            operations: 0,
            failure: None,
            stats: Stats::default(),
            stats_start: POWER_UP,
            log: None,
            recorder: None,
        }
    }

    /// Gives the lines in `mask` new levels, all at once.
    #[inline]
    pub(crate) fn set(&mut self, mask: Lines, levels: Lines) {
        let changed = (self.lines ^ levels) & mask;
        if changed != 0 {
            self.change(changed);
        }
        if mask & !self.written != 0 {
            self.first_written(mask);
        }
    }

    #[cold]
    fn first_written(&mut self, mask: Lines) {
        self.written |= mask;
        let wires = self.wires();
        if let Some(recorder) = &mut self.recorder {
            recorder.define(self.monitor.now, mask, wires);
        }
    }

    /// The lines that have no level yet. That can only be SCK, whose idle level depends on the SPI
    /// mode, so the first level that it is given is not an edge.
    pub(crate) fn unknown(&self) -> Lines {
        SCK & !self.written
    }

    fn change(&mut self, changed: Lines) {
        self.lines ^= changed;
        if changed & (DATA | MOSI) != 0 {
            self.data_changed();
        }
        if changed & !(DATA | MOSI) != 0 {
            if changed & RST != 0 {
                self.reset_changed();
            }
            if changed & (RS | RW | SELECTS) != 0 {
                self.reselected |= changed & SELECTS != 0;
                if changed & SELECTS != 0 {
                    self.last.select = self.monitor.now;
                }
                if changed & (RS | RW) != 0 {
                    self.last.control = self.monitor.now;
                }
            }
            match self.interface {
                Interface::Spi => self.serial_changed(changed),
                _ => self.parallel_changed(changed),
            }
        }
        if self.recorder.is_some() {
            self.record();
        }
    }

    fn record(&mut self) {
        let wires = self.wires();
        if let Some(recorder) = &mut self.recorder {
            recorder.record(self.monitor.now, wires);
        }
    }

    /// What a logic analyser would see.
    pub(crate) fn wires(&self) -> Lines {
        match self.output() {
            Some(word) => self.lines & !DATA | Lines::from(word),
            None => self.lines,
        }
    }

    fn output(&self) -> Option<u32> {
        self.strobe.as_ref()?.output
    }

    fn high(&self, line: Lines) -> bool {
        self.lines & line != 0
    }

    fn absent(&self) -> bool {
        matches!(
            self.monitor.fault,
            Some(Fault::AbsentHigh | Fault::AbsentLow)
        )
    }

    fn reset_changed(&mut self) {
        (self.bits, self.interrupted) = (0, None);
        if self.high(RST) {
            self.monitor.at_least(
                self.monitor.now - self.last.reset,
                self.timing.reset_pulse,
                (Rule::ResetPulse, self.timing.reset_severity),
                "the reset pulse",
            );
            self.chip.leave_reset(&mut self.monitor);
        } else {
            self.last.reset = self.monitor.now;
            self.chip.reset(&mut self.monitor);
            self.timing = self.chip.timing();
        }
    }

    /// Describes the control lines as they are now.
    #[inline]
    fn access(&mut self) -> Access {
        if let Some((rule, message)) = self.interrupted {
            self.interrupted = None;
            self.monitor
                .report(rule, Severity::Fault, format_args!("{message}"));
        }
        Access {
            rs: self.high(RS),
            chips: if self.decodes_selects {
                self.chip.selected(self.lines)
            } else {
                1
            },
            start: self.monitor.now,
            reselected: std::mem::take(&mut self.reselected),
            in_reset: !self.high(RST),
        }
    }

    /// Hands a latched word to the chip.
    #[inline]
    fn deliver(&mut self, access: Access, word: u32) {
        self.log(access, word, false);
        if self.absent() || access.chips == 0 {
            return;
        }
        if access.in_reset {
            report!(
                self.monitor,
                NotListening,
                "{word:#04X} was written while RST was low"
            );
        } else if self.chip.write(&mut self.monitor, access, word) {
            self.timing = self.chip.timing();
        }
    }

    #[inline]
    fn log(&mut self, Access { rs, chips, .. }: Access, value: u32, read: bool) {
        if let Some(log) = &mut self.log {
            log.push(Word {
                time: since_power_up(self.monitor.now),
                rs,
                value,
                chips,
                read,
            });
        }
    }
}
