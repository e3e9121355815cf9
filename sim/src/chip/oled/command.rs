//! The commands that both chips have.

use crate::monitor::{Monitor, report, warning};

pub(super) const COLUMNS: u8 = 0x15;
pub(super) const LINE: u8 = 0x21;
pub(super) const RECTANGLE: u8 = 0x22;
pub(super) const COPY: u8 = 0x23;
pub(super) const DIM: u8 = 0x24;
pub(super) const CLEAR: u8 = 0x25;
pub(super) const FILL_MODE: u8 = 0x26;
pub(super) const ROWS: u8 = 0x75;
pub(super) const CONTRAST_A: u8 = 0x81;
const CONTRAST_C: u8 = 0x83;
pub(in crate::chip) const MASTER_CURRENT: u8 = 0x87;
pub(in crate::chip) const REMAP: u8 = 0xA0;
pub(in crate::chip) const START_LINE: u8 = 0xA1;
pub(in crate::chip) const OFFSET: u8 = 0xA2;
pub(super) const NORMAL: u8 = 0xA4;
pub(super) const ALL_ON: u8 = 0xA5;
pub(super) const ALL_OFF: u8 = 0xA6;
pub(super) const INVERSE: u8 = 0xA7;
pub(in crate::chip) const MULTIPLEX: u8 = 0xA8;
pub(in crate::chip) const SUPPLIES: u8 = 0xAD;
pub(super) const OFF: u8 = 0xAE;
pub(in crate::chip) const ON: u8 = 0xAF;
pub(in crate::chip) const POWER_SAVE: u8 = 0xB0;
pub(in crate::chip) const PHASES: u8 = 0xB1;
const CLOCK: u8 = 0xB3;
pub(in crate::chip) const GRAY_TABLE: u8 = 0xB8;
pub(super) const LINEAR_TABLE: u8 = 0xB9;
const NOP: u8 = 0xE3;

pub(super) const MOST_PARAMETERS: usize = 32;

/// The bits that the chip looks at in each parameter; the datasheets mark the others "don't care".
/// `None` for a command that is not common to both chips.
pub(super) fn fields(opcode: u8) -> Option<&'static [u8]> {
    const X: u8 = 0x7F;
    const Y: u8 = 0x3F;
    const FIVE_BITS: u8 = 0x3E;
    const SIX_BITS: u8 = 0x3F;
    const SHAPE: [u8; 10] = [
        X, Y, X, Y, FIVE_BITS, SIX_BITS, FIVE_BITS, FIVE_BITS, SIX_BITS, FIVE_BITS,
    ];
    Some(match opcode {
        NORMAL..=INVERSE | OFF | ON | LINEAR_TABLE | NOP => &[],
        CONTRAST_A..=CONTRAST_C | SUPPLIES | POWER_SAVE | PHASES | CLOCK => &[0xFF],
        MASTER_CURRENT => &[0x0F],
        START_LINE | OFFSET | MULTIPLEX => &[Y],
        FILL_MODE => &[0x1F],
        COLUMNS => &[X, X],
        ROWS => &[Y, Y],
        DIM | CLEAR => &SHAPE[..4],
        LINE => &SHAPE[..7],
        RECTANGLE => &SHAPE,
        COPY => &[X, Y, X, Y, X, Y],
        _ => return None,
    })
}

/// Reports parameters that both datasheets forbid. `values` are `sent` without their don't-care bits.
pub(super) fn check(monitor: &mut Monitor, opcode: u8, sent: &[u8], values: &[u8]) {
    match (opcode, values) {
        // Drivers that count the end as exclusive send this, and their pixels land as they should.
        (ROWS, _) if sent[0] < 64 && sent[1] == 64 => warning!(
            monitor,
            AddressRange,
            "the rows end at 64, which the chip takes as 0; the last is 63"
        ),
        (COLUMNS | ROWS, [start, end]) if start > end => {
            forbidden(monitor, opcode, sent, "a start no greater than the end");
        }
        (COLUMNS, &[_, end @ 96..=0xFF]) => {
            warning!(
                monitor,
                AddressRange,
                "the columns end at {end}; the last is 95"
            );
        }
        (FILL_MODE, [bits]) if bits & 0x0E != 0 => {
            undefined(monitor, opcode, sent, "bits 3 to 1 clear");
        }
        (MULTIPLEX, [..0x0F]) => forbidden(monitor, opcode, sent, "0F to 3F"),
        (GRAY_TABLE, &[first, .., last]) => {
            let rising = values
                .windows(2)
                .all(|pair| pair[1].saturating_sub(pair[0]) >= 2);
            if first == 0 || last > 125 || !rising {
                undefined(
                    monitor,
                    opcode,
                    sent,
                    "widths from 1 to 125 that rise by 2 or more",
                );
            }
        }
        _ => {}
    }
}

/// Reports a value that spoils the picture.
pub(in crate::chip) fn forbidden(monitor: &mut Monitor, opcode: u8, sent: &[u8], needs: &str) {
    report!(
        monitor,
        BadParameter,
        "command {opcode:#04X} had {sent:02X?}, needs {needs}"
    );
}

/// Reports a value that is outside the datasheet but does not move or lose a pixel.
pub(in crate::chip) fn undefined(monitor: &mut Monitor, opcode: u8, sent: &[u8], needs: &str) {
    warning!(
        monitor,
        BadParameter,
        "command {opcode:#04X} had {sent:02X?}, needs {needs}"
    );
}
