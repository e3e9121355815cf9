//! The code for starting and calling a driver that the five controllers share.

use glcd_bus::{Error, InitError};
use glcd_sim::{Delay, Signal};

use crate::wires::{Socket, Width, Wires};
use crate::{Driver, Fail, Outcome, Start, Style};

impl Start<'_> {
    pub(super) fn bus<W: Width, const SERIAL: bool>(&self, socket: Socket) -> Wires<W, SERIAL> {
        Wires::new(self.sim, self.rig.wiring, socket)
    }

    pub(super) fn reset_pin(&self) -> glcd_sim::Pin {
        self.sim.pin(Signal::Rst)
    }

    /// Runs `init`. After a failure it retries on the hardware that came back, for as long as the
    /// test asks.
    pub(super) fn init_with_retries<H, D: Driver + 'static, E: FailedInit<H>>(
        self,
        mut hardware: H,
        init: impl AsyncFn(H, Style, &mut Delay) -> Result<D, E>,
    ) -> Outcome<Box<dyn Driver>> {
        loop {
            match embassy_futures::block_on(init(hardware, self.rig.style, &mut self.sim.delay())) {
                Ok(display) => return Ok(Box::new(display)),
                Err(failure) => {
                    let fail;
                    (fail, hardware) = failure.parts();
                    if !(self.retry)(&fail) {
                        return Err(fail);
                    }
                }
            }
        }
    }
}

/// A failed start-up that gives the hardware `H` back.
pub(super) trait FailedInit<H> {
    fn parts(self) -> (Fail, H);
}

impl<E: Into<Fail>, H> FailedInit<H> for InitError<E, H> {
    fn parts(self) -> (Fail, H) {
        (self.error.into(), self.hardware)
    }
}

impl<E: Into<Fail>, H> FailedInit<H> for (E, H) {
    fn parts(self) -> (Fail, H) {
        (self.0.into(), self.1)
    }
}

/// Calls a method or its async twin, as `$style` says.
macro_rules! twin {
    ($style:expr, $receiver:expr, $blocking:ident | $twin:ident($($argument:expr),*)) => {
        match $style {
            $crate::Style::Blocking => $receiver.$blocking($($argument),*),
            $crate::Style::Async => $receiver.$twin($($argument),*).await,
        }
    };
}
pub(super) use twin;

/// Handles the calls that are the same on all async drivers, and returns their outcome from the
/// enclosing function. For a setting that differs by controller, it evaluates to that setting.
macro_rules! common_calls {
    ($display:expr, $call:expr, $style:expr, $delay:expr) => {{
        use $crate::{Call, Setting::*, controllers::driver::reclaimed};
        match $call {
            Call::Set(Rotate(to)) => {
                return Ok(twin!(
                    $style,
                    $display,
                    set_rotation | set_rotation_async(to)
                )?);
            }
            Call::Set(Invert(on)) => {
                return Ok(twin!(
                    $style,
                    $display,
                    set_inverted | set_inverted_async(on)
                )?);
            }
            Call::Set(Scroll(by)) => {
                return Ok(twin!($style, $display, set_scroll | set_scroll_async(by))?);
            }
            Call::Set(Reset) => {
                return Ok(twin!($style, $display, reset | reset_async(&mut $delay))?);
            }
            Call::Set(setting) => setting,
            Call::Lend(area) => return Ok($display.lend(&area).map(drop)?),
            Call::Reclaim(state) => return reclaimed($display.reclaim(|_| state)),
            call => return $crate::paint::twin($display, call, $style).await,
        }
    }};
}
pub(super) use common_calls;

/// What `reclaim` returned, as an outcome.
pub(super) fn reclaimed<P>(result: nb::Result<(), Error<(), P>>) -> Outcome {
    result.map_err(|error| match error {
        nb::Error::WouldBlock => Fail::Driver(Error::BusLent),
        nb::Error::Other(error) => error.into(),
    })
}

/// Widens channels of `bits` bits to a byte by repeating their bits, as the simulator does.
pub(super) fn widened(levels: [u8; 3], bits: [u8; 3]) -> [u8; 3] {
    let widen = |level: u8, bits: u8| {
        let top = u32::from(level) << (32 - bits);
        (top | top >> bits | top >> (2 * bits) | top >> (3 * bits)).to_be_bytes()[0]
    };
    [
        widen(levels[0], bits[0]),
        widen(levels[1], bits[1]),
        widen(levels[2], bits[2]),
    ]
}

/// The nearest level to `level` of `from` bits on a scale of `to` bits.
pub(super) fn rescaled(level: u8, from: u8, to: u8) -> u8 {
    let (from, to) = ((1_u32 << from) - 1, (1_u32 << to) - 1);
    ((u32::from(level) * to + from / 2) / from).to_le_bytes()[0]
}
