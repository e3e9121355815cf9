//! The command line of `glcd replay`.

use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use glcd_sim::Ks0108;

use super::findings::Allowance;
use super::map::Mapping;
use super::panel::{self, Controller, Panel};
use super::pixel_format::PixelFormat;
use crate::error::Error;

const MODULE: &str = "Options for the module";

/// Show what a display makes of a logic-analyser capture
///
/// Feeds the capture to a simulated module, writes its glass as a PNG file and lists the rules that
/// were broken. The exit status is 0 if none was, 1 if any was that --allow does not name, and 2 for a
/// bad file or a missing signal.
#[derive(clap::Args)]
#[command(after_help = panel::help())]
pub struct Args {
    /// A VCD file, a sigrok session (.sr) or an analyser's CSV, plain or in gzip; - is standard input
    pub(super) trace: PathBuf,

    /// The module that was connected; see the list below
    #[arg(short, long)]
    pub(super) panel: Panel,

    /// The PNG file to write, or - for standard output
    #[arg(short, long)]
    pub(super) output: Option<PathBuf>,

    /// Say which channel a signal is on: RS=D8, D=PORTB, RST=!inverted, CS1=high, D=none
    #[arg(short, long, value_name = "SIGNAL=NAME", value_delimiter = ',')]
    pub(super) map: Vec<Mapping>,

    /// Leave these out of the exit status: warnings, or names of rules such as clock-range
    #[arg(long, value_name = "RULES", value_delimiter = ',')]
    pub(super) allow: Vec<Allowance>,

    /// List the decoded traffic with its times; for an SSD1963, also the Registers to paste
    #[arg(long)]
    pub(super) log: bool,

    /// The capture begins after start-up: take the display as on, upright and cleared
    #[arg(long, aliases = ["after-startup", "initialised", "initialized"])]
    pub(super) after_start_up: bool,

    /// The sampling period, such as 42ns; only spans that are certainly too short are reported
    /// [default: from the file, or inferred from its time stamps]
    #[arg(long, value_name = "TIME", value_parser = duration)]
    pub(super) resolution: Option<Duration>,

    /// Ignore every rule about time, for a trace from an emulator
    #[arg(long, conflicts_with = "resolution")]
    pub(super) untimed: bool,

    /// Replay a file that is cut short up to the cut
    #[arg(long)]
    pub(super) truncated: bool,

    /// KS0108: for each chip from the left, the levels of CS1, CS2... that select it, such as 01,10
    #[arg(long, value_name = "TABLE", value_parser = selects, help_heading = MODULE)]
    pub(super) selects: Option<String>,

    /// KS0108: how long a chip is busy after an access [default: 12us]
    #[arg(long, value_name = "TIME", value_parser = duration, help_heading = MODULE)]
    pub(super) busy: Option<Duration>,

    /// SSD1963: the crystal or clock input [default: 10]
    #[arg(long, value_name = "MHZ", value_parser = crystal, help_heading = MODULE)]
    pub(super) crystal: Option<u32>,

    /// SSD1963: the depth of the glass [default: as programmed]
    #[arg(long, value_name = "BITS", help_heading = MODULE,
          value_parser = PossibleValuesParser::new(["18", "24"]).try_map(|bits| bits.parse::<u8>()))]
    pub(super) glass_bits: Option<u8>,

    /// SSD1963: the pixel format that start-up chose [default: by the data lines in the trace]
    #[arg(long, value_name = "LINES", requires = "after_start_up", help_heading = MODULE)]
    pub(super) pixel_format: Option<PixelFormat>,

    /// SSD1963, SSD1331, SSD1332: the glass is wired mirrored left to right
    #[arg(long, help_heading = MODULE)]
    pub(super) mirror_x: bool,

    /// SSD1963, SSD1331, SSD1332: the glass is wired mirrored top to bottom
    #[arg(long, help_heading = MODULE)]
    pub(super) mirror_y: bool,

    /// SSD1963, SSD1331, SSD1332: the glass has red and blue the other way round
    #[arg(long, help_heading = MODULE)]
    pub(super) bgr: bool,

    /// SSD1331, SSD1332: scale the time that drawing commands take [default: 100]
    #[arg(long, value_name = "PERCENT", help_heading = MODULE)]
    pub(super) drawing_time: Option<u32>,

    /// TFT320240C256: accept /CS staying low between bytes
    #[arg(long, help_heading = MODULE)]
    pub(super) held_cs: bool,
}

impl Args {
    /// Refuses an option that the panel would ignore.
    pub(super) fn check(&self) -> Result<(), Error> {
        let controller = &self.panel.controller;
        let ks0108 = controller.is_ks0108();
        let ssd1963 = matches!(controller, Controller::Ssd1963 { .. });
        let oled = matches!(controller, Controller::Ssd1331 | Controller::Ssd1332);
        let options = [
            ("--selects", self.selects.is_some(), ks0108),
            ("--busy", self.busy.is_some(), ks0108),
            ("--crystal", self.crystal.is_some(), ssd1963),
            ("--glass-bits", self.glass_bits.is_some(), ssd1963),
            ("--pixel-format", self.pixel_format.is_some(), ssd1963),
            ("--mirror-x", self.mirror_x, ssd1963 || oled),
            ("--mirror-y", self.mirror_y, ssd1963 || oled),
            ("--bgr", self.bgr, ssd1963 || oled),
            ("--drawing-time", self.drawing_time.is_some(), oled),
            (
                "--held-cs",
                self.held_cs,
                matches!(controller, Controller::Tft320240c256),
            ),
        ];
        let panel = &self.panel.name;
        if let Some((option, ..)) = options
            .iter()
            .find(|(_, given, applies)| *given && !applies)
        {
            return Err(Error::new(
                Path::new(option),
                format_args!("does not apply to {panel}"),
            ));
        }
        if let (Controller::Ks0108 { selects, .. }, Some(table)) = (controller, &self.selects) {
            let [chips, rows] = [*selects, table].map(|table| table.split(',').count());
            if chips != rows {
                let cause = format!("{panel} has {chips} chips, but the table has {rows}");
                return Err(Error::new(Path::new("--selects"), cause));
            }
        }
        Ok(())
    }
}

fn duration(text: &str) -> Result<Duration, &'static str> {
    [
        ("ns", 1e-9),
        ("us", 1e-6),
        ("µs", 1e-6),
        ("ms", 1e-3),
        ("s", 1.0),
    ]
    .into_iter()
    .find_map(|(unit, seconds)| {
        Some(text.strip_suffix(unit)?.trim().parse::<f64>().ok()? * seconds)
    })
    .or((text == "0").then_some(0.0))
    .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
    .ok_or("expected a time with its unit, such as 250ns, 20us or 1.5ms")
}

#[expect(
    clippy::cast_possible_truncation,
    clippy::cast_sign_loss,
    reason = "the range is checked"
)]
fn crystal(text: &str) -> Result<u32, &'static str> {
    match text
        .to_lowercase()
        .trim_end_matches("mhz")
        .trim()
        .parse::<f64>()
    {
        Ok(mhz @ 2.5..=50.0) => Ok((mhz * 1e6).round() as u32),
        _ => Err("expected 2.5 to 50 (MHz)"),
    }
}

fn selects(text: &str) -> Result<String, &'static str> {
    Ks0108::try_with_selects(&text.split(',').collect::<Vec<_>>())
        .map(|_| text.to_owned())
        .ok_or(
            "expected 1 to 4 different rows of 0, 1 and x, all of one length, such as 011,101,110",
        )
}
