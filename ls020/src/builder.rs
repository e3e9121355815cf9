//! Choosing the settings, and starting the display.

use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use glcd_bus::driver::Link;
use glcd_bus::{Bus, BusType, ErrorOf, NoPin, ResetPin};

use crate::setting::State;
use crate::startup::{Start, TIMING};
use crate::window::Addressing;
use crate::{Color, InitError, Ls020, Rotation};

/// A started display, or the reason and the hardware.
pub(crate) type Started<B, RST, C> = Result<Ls020<B, RST, C>, InitError<ErrorOf<B, RST>, (B, RST)>>;

/// The only way to an [`Ls020`]. It touches no pin before [`init`](Self::init) or
/// [`attach`](Self::attach).
///
/// ```
/// # let sim = glcd_sim::Sim::new(glcd_sim::Ls020::new());
/// # let device = sim.spi(13_000_000, embedded_hal::spi::MODE_0);
/// # let (rs, rst, mut delay) = (sim.pin(glcd_sim::Signal::Rs), sim.pin(glcd_sim::Signal::Rst), sim.delay());
/// use embedded_graphics::prelude::*;
/// use ls020::{Builder, Rgb332, Rotation, bus::Spi};
///
/// let display = Builder::new(Spi::new(device, rs, [0; 64]))
///     .reset_pin(rst)
///     .color::<Rgb332>()
///     .rotation(Rotation::Deg270)
///     .init(&mut delay)?;
/// assert_eq!(display.size(), Size::new(176, 132));
/// # sim.assert_clean();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use]
pub struct Builder<B, RST = NoPin, C = Rgb565>(pub(crate) Ls020<B, RST, C>);

impl<B> Builder<B> {
    /// For a panel in portrait, drawing in `Rgb565`. An SPI device must be in mode 0, at no more
    /// than 13 MHz.
    pub const fn new(bus: B) -> Self {
        Self(Ls020 {
            link: Link::new(bus, NoPin),
            addressing: Addressing::new(Rotation::Deg0),
            state: State::STARTED,
            slow_start: false,
            color: PhantomData,
        })
    }
}

impl<B, RST, C> Builder<B, RST, C> {
    /// The pin on RESET. Wire it if you can: only a reset recovers from a transfer that stops in
    /// the middle of a 16-bit word.
    pub fn reset_pin<P: OutputPin>(self, pin: P) -> Builder<B, P, C> {
        Builder(Ls020 {
            link: Link::new(self.0.link.release().0, pin),
            addressing: self.0.addressing,
            state: self.0.state,
            slow_start: self.0.slow_start,
            color: PhantomData,
        })
    }

    /// The drawing colour, which is also the format of raw blits and buffers.
    pub fn color<D: Color>(self) -> Builder<B, RST, D> {
        Builder(self.0.into_color())
    }

    /// Which way up the picture is.
    pub fn rotation(mut self, rotation: Rotation) -> Self {
        self.0.addressing.rotation = rotation;
        self
    }

    /// Uses the start-up delays of the Siemens phone's own firmware, which are half a second
    /// longer. Try it if the panel starts unreliably.
    pub fn slow_start(mut self, slow: bool) -> Self {
        self.0.slow_start = slow;
        self
    }
}

impl<B: BusType<Word = u8>, RST: ResetPin, C: Color> Builder<B, RST, C> {
    /// Takes over a display that is already running, as after a bootloader or a wake from standby:
    /// no reset, no wait and no clear. It only puts the pins at their idle levels, so it serves
    /// blocking and async buses alike.
    ///
    /// The first drawing sends the rotation and the colour depth, which leave the glass as it is.
    /// The driver assumes that the picture is neither blanked nor scrolled.
    pub fn attach(mut self) -> Started<B, RST, C> {
        InitError::check(self.0.link.attach(&TIMING), self.0, Ls020::release)
    }
}

impl<B: Bus<Word = u8>, RST: ResetPin, C: Color> Builder<B, RST, C> {
    /// Starts the display and clears it to black. On failure the error holds the hardware; without
    /// a reset pin, cycle the power before trying again.
    ///
    /// One pause should last 7 to 10 ms, so `delay` should be a real timer, not a `Spin`.
    pub fn init(mut self, delay: &mut impl DelayNs) -> Started<B, RST, C> {
        InitError::check(self.0.start(delay, Start::Reset), self.0, Ls020::release)
    }
}
