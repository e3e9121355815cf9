//! Writing and reading a row of bytes, which may cross several chips.
//!
//! The chips take turns, one access each, so that each one's busy time passes while the others are
//! served.

use embedded_graphics_core::pixelcolor::BinaryColor;
use glcd_bus::{Bus, PinSet, ReadBus};

use crate::Busy;
use crate::cell::Cell;
use crate::chips::Chips;
use crate::command::{COLUMNS, PAGES, PIXELS};
use crate::error::Outcome;
use crate::patch::blend;

/// One round of interleaved accesses to the columns `first..=last`. Calls `visit` for each chip
/// that holds more than `round` of those columns, with the chip's number and the offset in the row
/// of its column for this round.
///
/// The row must be longer than `round`.
fn take_turns<E>(
    first: u8,
    last: u8,
    round: u8,
    mut visit: impl FnMut(u8, u8) -> Result<(), E>,
) -> Result<(), E> {
    // `stride` is the distance to the next chip's part. The first part may begin in mid-chip.
    let (mut chip, mut offset, mut stride) = (first / COLUMNS, round, COLUMNS - first % COLUMNS);
    let last_offset = last.wrapping_sub(first);
    loop {
        if round < stride {
            visit(chip, offset)?;
        }
        if last_offset.wrapping_sub(offset) < stride {
            return Ok(());
        }
        (chip, offset, stride) = (chip.wrapping_add(1), offset.wrapping_add(stride), COLUMNS);
    }
}

/// How many rounds the columns `first..=last` take at most.
fn rounds(first: u8, last: u8) -> u8 {
    last.wrapping_sub(first).min(COLUMNS - 1) + 1
}

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>> Chips<B, CS, W> {
    /// Writes `bytes` from `first` to column `last`. A slice of one byte is repeated.
    // As a call, it takes the stack to 580 bytes on Cortex-M.
    #[cfg_attr(not(target_arch = "avr"), inline(always))]
    pub(crate) fn write_row(&mut self, first: Cell, last: u8, bytes: &[u8]) -> Outcome<B, CS> {
        let Some(&fill) = bytes.first() else {
            return Ok(());
        };
        self.begin_row(first, last, 0)?;
        let (first, byte) = (first.column, |offset: u8| {
            *bytes.get(usize::from(offset)).unwrap_or(&fill)
        });
        if W::BURSTS {
            return take_turns(first, last, 0, |chip, offset| {
                let end = last.min(first.wrapping_add(offset) | (COLUMNS - 1));
                self.wires.burst(
                    self.select(chip),
                    (offset..=end.wrapping_sub(first)).map(byte),
                )
            });
        }
        for round in 0..rounds(first, last) {
            take_turns(first, last, round, |chip, offset| {
                self.wires.write(self.select(chip), PIXELS, byte(offset))
            })?;
        }
        Ok(())
    }

    /// Sets each chip's address to the start of its part of a row: all page commands first, then
    /// all column commands.
    ///
    /// The driver's copies of the address counters are advanced at once, to where they will be
    /// after the row and `dummies` dummy reads of each chip.
    fn begin_row(&mut self, first: Cell, last: u8, dummies: u8) -> Outcome<B, CS> {
        let (mut cell, mut columns) = (first, false);
        loop {
            self.address_step(cell)?;
            let end = last.min(cell.column | (COLUMNS - 1));
            if columns {
                let len = end.wrapping_sub(cell.column).wrapping_add(1);
                self.counters[cell.chip()].advance(len.wrapping_add(dummies));
            }
            if end != last {
                cell.column = end.wrapping_add(1);
            } else if core::mem::replace(&mut columns, true) {
                return Ok(());
            } else {
                cell = first;
            }
        }
    }

    /// Paints the bytes from `first` to column `last`, by broadcast if they are a page of every chip.
    pub(crate) fn fill_row(
        &mut self,
        mut first: Cell,
        last: u8,
        color: BinaryColor,
    ) -> Outcome<B, CS> {
        let bytes = if color.is_on() { &[u8::MAX] } else { &[0] };
        if self.all().is_none() || (first.column, last) != (0, self.last_column()) {
            return self.write_row(first, last, bytes);
        }
        while first.column < COLUMNS {
            first.column += u8::from(self.broadcast_step(first, bytes[0])?);
        }
        Ok(())
    }

    /// Paints every dot.
    pub(crate) fn fill_screen(&mut self, color: BinaryColor) -> Outcome<B, CS> {
        (0..PAGES)
            .try_for_each(|page| self.fill_row(Cell { page, column: 0 }, self.last_column(), color))
    }

    fn last_column(&self) -> u8 {
        self.count.wrapping_mul(COLUMNS).wrapping_sub(1)
    }
}

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>> Chips<B, CS, W> {
    /// Reads from `first` to column `last` into `bytes`. The bits set in `keep` are not
    /// overwritten.
    // As a call, it takes the stack to 580 bytes on Cortex-M.
    #[cfg_attr(not(target_arch = "avr"), inline(always))]
    pub(crate) fn read_row(
        &mut self,
        first: Cell,
        last: u8,
        bytes: &mut [u8],
        keep: u8,
    ) -> Outcome<B, CS> {
        self.begin_row(first, last, 1)?;
        // A read returns the output latch, then refills it and moves on. So each chip's first read is
        // a dummy, and the first round is made twice.
        for round in 0..rounds(first.column, last) + 1 {
            take_turns(
                first.column,
                last,
                round.saturating_sub(1),
                |chip, offset| {
                    let old = self.wires.read(self.select(chip))?;
                    if let Some(byte) = bytes.get_mut(usize::from(offset)) {
                        *byte = blend(old, *byte, keep);
                    }
                    Ok(())
                },
            )?;
        }
        Ok(())
    }

    /// Reads one byte. `before` is the cell that was read last: if `cell` directly follows it, no
    /// address command or dummy read is needed.
    pub(crate) fn read_cell(&mut self, cell: Cell, before: Option<Cell>) -> Outcome<B, CS, u8> {
        let left = Cell {
            column: cell.column.wrapping_sub(1),
            ..cell
        };
        if before == Some(left) && cell.column % COLUMNS != 0 {
            self.counters[cell.chip()].advance(1);
            return self.wires.read(self.select(cell.column / COLUMNS));
        }
        let mut byte = [0];
        self.read_row(cell, cell.column, &mut byte, 0)?;
        Ok(byte[0])
    }
}
