//! Single pins.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use crate::{Error, Signal, Sim, signal::Lines, time::Ns};

/// A push-pull output.
///
/// ```
/// use embedded_hal::digital::OutputPin;
/// use glcd_sim::{Ks0108, Signal, Sim};
///
/// let sim = Sim::new(Ks0108::new_128x64());
/// sim.pin(Signal::Rs).set_high()?;
/// assert!(sim.level(Signal::Rs));
/// # Ok::<(), glcd_sim::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Pin {
    sim: Sim,
    line: Lines,
}

/// A data pin that pulls low or lets go. Let go, it reads high unless the chip drives it.
///
/// ```
/// use embedded_hal::digital::{InputPin, OutputPin};
/// use glcd_sim::{Ks0108, Sim};
///
/// let [mut d0, ..] = Sim::new(Ks0108::new_128x64()).open_drain_pins::<8>();
/// d0.set_high()?;
/// assert!(d0.is_high()?);
/// # Ok::<(), glcd_sim::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct OpenDrainPin(Pin);

/// The SSD1963's tearing-effect output; always low on other modules.
///
/// Each reading takes 100 ns, so that a loop which polls it comes to an end.
///
/// ```
/// use embedded_hal::digital::InputPin;
/// use glcd_sim::{Sim, Ssd1963};
///
/// assert!(Sim::new(Ssd1963::winstar_640x480()).tearing_pin().is_low()?);
/// # Ok::<(), glcd_sim::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct TearingPin(Sim);

impl Sim {
    /// An output that drives `signal`.
    ///
    /// A line that is never handed out stays where a module would tie it: CS selected, RD and RST
    /// high, R/W low.
    ///
    /// # Panics
    /// If the module has no such line; so do the methods that hand out several pins.
    #[track_caller]
    pub fn pin(&self, signal: Signal) -> Pin {
        let line = self.line(signal);
        self.board().take(line);
        Pin {
            sim: self.clone(),
            line,
        }
    }

    /// Outputs for D0 and the data lines above it.
    pub fn data_pins<const N: usize>(&self) -> [Pin; N] {
        self.numbered(Signal::D)
    }

    /// Outputs for the chip selects, CS1 first.
    pub fn select_pins<const N: usize>(&self) -> [Pin; N] {
        self.numbered(Signal::Cs)
    }

    /// Open-drain pins for D0 and the data lines above it, which can also be read.
    pub fn open_drain_pins<const N: usize>(&self) -> [OpenDrainPin; N] {
        self.data_pins().map(OpenDrainPin)
    }

    /// An input on the tearing-effect signal.
    pub fn tearing_pin(&self) -> TearingPin {
        TearingPin(self.clone())
    }

    fn numbered<const N: usize>(&self, signal: fn(u8) -> Signal) -> [Pin; N] {
        std::array::from_fn(|n| self.pin(signal(u8::try_from(n).unwrap_or(u8::MAX))))
    }
}

impl ErrorType for Pin {
    type Error = Error;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Error> {
        self.sim.board().operate(|board| board.drive(self.line, 0))
    }

    fn set_high(&mut self) -> Result<(), Error> {
        self.sim
            .board()
            .operate(|board| board.drive(self.line, self.line))
    }
}

impl ErrorType for OpenDrainPin {
    type Error = Error;
}

impl OutputPin for OpenDrainPin {
    fn set_low(&mut self) -> Result<(), Error> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), Error> {
        self.0
            .sim
            .board()
            .operate(|board| board.let_go(self.0.line))
    }
}

impl InputPin for OpenDrainPin {
    fn is_high(&mut self) -> Result<bool, Error> {
        self.0
            .sim
            .board()
            .operate(|board| Lines::from(board.sample()) & self.0.line != 0)
    }

    fn is_low(&mut self) -> Result<bool, Error> {
        Ok(!self.is_high()?)
    }
}

impl ErrorType for TearingPin {
    type Error = Error;
}

impl InputPin for TearingPin {
    fn is_high(&mut self) -> Result<bool, Error> {
        const POLL: Ns = 100;
        self.0.board().operate(|board| {
            board.monitor.now += POLL;
            board
                .chip
                .readings(&board.monitor)
                .is_some_and(|readings| readings.tearing)
        })
    }

    fn is_low(&mut self) -> Result<bool, Error> {
        self.is_high().map(|high| !high)
    }
}
