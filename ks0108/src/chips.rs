//! A module's chips, and single accesses to them.
//!
//! Reaching a byte takes up to four accesses, each of which leaves its chip busy. The `step`
//! methods make just one, so that callers can take the chips in turn and hide that time.

use glcd_bus::{Bus, BusType, Level, PinSet, Timing};

use crate::cell::Cell;
use crate::chip::{Chip, Select};
use crate::command::{COMMAND, PIXELS};
use crate::error::{FaultOf, Outcome};
use crate::layout::MAX_CHIPS;
use crate::wires::Wires;
use crate::{Busy, Layout};

#[derive(Debug)]
pub(crate) struct Chips<B, CS, W> {
    pub(crate) wires: Wires<B, CS, W>,
    pub(crate) chips: [Chip; MAX_CHIPS],
    pub(crate) count: u8,
    /// What selects every chip, if broadcast is on.
    pub(crate) all: Option<Select>,
    none: Option<Select>,
}

impl<B, CS, W> Chips<B, CS, W> {
    pub(crate) fn new(wires: Wires<B, CS, W>, layout: &Layout, broadcast: bool) -> Self {
        let chip = |number| Chip::new(Select::chip(number, layout.levels(number)));
        Self {
            wires,
            chips: [chip(0), chip(1), chip(2), chip(3)],
            count: layout.chips(),
            all: layout.all().filter(|_| broadcast).map(Select::other),
            none: layout.none().map(Select::other),
        }
    }

    pub(crate) fn select(&self, chip: u8) -> Select {
        self.chips[usize::from(chip) % MAX_CHIPS].select
    }

    /// Makes the next access to each chip send its whole address.
    pub(crate) fn forget_addresses(&mut self) {
        for chip in &mut self.chips {
            *chip = Chip::new(chip.select);
        }
    }
}

impl<B: BusType, CS: PinSet, W> Chips<B, CS, W> {
    /// Selects no chip, if the layout can.
    pub(crate) fn deselect(&mut self) -> Outcome<B, CS> {
        self.none.map_or(Ok(()), |none| self.wires.select(none))
    }
}

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>> Chips<B, CS, W> {
    /// Sends the next address command on the way to `cell`, unless its chip is there.
    pub(crate) fn address_step(&mut self, cell: Cell) -> Outcome<B, CS> {
        let chip = &mut self.chips[cell.chip()];
        match chip.command_for(cell) {
            0 => Ok(()),
            command => {
                chip.track_write(command);
                self.wires.write(chip.select, command, 0)
            }
        }
    }

    pub(crate) fn is_at(&self, cell: Cell) -> bool {
        self.chips[cell.chip()].command_for(cell) == 0
    }

    /// Writes `byte` to `cell`, whose chip must be there.
    #[inline]
    pub(crate) fn put(&mut self, cell: Cell, byte: u8) -> Outcome<B, CS> {
        let chip = &mut self.chips[cell.chip()];
        chip.track_write(0);
        self.wires.write(chip.select, 0, byte)
    }

    /// Writes `bytes` from `cell` on in one call to the bus. They must end within the chip.
    pub(crate) fn burst(&mut self, cell: Cell, bytes: impl Iterator<Item = u8>) -> Outcome<B, CS> {
        while !self.is_at(cell) {
            self.address_step(cell)?;
        }
        let chip = &mut self.chips[cell.chip()];
        self.wires
            .burst(chip.select, bytes.inspect(|_| chip.track_write(0)))
    }

    /// Makes one access towards writing `byte` to the page and column of `cell` in every chip.
    /// Returns whether that was the write.
    pub(crate) fn broadcast_step(&mut self, cell: Cell, byte: u8) -> Outcome<B, CS, bool> {
        let mut command = 0;
        for chip in self.chips.iter().take(self.count.into()) {
            command = command.max(chip.command_for(cell));
        }
        for chip in &mut self.chips {
            chip.track_write(command);
        }
        match command {
            0 => self.write_all(PIXELS, byte).map(|()| true),
            _ => self.write_all(COMMAND, command).map(|()| false),
        }
    }

    /// Writes a byte to every chip: at once with broadcast, and otherwise to each in turn.
    fn write_all(&mut self, level: Level, byte: u8) -> Outcome<B, CS> {
        for chip in 0..self.count {
            let write = self.all.is_none().then_some(level);
            self.wires.access(self.select(chip), write, byte)?;
        }
        self.all
            .map_or(Ok(()), |all| self.wires.access(all, Some(level), byte))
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

/// As a bus, and so as a `Sink`, the chips all get each byte. That suits the settings.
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
