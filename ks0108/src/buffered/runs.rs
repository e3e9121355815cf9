//! Flushing in runs of consecutive dirty bytes, without interleaving the chips. It suits a bus or a
//! processor so slow that the chips are rarely busy.

use glcd_bus::{Bus, PinSet};

use crate::cell::Cell;
use crate::chips::Chips;
use crate::error::Outcome;
use crate::{Buffered, Busy};

/// The most clean bytes that are resent to join two runs of dirty ones. On an I2C expander or an
/// AVR, they cost less than a column command and a new transfer.
const MAX_GAP: u8 = 3;

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>> Chips<B, CS, W> {
    pub(super) fn flush_runs<BUF>(&mut self, buffer: &mut Buffered<BUF>) -> Outcome<B, CS>
    where
        BUF: AsRef<[u8]> + AsMut<[u8]>,
    {
        // After `attach`, a clean byte of the buffer may differ from the module's, so resending it
        // would overwrite the picture.
        let gap = if buffer.in_sync { MAX_GAP } else { 0 };
        let panel = buffer.panel.panel();
        let (mut screen, flags, sweep) = buffer.parts();
        sweep.abandon();
        let (mut y, mut page_bit) = (0_u8, 1_u8);
        while let Some((bytes, rest)) = screen.split_at_checked(panel.width()) {
            let (mut first, end) = (Cell::at(0, y), Cell::at(panel.right, y).column);
            // A page that has not changed is not searched.
            let dirty_bit = page_bit & sweep.changed_pages;
            loop {
                let last;
                (first.column, last) = take_run(flags, first.column, end, dirty_bit, gap);
                let Some(run) = bytes
                    .get(usize::from(first.column ^ Cell::at(0, y).column)..)
                    .filter(|_| first.column <= last)
                else {
                    break;
                };
                self.write_row(first, last, run)?;
                first.column = last;
            }
            (screen, y, page_bit) = (rest, y.wrapping_add(8), page_bit.rotate_left(1));
        }
        sweep.changed_pages = 0;
        Ok(())
    }
}

/// Finds the first run of dirty bytes within `column..=end` of a page, clears its dirty flags, and
/// returns its first and last column. If there is none, the first is greater.
fn take_run(flags: &mut [u8], mut column: u8, end: u8, page_bit: u8, gap: u8) -> (u8, u8) {
    let (Some(flags), 1..) = (
        flags.get_mut(usize::from(column)..usize::from(end) + 1),
        page_bit,
    ) else {
        return (1, 0);
    };
    let mut flags = flags.iter_mut();
    loop {
        match flags.as_slice().first() {
            None => return (1, 0),
            Some(flags) if flags & page_bit != 0 => break,
            Some(_) => (_, column) = (flags.next(), column.wrapping_add(1)),
        }
    }
    let (first, mut last) = (column, column);
    for flags in flags {
        if *flags & page_bit != 0 {
            (*flags, last) = (*flags ^ page_bit, column);
        } else if column.wrapping_sub(last) > gap {
            break;
        }
        column = column.wrapping_add(1);
    }
    (first, last)
}
