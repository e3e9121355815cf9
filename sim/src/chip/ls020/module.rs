//! The options of an LS020 module.

/// A Sharp LS020 from a Siemens S65: 132 x 176 in portrait, on write-only SPI.
///
/// No datasheet is known, so the start-up and power-off words must come in the order that the public
/// drivers share. The scroll registers act on the 176-line axis, and a positive offset moves the
/// picture up; no source confirms that.
///
/// ```
/// use glcd_sim::{Ls020, Sim};
///
/// let sim = Sim::new(Ls020::new().strict_pauses(true).max_clock_hz(13_000_000));
/// assert_eq!(sim.glass().height(), 176);
/// ```
#[derive(Clone, Debug)]
pub struct Ls020 {
    pub(super) strict: bool,
    pub(super) max_clock: u32,
}

impl Ls020 {
    /// A panel that accepts whatever a public driver is known to get away with.
    pub fn new() -> Self {
        Self {
            strict: false,
            max_clock: 30_000_000,
        }
    }

    /// Demands every recommended pause: 50 ms in reset, 50 ms after it, 68 ms after the soft reset,
    /// 7 to 10 ms after the second step and 50 ms after the third. By default only the 7 ms are a
    /// minimum, because working drivers leave out each of the others.
    #[must_use]
    pub fn strict_pauses(self, strict: bool) -> Self {
        Self { strict, ..self }
    }

    /// The fastest SPI clock to accept. The default is 30 MHz, the highest reported; the phone uses 13.
    #[must_use]
    pub fn max_clock_hz(self, hz: u32) -> Self {
        Self {
            max_clock: hz.max(1),
            ..self
        }
    }
}

impl Default for Ls020 {
    fn default() -> Self {
        Self::new()
    }
}
