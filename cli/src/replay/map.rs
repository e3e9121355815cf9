//! One item of `--map`.

use std::str::FromStr;

use glcd_sim::Signal;

use super::names::{Selects, plain, spellings};

#[derive(Clone)]
pub struct Mapping {
    /// `None` is all the data lines.
    pub signal: Option<Signal>,
    pub source: Source,
}

#[derive(Clone)]
pub enum Source {
    Channel {
        name: String,
        inverted: bool,
    },
    Tied(bool),
    /// Not captured, whatever the names of the channels suggest.
    Absent,
}

impl FromStr for Mapping {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (key, name) = text
            .split_once('=')
            .filter(|(_, name)| !name.is_empty())
            .ok_or("expected SIGNAL=NAME, such as RS=D8")?;
        let source = match name {
            "low" | "high" => Source::Tied(name == "high"),
            "none" => Source::Absent,
            _ => Source::Channel {
                name: name.trim_start_matches('!').to_owned(),
                inverted: name.starts_with('!'),
            },
        };
        let signal = match plain(key).as_str() {
            "d" | "db" | "data" => None,
            "cs0" => return Err("selects are CS, or CS1 and up".to_owned()),
            name => Some(signal(name).ok_or_else(|| {
                format!("{key} is not one of D, D0 to D23, RS, WR, RD, E, RW, CS, CS1 to CS8, RST, SCK and MOSI")
            })?),
        };
        Ok(Self { signal, source })
    }
}

fn signal(name: &str) -> Option<Signal> {
    use Signal::{Cs, D, E, Mosi, Rd, Rs, Rst, Rw, Sck, Wr};
    let numbered = (0..24)
        .map(D)
        .chain((0..8).map(Cs))
        .map(|signal| (signal, Selects::From(1)));
    let others = [Rs, Wr, Rd, E, Rw, Rst, Sck, Mosi, Cs(0)].map(|signal| (signal, Selects::Single));
    numbered
        .chain(others)
        .find(|&(signal, selects)| {
            spellings(signal, selects)
                .iter()
                .any(|spelling| spelling == name)
        })
        .map(|(signal, _)| signal)
}
