//! Times and rates as capture files write them. Integers keep them exact.

use std::time::Duration;

/// The finest unit of a VCD file.
pub type Femtoseconds = u128;

pub const NS: Femtoseconds = 1_000_000;
pub const SECOND: Femtoseconds = 1_000_000_000 * NS;
/// The simulator's clock does not reach much further.
pub const FIFTY_YEARS: Femtoseconds = 50 * 365 * 86_400 * SECOND;

/// Rounds down to nanoseconds.
pub fn duration(time: Femtoseconds) -> Duration {
    Duration::from_nanos(u64::try_from(time / NS).unwrap_or(u64::MAX))
}

/// Rounds up to nanoseconds.
pub fn duration_above(time: Femtoseconds) -> Duration {
    duration(time.saturating_add(NS - 1))
}

/// The power of ten that turns a unit of time, such as `ns` or `seconds`, into femtoseconds.
pub fn time_unit(name: &str) -> Option<i32> {
    Some(match name.trim().to_lowercase().as_str() {
        "s" | "sec" | "seconds" => 15,
        "ms" | "milliseconds" => 12,
        // The micro sign, the Greek letter, and what is left of either in a Windows code page.
        "us" | "µs" | "μs" | "\u{FFFD}s" | "microseconds" => 9,
        "ns" | "nanoseconds" => 6,
        "ps" | "picoseconds" => 3,
        "fs" | "femtoseconds" => 0,
        _ => return None,
    })
}

/// Reads `-1.5`, `1,5` or `15e-1`, and returns it times ten to the `power`, without a fraction.
pub fn scaled(text: &str, power: i32) -> Option<i128> {
    let (number, exponent) = match text.split_once(['e', 'E']) {
        Some((number, exponent)) => (number, exponent.parse().ok()?),
        None => (text, 0_i16),
    };
    let unsigned = number.strip_prefix(['-', '+']).unwrap_or(number);
    let (whole, fraction) = unsigned.split_once(['.', ',']).unwrap_or((unsigned, ""));
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    // How many of the digits stand before the point once it has moved.
    let mut places = i64::try_from(whole.len()).ok()? + i64::from(exponent) + i64::from(power);
    let mut value = 0_i128;
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = digit.to_digit(10)?;
        if places > 0 {
            value = value.checked_mul(10)?.checked_add(digit.into())?;
            places -= 1;
        }
    }
    value = value.checked_mul(10_i128.checked_pow(u32::try_from(places).unwrap_or(0))?)?;
    Some(if number.starts_with('-') {
        -value
    } else {
        value
    })
}

/// Reads a time with its unit, such as `100 ps`.
pub fn time(text: &str) -> Option<Femtoseconds> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic)?);
    scaled(number.trim(), time_unit(unit)?)?.try_into().ok()
}

/// Reads a rate such as `24 MHz`, `1e+08Hz` or `500000`.
pub fn hertz(text: &str) -> Option<u64> {
    let text = text.trim().to_lowercase();
    let text = text.trim_end_matches("hz");
    let (number, power) = [('k', 3), ('m', 6), ('g', 9)]
        .into_iter()
        .find_map(|(prefix, power)| Some((text.strip_suffix(prefix)?, power)))
        .unwrap_or((text, 0));
    let hertz = u64::try_from(scaled(number.trim(), power)?).ok()?;
    (1..=1_000_000_000_000).contains(&hertz).then_some(hertz)
}

/// The distance between two samples, as a fraction: at 24 MHz it is no whole number of any unit.
#[derive(Clone, Copy)]
pub struct Period {
    span: Femtoseconds,
    samples: u128,
}

impl Period {
    pub fn of_rate(hertz: u64) -> Self {
        Self {
            span: SECOND,
            samples: hertz.into(),
        }
    }

    /// `None` for zero.
    pub fn new(span: Femtoseconds) -> Option<Self> {
        (span != 0).then_some(Self { span, samples: 1 })
    }

    pub fn of_duration(period: Duration) -> Option<Self> {
        Self::new((period.as_nanos() * NS).min(FIFTY_YEARS))
    }

    pub fn length(self) -> Femtoseconds {
        self.span / self.samples
    }

    /// The time that so many samples take, unless it is beyond the simulator's clock.
    pub fn times(self, count: u128) -> Option<Femtoseconds> {
        Some(count.checked_mul(self.span)? / self.samples).filter(|&time| time < FIFTY_YEARS)
    }

    /// The whole number of samples that is nearest to `span`.
    pub fn count(self, span: Femtoseconds) -> u128 {
        (span * self.samples + self.span / 2) / self.span
    }

    /// How much longer than that number of samples `span` is.
    pub fn excess(self, span: Femtoseconds) -> i128 {
        let whole = self.count(span) * self.span / self.samples;
        let signed = |time| i128::try_from(time).unwrap_or(i128::MAX);
        signed(span) - signed(whole)
    }
}

/// The rate, such as `24 MHz`.
impl std::fmt::Display for Period {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let hertz = SECOND as f64 * self.samples as f64 / self.span as f64;
        let (value, unit) = match hertz {
            1e6.. => (hertz / 1e6, "MHz"),
            1e3.. => (hertz / 1e3, "kHz"),
            _ => (hertz, "Hz"),
        };
        write!(f, "{} {unit}", (value * 1000.0).round() / 1000.0)
    }
}

/// Such as `1 write` or `2 writes`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
