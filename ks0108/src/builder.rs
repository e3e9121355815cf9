//! Choosing the settings, and starting the display.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use glcd_bus::driver::Link;
use glcd_bus::{Bus, NoPin, PinSet, ResetPin};

use crate::chips::Chips;
use crate::startup::{self, DEFAULT_RESET_WAIT_MS};
use crate::view::View;
use crate::wires::Wires;
use crate::{
    Buffered, Busy, Error, ErrorOf, InitError, Ks0108, Layout, Memory, Rotation, Unbuffered,
};

/// A started display, or the reason and the hardware.
type Started<B, CS, W, RST, M> =
    Result<Ks0108<B, CS, W, RST, M>, InitError<ErrorOf<B, CS, RST>, (B, CS, W, RST, M)>>;

/// The only way to a [`Ks0108`]. It touches no pin before [`init`](Self::init) or
/// [`attach`](Self::attach).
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
pub struct Builder<B, CS, W, RST = NoPin, M = Unbuffered> {
    wires: Wires<B, CS, W>,
    layout: Layout,
    broadcast: bool,
    reset_pin: RST,
    memory: M,
    rotation: Rotation,
    reset_wait_ms: u16,
}

impl<B, CS: PinSet, W> Builder<B, CS, W> {
    /// `selects` is an array or tuple of the pins on CS1, CS2 and so on, and `busy` is
    /// [`Polled`](crate::Polled), [`Timed`](crate::Timed) or [`Burst`](crate::Burst). The bus itself
    /// has no chip select.
    ///
    /// Drawing needs a readable bus or a [`buffer`](Self::buffer).
    pub const fn new(bus: B, selects: CS, layout: Layout, busy: W) -> Self {
        Self {
            wires: Wires::new(bus, selects, busy),
            layout,
            broadcast: false,
            reset_pin: NoPin,
            memory: Unbuffered::new(),
            rotation: Rotation::Deg0,
            reset_wait_ms: DEFAULT_RESET_WAIT_MS,
        }
    }
}

impl<B, CS, W, RST, M> Builder<B, CS, W, RST, M> {
    /// The pin on RST, which needs 3.5 V to count as high.
    pub fn reset_pin<P: OutputPin>(self, pin: P) -> Builder<B, CS, W, P, M> {
        Builder {
            wires: self.wires,
            layout: self.layout,
            broadcast: self.broadcast,
            reset_pin: pin,
            memory: self.memory,
            rotation: self.rotation,
            reset_wait_ms: self.reset_wait_ms,
        }
    }

    /// Draws into `memory`, an array or a borrowed slice of at least [`Layout::buffer_len`] bytes,
    /// until you [`flush`](Ks0108::flush). Nothing is ever read from the module for drawing.
    ///
    /// Where RAM is short, borrow it: an array may be copied on the stack as the display is moved.
    pub fn buffer<BUF: AsRef<[u8]> + AsMut<[u8]>>(
        self,
        memory: BUF,
    ) -> Builder<B, CS, W, RST, Buffered<BUF>> {
        Builder {
            memory: Buffered::new(memory, &self.layout),
            wires: self.wires,
            layout: self.layout,
            broadcast: self.broadcast,
            reset_pin: self.reset_pin,
            rotation: self.rotation,
            reset_wait_ms: self.reset_wait_ms,
        }
    }

    /// Which way up the picture is.
    pub fn rotation(mut self, rotation: Rotation) -> Self {
        self.rotation = rotation;
        self
    }

    /// Writes to all chips at once where they need the same byte. It has no effect on a
    /// `MemoryMapped` bus that can be read.
    ///
    /// It is off by default because on two chips, a layout of the wrong polarity still draws if its
    /// select pins are swapped, but a broadcast then selects no chip.
    pub fn broadcast(mut self, on: bool) -> Self {
        self.broadcast = on;
        self
    }

    /// The wait after reset, 50 ms by default. A module with a slow reset circuit of its own may
    /// need 300; [`Polled`](crate::Polled) sees that for itself, and waits longer.
    pub fn reset_wait_ms(mut self, ms: u16) -> Self {
        self.reset_wait_ms = ms;
        self
    }
}

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin, M: Memory>
    Builder<B, CS, W, RST, M>
{
    /// Starts the display with every dot off. On failure the error holds the hardware.
    pub fn init(self, delay: &mut impl DelayNs) -> Started<B, CS, W, RST, M> {
        let wait_ms = self.reset_wait_ms;
        self.build(true, |link| startup::restart(link, delay, wait_ms))
    }

    /// Takes over a display that is running, as after a bootloader or a wake from standby. It
    /// drives RST high and writes nothing, so the picture, the scroll and the on/off state stay.
    ///
    /// A buffer starts blank, and the first flush sends only the bytes that you have drawn on, each
    /// whole: eight dots of a column. `clear`, `dump` or [`invalidate`](Ks0108::invalidate) replaces
    /// the whole picture.
    ///
    /// [`Polled`](crate::Polled) checks that each chip answers, and reads the status twice for each
    /// access until the next [`reset`](Ks0108::reset). A `MemoryMapped` bus must have R/W wired.
    pub fn attach(self) -> Started<B, CS, W, RST, M> {
        self.build(false, startup::attach)
    }

    /// Runs `start` on the link, and only then builds the display around it. Starting a finished
    /// display and then moving it would copy all of it through the stack, and an Uno has little RAM
    /// to spare.
    fn build(
        mut self,
        clears: bool,
        start: impl FnOnce(&mut Link<Chips<B, CS, W>, RST>) -> Result<(), ErrorOf<B, CS, RST>>,
    ) -> Started<B, CS, W, RST, M> {
        let checked = self.check(clears).map_err(Error::Invalid);
        let mut link = Link::new(
            Chips::new(self.wires, &self.layout, self.broadcast),
            self.reset_pin,
        );
        let outcome = checked.and_then(|()| start(&mut link));
        let mut view = View::new(&self.layout);
        view.set_rotation(self.rotation);
        let display = Ks0108 {
            link,
            memory: self.memory,
            view,
            scroll: 0,
            reset_wait_ms: self.reset_wait_ms,
        };
        InitError::check(outcome, display, Ks0108::release)
    }

    fn check(&mut self, clears: bool) -> Result<(), &'static str> {
        let layout = self.layout;
        if CS::COUNT != layout.lines() {
            Err("the number of select pins differs from the layout's")
        } else if self.broadcast && layout.all().is_none() {
            Err("broadcast needs a layout that can select every chip at once")
        } else {
            self.memory.adopt(&layout, clears)
        }
    }
}
