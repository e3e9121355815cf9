//! The time of each row of a CSV file.

use crate::replay::units::{self, FIFTY_YEARS, Femtoseconds, Period};

const PS: i128 = 1000;

/// How the rows tell the time.
#[derive(Clone, Copy)]
pub enum Clock {
    /// This column times ten to the `power` is femtoseconds.
    Time { column: usize, power: i32 },
    /// This column grows by `step` with each sample.
    Counter {
        column: usize,
        step: i128,
        period: Period,
    },
    /// Each row is a sample.
    Rows(Period),
}

/// Counts from the first row. Analysers give the samples before their trigger negative times.
pub struct Stopwatch {
    clock: Clock,
    start: Option<i128>,
    rows: u128,
    last: Femtoseconds,
}

impl Stopwatch {
    pub fn new(clock: Clock) -> Self {
        Self {
            clock,
            start: None,
            rows: 0,
            last: 0,
        }
    }

    pub fn time(&mut self, row: &[&str]) -> Result<Femtoseconds, String> {
        let mut since_start = |field: &str, value: Option<i128>| {
            let value = value.ok_or_else(|| format!("`{field:.40}` is not a time"))?;
            let span = value.saturating_sub(*self.start.get_or_insert(value));
            u128::try_from(span).map_err(|_| format!("time goes back to {field:.40}"))
        };
        let time = match self.clock {
            Clock::Time { column, power } => {
                Some(since_start(row[column], instant(row[column], power))?)
            }
            Clock::Counter {
                column,
                step,
                period,
            } => {
                let count = units::scaled(row[column], 0).map(|count| count / step);
                period.times(since_start(row[column], count)?)
            }
            Clock::Rows(period) => period.times(self.rows),
        };
        let time = time
            .filter(|&time| time < FIFTY_YEARS)
            .ok_or("a row is more than fifty years in")?;
        if time < self.last {
            let [from, to] = [self.last, time].map(units::duration);
            return Err(format!("time goes back from {from:?} to {to:?}"));
        }
        (self.rows, self.last) = (self.rows + 1, time);
        Ok(time)
    }
}

/// Reads a number or a date as femtoseconds. Rounding to picoseconds drops the noise of a printed float.
pub fn instant(field: &str, power: i32) -> Option<i128> {
    let time = units::scaled(field, power).or_else(|| date(field))?;
    Some(time.checked_add(PS / 2)?.div_euclid(PS) * PS)
}

/// Reads Logic 2's ISO 8601 form, `2026-01-05T10:00:00.000000042+00:00`. The zone does not change
/// within a capture.
fn date(field: &str) -> Option<i128> {
    let (date, time) = field.split_once('T')?;
    let (hour, rest) = time.split(['+', '-', 'Z']).next()?.split_once(':')?;
    let (minute, seconds) = rest.split_once(':')?;
    let mut numbers = date
        .split('-')
        .chain([hour, minute])
        .map(|number| number.parse::<u16>().ok());
    let mut next = || numbers.next()?.map(i128::from);
    let (year, month, day, hour, minute) = (next()?, next()?, next()?, next()?, next()?);
    // With the year starting in March, the leap day is the last.
    let (year, month) = if month < 3 {
        (year - 1, month + 9)
    } else {
        (year, month - 3)
    };
    let days = year * 365 + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + day;
    let minutes = (days * 24 + hour) * 60 + minute;
    (minutes * 60 * 10_i128.pow(15)).checked_add(units::scaled(seconds, 15)?)
}
