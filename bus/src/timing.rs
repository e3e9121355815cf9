//! A controller's bus timing: set-up, strobe width and hold.

/// The least duration of each phase of one bus cycle, in nanoseconds.
///
/// | Phase | Parallel bus | Bit-banged SPI |
/// |---|---|---|
/// | `setup` | RS, chip select and data are stable; the strobe is idle | clock low |
/// | `active` | WR or RD low, or E high; a read is sampled at its end | clock high |
/// | `hold` | the strobe is idle again; nothing else has changed | around each edge of chip select |
///
/// ```
/// use glcd_bus::Cycle;
///
/// assert_eq!(Cycle::new(140, 500, 360).period_ns(), 1000);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cycle {
    setup: u16,
    active: u16,
    hold: u16,
}

impl Cycle {
    /// The three phases, in the order in which they happen.
    pub const fn new(setup_ns: u16, active_ns: u16, hold_ns: u16) -> Self {
        Self {
            setup: setup_ns,
            active: active_ns,
            hold: hold_ns,
        }
    }

    /// The time before the strobe's leading edge.
    pub const fn setup_ns(self) -> u16 {
        self.setup
    }

    /// The width of the strobe.
    pub const fn active_ns(self) -> u16 {
        self.active
    }

    /// The time after the strobe's trailing edge.
    pub const fn hold_ns(self) -> u16 {
        self.hold
    }

    /// The sum of the three phases.
    pub const fn period_ns(self) -> u32 {
        self.setup as u32 + self.active as u32 + self.hold as u32
    }
}

/// A controller's bus timing. The driver knows it and tells the bus.
///
/// ```
/// use glcd_bus::{Cycle, Timing};
///
/// const TIMING: Timing = Timing::new(Cycle::new(0, 100, 200)).with_read(Cycle::new(0, 150, 150));
/// assert_eq!(TIMING.read().active_ns(), 150);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timing {
    write: Cycle,
    read: Cycle,
}

impl Timing {
    /// The timing of a bus until it is configured: slow enough for any controller. It is a function
    /// because a constant would take 12 bytes of an AVR's RAM.
    pub(crate) const fn cautious() -> Self {
        Self::new(Cycle::new(500, 1000, 500))
    }

    /// The same cycle for writes and reads.
    pub const fn new(cycle: Cycle) -> Self {
        Self {
            write: cycle,
            read: cycle,
        }
    }

    /// Gives reads a cycle of their own.
    pub const fn with_read(self, read: Cycle) -> Self {
        Self { read, ..self }
    }

    /// The write cycle.
    pub const fn write(&self) -> Cycle {
        self.write
    }

    /// The read cycle.
    pub const fn read(&self) -> Cycle {
        self.read
    }
}
