//! The buffer: a copy of the screen, and a bit for each byte that the module has yet to get.

use crate::command::{COLUMNS, PAGES};
use crate::layout::MAX_CHIPS;
use crate::pages::{blend, index, narrow, pages};
use crate::sealed::Sealed;
use crate::{Layout, Memory};

/// The bytes of one chip. A place in a chip is 64 x page + column, and this is the one past the last.
const END: u16 = COLUMNS as u16 * PAGES as u16;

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
    /// The screen in the format of `dump`, then the dirty bits, chip by chip.
    memory: BUF,
    backlogs: [Backlog; MAX_CHIPS],
}

/// What one chip has yet to get.
#[derive(Clone, Copy, Debug)]
struct Backlog {
    /// How many of its places are dirty.
    dirty: u16,
    /// Where the search for the next goes on. It goes round, so that a part of the screen that keeps
    /// changing does not hold the rest back.
    place: u16,
}

impl<BUF> Buffered<BUF> {
    pub(crate) const fn new(memory: BUF) -> Self {
        Self {
            memory,
            backlogs: [Backlog { dirty: 0, place: 0 }; MAX_CHIPS],
        }
    }

    /// Gives the memory back.
    pub fn release(self) -> BUF {
        self.memory
    }
}

/// Where the dirty bit of a chip's `place` is: a byte of the memory, and a mask.
fn flag(layout: &Layout, chip: u8, place: u16) -> (usize, u8) {
    let bit = usize::from(chip) * usize::from(END) + usize::from(place);
    (layout.screen_len() + bit / 8, 1 << (bit % 8))
}

impl<BUF: AsRef<[u8]> + AsMut<[u8]>> Buffered<BUF> {
    pub(super) fn screen(&self, layout: &Layout) -> &[u8] {
        self.memory
            .as_ref()
            .get(..layout.screen_len())
            .unwrap_or_default()
    }

    /// The byte at `column` of the panel's `page`.
    pub(super) fn get(&self, layout: &Layout, page: u8, column: u8) -> u8 {
        self.memory
            .as_ref()
            .get(index(layout.panel(), page, column))
            .copied()
            .unwrap_or_default()
    }

    /// The byte at a chip's `place`.
    pub(super) fn at(&self, layout: &Layout, chip: u8, place: u16) -> u8 {
        let (above, before) = if chip < layout.across() {
            (0, chip)
        } else {
            (PAGES, chip - layout.across())
        };
        self.get(
            layout,
            above + narrow(place / 64),
            before * COLUMNS + narrow(place % 64),
        )
    }

    /// Changes the bits in `mask`, and marks the byte if that changed it.
    pub(super) fn set(&mut self, layout: &Layout, page: u8, column: u8, bits: u8, mask: u8) {
        let Some(byte) = self
            .memory
            .as_mut()
            .get_mut(index(layout.panel(), page, column))
        else {
            return;
        };
        let new = blend(*byte, bits, mask);
        if core::mem::replace(byte, new) != new {
            self.mark(layout, page, column);
        }
    }

    fn mark(&mut self, layout: &Layout, page: u8, column: u8) {
        let chip = layout.chip_at(page, column);
        let place = u16::from(page % PAGES) * u16::from(COLUMNS) + u16::from(column % COLUMNS);
        let (index, mask) = flag(layout, chip, place);
        if let Some(flags) = self.memory.as_mut().get_mut(index) {
            self.backlogs[usize::from(chip) % MAX_CHIPS].dirty += u16::from(*flags & mask == 0);
            *flags |= mask;
        }
    }

    /// Notes that a chip has the byte at `place`.
    pub(super) fn sent(&mut self, layout: &Layout, chip: u8, place: u16) {
        let (index, mask) = flag(layout, chip, place);
        let backlog = &mut self.backlogs[usize::from(chip) % MAX_CHIPS];
        if let Some(flags) = self.memory.as_mut().get_mut(index) {
            backlog.dirty -= u16::from(*flags & mask != 0);
            backlog.place = if backlog.dirty == 0 {
                0
            } else {
                (place + 1) % END
            };
            *flags &= !mask;
        }
    }

    /// The place that a chip gets next, which stays the same until it is sent.
    pub(super) fn next_dirty(&mut self, layout: &Layout, chip: u8) -> Option<u16> {
        let Backlog { dirty, place } = &mut self.backlogs[usize::from(chip) % MAX_CHIPS];
        if *dirty == 0 {
            return None;
        }
        loop {
            match self.memory.as_ref().get(flag(layout, chip, *place).0)? >> (*place % 8) {
                0 => *place = (*place / 8 + 1) * 8 % END,
                flags => {
                    *place += u16::from(flags.trailing_zeros().to_le_bytes()[0]);
                    return Some(*place);
                }
            }
        }
    }

    pub(super) fn is_dirty(&self) -> bool {
        self.backlogs.iter().any(|backlog| backlog.dirty != 0)
    }

    /// Marks every byte for which `wanted` holds.
    pub(super) fn mark_where(&mut self, layout: &Layout, wanted: impl Fn(u8) -> bool) {
        for page in pages(layout.panel()) {
            for column in (0..layout.width()).map(narrow) {
                if wanted(self.get(layout, page, column)) {
                    self.mark(layout, page, column);
                }
            }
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

    fn lose_glass(&mut self, layout: &Layout) {
        self.mark_where(layout, |byte| byte != 0);
    }
}
