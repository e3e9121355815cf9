//! The buffer: a copy of the screen, and a dirty bit for each of its bytes.

use super::sweep::Sweep;
use crate::cell::Cell;
use crate::patch::{Patch, blend, narrow};
use crate::picture::Source;
use crate::sealed::Sealed;
use crate::view::View;
use crate::{Layout, Memory, Rotation};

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
    screen_len: u16,
    pub(super) panel: View,
    pub(super) sweep: Sweep,
    /// Whether the module holds every byte that is not dirty. After `attach` it does not.
    pub(super) in_sync: bool,
}

impl<BUF> Buffered<BUF> {
    pub(crate) fn new(memory: BUF, layout: &Layout) -> Self {
        Self {
            memory,
            screen_len: u16::from(layout.chips()) << 9,
            panel: View::new(layout, Rotation::Deg0),
            sweep: Sweep::IDLE,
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
            .get(..self.screen_len.into())
            .unwrap_or_default()
    }

    pub(super) fn byte(&self, cell: Cell) -> u8 {
        let byte = self.memory.as_ref().get(self.panel.index(cell));
        byte.copied().unwrap_or_default()
    }

    /// The dirty flags, and the sweep through them.
    pub(super) fn dirt(&mut self) -> (&mut [u8], &mut Sweep) {
        let len = usize::from(self.screen_len);
        let flags = self.memory.as_mut().get_mut(len..len.wrapping_add(len / 8));
        (flags.unwrap_or_default(), &mut self.sweep)
    }

    /// Changes the bits in `mask` of one byte.
    pub(super) fn set(&mut self, cell: Cell, bits: u8, mask: u8) {
        if let Some(byte) = self.memory.as_mut().get_mut(self.panel.index(cell)) {
            let new = blend(*byte, bits, mask);
            if core::mem::replace(byte, new) != new || !self.in_sync {
                self.mark(cell);
            }
        }
    }

    /// Paints one page of `patch`. It does what [`set`](Self::set) would for each byte, in a
    /// fifth of the time on AVR.
    pub(super) fn set_row(&mut self, patch: &Patch, page: u8, source: &impl Source) {
        let (first, mask, always) = (patch.row(page).0, patch.mask(page), !self.in_sync);
        let parts = self
            .memory
            .as_mut()
            .split_at_mut_checked(self.screen_len.into());
        let (screen, flags) = parts.unwrap_or_default();
        let bytes = screen
            .get_mut(self.panel.index(first)..)
            .unwrap_or_default();
        let column = usize::from(first.column);
        let flags = flags
            .get_mut(column..column + patch.width())
            .unwrap_or_default();
        let (mut next, page_bit, mut changed) = (source.row(page, patch.left), 1 << (page % 8), 0);
        for (byte, flags) in bytes.iter_mut().zip(flags) {
            let new = blend(*byte, next(), mask);
            if core::mem::replace(byte, new) != new || always {
                *flags |= page_bit;
                changed = page_bit;
            }
        }
        self.sweep.changed_pages |= changed;
    }

    /// Makes every byte dirty that is `least` or more.
    pub(super) fn mark_from(&mut self, least: u8) {
        self.in_sync = true;
        for index in 0..self.screen_len {
            let [column, page] = [index / 8, index % 8].map(narrow);
            if self.byte(Cell { page, column }) >= least {
                self.mark(Cell { page, column });
            }
        }
    }

    fn mark(&mut self, cell: Cell) {
        let (page_bit, (flags, sweep)) = (1 << (cell.page % 8), self.dirt());
        sweep.changed_pages |= page_bit;
        if let Some(flags) = flags.get_mut(usize::from(cell.column)) {
            *flags |= page_bit;
        }
    }
}

impl<BUF> Sealed for Buffered<BUF> {}

impl<BUF: AsRef<[u8]> + AsMut<[u8]>> Memory for Buffered<BUF> {
    fn adopt(&mut self, layout: &Layout) -> Result<(), &'static str> {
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
