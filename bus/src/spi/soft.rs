//! Bit-banged SPI.

use embedded_hal::digital::{OutputPin, PinState};

use crate::{Bus, BusError, BusType, Cycle, Level, NoPin, OptionalPin, Pace, Timing};

/// The SPI modes in which data is sampled as the clock rises.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SpiMode {
    /// The clock idles low.
    Mode0,
    /// The clock idles high.
    Mode3,
}

/// The pins of a [`SoftSpi`]. They share one error type.
#[derive(Debug)]
pub struct SpiPins<SCK, MOSI, RS, CS = NoPin> {
    /// The clock.
    pub sck: SCK,
    /// Data to the controller, most significant bit first.
    pub mosi: MOSI,
    /// Register select, also labelled D/C.
    pub rs: RS,
    /// Chip select, active low, or [`NoPin`] if it is tied low.
    pub cs: CS,
}

/// A bit-banged, write-only SPI bus.
///
/// ```
/// # #[derive(Clone, Copy)] struct Pin;
/// # impl embedded_hal::digital::ErrorType for Pin { type Error = core::convert::Infallible; }
/// # impl embedded_hal::digital::OutputPin for Pin {
/// #     fn set_low(&mut self) -> Result<(), Self::Error> { Ok(()) }
/// #     fn set_high(&mut self) -> Result<(), Self::Error> { Ok(()) }
/// # }
/// # let [sck, mosi, rs, cs] = [Pin; 4];
/// use glcd_bus::{SoftSpi, SpiMode, SpiPins, Spin};
///
/// let bus = SoftSpi::new(SpiPins { sck, mosi, rs, cs }, SpiMode::Mode3, Spin::<16_000_000>);
/// ```
#[derive(Debug)]
pub struct SoftSpi<W, P> {
    pins: W,
    pace: P,
    idle_clock: PinState,
    cycle: Cycle,
}

type Outcome<E> = Result<(), BusError<E, E>>;

impl<SCK: OutputPin, MOSI, RS, CS, P: Pace> SoftSpi<SpiPins<SCK, MOSI, RS, CS>, P>
where
    MOSI: OutputPin<Error = SCK::Error>,
{
    /// Takes the pins and touches none. The driver's `init` sets their idle levels.
    pub const fn new(pins: SpiPins<SCK, MOSI, RS, CS>, mode: SpiMode, pace: P) -> Self {
        Self {
            pins,
            pace,
            idle_clock: match mode {
                SpiMode::Mode0 => PinState::Low,
                SpiMode::Mode3 => PinState::High,
            },
            cycle: Timing::cautious().write(),
        }
    }

    /// Gives the pins and the pace back.
    pub fn release(self) -> (SpiPins<SCK, MOSI, RS, CS>, P) {
        (self.pins, self.pace)
    }

    fn shift(&mut self, byte: u8) -> Result<(), SCK::Error> {
        for bit in (0..8).rev() {
            self.pins.sck.set_low()?;
            self.pins.mosi.set_state((byte >> bit & 1 != 0).into())?;
            self.pace.wait(self.cycle.setup_ns());
            self.pins.sck.set_high()?;
            self.pace.wait(self.cycle.active_ns());
        }
        Ok(())
    }

    fn chip_select(&mut self, state: PinState) -> Outcome<SCK::Error>
    where
        CS: OptionalPin<SCK::Error>,
    {
        self.pace.wait(self.cycle.hold_ns());
        self.pins.cs.put(state).map_err(BusError::Control)
    }

    fn rest_clock(&mut self) -> Result<(), SCK::Error> {
        self.pins.sck.set_state(self.idle_clock)
    }
}

impl<SCK: OutputPin, MOSI, RS, CS, P: Pace> BusType for SoftSpi<SpiPins<SCK, MOSI, RS, CS>, P>
where
    MOSI: OutputPin<Error = SCK::Error>,
    CS: OptionalPin<SCK::Error>,
{
    type Word = u8;
    type Error = BusError<SCK::Error, SCK::Error>;

    const SERIAL: bool = true;

    fn configure(&mut self, timing: &Timing) -> Result<(), Self::Error> {
        self.cycle = timing.write();
        self.chip_select(PinState::High)?;
        self.rest_clock().map_err(BusError::Data)
    }
}

impl<SCK: OutputPin, MOSI, RS, CS, P: Pace> Bus for SoftSpi<SpiPins<SCK, MOSI, RS, CS>, P>
where
    MOSI: OutputPin<Error = SCK::Error>,
    RS: OutputPin<Error = SCK::Error>,
    CS: OptionalPin<SCK::Error>,
{
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [u8; N]>,
    ) -> Result<(), Self::Error> {
        self.pins
            .rs
            .set_state(level.into())
            .map_err(BusError::Control)?;
        let sent = self.chip_select(PinState::Low).and_then(|()| {
            self.pace.wait(self.cycle.hold_ns());
            let shifted = groups.flatten().try_for_each(|byte| self.shift(byte));
            shifted
                .and_then(|()| self.rest_clock())
                .map_err(BusError::Data)
        });
        // Even after an error: other devices may share the lines.
        sent.and(self.chip_select(PinState::High))
    }
}
