//! Finds channels by name.

use std::collections::HashMap;

use glcd_sim::Signal;

use crate::replay::channel::Channel;
use crate::replay::names::{Selects, plain, spellings};

pub struct Search<'a> {
    pub channels: &'a [Channel],
    by_plain_name: HashMap<&'a str, Vec<&'a Channel>>,
    /// The scope that the strobe was found in. The other lines are likely to be there too.
    pub home: Option<String>,
}

impl<'a> Search<'a> {
    pub fn new(channels: &'a [Channel]) -> Self {
        let mut by_plain_name = HashMap::<_, Vec<_>>::new();
        for channel in channels {
            by_plain_name
                .entry(channel.plain.as_str())
                .or_default()
                .push(channel);
        }
        Self {
            channels,
            by_plain_name,
            home: None,
        }
    }

    pub fn is_home(&self, channel: &Channel) -> bool {
        self.home.as_deref() == Some(channel.scope())
    }

    /// The channels that have a usual name of `signal`, grouped by name, the likeliest first.
    pub fn usual(&self, signal: Signal, selects: Selects) -> Vec<&[&'a Channel]> {
        let names = spellings(signal, selects);
        let groups = names
            .iter()
            .filter_map(|name| self.by_plain_name.get(name.as_str()));
        groups.map(Vec::as_slice).collect()
    }

    /// The `eligible` channel with the likeliest name for `signal`.
    pub fn recognise(
        &self,
        signal: Signal,
        selects: Selects,
        eligible: impl Fn(&Channel) -> bool,
    ) -> Result<Option<&'a Channel>, String> {
        let groups = self.usual(signal, selects).into_iter();
        let mut choices = groups.map(|group| {
            self.choose(
                signal,
                group.iter().copied().filter(|channel| eligible(channel)),
            )
        });
        choices.find_map(Result::transpose).transpose()
    }

    /// The channel that `--map` calls `name`.
    pub fn called(&self, signal: Signal, name: &str) -> Result<&'a Channel, String> {
        let exact = self
            .channels
            .iter()
            .filter(|channel| channel.is_called(name));
        let loose = self.by_plain_name.get(plain(name).as_str());
        match self.choose(signal, exact)? {
            Some(channel) => Ok(channel),
            None => self
                .choose(signal, loose.into_iter().flatten().copied())?
                .ok_or_else(|| self.no_channel(name)),
        }
    }

    /// Settles between channels of one name. A simulator dumps a port once in every scope that it
    /// passes through, and the outermost is the one that reaches the display.
    pub fn choose(
        &self,
        signal: Signal,
        candidates: impl Iterator<Item = &'a Channel>,
    ) -> Result<Option<&'a Channel>, String> {
        let mut candidates: Vec<_> = candidates.collect();
        if candidates.iter().any(|channel| self.is_home(channel)) {
            candidates.retain(|channel| self.is_home(channel));
        }
        let Some(&outermost) = candidates
            .iter()
            .min_by_key(|channel| channel.scope().matches('.').count())
        else {
            return Ok(None);
        };
        let is_inside = |channel: &Channel| {
            channel.scope() != outermost.scope() && channel.scope().starts_with(outermost.scope())
        };
        match candidates
            .iter()
            .find(|other| !other.is_same(outermost) && !is_inside(other))
        {
            Some(other) => Err(format!(
                "{signal} could be {} or {}; choose with --map",
                outermost.path, other.path
            )),
            None => Ok(Some(outermost)),
        }
    }

    pub fn no_channel(&self, name: &str) -> String {
        format!(
            "missing signal {name}, which --map names ({})",
            self.inventory()
        )
    }

    pub fn inventory(&self) -> String {
        const LISTED: usize = 40;
        let names: Vec<_> = self
            .channels
            .iter()
            .take(LISTED)
            .map(|channel| channel.name.as_str())
            .collect();
        match self.channels.len() {
            0 => "the trace has no channels".to_owned(),
            1..=LISTED => format!("the trace has {}", names.join(", ")),
            count => format!(
                "the trace has {} and {} more",
                names.join(", "),
                count - LISTED
            ),
        }
    }
}
