//! The bus and the reset pin that a driver owns, and whether the controller needs a reset.

use super::Live;
use crate::{BusType, Error, ErrorOf, LendBus, Level, ResetPin, Timing};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum State {
    Ready,
    /// A transfer has begun and not ended. If a later call finds this state, that transfer failed
    /// or was cancelled.
    Interrupted,
    Lent,
    Off,
}

/// A bus, a reset pin, and the knowledge of whether the last transfer ended well.
///
/// A transfer that fails or is cancelled may leave the controller inside a command, where further
/// bytes would misdraw. From then on every transfer but a restart gives [`Error::NeedsReset`].
#[derive(Debug)]
pub struct Link<B, RST> {
    pub(super) bus: B,
    pub(super) reset_pin: RST,
    pub(super) state: State,
    epoch: u16,
}

impl<B, RST> Link<B, RST> {
    /// A link that must be restarted before anything else.
    pub const fn new(bus: B, reset_pin: RST) -> Self {
        Self {
            bus,
            reset_pin,
            state: State::Interrupted,
            epoch: 0,
        }
    }

    /// Gives the bus and the reset pin back.
    pub fn release(self) -> (B, RST) {
        (self.bus, self.reset_pin)
    }

    /// A number that changes with each restart and each [`new_epoch`](Self::new_epoch). A frame
    /// buffer that sees it change resends everything.
    pub fn epoch(&self) -> u16 {
        self.epoch
    }

    /// Notes that the glass no longer shows what was drawn, as after a rotation.
    pub fn new_epoch(&mut self) {
        self.epoch = self.epoch.wrapping_add(1);
    }

    /// Notes that the controller has lost its set-up: transfers give [`Error::NeedsReset`].
    ///
    /// It does nothing while the bus is lent, since no command can have reached the controller.
    pub fn require_reset(&mut self) {
        self.note(State::Interrupted);
    }

    /// Notes that the controller is off: until a restart, transfers give [`Error::PoweredOff`].
    ///
    /// It does nothing while the bus is lent, since no command can have reached the controller.
    pub fn power_off(&mut self) {
        self.note(State::Off);
    }

    /// Sets the state, unless the bus is lent. Only `reclaim` ends a loan, or else a restart could
    /// drive the bus during the DMA transfer.
    fn note(&mut self, state: State) {
        if self.state != State::Lent {
            self.state = state;
        }
    }
}

impl<B: BusType, RST: ResetPin> Link<B, RST> {
    /// Whether [`Self::check`] would give [`Error::PoweredOff`].
    pub fn is_off(&self) -> bool {
        self.state == State::Off
    }

    /// Whether the reset line is wired.
    pub const HAS_RESET_PIN: bool = RST::WIRED;

    /// Fails as a transfer would, without making one.
    #[inline]
    pub fn check(&self) -> Result<(), ErrorOf<B, RST>> {
        if self.state == State::Ready {
            Ok(())
        } else {
            Err(self.refusal())
        }
    }

    // Without `cold`, the error path takes registers from a clipped picture's loop.
    #[cold]
    fn refusal(&self) -> ErrorOf<B, RST> {
        match self.state {
            State::Lent => Error::BusLent,
            State::Off => Error::PoweredOff,
            State::Ready | State::Interrupted => Error::NeedsReset,
        }
    }

    /// For a controller that no command can bring out of a broken transfer: fails if there was one
    /// and there is no reset pin.
    pub fn check_recoverable(&self) -> Result<(), ErrorOf<B, RST>> {
        if self.state == State::Interrupted && !RST::WIRED {
            Err(Error::NoResetPin)
        } else {
            Ok(())
        }
    }

    /// Runs one transfer.
    // A call would add a quarter to the cost of a single pixel.
    #[inline(always)]
    pub fn transact<T>(
        &mut self,
        transfer: impl FnOnce(&mut B) -> Result<T, B::Error>,
    ) -> Result<T, ErrorOf<B, RST>> {
        self.check()?;
        self.bus.set_exclusive(true);
        let outcome = transfer(&mut self.bus);
        self.bus.set_exclusive(false);
        match outcome {
            Ok(value) => Ok(value),
            Err(cause) => {
                self.state = State::Interrupted;
                Err(Error::Bus(cause))
            }
        }
    }

    /// Runs a transfer that has waits in it.
    pub fn sequence<D, T>(
        &mut self,
        delay: &mut D,
        protocol: impl FnOnce(&mut Live<'_, B, RST, D>) -> Result<T, ErrorOf<B, RST>>,
    ) -> Result<T, ErrorOf<B, RST>> {
        self.check()?;
        self.state = State::Interrupted;
        let value = protocol(&mut Live {
            bus: &mut self.bus,
            reset_pin: &mut self.reset_pin,
            delay,
        })?;
        self.state = State::Ready;
        Ok(value)
    }

    /// Runs a start-up, even after a failed transfer or a power-off, and begins a new epoch. It is
    /// refused only while the bus is lent.
    pub fn restart<D>(
        &mut self,
        delay: &mut D,
        protocol: impl FnOnce(&mut Live<'_, B, RST, D>) -> Result<(), ErrorOf<B, RST>>,
    ) -> Result<(), ErrorOf<B, RST>> {
        self.begin_restart()?;
        self.sequence(delay, protocol)
    }

    /// Takes over a controller that is running already: sets the bus's idle levels and `timing`,
    /// drives reset high without a pulse, and sends nothing. It runs even after a failed transfer,
    /// but not while the bus is lent to DMA.
    pub fn attach(&mut self, timing: &Timing) -> Result<(), ErrorOf<B, RST>> {
        self.restart(&mut (), |out| {
            out.reset_pin
                .put(Level::High.into())
                .map_err(Error::ResetPin)?;
            out.bus.configure(timing).map_err(Error::Bus)
        })
    }

    /// Clears any state but a loan, and begins a new epoch.
    pub(super) fn begin_restart(&mut self) -> Result<(), ErrorOf<B, RST>> {
        if self.state == State::Lent {
            return Err(Error::BusLent);
        }
        self.state = State::Ready;
        self.new_epoch();
        Ok(())
    }
}

impl<B: LendBus, RST: ResetPin> Link<B, RST> {
    /// Hands out the bus with its select line at `level`. Until it is reclaimed, transfers give
    /// [`Error::BusLent`].
    pub fn lend(&mut self, level: Level) -> Result<&mut B, ErrorOf<B, RST>> {
        self.transact(|bus| bus.prepare(level))?;
        self.state = State::Lent;
        Ok(&mut self.bus)
    }

    /// Ends the loan once `finished` says so, and then returns `true`. Without a loan it returns
    /// `false` and does not ask.
    pub fn reclaim(
        &mut self,
        finished: impl FnOnce(&mut B) -> nb::Result<(), B::Error>,
    ) -> nb::Result<bool, ErrorOf<B, RST>> {
        if self.state != State::Lent {
            return Ok(false);
        }
        let outcome = match finished(&mut self.bus) {
            Err(nb::Error::WouldBlock) => return Err(nb::Error::WouldBlock),
            Err(nb::Error::Other(cause)) => Err(cause),
            Ok(()) => Ok(true),
        };
        self.state = State::Ready;
        Ok(self.transact(|_| outcome)?)
    }
}
