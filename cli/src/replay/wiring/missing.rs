//! What happens when a capture lacks lines.

use glcd_sim::Signal;

use super::connector::{Connector, carries_data};
use super::links::{Link, Wiring};
use super::search::Search;

/// Refuses a capture that lacks a line.
///
/// A missing data line is accepted if the capture has no spare channel for it, or if `--map` says
/// that it is `absent`. Only the timing is then checked.
pub fn check(
    mut wiring: Wiring,
    connector: &Connector,
    search: &Search<'_>,
    absent: &[Signal],
) -> Result<Wiring, String> {
    let lines = connector.lines().into_iter();
    let missing = lines.filter(|&(signal, needed)| needed && !wiring.sets(signal));
    let mut missing: Vec<_> = missing.map(|(signal, _)| signal).collect();
    let lacking = missing
        .iter()
        .filter(|&&signal| carries_data(signal))
        .count();
    let spare = search
        .channels
        .iter()
        .filter(|channel| wiring.is_free(channel));
    wiring.has_data = spare.take(lacking).count() == lacking
        && !absent.iter().any(|&signal| carries_data(signal))
        && (lacking > 0 || wiring.links.iter().any(|link| carries_data(link.signal)));

    if !wiring.has_data {
        missing.retain(|&signal| !matches!(signal, Signal::D(_) | Signal::Mosi));
        // sigrok calls its channels D0, D1 and so on. If the strobe is on one of those, the
        // names of the others mean nothing either.
        let is_data = |link: &Link| matches!(link.signal, Signal::D(_));
        let stem = |link: &Link| link.channel.numbered().map(|(stem, _)| stem.to_owned());
        let controls: Vec<_> = wiring
            .links
            .iter()
            .filter(|link| !is_data(link))
            .map(stem)
            .collect();
        wiring
            .links
            .retain(|link| !(is_data(link) && link.guessed && controls.contains(&stem(link))));
    }
    let labels: Vec<_> = missing
        .iter()
        .map(|&signal| connector.label(signal))
        .collect();
    let Some(first) = labels.first() else {
        return Ok(wiring);
    };
    let alternative = match missing[0] {
        Signal::D(..8) => ", or check the timing alone with --map D=none",
        Signal::Mosi => ", or check the timing alone with --map MOSI=none",
        _ => "",
    };
    Err(format!(
        "missing signal {}; name the channel with --map {first}=NAME{alternative} ({})",
        labels.join(", "),
        search.inventory()
    ))
}
