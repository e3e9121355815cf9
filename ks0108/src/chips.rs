//! A module's chips, and single accesses to them.
//!
//! Reaching a byte takes up to four accesses, each of which leaves its chip busy. The `step`
//! methods make just one, so that callers can take the chips in turn and hide that time.

use glcd_bus::{Bus, BusType, Level, PinSet, Timing};

use crate::cell::Cell;
use crate::chip::{Counter, Select};
use crate::command::{COMMAND, PIXELS};
use crate::error::{FaultOf, Outcome};
use crate::layout::MAX_CHIPS;
use crate::usage::{BROADCAST, WIDE};
use crate::wires::Wires;
use crate::{Busy, Layout};

#[derive(Debug)]
pub(crate) struct Chips<B, CS, W> {
    pub(crate) wires: Wires<B, CS, W>,
    selects: [Select; MAX_CHIPS],
    pub(crate) counters: [Counter; MAX_CHIPS],
    pub(crate) count: u8,
    /// The select levels for every chip (if broadcast is on) and for no chip. Either may be
    /// `UNKNOWN`.
    all: Select,
    none: Select,
}

impl<B, CS, W> Chips<B, CS, W> {
    pub(crate) fn new(wires: Wires<B, CS, W>, layout: &Layout, broadcast: bool) -> Self {
        BROADCAST.note(broadcast);
        WIDE.note(layout.width() > 128);
        let chip = |number| Select::chip(number, layout.levels(number));
        Self {
            wires,
            selects: [chip(0), chip(1), chip(2), chip(3)],
            counters: [Counter::UNKNOWN; MAX_CHIPS],
            count: layout.chips(),
            all: layout
                .all()
                .filter(|_| broadcast)
                .map_or(Select::UNKNOWN, Select::other),
            none: layout.none().map_or(Select::UNKNOWN, Select::other),
        }
    }

    /// The select levels for every chip at once, if broadcast is on.
    #[inline]
    pub(crate) fn all(&self) -> Option<Select> {
        self.all.known().filter(|_| BROADCAST.is_possible())
    }

    pub(crate) fn stop_broadcasting(&mut self) {
        self.all = Select::UNKNOWN;
    }

    pub(crate) fn select(&self, chip: u8) -> Select {
        self.selects[usize::from(chip) % MAX_CHIPS]
    }

    /// Makes the next access to each chip send its whole address.
    pub(crate) fn forget_addresses(&mut self) {
        self.counters = [Counter::UNKNOWN; MAX_CHIPS];
    }
}

impl<B: BusType, CS: PinSet, W> Chips<B, CS, W> {
    /// Selects no chip, if the layout can.
    // Inlined, it takes up to 134 bytes more flash on an Uno.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(crate) fn deselect(&mut self) -> Outcome<B, CS> {
        self.none
            .known()
            .map_or(Ok(()), |none| self.wires.select(none))
    }
}

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>> Chips<B, CS, W> {
    /// Waits until a chip is ready.
    pub(crate) fn wait_for(&mut self, chip: u8) -> Outcome<B, CS> {
        self.wires.wait_for(self.select(chip))
    }

    /// Sends the next page or column command needed to address `cell`. Returns `false` if its chip's
    /// address counter is there already.
    pub(crate) fn address_step(&mut self, cell: Cell) -> Outcome<B, CS, bool> {
        let Some(command) = self.counters[cell.chip()].step(cell) else {
            return Ok(false);
        };
        self.wires
            .write(self.selects[cell.chip()], COMMAND, command)?;
        Ok(true)
    }

    /// Makes one access towards writing `byte` to `cell`. Returns whether that was the write.
    pub(crate) fn write_step(&mut self, cell: Cell, byte: u8) -> Outcome<B, CS, bool> {
        if self.address_step(cell)? {
            return Ok(false);
        }
        self.counters[cell.chip()].advance(1);
        self.wires.write(self.selects[cell.chip()], PIXELS, byte)?;
        Ok(true)
    }

    /// Makes one access towards writing `byte` to the page and column of `cell` in every chip.
    /// Returns whether that was the write.
    pub(crate) fn broadcast_step(&mut self, cell: Cell, byte: u8) -> Outcome<B, CS, bool> {
        let counters = self.counters.iter().take(self.count.into());
        let mut counter = counters.fold(self.counters[0], |all, &one| all.common(one));
        let command = counter.step(cell);
        counter.advance(command.is_none().into());
        self.counters = [counter; MAX_CHIPS];
        match command {
            Some(command) => self.write_all(COMMAND, command).map(|()| false),
            None => self.write_all(PIXELS, byte).map(|()| true),
        }
    }

    /// Writes a byte to every chip: at once with broadcast, and otherwise to each in turn.
    fn write_all(&mut self, level: Level, byte: u8) -> Outcome<B, CS> {
        let Some(all) = self.all() else {
            return (0..self.count)
                .try_for_each(|chip| self.wires.write(self.select(chip), level, byte));
        };
        // One at a time: two chips that are polled together fight over the bus.
        (0..self.count).try_for_each(|chip| self.wait_for(chip))?;
        self.wires.write(all, level, byte)
    }
}

impl<B: BusType, CS: PinSet, W> BusType for Chips<B, CS, W> {
    type Word = u8;
    type Error = FaultOf<B, CS>;

    fn configure(&mut self, timing: &Timing) -> Outcome<B, CS> {
        self.forget_addresses();
        self.wires.configure(timing)?;
        self.deselect()
    }
}

/// The chips as one `Bus`, and so as a `Sink`: every byte goes to all of them. Settings such as
/// display on and scroll are sent this way.
impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>> Bus for Chips<B, CS, W> {
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        mut groups: impl Iterator<Item = [u8; N]>,
    ) -> Outcome<B, CS> {
        groups.try_for_each(|bytes| {
            bytes
                .iter()
                .try_for_each(|&byte| self.write_all(level, byte))
        })
    }
}
