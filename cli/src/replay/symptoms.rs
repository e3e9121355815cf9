//! Reasons for a blank or garbled screen that break no rule.

use glcd_sim::{Rule, Signal};

use super::args::Args;
use super::findings::Finding;
use super::pixel_format::PixelFormat;
use super::player::Player;

/// Each is a clause for the user, or `None` if the capture does not show it.
#[derive(Default)]
pub struct Symptoms {
    pub nothing_written: Option<String>,
    pub too_slow: Option<String>,
    pub no_data: Option<String>,
    pub model_too_slow: Option<String>,
    pub unselected: Option<String>,
    pub off: Option<String>,
    pub too_few_lines: Option<String>,
    pub no_backlight: Option<String>,
}

impl Symptoms {
    pub fn find(player: &Player<'_>, findings: &[Finding], args: &Args) -> Self {
        let Player {
            sim,
            wiring,
            traffic,
            ..
        } = player;
        let stats = sim.stats();
        let mut symptoms = Self {
            too_slow: player.sampling.doubt(),
            ..Self::default()
        };
        if stats.write_strobes + stats.spi_bytes == 0 {
            symptoms.nothing_written = Some("nothing was written to the display; check the strobe or clock, and the chip select".into());
        }
        if traffic.unselected > 0 {
            symptoms.unselected = Some(format!(
                "{} of the writes selected no chip; if the module's selects work another way, choose \
                 another --panel or give --selects",
                traffic.unselected
            ));
        }
        if !wiring.has_data {
            let lines = if wiring.link(Signal::Sck).is_some() {
                "the data line, MOSI"
            } else {
                "all of the data lines D0 to D7"
            };
            symptoms.no_data = Some(format!(
                "there is no picture without {lines}, so only the timing was checked"
            ));
        }
        if symptoms.nothing_written.is_some() || symptoms.no_data.is_some() {
            return symptoms;
        }

        if traffic.reads.ready_early > 0
            && findings.iter().any(|finding| finding.rule == Rule::Busy)
        {
            symptoms.model_too_slow = Some(
                "the status reads show the module ready while the model is busy, so it is quicker than \
                 the model and may have lost nothing; give a shorter --busy"
                    .into(),
            );
        }
        if !sim.is_on() {
            let hint = if args.after_start_up {
                ""
            } else {
                "; if the capture begins after start-up, add --after-start-up"
            };
            symptoms.off = Some(format!(
                "the display, or part of it, is off at the end{hint}"
            ));
        }
        if let Some(readings) = sim.readings() {
            if readings.backlight_duty == 0 && !args.after_start_up {
                symptoms.no_backlight = Some("the PWM output is off, which leaves the screen dark if it drives the backlight".into());
            }
            let format = PixelFormat::programmed(sim)
                .or((!args.after_start_up).then_some(PixelFormat::DEFAULT));
            let (needed, found) = (format.map_or(0, PixelFormat::lines), wiring.data_lines());
            symptoms.too_few_lines = (needed > found).then(|| {
                format!("the pixel format (command 0xF0) uses {needed} data lines, but the trace has {found}")
            });
        }
        symptoms
    }

    pub fn all(&self) -> impl Iterator<Item = &String> {
        [
            &self.nothing_written,
            &self.too_slow,
            &self.no_data,
            &self.model_too_slow,
            &self.unselected,
            &self.off,
            &self.too_few_lines,
            &self.no_backlight,
        ]
        .into_iter()
        .flatten()
    }
}
