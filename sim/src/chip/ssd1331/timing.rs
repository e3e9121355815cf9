//! Tables 19 to 21 of datasheet revision 1.2, and the reset pulse of its section 7.9.

use crate::{
    chip::{Timing, oled::TOLERATED_ON_SPI},
    time::US,
};

const PARALLEL: Timing = Timing {
    write_pulse: 60,
    gap: 60,
    write_to_read: 60,
    cycle: 130,
    data_setup: 40,
    data_hold: 10,
    access: 140,
    release: 70,
    reset_pulse: 3 * US,
    select_strobes: true,
    ..Timing::NONE
};

pub(super) const I8080: Timing = Timing {
    read_pulse: 150,
    read_to_read: 60,
    read_cycle: 130,
    control_setup: 10,
    select_hold_write: 20,
    ..PARALLEL
};

pub(super) const M6800: Timing = Timing {
    read_pulse: 100,
    read_to_read: 100,
    read_cycle: 200,
    control_hold: 10,
    ..PARALLEL
};

pub(super) const SERIAL: Timing = Timing {
    write_pulse: 75,
    gap: 75,
    cycle: 150,
    data_setup: 40,
    data_hold: 40,
    control_setup: 40,
    control_hold: 40,
    select_setup: 75,
    select_hold_write: 60,
    reset_pulse: 3 * US,
    tolerated: TOLERATED_ON_SPI,
    ..Timing::NONE
};
