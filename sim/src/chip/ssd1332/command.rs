//! The command table, and what each parameter may be.

pub(super) const COLUMNS: u8 = 0x15;
pub(super) const LINE: u8 = 0x21;
pub(super) const RECTANGLE: u8 = 0x22;
pub(super) const COPY: u8 = 0x23;
pub(super) const DIM: u8 = 0x24;
pub(super) const CLEAR: u8 = 0x25;
pub(super) const FILL_MODE: u8 = 0x26;
pub(super) const ROWS: u8 = 0x75;
const CONTRAST_A: u8 = 0x81;
const CONTRAST_C: u8 = 0x83;
const MASTER_CURRENT: u8 = 0x87;
pub(super) const REMAP: u8 = 0xA0;
pub(super) const START_LINE: u8 = 0xA1;
pub(super) const OFFSET: u8 = 0xA2;
pub(super) const NORMAL: u8 = 0xA4;
pub(super) const ALL_ON: u8 = 0xA5;
pub(super) const ALL_OFF: u8 = 0xA6;
pub(super) const INVERSE: u8 = 0xA7;
pub(super) const MULTIPLEX: u8 = 0xA8;
const SUPPLIES: u8 = 0xAD;
pub(super) const OFF: u8 = 0xAE;
pub(super) const ON: u8 = 0xAF;
const POWER_SAVE: u8 = 0xB0;
const PHASES: u8 = 0xB1;
const CLOCK: u8 = 0xB3;
pub(super) const GRAY_TABLE: u8 = 0xB8;
pub(super) const LINEAR_TABLE: u8 = 0xB9;
const PRECHARGE_A: u8 = 0xBB;
const VCOMH: u8 = 0xBE;
const NOP: u8 = 0xE3;

/// How many parameters follow, or `None` for a forbidden opcode.
pub(super) fn parameter_count(opcode: u8) -> Option<usize> {
    Some(match opcode {
        NORMAL..=INVERSE | OFF | ON | LINEAR_TABLE | NOP => 0,
        FILL_MODE | CONTRAST_A..=CONTRAST_C | MASTER_CURRENT | REMAP..=OFFSET | MULTIPLEX => 1,
        SUPPLIES | POWER_SAVE | PHASES | CLOCK | PRECHARGE_A..=VCOMH => 1,
        COLUMNS | ROWS => 2,
        DIM | CLEAR => 4,
        COPY => 6,
        LINE => 7,
        RECTANGLE => 10,
        GRAY_TABLE => 32,
        _ => return None,
    })
}

/// Whether every coordinate is on the screen.
pub(super) fn on_screen(opcode: u8, parameters: &[u8]) -> bool {
    let points = |count| {
        parameters
            .chunks(2)
            .take(count)
            .all(|point| point[0] < 96 && point[1] < 64)
    };
    match opcode {
        COLUMNS => parameters.iter().all(|&x| x < 96),
        ROWS => parameters.iter().all(|&y| y < 64),
        LINE | RECTANGLE | DIM | CLEAR => points(2),
        COPY => points(3),
        _ => true,
    }
}

/// What the parameters should have been, if they are not allowed.
pub(super) fn objection(opcode: u8, parameters: &[u8]) -> Option<&'static str> {
    let (allowed, requirement) = match (opcode, parameters) {
        (COLUMNS | ROWS, [start, end]) => (start <= end, "a start no greater than the end"),
        (LINE | RECTANGLE, [_, _, _, _, colors @ ..]) => {
            (colors.iter().all(|&level| level < 64), "colours of 6 bits")
        }
        (FILL_MODE, [bits]) => (bits & !0x11 == 0, "only bits 0 and 4"),
        (MASTER_CURRENT, &[level]) => (level < 16, "00 to 0F"),
        (REMAP, [bits]) => (bits & 0x80 == 0, "a depth of 00 or 01 in bits 7 and 6"),
        (START_LINE | OFFSET, &[row]) => (row < 64, "00 to 3F"),
        (MULTIPLEX, [rows]) => ((0x0F..=0x3F).contains(rows), "0F to 3F"),
        (SUPPLIES, [bits]) => (bits & 0xF8 == 0x88, "88 to 8F"),
        (POWER_SAVE, [mode]) => (matches!(mode, 0x00 | 0x12), "00 or 12"),
        (VCOMH, &[level]) => (level < 0x80, "00 to 7F"),
        (GRAY_TABLE, &[first, .., last]) => {
            let rising = parameters
                .windows(2)
                .all(|pair| pair[1].saturating_sub(pair[0]) >= 2);
            (
                first >= 1 && last <= 125 && rising,
                "widths from 1 to 125 that rise by 2 or more",
            )
        }
        _ => return None,
    };
    (!allowed).then_some(requirement)
}
