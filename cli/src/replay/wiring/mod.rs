//! Matches the channels of a trace to the lines of a module: by `--map`, and then by their names.

mod connector;
mod links;
mod missing;
mod search;
mod summary;

use glcd_sim::{Interface, Signal};

use super::capture::{Header, Origin};
use super::channel::Channel;
use super::map::{Mapping, Source};
use super::names::{Selects, has_owner};
pub use connector::{Connector, strobes};
pub use links::{Link, Wiring};
use search::Search;
pub use summary::summary;

/// The first of `interfaces` whose strobe is in the trace.
pub fn detect_bus(interfaces: &[Interface], header: &Header, map: &[Mapping]) -> Interface {
    let search = Search::new(&header.channels);
    let rank = |&interface: &Interface| {
        let strobe = strobes(interface)[0];
        let mapping = map.iter().find(|mapping| mapping.signal == Some(strobe));
        match (mapping, search.usual(strobe, Selects::Single).first()) {
            (
                Some(Mapping {
                    source: Source::Absent,
                    ..
                }),
                _,
            )
            | (None, None) => 3,
            (Some(_), _) => 0,
            // A design's own `we` or `clk` must not win over its `lcd_e`.
            (_, Some(group)) if header.origin == Origin::Hdl && has_owner(&group[0].plain) => 1,
            _ => 2,
        }
    };
    interfaces
        .iter()
        .copied()
        .min_by_key(rank)
        .unwrap_or(Interface::I8080)
}

pub fn find(connector: &Connector, header: &Header, map: &[Mapping]) -> Result<Wiring, String> {
    let mut finder = Finder {
        connector,
        search: Search::new(&header.channels),
        is_hdl: header.origin == Origin::Hdl,
        absent: Vec::new(),
        wiring: Wiring {
            interface: connector.interface,
            links: Vec::new(),
            ties: Vec::new(),
            has_data: true,
            remarks: Vec::new(),
        },
    };
    finder.follow(map)?;
    finder.recognise_the_rest()?;
    missing::check(finder.wiring, connector, &finder.search, &finder.absent)
}

struct Finder<'a> {
    connector: &'a Connector,
    search: Search<'a>,
    is_hdl: bool,
    /// What `--map` says was not captured.
    absent: Vec<Signal>,
    wiring: Wiring,
}

impl Finder<'_> {
    fn is_settled(&self, signal: Signal) -> bool {
        self.wiring.sets(signal) || self.absent.contains(&signal)
    }

    fn link(&mut self, signal: Signal, channel: &Channel, inverted: bool, guessed: bool) {
        if signal == strobes(self.connector.interface)[0] {
            self.search.home = Some(channel.scope().to_owned());
        }
        let channel = channel.clone();
        self.wiring.links.push(Link {
            signal,
            channel,
            inverted,
            guessed,
        });
    }

    fn follow(&mut self, map: &[Mapping]) -> Result<(), String> {
        let lines = self.connector.lines();
        for Mapping { signal, source } in map {
            let target = signal.unwrap_or(Signal::D(0));
            if !lines.iter().any(|&(line, _)| line == target) {
                return Err(format!(
                    "--map names {target}, which this panel and bus do not have"
                ));
            }
            let Some(signal) = *signal else { continue };
            if self.is_settled(signal) {
                return Err(format!("--map names {signal} twice"));
            }
            match source {
                &Source::Tied(high) => self.wiring.ties.push((signal, high)),
                Source::Absent => self.absent.push(signal),
                Source::Channel { name, inverted } => {
                    self.link(signal, self.search.called(signal, name)?, *inverted, false);
                }
            }
        }
        for Mapping { source, .. } in map.iter().filter(|mapping| mapping.signal.is_none()) {
            match source {
                Source::Tied(_) => {
                    return Err(
                        "--map cannot tie all the data lines; D=none checks the timing alone"
                            .to_owned(),
                    );
                }
                Source::Absent => self.absent.extend((0..self.connector.data).map(Signal::D)),
                Source::Channel { name, inverted } => self.follow_data(name, *inverted)?,
            }
        }
        Ok(())
    }

    /// Takes a vector, or channels that are numbered after one stem, from the lowest up.
    fn follow_data(&mut self, stem: &str, inverted: bool) -> Result<(), String> {
        let free = self
            .search
            .channels
            .iter()
            .filter(|channel| self.wiring.is_free(channel));
        let mut bits: Vec<_> = free
            .filter_map(|channel| Some((channel.number_after(stem)?, channel)))
            .collect();
        bits.sort_by_key(|&(number, _)| number);
        if bits.is_empty() {
            return Err(self.search.no_channel(stem));
        }
        for (n, same) in (0..self.connector.data).zip(bits.chunk_by(|a, b| a.0 == b.0)) {
            let channel = self
                .search
                .choose(Signal::D(n), same.iter().map(|&(_, channel)| channel))?;
            if let Some(channel) = channel.filter(|_| !self.is_settled(Signal::D(n))) {
                self.link(Signal::D(n), channel, inverted, false);
            }
        }
        Ok(())
    }

    fn recognise_the_rest(&mut self) -> Result<(), String> {
        let from_zero = self.search.usual(Signal::Cs(0), Selects::From(0));
        let selects = match self.connector.selects.len() {
            1 => Selects::Single,
            _ => Selects::From(u8::from(
                !from_zero.iter().any(|group| group[0].plain.contains('0')),
            )),
        };
        // The strobe comes first, because its scope and its prefix guide the search for the others.
        let strobe = strobes(self.connector.interface)[0];
        for (signal, needed) in [(strobe, true)].into_iter().chain(self.connector.lines()) {
            if self.is_settled(signal) {
                continue;
            }
            let is_free = |channel: &Channel| self.wiring.is_free(channel);
            let any = || self.search.recognise(signal, selects, is_free);
            let found = match self.wiring.link(strobe).filter(|_| self.is_hdl) {
                None => any()?,
                // A design has a `rst` or a `cs` of its own, which is not the display's.
                Some(strobe) => {
                    let owned = has_owner(&strobe.channel.plain);
                    let alike = self.search.recognise(signal, selects, |channel| {
                        is_free(channel)
                            && if owned {
                                has_owner(&channel.plain)
                            } else {
                                self.search.is_home(channel)
                            }
                    })?;
                    match (alike, any()) {
                        (None, other) if needed => other?,
                        (None, Ok(Some(Channel { path, .. })))
                            if !matches!(signal, Signal::D(_)) =>
                        {
                            let label = self.connector.label(signal);
                            self.wiring.remarks.push(format!(
                                "{path} looks like the design's own signal and was not taken as {label}; \
                                 if it reaches the display, add --map {label}={path}"
                            ));
                            None
                        }
                        (alike, _) => alike,
                    }
                }
            };
            if let Some(channel) = found {
                self.link(signal, channel, false, true);
            }
        }
        Ok(())
    }
}
