//! The display RAM, its window and its pointer.

pub(super) const ROW_FIRST: u8 = 1 << 0;
pub(super) const MIRROR_COLUMNS: u8 = 1 << 1;
pub(super) const REVERSE_SCAN: u8 = 1 << 4;
pub(super) const SPLIT_ROWS: u8 = 1 << 5;
pub(super) const SIXTEEN_BITS: u8 = 1 << 6;

/// What the 3, 3 and 2 bits of an 8-bit pixel are stored as.
const LEVELS_C: [u16; 8] = [0, 4, 8, 12, 18, 22, 26, 30];
const LEVELS_B: [u16; 8] = [0, 8, 16, 24, 36, 44, 52, 60];
const LEVELS_A: [u16; 4] = [0, 8, 20, 28];

pub(super) fn expand(byte: u8) -> u16 {
    let byte = usize::from(byte);
    LEVELS_C[byte >> 5] << 11 | LEVELS_B[byte >> 2 & 7] << 5 | LEVELS_A[byte & 3]
}

/// The top bits of each channel, which undoes [`expand`].
pub(super) fn compress(pixel: u16) -> u8 {
    let [high, low] = pixel.to_be_bytes();
    high & 0xE0 | (high & 7) << 2 | low >> 3 & 3
}

#[derive(Clone, Copy)]
pub(super) struct Axis {
    start: u8,
    end: u8,
    at: u8,
    /// A drawing command has run since the range was set.
    pub(super) disturbed: bool,
}

impl Axis {
    pub(super) fn new(start: u8, end: u8) -> Self {
        Self {
            start,
            end,
            at: start,
            disturbed: false,
        }
    }

    /// True if it wrapped.
    fn step(&mut self) -> bool {
        let wraps = self.at >= self.end;
        self.at = if wraps { self.start } else { self.at + 1 };
        wraps
    }
}

pub(super) struct Memory {
    pub(super) ram: Vec<u16>,
    pub(super) remap: u8,
    pub(super) columns: Axis,
    pub(super) rows: Axis,
}

impl Memory {
    pub(super) fn new() -> Self {
        Self {
            ram: vec![0; 96 * 64],
            remap: SIXTEEN_BITS,
            columns: Axis::new(0, 95),
            rows: Axis::new(0, 63),
        }
    }

    /// Column mirroring acts on the way into RAM, for drawing commands too.
    pub(super) fn index(&self, x: u8, y: u8) -> usize {
        let x = if self.remap & MIRROR_COLUMNS == 0 {
            x
        } else {
            95 - x
        };
        usize::from(y) * 96 + usize::from(x)
    }

    pub(super) fn cell(&mut self, x: u8, y: u8) -> &mut u16 {
        let index = self.index(x, y);
        &mut self.ram[index]
    }

    /// The index under the pointer, which then moves on.
    pub(super) fn advance(&mut self) -> usize {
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
