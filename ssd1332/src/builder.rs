//! Choosing the settings, and starting the display.

use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use glcd_bus::driver::Link;
use glcd_bus::{Bus, BusType, ErrorOf, NoPin, ResetPin};

use crate::chip::Chip;
use crate::color::Order;
use crate::window::{MIRROR_COLUMNS, REVERSE_ROWS, SPLIT_ROWS};
use crate::{Color, InitError, Profile, Rotation, Ssd1332};

/// A started display, or the reason and the hardware.
pub(crate) type Started<B, T, RST, C> =
    Result<Ssd1332<B, T, RST, C>, InitError<ErrorOf<B, RST>, (B, T, RST)>>;

/// The only way to an [`Ssd1332`]. It touches no pin before [`init`](Self::init).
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
pub struct Builder<B, T, RST = NoPin, C = Rgb565>(pub(crate) Ssd1332<B, T, RST, C>);

impl<B: BusType, T> Builder<B, T> {
    /// For the module of application note CAN-029, drawing in `Rgb565`. An SPI device must be in mode
    /// 3 or 0, at no more than 4 MHz.
    ///
    /// The display keeps `timer`, a `DelayNs`, to wait out the chip's drawing commands. If you have
    /// none to spare, [`Spin`](glcd_bus::Spin) will do.
    pub const fn new(bus: B, timer: T) -> Self {
        Self(Ssd1332 {
            link: Link::new(bus, NoPin),
            timer,
            chip: Chip::new(B::SERIAL),
            color: PhantomData,
        })
    }
}

impl<B, T, RST, C> Builder<B, T, RST, C> {
    /// The pin on RES. Wire it if you can: the chip has no software reset.
    pub fn reset_pin<P: OutputPin>(self, pin: P) -> Builder<B, T, P, C> {
        let Ssd1332 {
            link,
            timer,
            chip,
            color,
        } = self.0;
        Builder(Ssd1332 {
            link: Link::new(link.release().0, pin),
            timer,
            chip,
            color,
        })
    }

    /// The drawing colour, which is also the format of raw blits and buffers.
    pub fn color<D: Color>(self) -> Builder<B, T, RST, D> {
        Builder(self.0.into_color())
    }

    /// Which way up the picture is.
    pub fn rotation(mut self, rotation: Rotation) -> Self {
        self.0.chip.addressing.rotation = rotation;
        self
    }

    /// The analogue settings, in place of [`Profile::DEFAULT`].
    pub fn profile(mut self, profile: Profile) -> Self {
        self.0.chip.profile = profile;
        self
    }

    /// For a module that shows red as blue. The swap is made in software, so raw blits are then
    /// copied on their way.
    pub fn swap_red_blue(mut self, swapped: bool) -> Self {
        self.0.chip.order = if swapped {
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
        self.0.chip.accelerator.percent = percent;
        self
    }

    /// How long a byte takes on your bus, by which fills choose between a drawing command and
    /// streaming. The default is the chip's limit: 2,000 ns on SPI and 300 ns in parallel. With 0,
    /// fills always stream.
    pub fn byte_time_ns(mut self, ns: u16) -> Self {
        self.0.chip.accelerator.byte_ns = ns;
        self
    }

    /// Whether a no-operation command follows each burst of pixels. One driver found that the last
    /// pixel needs further clocks to reach memory, so it is on for SPI.
    pub fn trailing_nop(mut self, send: bool) -> Self {
        self.0.chip.trailing_nop = send;
        self
    }

    /// Allows [`Ssd1332::copy_rectangle`]. The command is in the datasheet, but one author found
    /// that it did not work.
    pub fn enable_copy(mut self, enable: bool) -> Self {
        self.0.chip.copy_enabled = enable;
        self
    }

    fn wiring(mut self, bit: u8, set: bool) -> Self {
        let upright = &mut self.0.chip.addressing.upright;
        *upright = (*upright & !bit) + if set { bit } else { 0 };
        self
    }
}

impl<B: Bus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> Builder<B, T, RST, C> {
    /// Starts the display and clears it to black. On failure the error holds the hardware; without
    /// a reset pin, cycle the power before trying again.
    pub fn init(mut self, delay: &mut impl DelayNs) -> Started<B, T, RST, C> {
        InitError::check(self.0.start(delay, |_| Ok(())), self.0, Ssd1332::release)
    }
}
