//! Which channel of the trace carries which signal.

use glcd_sim::{Interface, Signal};

use crate::replay::channel::Channel;

pub struct Link {
    pub signal: Signal,
    pub channel: Channel,
    pub inverted: bool,
    /// Found by its name, not by `--map`.
    pub guessed: bool,
}

pub struct Wiring {
    pub interface: Interface,
    pub links: Vec<Link>,
    pub ties: Vec<(Signal, bool)>,
    /// False if the capture lacks data lines, so that only its timing can be checked.
    pub has_data: bool,
    /// Notes for the user.
    pub remarks: Vec<String>,
}

impl Wiring {
    pub fn link(&self, signal: Signal) -> Option<&Link> {
        self.links.iter().find(|link| link.signal == signal)
    }

    /// The bit of `signal` in a word that has one for each link; 0 if the trace lacks it.
    pub fn bit(&self, signal: Signal) -> u64 {
        let index = self.links.iter().position(|link| link.signal == signal);
        index.map_or(0, |index| 1 << index)
    }

    /// Whether `signal` is in the trace or tied.
    pub fn sets(&self, signal: Signal) -> bool {
        self.link(signal).is_some() || self.ties.iter().any(|&(tied, _)| tied == signal)
    }

    /// How many data lines there are from D0 without a gap.
    pub fn data_lines(&self) -> u8 {
        (0..24).find(|&n| !self.sets(Signal::D(n))).unwrap_or(24)
    }

    pub fn is_free(&self, channel: &Channel) -> bool {
        !self
            .links
            .iter()
            .any(|link| link.channel.path == channel.path)
    }
}
