//! Choosing the settings, and starting the display.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use glcd_bus::driver::Link;
use glcd_bus::{Bus, ErrorOf, NoPin, ResetPin};

use crate::command::Select;
use crate::startup::{self, DEFAULT_STROBE_NS};
use crate::window::Addressing;
use crate::{Error, InitError, Rotation, Tft320240c256};

/// A started display, or the reason and the hardware.
type Started<B, RST> = Result<Tft320240c256<B, RST>, InitError<ErrorOf<B, RST>, (B, RST)>>;

/// The only way to a [`Tft320240c256`]. It touches no pin before [`init`](Self::init) or
/// [`attach`](Self::attach).
///
/// ```
/// # use tft320240c256::bus::*;
/// # use glcd_sim::Signal;
/// # let sim = glcd_sim::Sim::new(glcd_sim::Tft320240c256::new().allow_held_select(true));
/// # let (data, rs, wr) = (DataPins::new(sim.data_pins::<8>()), sim.pin(Signal::Rs), sim.pin(Signal::Wr));
/// # let bus = Parallel::new(Pins8080 { data, rs, wr, rd: NoPin, cs: NoPin }, Delayed(sim.delay()));
/// # let (rst, mut delay) = (sim.pin(Signal::Rst), sim.delay());
/// use embedded_graphics::prelude::*;
/// use tft320240c256::{Builder, Rotation};
///
/// let display = Builder::new(bus)
///     .reset_pin(rst)
///     .rotation(Rotation::Deg90)
///     .hold_chip_select(true)
///     .init(&mut delay)?;
/// assert_eq!(display.size(), Size::new(240, 320));
/// # sim.assert_clean();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use]
pub struct Builder<B, RST = NoPin>(Tft320240c256<B, RST>);

impl<B> Builder<B> {
    /// For a module in landscape, with a /CS pulse for every byte.
    pub const fn new(bus: B) -> Self {
        Self(Tft320240c256 {
            link: Link::new(bus, NoPin),
            addressing: Addressing {
                rotation: Rotation::Deg0,
                select: Select::Pulsed,
            },
            strobe_ns: DEFAULT_STROBE_NS,
        })
    }
}

impl<B, RST> Builder<B, RST> {
    /// The pin on /RST. Wire it if you can: nothing else recovers from a stray address byte.
    pub fn reset_pin<P: OutputPin>(self, pin: P) -> Builder<B, P> {
        Builder(Tft320240c256 {
            link: Link::new(self.0.link.release().0, pin),
            addressing: self.0.addressing,
            strobe_ns: self.0.strobe_ns,
        })
    }

    /// Which way up the picture is.
    pub fn rotation(mut self, rotation: Rotation) -> Self {
        self.0.addressing.rotation = rotation;
        self
    }

    /// Holds /CS low over a row of pixels, which takes far fewer instructions. It probably works,
    /// but the only code known to run pulses /CS for every byte. Tying /CS low takes the same risk.
    pub fn hold_chip_select(mut self, hold: bool) -> Self {
        self.0.addressing.select = if hold { Select::Held } else { Select::Pulsed };
        self
    }

    /// How long /WR is low, and then high. The module's timing is unpublished, and the default of
    /// 500 ns is cautious. Lengthen it if pixels go missing.
    pub fn strobe_ns(mut self, ns: u16) -> Self {
        self.0.strobe_ns = ns;
        self
    }
}

impl<B: Bus<Word = u8>, RST: ResetPin> Builder<B, RST> {
    /// Resets the module and clears it to black. On failure the error holds the hardware; without
    /// a reset pin, cycle the power before trying again.
    pub fn init(mut self, delay: &mut impl DelayNs) -> Started<B, RST> {
        InitError::check(self.0.start(delay), self.0, Tft320240c256::release)
    }

    /// Takes over a module that is running already, such as after a bootloader's splash screen. It
    /// sets the lines to their idle levels and /RST high, and sends nothing, so the picture stays.
    ///
    /// Whoever drew last must have sent whole addresses. If not, call
    /// [`reset`](Tft320240c256::reset).
    pub fn attach(mut self) -> Started<B, RST> {
        let timing = startup::timing(self.0.strobe_ns).map_err(Error::Invalid);
        let outcome = timing.and_then(|timing| self.0.link.attach(&timing));
        InitError::check(outcome, self.0, Tft320240c256::release)
    }
}
