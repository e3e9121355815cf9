//! Finds the sampling period from time stamps alone.

use crate::replay::units::{Femtoseconds, NS, Period};

/// Analysers offer rates in steps no finer than this, or else whole numbers of nanoseconds.
const RATE_STEP_HZ: u64 = 500_000;
/// Fewer stamps than this fit some rate by chance.
const FEWEST_STAMPS: usize = 32;

/// A sampling period that fits every time stamp: each stamp is a whole number of periods from the
/// first.
#[derive(Clone, Copy)]
pub struct Grid {
    pub period: Period,
    /// How far a stamp may lie from its place, because the file rounds it; 0 if none is rounded.
    pub rounding: Femtoseconds,
    start: Femtoseconds,
}

impl Grid {
    /// The coarsest grid under `stamps`, which are in order and rounded to `tick`.
    pub fn find(stamps: &[Femtoseconds], tick: Femtoseconds) -> Option<Self> {
        let start = *stamps.first()?;
        let spans = || stamps.iter().map(|stamp| stamp - start);
        let divisor = spans().fold(0, gcd);
        let exact = Self {
            period: Period::new(divisor)?,
            rounding: 0,
            start,
        };
        if stamps.len() < FEWEST_STAMPS {
            return Some(exact);
        }
        // A CSV file with eight decimals does not say that it rounds to 10 ns.
        let rounding = if divisor == 10 * NS { divisor } else { tick };
        let periods = (1..=2000).map(|steps| Period::of_rate(steps * RATE_STEP_HZ));
        let mut coarser = periods.take_while(|period| period.length() > divisor.max(2 * rounding));
        let fitting = coarser.find(|period| {
            let (mut least, mut most) = (0, 0);
            spans().all(|span| {
                let excess = period.excess(span);
                (least, most) = (excess.min(least), excess.max(most));
                most.abs_diff(least) <= rounding
            })
        });
        Some(fitting.map_or(exact, |period| Self {
            period,
            rounding,
            start,
        }))
    }

    pub fn holds(&self, stamp: Femtoseconds) -> bool {
        stamp < self.start || self.period.excess(stamp - self.start).unsigned_abs() <= self.rounding
    }
}

fn gcd(a: u128, b: u128) -> u128 {
    if a == 0 { b } else { gcd(b % a, a) }
}
