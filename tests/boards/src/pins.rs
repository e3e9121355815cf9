//! Serves an emulator that models GPIO itself, on standard input and output.
//!
//! The emulator writes one request a line. `NS` is the time since power-up in nanoseconds, in
//! decimal. Sets of [`Pins`] are in hexadecimal.
//!
//! | Request | Meaning | Reply |
//! |---|---|---|
//! | `drive NS LEVELS OUTPUTS` | [`Display::drive`] | none |
//! | `read NS` | [`Display::read`] | the pins that are high |
//! | `check NS` | [`Display::check_picture`] | `more` or `done` |

use std::io::{self, BufRead, Write};
use std::time::Duration;

use crate::display::{Display, Pins};
use crate::modules::Result;

/// Answers requests until the last picture has been shown.
pub fn serve(display: &mut Display) -> Result {
    serve_watching(display, |_, _, _| Ok(false))
}

/// As [`serve`], for an emulator that sends no `check`. `watch` gets the time and the levels after
/// each `drive`, and returns whether the last picture has been shown.
pub fn serve_watching(
    display: &mut Display,
    mut watch: impl FnMut(&mut Display, Duration, Pins) -> Result<bool>,
) -> Result {
    let mut replies = io::stdout().lock();
    let time = |ns: &str| ns.parse().map(Duration::from_nanos);
    let pins = |hex: &str| Pins::from_str_radix(hex, 16);
    for line in io::stdin().lock().lines() {
        let line = line?;
        match line.split_ascii_whitespace().collect::<Vec<_>>()[..] {
            ["drive", ns, levels, outputs] => {
                let (time, levels) = (time(ns)?, pins(levels)?);
                display.drive(time, levels, pins(outputs)?)?;
                if watch(display, time, levels)? {
                    return Ok(());
                }
            }
            ["read", ns] => writeln!(replies, "{:x}", display.read(time(ns)?)?)?,
            ["check", ns] if display.check_picture(time(ns)?)? => {
                return Ok(writeln!(replies, "done")?);
            }
            ["check", _] => writeln!(replies, "more")?,
            _ => return Err(format!("the emulator sent '{line}', which is no request").into()),
        }
    }
    Err("the program ended before its picture was complete".into())
}
