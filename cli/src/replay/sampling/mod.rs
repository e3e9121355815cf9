//! How finely a capture was sampled, and whether that was fine enough to trust it.

mod grid;
mod strobe;

use std::collections::BTreeMap;
use std::time::Duration;

use super::capture::{Header, Origin};
use super::steps::Step;
use super::units::{self, NS, Period};
use grid::Grid;
pub use strobe::Strobe;

pub struct Sampling {
    /// How far a measured span can be from the true one.
    pub resolution: Duration,
    knowledge: Knowledge,
    strobe: Strobe,
    pulses: u64,
    /// Pulses and gaps of one sample: the shortest that can be seen, so shorter ones may have been missed.
    short_pulses: u64,
    short_gaps: u64,
    /// The first stamp that is not on an inferred grid.
    off_grid: Option<Duration>,
}

#[derive(Clone, Copy)]
enum Knowledge {
    /// The times are taken to be exact.
    Exact,
    /// An analyser sampled it, at a rate that is unknown.
    Unknown,
    Stated(Period),
    Inferred(Grid),
    /// The stamps lie on a grid, but so do those of an emulator that counts clock cycles. It is
    /// `uneven` if there is some sign of sampling.
    Suspected {
        grid: Grid,
        uneven: bool,
    },
}

impl Sampling {
    /// Judges by `--resolution`, else by the header, else by the first `steps`.
    pub fn find(given: Option<Duration>, header: &Header, steps: &[Step], strobe: Strobe) -> Self {
        let knowledge = match (given, header.period) {
            (Some(given), _) => {
                Period::of_duration(given).map_or(Knowledge::Exact, Knowledge::Stated)
            }
            (_, Some(period)) => Knowledge::Stated(period),
            _ => infer(header, steps, &strobe),
        };
        let error = match knowledge {
            Knowledge::Stated(period) if period.length() % header.tick == 0 => period.length(),
            // The times of the samples are rounded to ticks.
            Knowledge::Stated(period) => period.length() + header.tick,
            Knowledge::Inferred(grid) => grid.period.length() + grid.rounding,
            _ => header.tick,
        };
        Self {
            resolution: given.unwrap_or(units::duration_above(error)),
            knowledge,
            strobe,
            pulses: 0,
            short_pulses: 0,
            short_gaps: 0,
            off_grid: None,
        }
    }

    pub fn follow(&mut self, step: &Step) {
        let period = match self.knowledge {
            Knowledge::Exact | Knowledge::Unknown => return,
            Knowledge::Stated(period) => period,
            Knowledge::Inferred(grid) | Knowledge::Suspected { grid, .. } => {
                if step.given != 0 && self.off_grid.is_none() && !grid.holds(step.time) {
                    self.off_grid = Some(units::duration(step.time));
                }
                grid.period
            }
        };
        if let Some(span) = self.strobe.follow(step) {
            let short = 2 * span.length < 3 * period.length();
            self.pulses += u64::from(span.is_pulse);
            self.short_pulses += u64::from(short && span.is_pulse);
            self.short_gaps += u64::from(short && !span.is_pulse);
        }
    }

    /// Why the capture cannot be trusted, if it cannot.
    pub fn doubt(&self) -> Option<String> {
        let (Knowledge::Stated(period) | Knowledge::Inferred(Grid { period, .. })) = self.knowledge
        else {
            return None;
        };
        let what = match (self.short_pulses, self.short_gaps) {
            (0, 0) => return None,
            (0, gaps) => format!("{gaps} of the gaps between {} strobes are", self.pulses),
            (short, _) => format!("{short} of {} strobes are", self.pulses),
        };
        Some(format!(
            "{what} one sample long at {period}, so some strobes may be missing; capture at a higher \
             rate, with two samples or more in every pulse and gap, or slow the bus down"
        ))
    }

    /// A line for the report, if the rate was inferred.
    pub fn inference(&self) -> Option<String> {
        let Knowledge::Inferred(Grid { period, .. }) = self.knowledge else {
            return None;
        };
        let step = units::duration_above(period.length());
        Some(format!(
            "Sampling: {period}, as the time stamps lie on a {step:?} grid; --resolution overrides that\n"
        ))
    }

    /// A note on what `--resolution` would change. `too_early` is whether a rule of timing was broken.
    pub fn remark(&self, too_early: bool) -> Option<String> {
        match (self.knowledge, self.off_grid) {
            (Knowledge::Inferred(grid), Some(time)) => Some(format!(
                "the rate is higher than the {} that the first time stamps suggest, as the one at {time:?} \
                 shows; give the period with --resolution",
                grid.period
            )),
            (Knowledge::Unknown, _) if too_early => Some(
                "the file does not state its sample rate, and its times were taken as exact; give the \
                 period with --resolution"
                    .to_owned(),
            ),
            (Knowledge::Suspected { grid, uneven }, None) => {
                let step = units::duration_above(grid.period.length());
                let risk = match (uneven && self.short_pulses > 0, too_early) {
                    (true, _) => "strobes are one sample long and some may be missing: use a higher rate",
                    (_, true) if step > self.resolution => "some violations of timing may be false",
                    _ => return None,
                };
                Some(format!(
                    "the time stamps lie on a {step:?} grid; if an analyser sampled them, add \
                     --resolution {step:?}, because {risk}"
                ))
            }
            _ => None,
        }
    }
}

fn infer(header: &Header, steps: &[Step], strobe: &Strobe) -> Knowledge {
    // The opening levels may be stamped with any time.
    let changes = steps.iter().filter(|step| step.given != 0).skip(1);
    let stamps: Vec<_> = changes.map(|step| step.time).collect();
    let grid = Grid::find(&stamps, header.tick).filter(|grid| grid.period.length() > NS);
    let grid = match (header.origin, grid) {
        (Origin::Analyser, Some(grid)) => return Knowledge::Inferred(grid),
        (Origin::Analyser, None) => return Knowledge::Unknown,
        (Origin::Unknown, Some(grid)) => grid,
        _ => return Knowledge::Exact,
    };

    // An analyser's clock is not the host's, so it measures equal spans as n or n + 1 samples.
    let (mut widths, mut cycles) = (BTreeMap::new(), BTreeMap::new());
    let (mut strobe, mut gap, mut coincidences) = (strobe.clone(), None, 0);
    for span in steps.iter().filter_map(|step| strobe.follow(step)) {
        coincidences += u32::from(span.with_others);
        if !span.is_pulse {
            gap = Some(span.length);
        } else if !span.is_read {
            *widths.entry(grid.period.count(span.length)).or_insert(0) += 1;
            if let Some(gap) = gap.take() {
                *cycles
                    .entry(grid.period.count(gap + span.length))
                    .or_insert(0) += 1;
            }
        }
    }
    let jitters = |counts: &BTreeMap<u128, u32>| {
        let mut repeated = counts.iter().filter(|&(_, &count)| count > 1);
        repeated.any(|(samples, _)| counts.get(&(samples + 1)).is_some_and(|&count| count > 1))
    };
    // Where strobes were missed, a cycle is a sample more or less than several usual ones.
    let usual = cycles
        .iter()
        .max_by_key(|&(_, count)| count)
        .map_or(0, |(&samples, _)| samples);
    let slips = |&samples: &u128| usual > 2 && [1, usual - 1].contains(&(samples % usual));
    // A host's own cycles may also differ by one step, but only sampling gives its edges the same
    // time stamp.
    if jitters(&widths) || coincidences > 0 && (jitters(&cycles) || cycles.keys().any(slips)) {
        Knowledge::Inferred(grid)
    } else {
        let uneven = coincidences > 0 || jitters(&cycles);
        Knowledge::Suspected { grid, uneven }
    }
}
