//! Flushing page by page, in runs of consecutive dirty bytes. A `Burst` bus takes a run in one call.
//! On an Uno a frame takes a third of the time of the byte-by-byte sweep.

use glcd_bus::{Bus, PinSet};

use crate::cell::Cell;
use crate::chips::Chips;
use crate::error::Outcome;
use crate::patch::narrow;
use crate::{Buffered, Busy};

/// The most clean bytes that are resent to join two runs of dirty ones: on an I/O expander they cost
/// less than a column command and a new transfer.
const BURST_GAP: u8 = 3;
/// The same on AVR. A short run lies in one chip, and so waits out its busy time after every byte:
/// with gaps of three, an Uno takes 18 ms instead of 12 for a picture of narrow stripes.
const AVR_GAP: u8 = 8;

impl<B: Bus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>> Chips<B, CS, W> {
    pub(super) fn flush_runs<BUF>(&mut self, buffer: &mut Buffered<BUF>) -> Outcome<B, CS>
    where
        BUF: AsRef<[u8]> + AsMut<[u8]>,
    {
        let gap = if W::BURSTS { BURST_GAP } else { AVR_GAP };
        // After `attach`, a clean byte of the buffer may differ from the module's, so resending it
        // would overwrite the picture.
        let gap = if buffer.in_sync { gap } else { 0 };
        let panel = buffer.panel.panel();
        buffer.sweep.abandon();
        let changed_pages = buffer.sweep.changed_pages;
        for page in panel.pages() {
            let Some(row) = &mut buffer.row(&panel, page) else {
                break;
            };
            let (start, mut from) = (panel.row(page).0, 0);
            while changed_pages & row.page_bit != 0 {
                let run = row.take_run(from, gap);
                let Some(bytes @ [_, ..]) = row.bytes.get(run.clone()) else {
                    break;
                };
                let column = start.column | narrow(run.start);
                let last = start.column | narrow(run.end.wrapping_sub(1));
                self.write_row(Cell { column, ..start }, last, bytes)?;
                from = run.end;
            }
        }
        buffer.sweep.changed_pages = 0;
        Ok(())
    }
}
