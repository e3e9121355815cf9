//! The buffer: a copy of the screen, and a dirty bit for each of its bytes.

use embedded_graphics_core::pixelcolor::BinaryColor;

use super::row::TrackedRow;
use super::sweep::Sweep;
use crate::cell::Cell;
use crate::patch::{Patch, blend, narrow, solid};
use crate::sealed::Sealed;
use crate::view::View;
use crate::{Layout, Memory};

/// Drawing goes to a buffer, and [`flush`](crate::Ks0108::flush) sends the bytes that changed. It
/// comes from [`Builder::buffer`](crate::Builder::buffer).
///
/// ```
/// # use ks0108::{Builder, Layout, Polled, bus::*};
/// # use glcd_sim::Signal;
/// # let sim = glcd_sim::Sim::new(glcd_sim::Ks0108::new_128x64());
/// # let [rs, e, rw] = [Signal::Rs, Signal::E, Signal::Rw].map(|line| sim.pin(line));
/// # let pins = Pins6800 { data: OpenDrain::new(sim.open_drain_pins::<8>()), rs, e, rw, cs: NoPin };
/// # let (bus, selects, mut delay) = (Parallel::new(pins, Delayed(sim.delay())), sim.select_pins::<2>(), sim.delay());
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
///
/// let builder = Builder::new(bus, selects, Layout::LCD_128X64_HIGH, Polled);
/// let mut display = builder.buffer([0; 1152]).init(&mut delay)?;
/// Pixel(Point::new(70, 20), BinaryColor::On).draw(&mut display)?;
/// assert!(display.is_dirty());
/// display.flush()?;
/// # assert_eq!(sim.glass().pixel(70, 20), [0; 3]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Buffered<BUF> {
    /// The picture in the format of `dump`, then the dirty flags: a byte for each [`Cell`] column,
    /// with a bit for each page.
    memory: BUF,
    pub(super) panel: View,
    pub(super) sweep: Sweep,
    /// Whether every clean byte of the buffer matches the module's display RAM. False after
    /// `attach`.
    pub(super) in_sync: bool,
}

impl<BUF> Buffered<BUF> {
    pub(crate) fn new(memory: BUF, layout: &Layout) -> Self {
        Self {
            memory,
            panel: View::new(layout),
            sweep: Sweep::new(),
            in_sync: false,
        }
    }

    /// Gives the memory back.
    pub fn release(self) -> BUF {
        self.memory
    }
}

impl<BUF: AsRef<[u8]> + AsMut<[u8]>> Buffered<BUF> {
    pub(super) fn screen(&self) -> &[u8] {
        self.memory
            .as_ref()
            .get(..self.panel.screen_len())
            .unwrap_or_default()
    }

    pub(super) fn byte(&self, cell: Cell) -> u8 {
        let byte = self.memory.as_ref().get(self.panel.index(cell));
        byte.copied().unwrap_or_default()
    }

    /// Whether any dirty flag is set.
    pub(super) fn is_dirty(&self) -> bool {
        let flags = self.memory.as_ref().iter().skip(self.panel.screen_len());
        let mut flags = flags.take(self.panel.screen_len() / 8);
        self.sweep.has_work() && flags.any(|&flags| flags != 0)
    }

    /// The picture, the dirty flags with any spare memory after them, and the sweep through them.
    pub(super) fn parts(&mut self) -> (&[u8], &mut [u8], &mut Sweep) {
        let parts = self
            .memory
            .as_mut()
            .split_at_mut_checked(self.panel.screen_len());
        let (screen, flags) = parts.unwrap_or_default();
        (screen, flags, &mut self.sweep)
    }

    /// Paints the panel's dot (x, y).
    pub(super) fn set(&mut self, x: u8, y: u8, color: BinaryColor) {
        if let Some(byte) = self.memory.as_mut().get_mut(self.panel.offset(x, y / 8)) {
            let new = blend(*byte, solid(color), 1 << (y % 8));
            if core::mem::replace(byte, new) != new || !self.in_sync {
                self.mark(Cell::at(x, y));
            }
        }
    }

    /// The bytes of `patch` in one of the panel's pages. The next flush will search that page.
    pub(super) fn row(&mut self, patch: &Patch, page: u8) -> Option<TrackedRow<'_>> {
        let (first, last) = patch.row(page);
        let flag = |column: u8| self.panel.screen_len().wrapping_add(column.into());
        let memory = self.memory.as_mut().get_mut(..flag(last).wrapping_add(1))?;
        let (screen, flags) = memory.split_at_mut_checked(flag(first.column))?;
        let bytes = screen.get_mut(self.panel.offset(patch.left, page)..)?;
        let page_bit = 1 << first.page;
        self.sweep.changed_pages |= page_bit;
        Some(TrackedRow {
            bytes,
            flags,
            page_bit,
            in_sync: self.in_sync,
        })
    }

    /// Marks as dirty every byte whose value is at least `least`: 0 marks all of them, and 1 those
    /// that are not blank.
    pub(super) fn mark_from(&mut self, least: u8) {
        self.in_sync = true;
        for index in 0..self.panel.screen_len() {
            let (column, page) = (narrow(index / 8), narrow(index % 8));
            if self.byte(Cell { page, column }) >= least {
                self.mark(Cell { page, column });
            }
        }
    }

    fn mark(&mut self, cell: Cell) {
        let page_bit = 1 << (cell.page % 8);
        self.sweep.changed_pages |= page_bit;
        let index = self.panel.screen_len().wrapping_add(cell.column.into());
        if let Some(flags) = self.memory.as_mut().get_mut(index) {
            *flags |= page_bit;
        }
    }
}

impl<BUF> Sealed for Buffered<BUF> {}

impl<BUF: AsRef<[u8]> + AsMut<[u8]>> Memory for Buffered<BUF> {
    fn adopt(&mut self, layout: &Layout, cleared: bool) -> Result<(), &'static str> {
        self.in_sync = cleared;
        let memory = self.memory.as_mut().get_mut(..layout.buffer_len());
        memory
            .ok_or("the buffer is shorter than the layout's buffer_len: 576 bytes for each chip")?
            .fill(0);
        Ok(())
    }

    fn note_reset(&mut self) {
        self.mark_from(1);
    }
}
