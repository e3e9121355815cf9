//! The two ways to wire a parallel bus.

use embedded_hal::digital::{OutputPin, PinState};

use crate::sealed::Sealed;
use crate::{BusError, Level, NoPin, OptionalPin, Port, ReadPort};

/// The pins of an Intel 8080 bus: a word is latched as WR rises.
///
/// The control pins share one error type. See [`Parallel`](crate::Parallel) for an example.
#[derive(Debug)]
pub struct Pins8080<DATA, RS, WR, RD = NoPin, CS = NoPin> {
    /// The data lines: a [`Port`].
    pub data: DATA,
    /// Register select, also labelled D/C or A0.
    pub rs: RS,
    /// The write strobe, active low.
    pub wr: WR,
    /// The read strobe, active low, or [`NoPin`] if it is tied high.
    pub rd: RD,
    /// Chip select, active low, or [`NoPin`] if it is tied low.
    pub cs: CS,
}

/// The pins of a Motorola 6800 bus: a word is latched as E falls.
///
/// The control pins share one error type. See [`Parallel`](crate::Parallel) for an example.
#[derive(Debug)]
pub struct Pins6800<DATA, RS, E, RW = NoPin, CS = NoPin> {
    /// The data lines: a [`Port`].
    pub data: DATA,
    /// Register select, also labelled D/C, D/I or A0.
    pub rs: RS,
    /// The strobe, active high.
    pub e: E,
    /// High to read and low to write, or [`NoPin`] if it is tied low.
    pub rw: RW,
    /// Chip select, active low, or [`NoPin`] if it is tied low or belongs to the driver.
    pub cs: CS,
}

pub(super) type Outcome<W, T = ()> =
    Result<T, BusError<<<W as Wiring>::Data as Port>::Error, <W as Wiring>::PinError>>;

/// [`Pins8080`] or [`Pins6800`].
pub trait Wiring: Sealed {
    /// The data lines.
    type Data: Port;
    /// The control pins' error.
    type PinError;

    #[doc(hidden)]
    const HAS_CS: bool;

    #[doc(hidden)]
    fn data(&mut self) -> &mut Self::Data;
    #[doc(hidden)]
    fn select(&mut self, level: Level) -> Outcome<Self>;
    #[doc(hidden)]
    fn chip_select(&mut self, active: bool) -> Outcome<Self>;
    #[doc(hidden)]
    fn write_strobe(&mut self, active: bool) -> Outcome<Self>;
    /// Ends any strobe.
    #[doc(hidden)]
    fn idle(&mut self) -> Outcome<Self>;
    /// Sets R/W for reading or for writing. An 8080 bus has no such line.
    #[doc(hidden)]
    fn turn(&mut self, reading: bool) -> Outcome<Self>;
}

/// [`Pins8080`] with an RD pin or [`Pins6800`] with an R/W pin, on a [`ReadPort`].
pub trait ReadWiring: Wiring<Data: ReadPort> {
    #[doc(hidden)]
    fn read_strobe(&mut self, active: bool) -> Outcome<Self>;
}

#[inline]
fn put<D, E>(pin: &mut impl OptionalPin<E>, high: bool) -> Result<(), BusError<D, E>> {
    pin.put(PinState::from(high)).map_err(BusError::Control)
}

/// What the two protocols do alike.
macro_rules! common {
    () => {
        type Data = DATA;
        type PinError = RS::Error;

        const HAS_CS: bool = CS::WIRED;

        #[inline]
        fn data(&mut self) -> &mut DATA {
            &mut self.data
        }

        #[inline]
        fn select(&mut self, level: Level) -> Outcome<Self> {
            put(&mut self.rs, level == Level::High)
        }

        #[inline]
        fn chip_select(&mut self, active: bool) -> Outcome<Self> {
            put(&mut self.cs, !active)
        }
    };
}

impl<DATA, RS, WR, RD, CS> Sealed for Pins8080<DATA, RS, WR, RD, CS> {}

impl<DATA: Port, RS: OutputPin, WR, RD, CS> Wiring for Pins8080<DATA, RS, WR, RD, CS>
where
    WR: OutputPin<Error = RS::Error>,
    RD: OptionalPin<RS::Error>,
    CS: OptionalPin<RS::Error>,
{
    common!();

    #[inline]
    fn write_strobe(&mut self, active: bool) -> Outcome<Self> {
        put(&mut self.wr, !active)
    }

    fn idle(&mut self) -> Outcome<Self> {
        put(&mut self.rd, true)?;
        put(&mut self.wr, true)
    }

    #[inline]
    fn turn(&mut self, _: bool) -> Outcome<Self> {
        Ok(())
    }
}

impl<DATA: ReadPort, RS: OutputPin, WR, RD, CS> ReadWiring for Pins8080<DATA, RS, WR, RD, CS>
where
    WR: OutputPin<Error = RS::Error>,
    RD: OutputPin<Error = RS::Error>,
    CS: OptionalPin<RS::Error>,
{
    #[inline]
    fn read_strobe(&mut self, active: bool) -> Outcome<Self> {
        put(&mut self.rd, !active)
    }
}

impl<DATA, RS, E, RW, CS> Sealed for Pins6800<DATA, RS, E, RW, CS> {}

impl<DATA: Port, RS: OutputPin, E, RW, CS> Wiring for Pins6800<DATA, RS, E, RW, CS>
where
    E: OutputPin<Error = RS::Error>,
    RW: OptionalPin<RS::Error>,
    CS: OptionalPin<RS::Error>,
{
    common!();

    #[inline]
    fn write_strobe(&mut self, active: bool) -> Outcome<Self> {
        put(&mut self.e, active)
    }

    fn idle(&mut self) -> Outcome<Self> {
        put(&mut self.e, false)
    }

    #[inline]
    fn turn(&mut self, reading: bool) -> Outcome<Self> {
        put(&mut self.rw, reading)
    }
}

impl<DATA: ReadPort, RS: OutputPin, E, RW, CS> ReadWiring for Pins6800<DATA, RS, E, RW, CS>
where
    E: OutputPin<Error = RS::Error>,
    RW: OutputPin<Error = RS::Error>,
    CS: OptionalPin<RS::Error>,
{
    #[inline]
    fn read_strobe(&mut self, active: bool) -> Outcome<Self> {
        self.write_strobe(active)
    }
}
