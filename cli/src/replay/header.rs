//! The declarations of a trace: its channels and its unit of time.

use std::time::Duration;

use vcd::{Command, IdCode, ReferenceIndex};

use super::names::plain;
use super::source::{self, Parser};

const FEMTOSECONDS: u128 = 1_000_000_000_000_000;
const FEMTOSECONDS_IN_NS: u128 = 1_000_000;
/// A wider vector is a memory, not a bus.
const WIDEST: u32 = 64;

/// A one-bit variable, or one bit of a vector.
#[derive(Clone)]
pub struct Wire {
    /// Such as `RS` or `D[3]`.
    pub name: String,
    /// The name after its scopes.
    pub path: String,
    pub plain: String,
    pub code: IdCode,
    /// The place in a vector's value, from the right.
    pub bit: usize,
}

impl Wire {
    pub fn is_same(&self, other: &Self) -> bool {
        (self.code, self.bit) == (other.code, other.bit)
    }

    /// Whether `name` is its name, with any number of the scopes around it.
    pub fn is_called(&self, name: &str) -> bool {
        ends_with_name(&self.path, name)
    }

    /// The 3 of `PB3` or `PB[3]`, given `PB`.
    pub fn number_after(&self, stem: &str) -> Option<u32> {
        let path = self.path.trim_end_matches(']');
        let (before, digits) =
            path.split_at(path.trim_end_matches(|c: char| c.is_ascii_digit()).len());
        let separators = ['[', '_'];
        let stem = stem.trim_end_matches(separators).trim_end();
        ends_with_name(before.trim_end_matches(separators), stem).then(|| digits.parse().ok())?
    }
}

fn ends_with_name(path: &str, name: &str) -> bool {
    let (path, name) = (path.to_lowercase(), name.to_lowercase().replace(' ', "_"));
    path.strip_suffix(&name)
        .is_some_and(|scopes| scopes.is_empty() || scopes.ends_with('.'))
}

#[derive(Default)]
pub struct Header {
    pub wires: Vec<Wire>,
    /// Every variable, including those that are no wires.
    pub codes: Vec<IdCode>,
    /// Femtoseconds in a unit of time.
    pub timescale: Option<u128>,
    /// Femtoseconds between samples, if sigrok says.
    sample_period: Option<u128>,
}

impl Header {
    pub fn read(parser: &mut Parser) -> Result<Self, String> {
        let mut header = Self::default();
        let mut scopes = Vec::new();
        loop {
            let command = parser
                .next()
                .ok_or("the file ends before $enddefinitions")?;
            match command.map_err(|cause| source::describe(&cause))? {
                Command::Enddefinitions => return Ok(header),
                Command::Timescale(0, _) => return Err("the timescale is zero".to_owned()),
                Command::Timescale(count, unit) => {
                    header.timescale =
                        Some(u128::from(count) * FEMTOSECONDS / u128::from(unit.divisor()));
                }
                Command::Comment(text) => {
                    header.sample_period = sample_period(&text).or(header.sample_period)
                }
                Command::ScopeDef(_, name) => scopes.push(name + "."),
                Command::Upscope => drop(scopes.pop()),
                Command::VarDef(_, width, code, name, index) => {
                    header.declare(&scopes.concat(), &name, code, width, index)
                }
                Command::Date(_) | Command::Version(_) => {}
                _ => {
                    return Err(format!(
                        "not a valid VCD file: a value comes before $enddefinitions, at line {}",
                        parser.line()
                    ));
                }
            }
        }
    }

    fn declare(
        &mut self,
        scopes: &str,
        name: &str,
        code: IdCode,
        width: u32,
        index: Option<ReferenceIndex>,
    ) {
        self.codes.push(code);
        let (rightmost, step) = match index {
            Some(ReferenceIndex::Range(left, right)) => {
                (Some(right), if left < right { -1 } else { 1 })
            }
            Some(ReferenceIndex::BitSelect(number)) => (Some(number), 1),
            None => ((width > 1).then_some(0), 1),
        };
        for (bit, offset) in (0..if width > WIDEST { 0 } else { width }).enumerate() {
            let name = match rightmost {
                Some(number) => format!("{name}[{}]", i64::from(number) + step * i64::from(offset)),
                None => name.to_owned(),
            };
            self.wires.push(Wire {
                path: format!("{scopes}{name}"),
                plain: plain(&name),
                name,
                code,
                bit,
            });
        }
    }

    fn tick(&self) -> u128 {
        self.timescale.unwrap_or(FEMTOSECONDS_IN_NS)
    }

    /// The time of a stamp, unless it is beyond the simulator's clock.
    pub fn time(&self, stamp: u64) -> Option<Duration> {
        const FIFTY_YEARS: u64 = 50 * 365 * 86_400 * 1_000_000_000;
        let nanoseconds =
            u64::try_from(self.tick().checked_mul(stamp.into())? / FEMTOSECONDS_IN_NS).ok()?;
        (nanoseconds < FIFTY_YEARS).then(|| Duration::from_nanos(nanoseconds))
    }

    /// How far a measured span can be from the true one.
    pub fn resolution(&self) -> Duration {
        let (tick, period) = (self.tick(), self.sample_period.unwrap_or(0));
        // Sample times are rounded to ticks.
        let error = if period != 0 && period % tick == 0 {
            period
        } else {
            period + tick
        };
        Duration::from_nanos(u64::try_from(error.div_ceil(FEMTOSECONDS_IN_NS)).unwrap_or(u64::MAX))
    }
}

/// Reads sigrok's "Acquisition with 8/16 channels at 24 MHz".
fn sample_period(comment: &str) -> Option<u128> {
    let (rate, unit) = comment
        .strip_prefix("Acquisition with")?
        .rsplit_once(" at ")?
        .1
        .split_once(' ')?;
    let (whole, fraction) = rate.split_once('.').unwrap_or((rate, ""));
    let zeros = 3 * ["Hz", "kHz", "MHz", "GHz"]
        .iter()
        .position(|known| *known == unit)?;
    let hertz: u128 = format!("{whole}{fraction:0<zeros$.zeros$}").parse().ok()?;
    FEMTOSECONDS.checked_div(hertz)
}
