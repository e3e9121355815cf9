//! What a test can measure on an SSD1963, besides its picture.

/// What instruments on an SSD1963's pins would show.
///
/// ```
/// use glcd_sim::{Sim, Ssd1963};
///
/// let readings = Sim::new(Ssd1963::winstar_640x480()).readings().unwrap();
/// assert_eq!(readings.system_clock_hz, 10_000_000); // the crystal, until the PLL is selected
/// assert_eq!(readings.backlight_duty, 0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Readings {
    /// The PLL if it is selected, or else the reference.
    pub system_clock_hz: u64,
    /// The clock to the glass.
    pub pixel_clock_hz: u64,
    /// Frames a second.
    pub frame_rate_hz: f64,
    /// The PWM output's programmed duty in 256ths; 0 while it is disabled.
    pub backlight_duty: u8,
    /// The PWM output's rate.
    pub backlight_hz: u64,
    /// GPIO3 to GPIO0; an input reads low, and so does a pin given to the signal generators.
    pub gpio: u8,
    /// The line being scanned, counted from the start of the vertical period.
    pub scan_line: u16,
    /// The level of the TE pin.
    pub tearing: bool,
}
