//! Which channel of the trace carries which signal.

use glcd_sim::{Interface, Signal};

use super::header::Wire;
use super::map::{Mapping, Source};
use super::names::{Selects, plain, spellings};

/// The lines that a module has.
pub struct Connector {
    pub interface: Interface,
    pub data: u8,
    pub needed_data: u8,
    pub selects: Vec<Signal>,
    pub selects_needed: bool,
}

impl Connector {
    /// The strobe or clock, and the line that goes with it.
    fn strobes(&self) -> [Signal; 2] {
        match self.interface {
            Interface::I8080 => [Signal::Wr, Signal::Rd],
            Interface::M6800 => [Signal::E, Signal::Rw],
            _ => [Signal::Sck, Signal::Mosi],
        }
    }

    /// Each line, and whether a trace must have it. Modules often tie the others.
    fn lines(&self) -> Vec<(Signal, bool)> {
        let serial = self.interface == Interface::Spi;
        let [strobe, partner] = self.strobes();
        (0..if serial { 0 } else { self.data })
            .map(|n| (Signal::D(n), n < self.needed_data))
            .chain([
                (Signal::Rs, true),
                (strobe, true),
                (partner, serial),
                (Signal::Rst, false),
            ])
            .chain(
                self.selects
                    .iter()
                    .map(|&select| (select, self.selects_needed)),
            )
            .collect()
    }

    pub fn has_strobe(&self, wires: &[Wire], map: &[Mapping]) -> bool {
        let strobe = self.strobes()[0];
        let names = spellings(strobe, Selects::Single);
        map.iter().any(|mapping| mapping.signal == Some(strobe))
            || wires.iter().any(|wire| names.contains(&wire.plain))
    }

    fn label(&self, signal: Signal) -> String {
        if self.selects == [signal] {
            "CS".to_owned()
        } else {
            signal.to_string()
        }
    }
}

pub struct Link {
    pub signal: Signal,
    pub wire: Wire,
    pub inverted: bool,
}

#[derive(Default)]
pub struct Wiring {
    pub links: Vec<Link>,
    pub ties: Vec<(Signal, bool)>,
}

impl Wiring {
    /// Follows the map, and finds the rest by their usual names.
    pub fn find(connector: &Connector, wires: &[Wire], map: &[Mapping]) -> Result<Self, String> {
        let mut wiring = Self::default();
        let lines = connector.lines();
        for Mapping { signal, source } in map {
            let target = signal.unwrap_or(Signal::D(0));
            if !lines.iter().any(|&(line, _)| line == target) {
                return Err(format!(
                    "--map names {target}, which this panel and bus do not have"
                ));
            }
            if let Some(signal) = *signal {
                wiring.map(signal, source, wires)?;
            }
        }
        for Mapping { source, .. } in map.iter().filter(|mapping| mapping.signal.is_none()) {
            wiring.map_data(source, wires, connector.data)?;
        }

        let from_zero = spellings(Signal::Cs(0), Selects::From(0));
        let selects = match connector.selects.len() {
            1 => Selects::Single,
            _ => {
                Selects::From(u8::from(!wires.iter().any(|wire| {
                    wire.plain.contains('0') && from_zero.contains(&wire.plain)
                })))
            }
        };
        let mut missing = Vec::new();
        for (signal, needed) in lines {
            if !wiring.sets(signal) && !wiring.recognise(signal, selects, wires)? && needed {
                missing.push(connector.label(signal));
            }
        }
        match &missing[..] {
            [] => Ok(wiring),
            [first, ..] => Err(format!(
                "missing signal {}; name the channel with --map {first}=NAME ({})",
                missing.join(", "),
                inventory(wires)
            )),
        }
    }

    /// Whether the trace carries `signal`.
    pub fn has(&self, signal: Signal) -> bool {
        self.links.iter().any(|link| link.signal == signal)
    }

    /// How many data lines there are from D0 without a gap.
    pub fn data_lines(&self) -> u8 {
        (0..24).find(|&n| !self.sets(Signal::D(n))).unwrap_or(24)
    }

    fn sets(&self, signal: Signal) -> bool {
        self.has(signal) || self.ties.iter().any(|&(tied, _)| tied == signal)
    }

    fn is_free(&self, wire: &Wire) -> bool {
        !self.links.iter().any(|link| link.wire.path == wire.path)
    }

    fn link(&mut self, signal: Signal, wire: &Wire, inverted: bool) {
        self.links.push(Link {
            signal,
            wire: wire.clone(),
            inverted,
        });
    }

    fn map(&mut self, signal: Signal, source: &Source, wires: &[Wire]) -> Result<(), String> {
        if self.sets(signal) {
            return Err(format!("--map names {signal} twice"));
        }
        match source {
            &Source::Tied(high) => self.ties.push((signal, high)),
            Source::Channel { name, inverted } => {
                let exact = only(signal, wires.iter().filter(|wire| wire.is_called(name)))?;
                let wire = match exact {
                    None => only(
                        signal,
                        wires.iter().filter(|wire| wire.plain == plain(name)),
                    )?,
                    found => found,
                };
                self.link(
                    signal,
                    wire.ok_or_else(|| no_channel(name, wires))?,
                    *inverted,
                );
            }
        }
        Ok(())
    }

    /// Takes a vector, or channels that are numbered after one stem, from the lowest up.
    fn map_data(&mut self, source: &Source, wires: &[Wire], lines: u8) -> Result<(), String> {
        let Source::Channel { name, inverted } = source else {
            return Err("--map cannot tie all the data lines".to_owned());
        };
        let mut bits: Vec<_> = wires
            .iter()
            .filter(|wire| self.is_free(wire))
            .filter_map(|wire| Some((wire.number_after(name)?, wire)))
            .collect();
        bits.sort_by_key(|&(number, _)| number);
        if bits.is_empty() {
            return Err(no_channel(name, wires));
        }
        for (n, same) in (0..lines).zip(bits.chunk_by(|a, b| a.0 == b.0)) {
            let signal = Signal::D(n);
            if let (false, Some(wire)) = (
                self.sets(signal),
                only(signal, same.iter().map(|&(_, wire)| wire))?,
            ) {
                self.link(signal, wire, *inverted);
            }
        }
        Ok(())
    }

    fn recognise(
        &mut self,
        signal: Signal,
        selects: Selects,
        wires: &[Wire],
    ) -> Result<bool, String> {
        for spelling in spellings(signal, selects) {
            if let Some(wire) = only(
                signal,
                wires
                    .iter()
                    .filter(|wire| wire.plain == spelling && self.is_free(wire)),
            )? {
                self.link(signal, wire, false);
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// The one candidate, which may be declared in several scopes.
fn only<'a>(
    signal: Signal,
    mut candidates: impl Iterator<Item = &'a Wire>,
) -> Result<Option<&'a Wire>, String> {
    let Some(first) = candidates.next() else {
        return Ok(None);
    };
    match candidates.find(|other| !other.is_same(first)) {
        Some(other) => Err(format!(
            "{signal} could be {} or {}; choose with --map",
            first.path, other.path
        )),
        None => Ok(Some(first)),
    }
}

fn no_channel(name: &str, wires: &[Wire]) -> String {
    format!(
        "missing signal {name}, which --map names ({})",
        inventory(wires)
    )
}

fn inventory(wires: &[Wire]) -> String {
    const LISTED: usize = 40;
    let names: Vec<_> = wires
        .iter()
        .take(LISTED)
        .map(|wire| wire.name.as_str())
        .collect();
    match wires.len() {
        0 => "the trace has no channels".to_owned(),
        1..=LISTED => format!("the trace has {}", names.join(", ")),
        count => format!(
            "the trace has {} and {} more",
            names.join(", "),
            count - LISTED
        ),
    }
}
