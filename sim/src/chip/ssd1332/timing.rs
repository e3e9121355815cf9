//! The AC characteristics of datasheet revision 1.6.

use crate::chip::Timing;

pub(super) const PARALLEL: Timing = Timing {
    write_pulse: 60,
    read_pulse: 120,
    gap: 60,
    read_to_read: 60,
    write_to_read: 60,
    cycle: 300,
    read_cycle: 300,
    data_setup: 40,
    data_hold: 15,
    access: 140,
    release: 70,
    select_strobes: true,
    ..Timing::NONE
};

pub(super) const SERIAL: Timing = Timing {
    write_pulse: 100,
    gap: 100,
    cycle: 250,
    data_setup: 100,
    data_hold: 100,
    control_setup: 150,
    control_hold: 150,
    select_setup: 120,
    select_hold_write: 60,
    ..Timing::NONE
};
