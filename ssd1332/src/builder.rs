//! Choosing the settings, and starting the display.

use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use glcd_bus::driver::Link;
use glcd_bus::{Bus, BusType, ErrorOf, NoPin, ResetPin};

use crate::color::Order;
use crate::state::State;
use crate::window::{MIRROR_COLUMNS, REVERSE_ROWS, SPLIT_ROWS, SWAP_RED_BLUE};
use crate::{Chip, Color, Error, InitError, Profile, Rotation, Ssd1332};

/// A started display, or the reason and the hardware.
pub(crate) type Started<B, T, RST, C> =
    Result<Ssd1332<B, T, RST, C>, InitError<ErrorOf<B, RST>, (B, T, RST)>>;

/// The only way to an [`Ssd1332`]. It touches no pin before [`init`](Self::init) or
/// [`attach`](Self::attach).
///
/// ```
/// # let sim = glcd_sim::Sim::new(glcd_sim::Ssd1332::new(glcd_sim::Interface::Spi));
/// # let device = sim.spi(4_000_000, embedded_hal::spi::MODE_3);
/// # let (dc, rst) = (sim.pin(glcd_sim::Signal::Rs), sim.pin(glcd_sim::Signal::Rst));
/// # let (timer, mut delay) = (sim.delay(), sim.delay());
/// use embedded_graphics::prelude::*;
/// use ssd1332::{Builder, Profile, Rotation, bus::Spi};
///
/// let display = Builder::new(Spi::new(device, dc, [0; 64]), timer)
///     .reset_pin(rst)
///     .profile(Profile::DEFAULT.master_current(7))
///     .swap_red_blue(true)
///     .rotation(Rotation::Deg90)
///     .init(&mut delay)?;
/// assert_eq!(display.size(), Size::new(64, 96));
/// # sim.assert_clean();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use]
pub struct Builder<B, T, RST = NoPin, C = Rgb565> {
    display: Ssd1332<B, T, RST, C>,
    // The defaults of these two depend on the chip, which may be chosen later.
    profile: Option<Profile>,
    byte_ns: Option<u16>,
}

impl<B: BusType, T> Builder<B, T> {
    /// For an SSD1332, drawing in `Rgb565`; most boards need [`chip`](Self::chip) as well. An SPI
    /// device must be in mode 3 or 0.
    ///
    /// The display keeps `timer`, a `DelayNs`, to wait out the chip's drawing commands. If you have
    /// none to spare, [`Spin`](glcd_bus::Spin) will do.
    pub const fn new(bus: B, timer: T) -> Self {
        Self {
            display: Ssd1332 {
                link: Link::new(bus, NoPin),
                timer,
                state: State::new(B::SERIAL),
                color: PhantomData,
            },
            profile: None,
            byte_ns: None,
        }
    }
}

impl<B, T, RST, C> Builder<B, T, RST, C> {
    /// The controller on the module. The mirroring and the other defaults follow it.
    pub fn chip(mut self, chip: Chip) -> Self {
        self.display.state.chip = chip;
        self
    }

    /// The pin on RES. Wire it if you can: the chip has no software reset.
    pub fn reset_pin<P: OutputPin>(self, pin: P) -> Builder<B, T, P, C> {
        self.map(|display| Ssd1332 {
            link: Link::new(display.link.release().0, pin),
            timer: display.timer,
            state: display.state,
            color: PhantomData,
        })
    }

    /// The drawing colour, which is also the format of raw blits and buffers.
    pub fn color<D: Color>(self) -> Builder<B, T, RST, D> {
        self.map(Ssd1332::into_color)
    }

    /// Whether `init` and `reset` end by turning the display on, as they do by default.
    ///
    /// Pass `false` if your firmware switches VCC. The datasheet orders the reset first, then VCC,
    /// then display-on:
    ///
    /// ```
    /// # use embedded_hal::{delay::DelayNs, digital::OutputPin};
    /// # fn start<B: ssd1332::bus::Bus<Word = u8, Error: core::fmt::Debug>, T: DelayNs>(builder: ssd1332::Builder<B, T>, mut vcc: impl OutputPin, mut delay: T) {
    /// let mut display = builder.display_on(false).init(&mut delay).unwrap();
    /// vcc.set_high().unwrap();
    /// delay.delay_ms(25); // as long as your converter takes to settle
    /// display.set_display_on(true).unwrap();
    /// # }
    /// ```
    pub fn display_on(mut self, on: bool) -> Self {
        self.display.state.starts_on = on;
        self
    }

    /// Which way up the picture is.
    pub fn rotation(mut self, rotation: Rotation) -> Self {
        self.display.state.addressing.rotation = rotation;
        self
    }

    /// The analogue settings, in place of [`Profile::DEFAULT`] or [`Profile::SSD1331`].
    pub fn profile(mut self, profile: Profile) -> Self {
        self.profile = Some(profile);
        self
    }

    /// For a module that shows red as blue. An SSD1331 swaps them itself. For an SSD1332 the
    /// driver does, so raw blits are then copied on their way.
    pub fn swap_red_blue(mut self, swapped: bool) -> Self {
        self.display.state.order = if swapped {
            Order::BlueIsC
        } else {
            Order::RedIsC
        };
        self
    }

    /// For a module that shows the picture right to left.
    pub fn mirror_x(self, mirrored: bool) -> Self {
        self.wiring(MIRROR_COLUMNS, mirrored)
    }

    /// For a module that shows the picture bottom to top.
    pub fn mirror_y(self, mirrored: bool) -> Self {
        self.wiring(REVERSE_ROWS, !mirrored)
    }

    /// Whether odd and even rows are wired from opposite sides, as on every module known. Turn it
    /// off if the rows come out interleaved.
    pub fn split_rows(self, split: bool) -> Self {
        self.wiring(SPLIT_ROWS, split)
    }

    /// Scales the waits after drawing commands, which are an estimate. Raise it if shapes come out
    /// broken.
    pub fn drawing_time_percent(mut self, percent: u16) -> Self {
        self.display.state.accelerator.percent = percent;
        self
    }

    /// How long a byte takes on your bus, by which fills and shapes choose between a drawing command
    /// and streaming. With 0 they always stream. The default is the chip's top speed: 2,000 ns on
    /// SPI and 300 ns in parallel for the SSD1332, and 1,200 and 130 ns for the SSD1331.
    pub fn byte_time_ns(mut self, ns: u16) -> Self {
        self.byte_ns = Some(ns);
        self
    }

    /// Whether a no-operation command follows each burst of pixels. One driver found that the last
    /// pixel needs further clocks to reach memory, so it is on for SPI.
    pub fn trailing_nop(mut self, send: bool) -> Self {
        self.display.state.trailing_nop = send;
        self
    }

    /// Allows [`Ssd1332::copy_rectangle`]. The command is in the datasheet, but one author found
    /// that it did not work on an SSD1332.
    pub fn enable_copy(mut self, enable: bool) -> Self {
        self.display.state.accelerator.copy_enabled = enable;
        self
    }

    fn wiring(mut self, bit: u8, set: bool) -> Self {
        let upright = &mut self.display.state.addressing.upright;
        *upright = (*upright & !bit) + if set { bit } else { 0 };
        self
    }

    fn map<P, D>(
        self,
        change: impl FnOnce(Ssd1332<B, T, RST, C>) -> Ssd1332<B, T, P, D>,
    ) -> Builder<B, T, P, D> {
        Builder {
            display: change(self.display),
            profile: self.profile,
            byte_ns: self.byte_ns,
        }
    }
}

impl<B: BusType<Word = u8>, T, RST: ResetPin, C: Color> Builder<B, T, RST, C> {
    /// Fits the settings to the chip, checks them, and gives a display that has yet to be started.
    pub(crate) fn assemble(mut self) -> Started<B, T, RST, C> {
        let state = &mut self.display.state;
        if state.chip == Chip::Ssd1331 {
            state.profile = Profile::SSD1331;
            // SSD1331 boards have their columns wired the other way round.
            state.addressing.upright ^= MIRROR_COLUMNS;
            if core::mem::replace(&mut state.order, Order::RedIsC) == Order::BlueIsC {
                state.addressing.upright |= SWAP_RED_BLUE;
            }
        }
        state.profile = self.profile.unwrap_or(state.profile);
        state.accelerator.byte_ns = self.byte_ns.unwrap_or(state.chip.byte_ns(B::SERIAL));
        let outcome = state.profile.check(state.chip).map_err(Error::Invalid);
        InitError::check(outcome, self.display, Ssd1332::release)
    }

    /// Takes over a display that is already running, as after a bootloader or a wake from standby:
    /// no reset, no wait and no clear. It only puts the pins at their idle levels, so it serves
    /// blocking and async buses alike.
    ///
    /// Give the builder the rotation and mirroring that the chip was started with: the first drawing
    /// sends them, and others may flip what is on the glass. The driver assumes that the picture is
    /// neither inverted nor blanked. The chip may still be drawing, so the first call waits 6.3 ms,
    /// unless [`poll`](Ssd1332::poll) has told it that they have passed.
    pub fn attach(self) -> Started<B, T, RST, C> {
        let mut display = self.assemble()?;
        display.state.accelerator.assume_busy();
        let outcome = display.link.attach(&display.state.chip.timing(B::SERIAL));
        InitError::check(outcome, display, Ssd1332::release)
    }
}

impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Builder<B, T, RST, C> {
    /// Starts the display and clears it to black. On failure the error holds the hardware; without
    /// a reset pin, cycle the power before trying again.
    pub fn init(self, delay: &mut impl DelayNs) -> Started<B, T, RST, C> {
        let mut display = self.assemble()?;
        InitError::check(display.start(delay, |_| Ok(())), display, Ssd1332::release)
    }
}
