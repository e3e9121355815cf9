//! The bit-banged 8080 and 6800 bus.

mod read;
mod staged;
mod wiring;
mod write;

use wiring::Outcome;
pub use wiring::{Pins6800, Pins8080, ReadWiring, Wiring};

use crate::{BusError, BusType, Level, Pace, Port, Timing};

type WordOf<W> = <<W as Wiring>::Data as Port>::Word;

/// A bit-banged parallel bus: [`Pins8080`] or [`Pins6800`], and a [`Pace`].
///
/// ```
/// # #[derive(Clone, Copy)] struct Pin;
/// # impl embedded_hal::digital::ErrorType for Pin { type Error = core::convert::Infallible; }
/// # impl embedded_hal::digital::OutputPin for Pin {
/// #     fn set_low(&mut self) -> Result<(), Self::Error> { Ok(()) }
/// #     fn set_high(&mut self) -> Result<(), Self::Error> { Ok(()) }
/// # }
/// # let [d0, d1, d2, d3, d4, d5, d6, d7, rs, wr, cs, e] = [Pin; 12];
/// use glcd_bus::{DataPins, NoPin, Parallel, Pins6800, Pins8080, Spin};
///
/// let data = DataPins::new((d0, d1, d2, d3, d4, d5, d6, d7));
/// let bus = Parallel::new(Pins8080 { data, rs, wr, rd: NoPin, cs }, Spin::<72_000_000>);
///
/// let (Pins8080 { data, rs, .. }, pace) = bus.release();
/// let bus = Parallel::new(Pins6800 { data, rs, e, rw: NoPin, cs: NoPin }, pace);
/// ```
#[derive(Debug)]
pub struct Parallel<W, P> {
    pins: W,
    pace: P,
    timing: Timing,
    /// Whether write cycles are short enough to need no waits at this pace.
    brief: bool,
}

impl<W: Wiring, P: Pace> Parallel<W, P> {
    /// Takes the pins and touches none. The driver's `init` sets their idle levels.
    pub const fn new(pins: W, pace: P) -> Self {
        Self {
            pins,
            pace,
            timing: Timing::cautious(),
            brief: false,
        }
    }

    /// Gives the pins and the pace back.
    pub fn release(self) -> (W, P) {
        (self.pins, self.pace)
    }

    /// Runs `transfer` inside one chip-select pulse, which ends even if the transfer fails: other
    /// devices may share the lines.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn selected(
        &mut self,
        level: Level,
        transfer: impl FnOnce(&mut Self) -> Outcome<W>,
    ) -> Outcome<W> {
        self.pins.select(level)?;
        let sent = match self.pins.chip_select(true) {
            Ok(()) => transfer(self),
            failed => failed,
        };
        self.pins.data().forget();
        let released = self.pins.chip_select(false);
        if W::HAS_CS && !self.is_brief() {
            // Keeps chip select high for a minimum time between two transfers, however quick the
            // pins are.
            self.pace.wait(self.timing.write().setup_ns());
        }
        sent.and(released)
    }

    /// Whether write cycles need no delays. For every pace but `Spin` this is a constant, so the
    /// compiler keeps only one kind of loop.
    #[inline]
    fn is_brief(&self) -> bool {
        P::BRIEF.unwrap_or(self.brief)
    }
}

impl<W: Wiring, P: Pace> BusType for Parallel<W, P> {
    type Word = <W::Data as Port>::Word;
    type Error = BusError<<W::Data as Port>::Error, W::PinError>;

    const INLINE: bool =
        W::Data::UNROLL && !matches!(P::BRIEF, Some(false)) && !cfg!(optimize_for_size);

    fn configure(&mut self, timing: &Timing) -> Outcome<W> {
        self.timing = *timing;
        self.brief = P::is_brief(timing.write());
        // An error may have left the lines in the middle of a cycle. Deselect first, so that the
        // chip ignores the strobes' return to idle. The waits give a chip whose CS is tied low a
        // cycle of legal length.
        self.pace.wait(timing.read().active_ns());
        self.pins.chip_select(false)?;
        self.pins.idle()?;
        self.pace.wait(timing.read().hold_ns());
        self.pins.turn(false)?;
        self.pins.data().drive().map_err(BusError::Data)
    }

    fn set_exclusive(&mut self, exclusive: bool) {
        self.pins.data().set_exclusive(exclusive);
    }
}
