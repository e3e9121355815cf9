//! Talking to the chips, one strobe at a time.
//!
//! Reaching a byte takes up to four accesses, each of which leaves its chip busy. The `step`
//! methods make just one, so that callers can take the chips in turn and hide that time.

use glcd_bus::driver::Link;
use glcd_bus::{Bus, Level, PinSet, ReadBus, ResetPin};

use crate::command::{COMMAND, PIXELS};
use crate::cursors::{Cell, Cursors, Reading, members};
use crate::error::{Fault, Outcome};
use crate::wires::{Wires, WiresError};
use crate::{Busy, Error, Layout, Status, WireError};

/// A poll takes a microsecond or more, and no chip is busy for more than 60.
const MAX_POLLS: u16 = 1_000;

#[derive(Debug)]
pub(crate) struct Chips<B, CS, W, RST> {
    pub(crate) link: Link<Wires<B, CS>, RST>,
    pub(crate) busy: W,
    pub(crate) layout: Layout,
    pub(crate) broadcast: bool,
    cursors: Cursors,
}

impl<B, CS, W, RST> Chips<B, CS, W, RST> {
    pub(crate) const fn new(
        link: Link<Wires<B, CS>, RST>,
        busy: W,
        layout: Layout,
        broadcast: bool,
    ) -> Self {
        Self {
            link,
            busy,
            layout,
            broadcast,
            cursors: Cursors::UNKNOWN,
        }
    }

    /// Makes the next access to each chip send its whole address.
    pub(crate) fn forget(&mut self) {
        self.cursors = Cursors::UNKNOWN;
    }
}

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Chips<B, CS, W, RST> {
    /// Runs `transfer` with the select lines at `levels`.
    #[inline]
    fn selected<T>(
        &mut self,
        levels: u8,
        transfer: impl FnOnce(&mut Wires<B, CS>) -> Result<T, WiresError<B, CS>>,
    ) -> Outcome<B, CS, T> {
        let transfer = |wires: &mut Wires<B, CS>| {
            wires.select(levels)?;
            transfer(wires)
        };
        self.link.transact(transfer).map_err(|error| match error {
            Error::Bus(cause) => Fault::Wire(cause),
            // This link is never lent or powered off.
            _ => Fault::NeedsReset,
        })
    }

    /// Reads a chip's status with `read`, busy or not. It is `None` if no chip could have sent it.
    #[inline]
    pub(crate) fn try_status(
        &mut self,
        chip: u8,
        read: impl FnOnce(&mut B) -> Result<u8, B::Error>,
    ) -> Outcome<B, CS, Option<Status>> {
        self.selected(self.layout.levels(chip), |wires| {
            read(&mut wires.bus).map_err(WireError::Bus)
        })
        .map(Status::decode)
    }

    /// A chip that misbehaves may have lost anything, so only a reset may follow.
    pub(crate) fn fail<T>(&mut self, fault: Fault<WiresError<B, CS>>) -> Outcome<B, CS, T> {
        self.link.require_reset();
        Err(fault)
    }

    /// Waits until every chip in the mask is ready, and returns the levels that select them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn prepare(&mut self, chips: u8) -> Outcome<B, CS, u8> {
        self.busy.take_turn(chips);
        if W::POLLS {
            // One at a time: two chips that are read together fight over the bus.
            for chip in members(chips) {
                self.await_ready(chip)?;
            }
        }
        Ok(self.layout.selecting(chips))
    }

    #[inline(never)]
    fn await_ready(&mut self, chip: u8) -> Outcome<B, CS> {
        for _ in 0..MAX_POLLS {
            match self.try_status(chip, W::status)? {
                None => return self.fail(Fault::NoAnswer),
                // Reset has turned the display off and lost the addresses.
                Some(status) if status.is_in_reset() => return self.fail(Fault::NeedsReset),
                Some(status) if status.is_busy() => {}
                Some(_) => return Ok(()),
            }
        }
        self.fail(Fault::BusyTimeout)
    }

    /// The wait and the strobe are called one after the other, not one from the other, so that their
    /// stack frames do not add up.
    #[inline]
    pub(crate) fn send(&mut self, chips: u8, level: Level, byte: u8) -> Outcome<B, CS> {
        let levels = self.prepare(chips)?;
        self.write(levels, level, byte)
    }

    #[inline(never)]
    fn write(&mut self, levels: u8, level: Level, byte: u8) -> Outcome<B, CS> {
        self.selected(levels, |wires| {
            wires.write_iter(level, core::iter::once([byte]))
        })
    }

    /// Sends a command to every chip.
    pub(crate) fn command_all(&mut self, command: u8) -> Outcome<B, CS> {
        if self.broadcast {
            return self.send(self.layout.every_chip(), COMMAND, command);
        }
        (0..self.layout.chips()).try_for_each(|chip| self.send(1 << chip, COMMAND, command))
    }

    /// Makes one access towards writing `byte`. Returns whether that was the write.
    #[inline]
    pub(crate) fn write_step(&mut self, cell: Cell, byte: u8) -> Outcome<B, CS, bool> {
        let address = self.cursors.before_write(cell);
        let (level, byte) = address.map_or((PIXELS, byte), |command| (COMMAND, command));
        self.send(cell.chips, level, byte)?;
        Ok(address.is_none())
    }
}

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Chips<B, CS, W, RST> {
    /// Makes one access towards reading a byte, and returns it if that was the read.
    #[inline]
    pub(crate) fn read_step(&mut self, cell: Cell) -> Outcome<B, CS, Option<u8>> {
        let reading = self.cursors.before_read(cell);
        let levels = self.prepare(cell.chips)?;
        match reading {
            Reading::Address(command) => self.write(levels, COMMAND, command).map(|()| None),
            _ => Ok(Some(self.read(levels)?).filter(|_| reading == Reading::Byte)),
        }
    }

    #[inline(never)]
    fn read(&mut self, levels: u8) -> Outcome<B, CS, u8> {
        let mut byte = [0];
        self.selected(levels, |wires| {
            wires.bus.read(PIXELS, &mut byte).map_err(WireError::Bus)
        })?;
        Ok(byte[0])
    }
}
