//! Talking to the chips, one strobe at a time.
//!
//! Reaching a byte takes up to four accesses, each of which leaves its chip busy. The `step`
//! methods make just one, so that callers can take the chips in turn and hide that time.

use glcd_bus::driver::Link;
use glcd_bus::{Bus, Level, PinSet, ReadBus, ResetPin};

use crate::command::{self, COMMAND, PIXELS};
use crate::layout::MAX_CHIPS;
use crate::wires::Wires;
use crate::{Busy, Error, Ks0108Error, Layout, Status, WireError};

/// A poll takes a microsecond or more, and no chip is busy for more than 60.
const MAX_POLLS: u16 = 1_000;

/// Who is spoken to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Target {
    One(u8),
    /// Only with broadcast on.
    All,
}

/// What is known of a chip's address counters.
#[derive(Clone, Copy, Debug)]
struct Cursor {
    page: u8,
    /// Past 63 it matches no column, so the wrap, on which the datasheet is silent, is never used.
    column: u8,
    /// Whether the output latch holds the byte before `column`.
    primed: bool,
}

impl Cursor {
    const UNKNOWN: Self = Self {
        page: u8::MAX,
        column: u8::MAX,
        primed: false,
    };
}

#[derive(Debug)]
pub(crate) struct Chips<B, CS, W, RST> {
    pub(crate) link: Link<Wires<B, CS>, RST>,
    pub(crate) busy: W,
    pub(crate) layout: Layout,
    pub(crate) broadcast: bool,
    cursors: [Cursor; MAX_CHIPS],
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
            cursors: [Cursor::UNKNOWN; MAX_CHIPS],
        }
    }

    /// Makes the next access to each chip send its whole address.
    pub(crate) fn forget(&mut self) {
        self.cursors = [Cursor::UNKNOWN; MAX_CHIPS];
    }

    fn members(&self, target: Target) -> core::ops::Range<u8> {
        match target {
            Target::One(chip) => chip..chip + 1,
            Target::All => 0..self.layout.chips(),
        }
    }

    fn cursors(&mut self, target: Target) -> &mut [Cursor] {
        let chips = self.members(target);
        self.cursors
            .get_mut(chips.start.into()..chips.end.into())
            .unwrap_or_default()
    }
}

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Chips<B, CS, W, RST> {
    /// Reads a chip's status with `read`, busy or not.
    pub(crate) fn status(
        &mut self,
        chip: u8,
        read: impl FnOnce(&mut B) -> Result<u8, B::Error>,
    ) -> Result<Status, Ks0108Error<B, CS, RST>> {
        let byte = self.link.transact(|wires| {
            wires.select(self.layout.levels(chip))?;
            read(&mut wires.bus).map_err(WireError::Bus)
        })?;
        Status::decode(byte).ok_or_else(|| self.fail(Error::NoAnswer))
    }

    /// A chip that misbehaves may have lost anything, so only a reset may follow.
    pub(crate) fn fail<E>(&mut self, error: E) -> E {
        self.link.require_reset();
        error
    }

    /// Waits until `target` is ready, and selects it.
    #[inline(always)]
    fn prepare(&mut self, target: Target) -> Result<(), Ks0108Error<B, CS, RST>> {
        let chips = self.members(target);
        self.busy
            .take_turn(chips.clone().fold(0, |mask, chip| mask + (1 << (chip % 4))));
        if W::POLLS {
            // One at a time: two chips that are read together fight over the bus.
            for chip in chips {
                self.await_ready(chip)?;
            }
        }
        let levels = match target {
            Target::One(chip) => self.layout.levels(chip),
            Target::All => self.layout.all().unwrap_or_default(),
        };
        self.link.transact(|wires| wires.select(levels))
    }

    #[inline(always)]
    fn await_ready(&mut self, chip: u8) -> Result<(), Ks0108Error<B, CS, RST>> {
        for _ in 0..MAX_POLLS {
            let status = self.status(chip, W::status)?;
            if status.is_in_reset() {
                // Reset has turned the display off and lost the addresses.
                return Err(self.fail(Error::NeedsReset));
            } else if !status.is_busy() {
                return Ok(());
            }
        }
        Err(self.fail(Error::BusyTimeout))
    }

    pub(crate) fn send(
        &mut self,
        target: Target,
        level: Level,
        byte: u8,
    ) -> Result<(), Ks0108Error<B, CS, RST>> {
        self.prepare(target)?;
        self.link
            .transact(|wires| wires.write_iter(level, core::iter::once([byte])))
    }

    /// Sends a command to every chip.
    pub(crate) fn command_all(&mut self, command: u8) -> Result<(), Ks0108Error<B, CS, RST>> {
        if self.broadcast {
            return self.send(Target::All, COMMAND, command);
        }
        self.members(Target::All)
            .try_for_each(|chip| self.send(Target::One(chip), COMMAND, command))
    }

    /// The address command that `target` still needs, which it is then taken to have had.
    fn address(&mut self, target: Target, page: u8, column: u8) -> Option<u8> {
        let cursors = self.cursors(target);
        if cursors.iter().any(|cursor| cursor.page != page) {
            cursors
                .iter_mut()
                .for_each(|cursor| (cursor.page, cursor.primed) = (page, false));
            Some(command::page(page))
        } else if cursors.iter().any(|cursor| cursor.column != column) {
            cursors
                .iter_mut()
                .for_each(|cursor| (cursor.column, cursor.primed) = (column, false));
            Some(command::column(column))
        } else {
            None
        }
    }

    fn advance(&mut self, target: Target, primed: bool) {
        for cursor in self.cursors(target) {
            (cursor.column, cursor.primed) = (cursor.column.saturating_add(1), primed);
        }
    }

    /// Makes one access towards writing `byte`. Returns whether that was the write.
    #[inline(always)]
    pub(crate) fn write_step(
        &mut self,
        target: Target,
        page: u8,
        column: u8,
        byte: u8,
    ) -> Result<bool, Ks0108Error<B, CS, RST>> {
        let address = self.address(target, page, column);
        let (level, byte) = address.map_or((PIXELS, byte), |command| (COMMAND, command));
        if address.is_none() {
            self.advance(target, false);
        }
        self.send(target, level, byte)?;
        Ok(address.is_none())
    }
}

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin> Chips<B, CS, W, RST> {
    /// Makes one access towards reading a byte, and returns it if that was the read.
    ///
    /// A read gives the output latch, then refills it and moves on. So the first after anything
    /// else is a dummy, and from there each gives the next byte.
    #[inline(always)]
    pub(crate) fn read_step(
        &mut self,
        chip: u8,
        page: u8,
        column: u8,
    ) -> Result<Option<u8>, Ks0108Error<B, CS, RST>> {
        let target = Target::One(chip);
        let latched = self
            .cursors(target)
            .iter()
            .all(|at| at.primed && (at.page, at.column) == (page, column + 1));
        if let Some(command) = (!latched)
            .then(|| self.address(target, page, column))
            .flatten()
        {
            return self.send(target, COMMAND, command).map(|()| None);
        }
        self.advance(target, true);
        Ok(Some(self.receive(target)?).filter(|_| latched))
    }

    fn receive(&mut self, target: Target) -> Result<u8, Ks0108Error<B, CS, RST>> {
        self.prepare(target)?;
        let mut byte = [0];
        self.link
            .transact(|wires| wires.bus.read(PIXELS, &mut byte).map_err(WireError::Bus))?;
        Ok(byte[0])
    }
}
