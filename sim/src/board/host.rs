//! What the host can do to the lines.

use super::Board;
use crate::{
    Error, Failure, Interface, Rule, StartLevels,
    monitor::report,
    noise::Noise,
    signal::{self, CS, DATA, E, Lines, RD, RST, SCK, WR},
};

impl Board {
    /// Marks lines as handed out to the host as pins, and puts them at their start levels.
    pub(crate) fn take(&mut self, mask: Lines) {
        let levels = match self.start_levels {
            StartLevels::Idle if self.decodes_selects => self.lines,
            StartLevels::Idle => self.lines | CS,
            StartLevels::Low => 0,
            StartLevels::High => Lines::MAX,
            StartLevels::Random(seed) => Noise(seed).next(),
        };
        self.settle(mask & !self.taken & !self.written, levels);
        self.taken |= mask;
    }

    /// Sets the levels of lines without an edge, as if they had been tied there since power-up.
    pub(crate) fn tie(&mut self, mask: Lines, levels: Lines) {
        self.settle(mask, levels);
        self.first_written(mask);
    }

    fn settle(&mut self, mask: Lines, levels: Lines) {
        self.lines = self.lines & !mask | levels & mask;
        self.active = self.strobing();
        let wires = self.wires();
        if let Some(recorder) = &mut self.recorder {
            recorder.settle(self.monitor.now, wires);
        }
    }

    /// Counts a HAL operation. Returns the failure to inject, if this is the operation chosen to
    /// fail.
    #[inline]
    pub(crate) fn begin_operation(&mut self) -> Option<Failure> {
        let number = self.operations;
        self.operations += 1;
        self.monitor.now += self.pin_cost;
        self.failure
            .and_then(|(at, failure)| (at == number).then_some(failure))
    }

    /// Runs an operation that an injected failure either skips or completes.
    #[inline]
    pub(crate) fn operate<T>(
        &mut self,
        operation: impl FnOnce(&mut Self) -> T,
    ) -> Result<T, Error> {
        let failure = self.begin_operation();
        if failure == Some(Failure::NoEffect) {
            return Err(Error);
        }
        let value = operation(self);
        failure.map_or(Ok(value), |_| Err(Error))
    }

    /// Drives lines, as a push-pull output does.
    #[inline]
    pub(crate) fn drive(&mut self, mask: Lines, levels: Lines) {
        if mask & DATA & !self.driven != 0 {
            self.start_driving(mask & DATA);
        }
        self.set(mask, levels);
    }

    fn start_driving(&mut self, mask: Lines) {
        self.driven |= mask;
        self.port_released = false;
        // Starting to drive a line counts as a data change, even if it floated at that level.
        self.last.data = self.monitor.now;
        if self.absent() {
            return;
        }
        if self.output().is_some() {
            report!(
                self.monitor,
                BusContention,
                "the host drove the data lines during a read"
            );
        } else {
            let what = "the time for the chip to release the data lines";
            self.monitor.since(
                self.last.read_end,
                self.timing.release,
                Rule::BusContention,
                what,
            );
        }
    }

    /// Leaves data lines to their pull-up resistors.
    pub(crate) fn let_go(&mut self, mask: Lines) {
        self.driven &= !mask;
        self.set(mask, mask);
    }

    pub(crate) fn release_port(&mut self) {
        self.let_go(self.connector & DATA);
        self.port_released = true;
    }

    /// The data lines as the host's inputs see them.
    pub(crate) fn sample(&mut self) -> u32 {
        let unsampled = std::mem::take(&mut self.read_unsampled);
        let Some((access, word)) = self
            .strobe
            .and_then(|strobe| Some((strobe.access, strobe.output?)))
        else {
            if unsampled {
                report!(
                    self.monitor,
                    ReadTiming,
                    "the data lines were sampled after the read strobe had ended"
                );
            }
            return signal::data(self.lines & self.connector);
        };
        let width = signal::data(self.connector);
        if self.absent() {
            return word & width;
        }
        let word = self.chip.reread(&self.monitor, access).unwrap_or(word);
        let what = "the time from read strobe to sampling";
        let valid = self
            .monitor
            .since(access.start, self.timing.access, Rule::ReadTiming, what);
        (if valid { word } else { !word }) & width
    }

    /// Applies changes whose order is unknown, in the order that a working host would make them.
    pub(crate) fn set_together(&mut self, mask: Lines, levels: Lines) {
        let changed = (self.lines ^ levels) & mask;
        let (rose, fell) = (changed & levels, changed & !levels);
        let (first, last) = match self.interface {
            Interface::Spi => (fell & SCK, [rose & SCK, rose & CS]),
            _ => (
                rose & (WR | RD) | fell & E,
                [0, fell & (WR | RD) | rose & E],
            ),
        };
        let between = changed & !(first | last[0] | last[1] | RST);
        for group in [first, changed & RST, between, last[0], last[1]] {
            self.set(group, levels);
        }
        self.set(mask, levels);
    }
}
