//! The names that `--panel` takes.

use std::fmt::Write;
use std::str::FromStr;

use glcd_sim::Interface;

#[derive(Clone)]
pub struct Panel {
    pub name: String,
    pub controller: Controller,
    /// `None` leaves it to the signals in the trace.
    pub interface: Option<Interface>,
}

#[derive(Clone, Copy)]
pub enum Controller {
    Ks0108 {
        selects: &'static str,
        stacked: bool,
    },
    Ssd1963 {
        width: u16,
        height: u16,
    },
    Ssd1331,
    Ssd1332,
    Tft320240c256,
    Ls020,
}

impl Controller {
    pub fn is_ks0108(self) -> bool {
        matches!(self, Self::Ks0108 { .. })
    }

    /// The buses that it can be strapped for.
    pub fn interfaces(self) -> &'static [Interface] {
        match self {
            Self::Ks0108 { .. } => &[Interface::M6800],
            Self::Ssd1963 { .. } => &[Interface::I8080, Interface::M6800],
            Self::Ssd1331 | Self::Ssd1332 => &[Interface::I8080, Interface::M6800, Interface::Spi],
            Self::Tft320240c256 => &[Interface::I8080],
            Self::Ls020 => &[Interface::Spi],
        }
    }
}

const fn ks0108(selects: &'static str) -> Controller {
    Controller::Ks0108 {
        selects,
        stacked: false,
    }
}

const fn ssd1963(width: u16, height: u16) -> Controller {
    Controller::Ssd1963 { width, height }
}

const FOUR_HIGH: &str = "1000,0100,0010,0001";

#[rustfmt::skip]
const PANELS: [(&str, Controller, &str); 18] = [
    ("ks0108-64x64", ks0108("1"), "one select, active high, or none"),
    ("ks0108-128x64", ks0108("10,01"), "two selects, active high"),
    ("ks0108-128x64-low", ks0108("01,10"), "two selects, active low"),
    ("ks0108-192x64", ks0108("011,101,110"), "three selects, active low"),
    ("ks0108-192x64-high", ks0108("100,010,001"), "three selects, active high"),
    ("ks0108-192x64-a", ks0108("00,01,10"), "two selects, decoded as 00, 01, 10"),
    ("ks0108-192x64-b", ks0108("00,10,01"), "two selects, decoded as 00, 10, 01"),
    ("ks0108-256x64", ks0108(FOUR_HIGH), "four selects, active high"),
    ("ks0108-256x64-decoded", ks0108("00,10,11,01"), "two selects, decoded as 00, 10, 11, 01"),
    ("ks0108-128x128", Controller::Ks0108 { selects: FOUR_HIGH, stacked: true }, "four selects, active high"),
    ("ssd1963-320x240", ssd1963(320, 240), "8080 or 6800"),
    ("ssd1963-480x272", ssd1963(480, 272), "8080 or 6800"),
    ("ssd1963-640x480", ssd1963(640, 480), "8080 or 6800; the Winstar WF57F"),
    ("ssd1963-800x480", ssd1963(800, 480), "8080 or 6800; any other size up to 864x480 works too"),
    ("ssd1331", Controller::Ssd1331, "96x64; 8080, 6800 or SPI"),
    ("ssd1332", Controller::Ssd1332, "96x64; 8080, 6800 or SPI"),
    ("tft320240c256", Controller::Tft320240c256, "320x240; 8080"),
    ("ls020", Controller::Ls020, "132x176; SPI"),
];

const SUFFIXES: [(&str, Interface); 3] = [
    ("-8080", Interface::I8080),
    ("-6800", Interface::M6800),
    ("-spi", Interface::Spi),
];

pub fn help() -> String {
    let mut text = String::from("Panels:\n");
    for (name, _, description) in PANELS {
        let _ = writeln!(text, "  {name:23}{description}");
    }
    text + "\nThe signals in the trace pick the bus. To name it, add -8080, -6800 or -spi, as in ssd1332-spi."
}

fn controller(name: &str) -> Option<Controller> {
    if let Some(&(_, controller, _)) = PANELS.iter().find(|(known, ..)| *known == name) {
        return Some(controller);
    }
    let (width, height) = name.strip_prefix("ssd1963-")?.split_once('x')?;
    match (width.parse(), height.parse()) {
        (Ok(width @ 1..=864), Ok(height @ 1..=480)) => Some(ssd1963(width, height)),
        _ => None,
    }
}

impl FromStr for Panel {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let name = text.to_lowercase();
        let (base, interface) = SUFFIXES
            .iter()
            .find_map(|&(suffix, interface)| Some((name.strip_suffix(suffix)?, Some(interface))))
            .unwrap_or((&name, None));
        let controller = controller(base).ok_or_else(|| format!("no such panel\n\n{}", help()))?;
        if interface.is_some_and(|interface| !controller.interfaces().contains(&interface)) {
            return Err(format!("{base} does not have that bus\n\n{}", help()));
        }
        Ok(Self {
            name,
            controller,
            interface,
        })
    }
}
