//! The display RAM, its window and its pointer.

pub(super) const ROW_FIRST: u8 = 1 << 0;
pub(super) const MIRROR_COLUMNS: u8 = 1 << 1;
pub(super) const SWAP_RED_BLUE: u8 = 1 << 2;
pub(super) const SWAP_HALVES: u8 = 1 << 3;
pub(super) const REVERSE_SCAN: u8 = 1 << 4;
pub(super) const SPLIT_ROWS: u8 = 1 << 5;
pub(super) const SIXTEEN_BITS: u8 = 1 << 6;

/// A RAM word from channels C, B and A, each on a 6-bit scale.
pub(super) fn from_levels(levels: &[u8]) -> u16 {
    let level = |index: usize| u16::from(levels[index] & 0x3F);
    level(0) >> 1 << 11 | level(1) << 5 | level(2) >> 1
}

pub(super) fn to_levels(pixel: u16) -> [u8; 3] {
    [pixel >> 11 << 1, pixel >> 5, pixel << 1].map(|level| level.to_le_bytes()[0] & 0x3F)
}

/// One side of the window, and the pointer's place on it.
#[derive(Clone, Copy)]
struct Axis {
    range: [u8; 2],
    at: u8,
    /// The bits of the counter.
    mask: u8,
    /// A drawing command has run since the range was set.
    drawn_since: bool,
}

impl Axis {
    fn new(range: [u8; 2], mask: u8) -> Self {
        Self {
            range,
            at: range[0],
            mask,
            drawn_since: false,
        }
    }

    /// Advances the pointer, and returns true if it wrapped. It wraps only at the end address, even
    /// if that is off screen.
    fn step(&mut self) -> bool {
        let wraps = self.at == self.range[1];
        self.at = if wraps {
            self.range[0]
        } else {
            (self.at + 1) & self.mask
        };
        wraps
    }
}

pub(super) struct Memory {
    pub(super) ram: Vec<u16>,
    pub(super) remap: u8,
    columns: Axis,
    rows: Axis,
}

impl Memory {
    pub(super) fn new() -> Self {
        Self {
            ram: vec![0; 96 * 64],
            remap: SIXTEEN_BITS,
            columns: Axis::new([0, 95], 0x7F),
            rows: Axis::new([0, 63], 0x3F),
        }
    }

    pub(super) fn set_columns(&mut self, range: [u8; 2]) {
        self.columns = Axis::new(range, self.columns.mask);
    }

    pub(super) fn set_rows(&mut self, range: [u8; 2]) {
        self.rows = Axis::new(range, self.rows.mask);
    }

    /// Sets the flag for "a drawing command has run since the window was set", and returns its old
    /// value.
    pub(super) fn replace_drawn(&mut self, drawn: bool) -> bool {
        std::mem::replace(&mut self.columns.drawn_since, drawn)
            | std::mem::replace(&mut self.rows.drawn_since, drawn)
    }

    /// Where a point is in RAM, unless it is off screen. Column mirroring acts on the way into RAM,
    /// for drawing commands too.
    pub(super) fn index(&self, x: u8, y: u8) -> Option<usize> {
        let mirrored = 95_u8.checked_sub(x)?;
        let x = if self.remap & MIRROR_COLUMNS == 0 {
            x
        } else {
            mirrored
        };
        (y < 64).then(|| usize::from(y) * 96 + usize::from(x))
    }

    /// The index under the pointer, which then moves on.
    pub(super) fn advance(&mut self) -> Option<usize> {
        let index = self.index(self.columns.at, self.rows.at);
        let (fast, slow) = match self.remap & ROW_FIRST {
            0 => (&mut self.columns, &mut self.rows),
            _ => (&mut self.rows, &mut self.columns),
        };
        if fast.step() {
            slow.step();
        }
        index
    }
}
