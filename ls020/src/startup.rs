//! Power on and off, free of I/O.
//!
//! There is no datasheet. The start-up words come from Christian Kranz's capture of a phone, and
//! the meaning of most is unknown, so they are sent exactly as captured.

use glcd_bus::driver::{Sequencer, Sink};
use glcd_bus::{Cycle, Timing};

use crate::command::send;

/// 13 MHz, the phone's clock. No limit is known.
pub(crate) const TIMING: Timing = Timing::new(Cycle::new(39, 39, 39));
const RESET_US: u32 = 50_000;

/// The start-up sequence. Each step has its command words, the pause after them in milliseconds
/// that public drivers use, and the phone's own pause.
///
/// Start-up is reported to fail if the 7 ms pause is too short or too long, so nothing else is done
/// during it.
const START_UP: [(&[u16], u8, u8); 8] = [
    (&[0xFDFD, 0xFDFD], 68, 68),
    (
        &[
            0xEF00, 0xEE04, 0x1B04, 0xFEFE, 0xFEFE, 0xEF90, 0x4A04, 0x7F3F, 0xEE04, 0x4306,
        ],
        7,
        7,
    ),
    (
        &[
            0xEF90, 0x0983, 0x0800, 0x0BAF, 0x0A00, 0x0500, 0x0600, 0x0700, 0xEF00, 0xEE0C, 0xEF90,
            0x0080, 0xEFB0, 0x4902, 0xEF00, 0x7F01, 0xE181,
        ],
        0,
        107,
    ),
    (&[0xE202], 0, 115),
    (&[0xE276], 0, 104),
    (&[0xE183], 50, 59),
    (&[0x8001], 0, 201),
    (&[0xEF90, 0x0000], 10, 10),
];

const POWER_OFF: [u16; 26] = [
    0xEF00, 0x7E04, 0xEFB0, 0x5A48, 0xEF00, 0x7F01, 0xEFB0, 0x64FF, 0x6500, 0xEF00, 0x7F01, 0xE262,
    0xE202, 0xEFB0, 0xBC02, 0xEF00, 0x7F01, 0xE200, 0x8000, 0xE204, 0xE200, 0xE100, 0xEFB0, 0xBC00,
    0xEF00, 0x7F01,
];

/// Why the panel is being started.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Start {
    Reset,
    /// After the power-off words, which need no reset to be undone.
    Wake,
}

pub(crate) fn power_on<S: Sequencer>(
    out: &mut S,
    start: Start,
    like_phone: bool,
) -> Result<(), S::Error> {
    out.configure(&TIMING)?;
    if start == Start::Reset {
        out.pulse_reset(RESET_US, RESET_US)?;
    }
    for (words, usual_ms, phone_ms) in START_UP {
        send(out, words)?;
        match if like_phone { phone_ms } else { usual_ms } {
            0 => {}
            ms => out.wait_us(u32::from(ms) * 1_000)?,
        }
    }
    Ok(())
}

pub(crate) fn power_off<S: Sink>(out: &mut S) -> Result<(), S::Error> {
    send(out, &POWER_OFF)
}
