//! Choosing the settings, and starting the display.

use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use glcd_bus::driver::Link;
use glcd_bus::{Bus, BusType, ErrorOf, NoPin, ResetPin};
use glcd_draw::driver::Area;

use crate::format::{Color, Format, Lines8};
use crate::gpio::Gpio;
use crate::setting::State;
use crate::startup::Setup;
use crate::window::{Addressing, BGR, FLIP_HORIZONTAL, FLIP_VERTICAL};
use crate::{BusFor, Error, InitError, Panel, Rotation, Ssd1963};

/// A started display, or the reason and the hardware.
pub(crate) type Started<B, RST, C, F> =
    Result<Ssd1963<B, RST, C, F>, InitError<ErrorOf<B, RST>, (B, RST)>>;

/// The only way to an [`Ssd1963`]. It touches no pin before [`init`](Self::init) or
/// [`attach`](Self::attach).
///
/// ```
/// # use ssd1963::bus::*;
/// # let sim = glcd_sim::Sim::new(glcd_sim::Ssd1963::winstar_640x480());
/// # use glcd_sim::Signal;
/// # let (data, rs, wr) = (DataPins::new(sim.data_pins::<16>()), sim.pin(Signal::Rs), sim.pin(Signal::Wr));
/// # let bus = Parallel::new(Pins8080 { data, rs, wr, rd: NoPin, cs: NoPin }, Delayed(sim.delay()));
/// # let (rst, mut delay) = (sim.pin(Signal::Rst), sim.delay());
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use ssd1963::{Builder, Panel, Rotation, format::Lines16};
///
/// let display = Builder::new(bus, Panel::WINSTAR_640X480)
///     .reset_pin(rst)
///     .format(Lines16)
///     .color::<Rgb565>()
///     .rotation(Rotation::Deg90)
///     .init(&mut delay)?;
/// assert_eq!(display.size(), Size::new(480, 640));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use]
pub struct Builder<B, RST = NoPin, C = Rgb888, F = Lines8> {
    bus: B,
    reset_pin: RST,
    options: Options,
    marker: PhantomData<(C, F)>,
}

#[derive(Debug)]
struct Options {
    panel: Panel,
    rotation: Rotation,
    backlight: u8,
    pwm_divider: u8,
}

impl<B> Builder<B> {
    /// For `panel` on 8 data lines, drawing in `Rgb888`, with the backlight full on.
    pub const fn new(bus: B, panel: Panel) -> Self {
        let options = Options {
            panel,
            rotation: Rotation::Deg0,
            backlight: u8::MAX,
            pwm_divider: 6,
        };
        Self {
            bus,
            reset_pin: NoPin,
            options,
            marker: PhantomData,
        }
    }
}

impl<B, RST, C, F> Builder<B, RST, C, F> {
    /// The pin on RESET#. Without one the chip gets a soft reset only.
    pub fn reset_pin<P: OutputPin>(self, pin: P) -> Builder<B, P, C, F> {
        Builder {
            bus: self.bus,
            reset_pin: pin,
            options: self.options,
            marker: PhantomData,
        }
    }

    /// The [`format`](crate::format) that matches the data lines that are wired.
    pub fn format<G: Format>(self, _format: G) -> Builder<B, RST, C, G> {
        self.retype()
    }

    /// The drawing colour, which is also the format of raw blits and buffers.
    pub fn color<D: Color>(self) -> Builder<B, RST, D, F> {
        self.retype()
    }

    /// Which way up the picture is.
    pub fn rotation(mut self, rotation: Rotation) -> Self {
        self.options.rotation = rotation;
        self
    }

    /// For a module whose glass is wired right to left. It replaces the preset's choice.
    pub fn mirror_x(self, mirrored: bool) -> Self {
        self.wiring(FLIP_HORIZONTAL, mirrored)
    }

    /// For a module whose glass is wired bottom to top. It replaces the preset's choice.
    pub fn mirror_y(self, mirrored: bool) -> Self {
        self.wiring(FLIP_VERTICAL, mirrored)
    }

    /// For a module that shows red as blue. It replaces the preset's choice.
    pub fn swap_red_blue(self, swapped: bool) -> Self {
        self.wiring(BGR, swapped)
    }

    /// Makes the chip's GPIO pins in the mask `outputs` outputs at `levels`, bit 0 for GPIO0. Some
    /// modules enable their panel or backlight that way. It replaces the preset's choice.
    /// [`sleep`](Ssd1963::sleep) lowers GPIO0.
    pub fn gpio(mut self, outputs: u8, levels: u8) -> Self {
        self.options.panel.gpio = (outputs, levels);
        self
    }

    /// The backlight's duty after start-up, in 256ths.
    pub fn backlight(mut self, duty: u8) -> Self {
        self.options.backlight = duty;
        self
    }

    /// Sets the backlight's rate to system clock / (65,536 x (`divider` + 1)). The default, 6, gives
    /// 218 Hz at 100 MHz.
    pub fn pwm_divider(mut self, divider: u8) -> Self {
        self.options.pwm_divider = divider;
        self
    }

    fn wiring(mut self, bit: u8, set: bool) -> Self {
        let upright = &mut self.options.panel.upright;
        *upright = *upright & !bit | if set { bit } else { 0 };
        self
    }

    fn retype<D, G>(self) -> Builder<B, RST, D, G> {
        Builder {
            bus: self.bus,
            reset_pin: self.reset_pin,
            options: self.options,
            marker: PhantomData,
        }
    }
}

impl<B: BusType, RST: ResetPin, C: Color, F: Format> Builder<B, RST, C, F> {
    /// Checks the settings, and makes a display that has yet to be started.
    pub(crate) fn assemble(self) -> Started<B, RST, C, F> {
        let (panel, options) = (&self.options.panel, &self.options);
        let checked = Gpio::new(panel.gpio.0, panel.gpio.1);
        let (gpio, outcome) = (checked.unwrap_or_default(), checked.map(drop));
        let glass = Area::screen(panel.width(), panel.height());
        let display = Ssd1963 {
            link: Link::new(self.bus, self.reset_pin),
            addressing: Addressing::new(glass, options.rotation, panel.upright, F::CODE),
            setup: Setup::new(panel, gpio, options.pwm_divider, options.backlight),
            state: State::new(gpio),
            marker: PhantomData,
        };
        InitError::check(outcome.map_err(Error::Invalid), display, Ssd1963::release)
    }

    /// Takes over a display that is already running, as after a bootloader or a wake from standby:
    /// no reset, no wait and no clear. It only puts the pins at their idle levels, so it serves
    /// blocking and async buses alike.
    ///
    /// The chip's PLL must be running, since the bus is timed for it. Give the builder the panel,
    /// rotation, mirroring and GPIO that the chip was started with. The first drawing sends the
    /// pixel format and the address mode, and another rotation would flip what is on the glass.
    pub fn attach(self) -> Started<B, RST, C, F>
    where
        B: BusFor<F>,
    {
        let mut display = self.assemble()?;
        let outcome = display.link.attach(&display.setup.fast_timing());
        InitError::check(outcome, display, Ssd1963::release)
    }
}

impl<B: Bus, RST: ResetPin, C: Color, F: Format> Builder<B, RST, C, F> {
    /// Starts the display and clears it to black. On failure the error holds the hardware.
    pub fn init(self, delay: &mut impl DelayNs) -> Started<B, RST, C, F>
    where
        B: BusFor<F>,
    {
        let mut display = self.assemble()?;
        InitError::check(display.reset(delay), display, Ssd1963::release)
    }
}
