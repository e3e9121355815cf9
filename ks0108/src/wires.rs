//! One access: select a chip, wait until it is ready, and strobe it.

use glcd_bus::{Bus, BusType, Level, PinSet, ReadBus, Timing};

use crate::chip::Select;
use crate::command::{COMMAND, PIXELS};
use crate::cycle;
use crate::error::{Fault, Outcome};
use crate::{Busy, Polled, Status, WireError};

/// The polls before a busy timeout. Each takes at least 1 us, and no chip is busy for more than 60
/// us.
const MAX_POLLS: u16 = 1_000;

/// How long a write may stay in the FIFO of a memory bus that cannot be read.
const QUEUED_WRITE_NS: u32 = 5_000;

/// How the driver makes sure that a write has reached the chip before the select lines change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WriteEnd {
    /// The bus has no write FIFO.
    OnReturn,
    /// A memory controller drains its write FIFO before it reads.
    AfterRead,
    /// The bus is a memory controller, but the module's R/W is tied low.
    AfterPause,
}

/// The bus, the chip-select pins and the busy-wait strategy.
#[derive(Debug)]
pub(crate) struct Wires<B, CS, W> {
    pub(crate) bus: B,
    pub(crate) selects: CS,
    pub(crate) busy: W,
    pub(crate) write_end: WriteEnd,
    /// Whether a status read may return the status of the read before, as reported of an NT7108.
    pub(crate) stale_status: bool,
    /// The status that ended the last [`wait_for`](Self::wait_for).
    pub(crate) status: Status,
    selected: Select,
}

impl<B, CS, W> Wires<B, CS, W> {
    pub(crate) const fn new(bus: B, selects: CS, busy: W) -> Self {
        Self {
            bus,
            selects,
            busy,
            write_end: WriteEnd::OnReturn,
            stale_status: true,
            status: Status::new(0),
            selected: Select::UNKNOWN,
        }
    }
}

impl<B: BusType, CS: PinSet, W> Wires<B, CS, W> {
    pub(crate) fn configure(&mut self, timing: &Timing) -> Outcome<B, CS> {
        (self.selected, self.stale_status) = (Select::UNKNOWN, true);
        self.bus.configure(timing).map_err(Fault::bus)
    }

    /// E is low between two calls to the bus, which is when the selects may change.
    pub(crate) fn select(&mut self, select: Select) -> Outcome<B, CS> {
        let before = core::mem::replace(&mut self.selected, select);
        // Zero-sized pins are plain register writes, which cost less than the comparison: with it,
        // the stack is 516 bytes on Cortex-M.
        if size_of::<CS>() != 0 && before == select {
            return Ok(());
        }
        let outcome = self.selects.set(select.levels().into());
        outcome.map_err(|cause| Fault::Wire(WireError::Select(cause)))
    }
}

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>> Wires<B, CS, W> {
    /// Selects a chip, waits until it is ready, and writes `byte`. A broadcast is written without a
    /// wait.
    pub(crate) fn write(&mut self, select: Select, level: Level, byte: u8) -> Outcome<B, CS> {
        self.access(select, Some((level, byte)))
    }

    /// Waits until a chip is ready. Polling leaves it selected.
    pub(crate) fn wait_for(&mut self, select: Select) -> Outcome<B, CS> {
        if W::POLLS {
            return self.access(select, None);
        }
        if let Some(chip) = select.number() {
            self.busy.wait(chip);
        }
        Ok(())
    }

    /// Selects a chip, waits until it is ready, and makes `write` if there is one. As one function,
    /// a write and a wait share the polling loop.
    fn access(&mut self, select: Select, write: Option<(Level, u8)>) -> Outcome<B, CS> {
        self.select(select)?;
        if let Some(chip) = select.number() {
            self.busy.wait(chip);
            self.poll_until_ready()?;
        }
        let Some((level, byte)) = write else {
            return Ok(());
        };
        self.busy.note_strobe(select.number());
        cycle::write(&mut self.bus, level, byte).map_err(Fault::bus)?;
        self.end_write()
    }

    fn poll_until_ready(&mut self) -> Outcome<B, CS> {
        if !W::POLLS {
            return Ok(());
        }
        let mut stale = self.stale_status;
        for _ in 0..MAX_POLLS {
            self.status = W::status(&mut self.bus)
                .map(Status::new)
                .map_err(Fault::bus)?;
            match self.status {
                _ if core::mem::take(&mut stale) => {}
                status if status.obstacles() == 0 => return Ok(()),
                status if !status.is_possible() => return Err(Fault::NoAnswer),
                // An unexpected reset has turned the display off and lost the address counters.
                status if status.is_in_reset() => return Err(Fault::NeedsReset),
                _ => {}
            }
        }
        Err(Fault::BusyTimeout)
    }

    /// Writes pixels to one chip in one call to the bus.
    pub(crate) fn burst(
        &mut self,
        select: Select,
        bytes: impl Iterator<Item = u8>,
    ) -> Outcome<B, CS> {
        self.select(select)?;
        let words = bytes.map(|byte| [byte]);
        self.bus.write_iter(PIXELS, words).map_err(Fault::bus)?;
        self.end_write()
    }

    fn end_write(&mut self) -> Outcome<B, CS> {
        match self.write_end {
            WriteEnd::OnReturn => {}
            WriteEnd::AfterRead => _ = self.bus.finish_writes(COMMAND).map_err(Fault::bus)?,
            WriteEnd::AfterPause => self.busy.pause(QUEUED_WRITE_NS),
        }
        Ok(())
    }
}

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>> Wires<B, CS, W> {
    /// Reads a chip's output latch, once it is ready.
    pub(crate) fn read(&mut self, select: Select) -> Outcome<B, CS, u8> {
        if !W::POLLS {
            self.select(select)?;
        }
        self.wait_for(select)?;
        self.busy.note_strobe(select.number());
        cycle::read(&mut self.bus, PIXELS).map_err(Fault::bus)
    }

    /// A chip's status, busy or not.
    pub(crate) fn read_status(&mut self, select: Select) -> Outcome<B, CS, Status> {
        self.select(select)?;
        // Read twice, since the first status may be stale and `Timed` never tests for that.
        Polled::status(&mut self.bus).map_err(Fault::bus)?;
        let status = Status::new(Polled::status(&mut self.bus).map_err(Fault::bus)?);
        status
            .is_possible()
            .then_some(status)
            .ok_or(Fault::NoAnswer)
    }
}
