//! One chip: 64 columns of 8 pages.

use crate::{
    monitor::{Monitor, report},
    time::Ns,
};

pub(super) const DISPLAY: u8 = 0x3E;
pub(super) const COLUMN: u8 = 0x40;
pub(super) const PAGE: u8 = 0xB8;
pub(super) const START_LINE: u8 = 0xC0;

#[derive(Clone)]
pub(super) struct Segment {
    pub(super) ram: [[u8; 64]; 8],
    pub(super) on: bool,
    pub(super) start_line: u8,
    pub(super) page: u8,
    pub(super) column: u8,
    /// Whether the page and the column have been set since a reset.
    pub(super) addressed: [bool; 2],
    /// What a data read returns.
    pub(super) data_latch: u8,
    /// The status as the last status read ended.
    pub(super) status_latch: u8,
    pub(super) busy_since: Ns,
}

impl Segment {
    pub(super) const BLANK: Self = Self {
        ram: [[0; 64]; 8],
        on: false,
        start_line: 0,
        page: 0,
        column: 0,
        addressed: [false; 2],
        data_latch: 0,
        status_latch: 0,
        busy_since: 0,
    };

    /// The datasheet promises only "off" and start line 0.
    pub(super) fn reset(&mut self, monitor: &mut Monitor) {
        let [page, column, data_latch, status_latch] = monitor.noise.bytes();
        *self = Self {
            page: page % 8,
            column: column % 64,
            data_latch,
            status_latch,
            ..Self::BLANK
        };
        monitor.noise.fill(self.ram.as_flattened_mut());
    }

    pub(super) fn command(&mut self, monitor: &mut Monitor, byte: u8) {
        match byte {
            DISPLAY..COLUMN => self.on = byte != DISPLAY,
            COLUMN..0x80 => (self.column, self.addressed[1]) = (byte - COLUMN, true),
            PAGE..START_LINE => (self.page, self.addressed[0]) = (byte - PAGE, true),
            START_LINE.. => self.start_line = byte - START_LINE,
            _ => report!(
                monitor,
                UnknownOpcode,
                "{byte:#04X} is not a KS0108 command"
            ),
        }
    }

    pub(super) fn write(&mut self, monitor: &mut Monitor, byte: u8) {
        *self.next_cell(monitor) = byte;
    }

    /// Refills the data latch, at the end of the read that returned it.
    pub(super) fn fetch(&mut self, monitor: &mut Monitor) {
        self.data_latch = *self.next_cell(monitor);
    }

    fn next_cell(&mut self, monitor: &mut Monitor) -> &mut u8 {
        if std::mem::replace(&mut self.addressed, [true; 2]) != [true; 2] {
            report!(
                monitor,
                Undefined,
                "memory was accessed before both page and column were set"
            );
        }
        let column = self.column;
        self.column = (column + 1) % 64;
        &mut self.ram[usize::from(self.page)][usize::from(column)]
    }

    pub(super) fn dot(&self, x: usize, y: usize) -> bool {
        let row = (y + usize::from(self.start_line)) % 64;
        self.on && self.ram[row / 8][x] >> (row % 8) & 1 != 0
    }
}
