//! Tells the user which channel was taken for each signal.

use glcd_sim::Signal;

use super::connector::Connector;
use super::links::{Link, Wiring};

const WIDTH: usize = 100;

/// Lists the links in the form that `--map` takes, with their scopes if `with_scopes`. A signal that
/// is `left_out` counts as not captured.
pub fn summary(
    wiring: &Wiring,
    connector: &Connector,
    with_scopes: bool,
    left_out: Option<Signal>,
) -> String {
    let name = |link: &Link| {
        let name = if with_scopes {
            &link.channel.path
        } else {
            &link.channel.name
        };
        format!(
            "{}{}",
            if link.inverted { "!" } else { "" },
            name.escape_debug()
        )
    };
    let mut links: Vec<_> = wiring
        .links
        .iter()
        .filter(|link| Some(link.signal) != left_out)
        .collect();
    links.sort_by_key(|link| link.signal);
    let mut items = Vec::new();
    for run in links.chunk_by(|a, b| follows(a, b)) {
        let (first, last) = (run[0], run[run.len() - 1]);
        items.push(match run.len() {
            1 => format!("{}={}", connector.label(first.signal), name(first)),
            _ => format!(
                "{}..{}={}..{}",
                first.signal,
                last.signal,
                name(first),
                last.channel.name.escape_debug()
            ),
        });
    }
    for &(signal, high) in &wiring.ties {
        items.push(format!(
            "{}={}",
            connector.label(signal),
            if high { "high" } else { "low" }
        ));
    }
    let lines = connector.lines().into_iter().map(|(signal, _)| signal);
    let absent = lines.filter(|&signal| !wiring.sets(signal) || Some(signal) == left_out);
    let controls = absent.filter(|signal| !matches!(signal, Signal::D(_)));
    items.extend(controls.map(|signal| format!("{}=none", connector.label(signal))));

    let (mut text, mut column) = (String::from("Channels:"), "Channels:".len());
    for (index, item) in items.iter().enumerate() {
        if index > 0 {
            text += ",";
        }
        column += item.len() + 2;
        if index > 0 && column > WIDTH {
            text += "\n         ";
            column = "Channels:".len() + item.len() + 2;
        }
        text = text + " " + item;
    }
    text + "\n"
}

/// Whether `b` is the data line after `a`, and on the channel that is numbered after `a`'s.
fn follows(a: &Link, b: &Link) -> bool {
    let next_channel = a
        .channel
        .numbered()
        .map(|(stem, number)| (stem, number.wrapping_add(1)));
    matches!((a.signal, b.signal), (Signal::D(m), Signal::D(n)) if m + 1 == n)
        && a.inverted == b.inverted
        && next_channel.is_some_and(|next| b.channel.numbered() == Some(next))
}
