//! Gathers the changes of a capture into steps, one for each time stamp.

use glcd_sim::Signal;

use super::capture::Sink;
use super::units::Femtoseconds;
use super::wiring::Wiring;

/// The lines after one time stamp. Each word has a bit for each link of the wiring.
#[derive(Clone, Copy, Default)]
pub struct Step {
    pub time: Femtoseconds,
    /// The lines that were given a level, which may be the one that they had.
    pub given: u64,
    pub levels: u64,
    /// Those of D0 to D7 that are `x` or `z`.
    pub floating: u64,
}

pub struct Stepper<'a, F> {
    wiring: &'a Wiring,
    /// For each variable, the indices of the links on it.
    links: Vec<Vec<usize>>,
    /// Active-low inputs, which are taken to be pulled up while nothing drives them.
    pulled_up: u64,
    step: Step,
    floating_before: u64,
    take: F,
}

impl<'a, F: FnMut(Step)> Stepper<'a, F> {
    /// `select` is the bit of an active-low chip select, or 0.
    pub fn new(wiring: &'a Wiring, select: u64, take: F) -> Self {
        let mut links = Vec::new();
        for (index, link) in wiring.links.iter().enumerate() {
            links.resize(links.len().max(link.channel.variable + 1), Vec::new());
            links[link.channel.variable].push(index);
        }
        Self {
            wiring,
            links,
            pulled_up: wiring.bit(Signal::Wr)
                | wiring.bit(Signal::Rd)
                | wiring.bit(Signal::Rst)
                | select,
            step: Step::default(),
            floating_before: 0,
            take,
        }
    }

    /// Hands over the last step, which tells how long the capture is even if nothing changes in it.
    pub fn finish(mut self) {
        (self.take)(self.step);
    }

    fn flush(&mut self) {
        if self.step.given != 0 || self.step.floating != self.floating_before {
            (self.take)(self.step);
            (self.step.given, self.floating_before) = (0, self.step.floating);
        }
    }

    fn set(&mut self, index: usize, digit: u8) {
        let (link, bit) = (&self.wiring.links[index], 1 << index);
        let high = match digit {
            b'0' | b'1' => (digit == b'1') != link.inverted,
            b'z' if self.pulled_up & bit != 0 => true,
            _ => {
                if matches!(link.signal, Signal::D(..8)) {
                    self.step.floating |= bit;
                }
                return;
            }
        };
        let level = if high { bit } else { 0 };
        // A line that changes twice at one time made a pulse, and the order is then the file's.
        if self.step.given & bit != 0 && self.step.levels & bit != level {
            self.flush();
        }
        self.step.given |= bit;
        self.step.levels = self.step.levels & !bit | level;
        self.step.floating &= !bit;
    }
}

impl<F: FnMut(Step)> Sink for Stepper<'_, F> {
    fn wants(&self, variable: usize) -> bool {
        self.links
            .get(variable)
            .is_some_and(|links| !links.is_empty())
    }

    fn time(&mut self, time: Femtoseconds) {
        self.flush();
        self.step.time = time;
    }

    fn change(&mut self, variable: usize, digits: &[u8]) {
        // A short value is extended to the left with 0, or with its own x or z.
        let padding = if digits[0] == b'1' { b'0' } else { digits[0] };
        for at in 0..self.links.get(variable).map_or(0, Vec::len) {
            let index = self.links[variable][at];
            let digit = digits.iter().nth_back(self.wiring.links[index].channel.bit);
            self.set(index, digit.copied().unwrap_or(padding));
        }
    }
}
