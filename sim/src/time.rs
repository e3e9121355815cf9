//! The virtual clock's unit.

use std::time::Duration;

/// Nanoseconds: a span, or an instant counted so that power-up is [`POWER_UP`].
pub(crate) type Ns = u64;

/// The clock starts well above zero, so that an instant of 0 stands for "long ago".
pub(crate) const POWER_UP: Ns = 1 << 40;
pub(crate) const US: Ns = 1_000;
pub(crate) const MS: Ns = 1_000_000;
pub(crate) const SECOND: Ns = 1_000_000_000;

/// Saturates at 73 years, which leaves room to add spans without overflow.
pub(crate) fn ns(span: Duration) -> Ns {
    const LONGEST: Ns = 1 << 61;
    Ns::try_from(span.as_nanos()).map_or(LONGEST, |span| span.min(LONGEST))
}

pub(crate) fn since_power_up(instant: Ns) -> Duration {
    Duration::from_nanos(instant - POWER_UP)
}
