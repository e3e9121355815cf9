//! Choosing the settings, and starting the display.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use glcd_bus::driver::Link;
use glcd_bus::{Bus, NoPin, PinSet, ResetPin};

use crate::chips::Chips;
use crate::startup::DEFAULT_RESET_WAIT_MS;
use crate::wires::Wires;
use crate::{
    Buffered, Busy, Error, ErrorOf, InitError, Ks0108, Layout, Memory, Rotation, Unbuffered,
};

/// A started display, or the reason and the hardware.
type Started<B, CS, W, RST, M> =
    Result<Ks0108<B, CS, W, RST, M>, InitError<ErrorOf<B, CS, RST>, (B, CS, W, RST, M)>>;

/// The only way to a [`Ks0108`]. It touches no pin before [`init`](Self::init).
///
/// ```
/// # use ks0108::bus::*;
/// # use glcd_sim::Signal;
/// # let sim = glcd_sim::Sim::new(glcd_sim::Ks0108::new_192x64());
/// # let (data, rs, e) = (DataPins::new(sim.data_pins::<8>()), sim.pin(Signal::Rs), sim.pin(Signal::E));
/// # let bus = Parallel::new(Pins6800 { data, rs, e, rw: NoPin, cs: NoPin }, Delayed(sim.delay()));
/// # let ([cs1, cs2, cs3], rst, timer, mut delay) = (sim.select_pins(), sim.pin(Signal::Rst), sim.delay(), sim.delay());
/// use embedded_graphics::prelude::*;
/// use ks0108::{Builder, Layout, Rotation, Timed};
///
/// const LAYOUT: Layout = Layout::LCD_192X64_LOW;
/// let display = Builder::new(bus, (cs1, cs2, cs3), LAYOUT, Timed::new(timer))
///     .reset_pin(rst)
///     .buffer([0; LAYOUT.buffer_len()])
///     .broadcast(true)
///     .rotation(Rotation::Deg90)
///     .init(&mut delay)?;
/// assert_eq!(display.size(), Size::new(64, 192));
/// # sim.assert_clean();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use]
pub struct Builder<B, CS, W, RST = NoPin, M = Unbuffered>(Ks0108<B, CS, W, RST, M>);

impl<B, CS: PinSet, W> Builder<B, CS, W> {
    /// `selects` is an array or tuple of the pins on CS1, CS2 and so on, and `busy` is
    /// [`Polled`](crate::Polled) or [`Timed`](crate::Timed). The bus itself has no chip select.
    ///
    /// Drawing needs a readable bus or a [`buffer`](Self::buffer).
    pub const fn new(bus: B, selects: CS, layout: Layout, busy: W) -> Self {
        Self(Ks0108 {
            chips: Chips::new(
                Link::new(Wires::new(bus, selects), NoPin),
                busy,
                layout,
                false,
            ),
            memory: Unbuffered::new(),
            rotation: Rotation::Deg0,
            reset_wait_ms: DEFAULT_RESET_WAIT_MS,
        })
    }
}

impl<B, CS, W, RST, M> Builder<B, CS, W, RST, M> {
    /// The pin on RST, which needs 3.5 V to count as high.
    pub fn reset_pin<P: OutputPin>(self, pin: P) -> Builder<B, CS, W, P, M> {
        let Ks0108 {
            chips,
            memory,
            rotation,
            reset_wait_ms,
        } = self.0;
        let link = Link::new(chips.link.release().0, pin);
        let chips = Chips::new(link, chips.busy, chips.layout, chips.broadcast);
        Builder(Ks0108 {
            chips,
            memory,
            rotation,
            reset_wait_ms,
        })
    }

    /// Draws into `memory`, an array or a borrowed slice of at least [`Layout::buffer_len`] bytes,
    /// until you [`flush`](Ks0108::flush). Nothing is ever read from the module for drawing.
    pub fn buffer<BUF: AsRef<[u8]> + AsMut<[u8]>>(
        self,
        memory: BUF,
    ) -> Builder<B, CS, W, RST, Buffered<BUF>> {
        let Ks0108 {
            chips,
            rotation,
            reset_wait_ms,
            ..
        } = self.0;
        Builder(Ks0108 {
            chips,
            memory: Buffered::new(memory),
            rotation,
            reset_wait_ms,
        })
    }

    /// Which way up the picture is.
    pub fn rotation(mut self, rotation: Rotation) -> Self {
        self.0.rotation = rotation;
        self
    }

    /// Writes to all chips at once where they need the same byte.
    ///
    /// It is off by default because on two chips, a layout of the wrong polarity with its pins swapped
    /// works until a broadcast reaches nobody.
    pub fn broadcast(mut self, on: bool) -> Self {
        self.0.chips.broadcast = on;
        self
    }

    /// The wait after reset, 50 ms by default. A module with a slow reset circuit of its own may
    /// need 300; [`Polled`](crate::Polled) sees that for itself, and waits longer.
    pub fn reset_wait_ms(mut self, ms: u16) -> Self {
        self.0.reset_wait_ms = ms;
        self
    }
}

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin, M: Memory>
    Builder<B, CS, W, RST, M>
{
    /// Starts the display with every dot off. On failure the error holds the hardware.
    pub fn init(mut self, delay: &mut impl DelayNs) -> Started<B, CS, W, RST, M> {
        let outcome = self
            .check()
            .map_err(Error::Invalid)
            .and_then(|()| self.0.reset(delay));
        InitError::check(outcome, self.0, Ks0108::release)
    }

    fn check(&mut self) -> Result<(), &'static str> {
        let Chips {
            layout, broadcast, ..
        } = self.0.chips;
        if CS::COUNT != layout.lines() {
            Err("the number of select pins differs from the layout's")
        } else if broadcast && layout.all().is_none() {
            Err("broadcast needs a layout that can select every chip at once")
        } else {
            self.0.memory.adopt(&layout)
        }
    }
}
