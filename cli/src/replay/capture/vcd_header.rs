//! The declarations of a value change dump (IEEE 1364, clause 18).
//!
//! Real tools stray from the standard in ways that the `vcd` crate refuses: scopes without a name,
//! spaces in names, types and keywords of their own, and VHDL's nine levels.

use std::collections::BTreeMap;

use super::header::{Header, Origin, Stop};
use super::tokens::Tokens;
use crate::replay::channel::Channel;
use crate::replay::units::{self, NS, Period};

/// These bound the memory in use.
const LONGEST_MIB: usize = 16;
const MOST_CHANNELS: usize = 1_000_000;
const LONGEST_PATH: usize = 4096;
/// A wider vector is a memory, not a bus.
const WIDEST: u32 = 64;

/// What `$version` or `$comment` says, in lower case, and the kind of tool that says so.
const TOOLS: [(&str, Origin); 11] = [
    ("glcd-sim", Origin::Simulator),
    ("sigrok", Origin::Analyser),
    ("saleae", Origin::Analyser),
    ("kingst", Origin::Analyser),
    ("icarus", Origin::Hdl),
    ("ghdl", Origin::Hdl),
    ("verilat", Origin::Hdl),
    ("modelsim", Origin::Hdl),
    ("questa", Origin::Hdl),
    ("vivado", Origin::Hdl),
    ("nvc ", Origin::Hdl),
];

/// The number of each variable, by its identifier code.
pub type Codes = BTreeMap<Vec<u8>, usize>;

pub fn recognise(start: &[u8]) -> bool {
    let mut lines = start.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii);
    let first = lines.find(|line| !line.is_empty() && !is_sigrok_remark(line));
    first.is_some_and(|line| line.starts_with(b"$"))
}

/// sigrok-cli puts lines of its own among those of the file.
pub fn is_sigrok_remark(line: &[u8]) -> bool {
    line.starts_with(b"META") || line.starts_with(b"FRAME-")
}

pub fn read(words: &mut Tokens) -> Result<(Header, Codes), Stop> {
    let mut header = Header {
        channels: Vec::new(),
        tick: NS,
        period: None,
        origin: Origin::Unknown,
        assumed_unit: Some("there is no $timescale, so times were taken as nanoseconds"),
    };
    let (mut codes, mut scopes) = (Codes::new(), Vec::new());
    let mut has_hierarchy = false;
    loop {
        next(words)?;
        if is_sigrok_remark(&words.token) {
            if words.token == b"META" {
                words.next_line()?;
            }
            continue;
        }
        let keyword = words.text().into_owned();
        if keyword == "$dumpvars" {
            // Migen leaves $enddefinitions out.
            break;
        }
        if !keyword.starts_with('$') {
            return Err(words.mistake("VCD", "a value comes before $enddefinitions,"));
        }
        let fields = fields(words)?;
        let text = || String::from_utf8_lossy(&fields.join(&b' ')).into_owned();
        match keyword.as_str() {
            "$enddefinitions" => break,
            "$timescale" => {
                header.assumed_unit = None;
                header.tick = match units::time(&text()) {
                    Some(0) => return Err(Stop::Bad("the timescale is zero".to_owned())),
                    Some(tick @ ..units::FIFTY_YEARS) => tick,
                    _ => return Err(words.mistake("VCD", "invalid timescale")),
                };
            }
            "$version" | "$comment" => note_tool(&mut header, &text()),
            "$scope" => {
                let name = String::from_utf8_lossy(&fields[fields.len().min(1)..].join(&b'_'))
                    .into_owned();
                let outer = scopes.last().cloned().unwrap_or_default();
                has_hierarchy |= !scopes.is_empty();
                scopes.push(if name.is_empty() {
                    outer
                } else {
                    format!("{outer}{name}.")
                });
                if scopes
                    .last()
                    .is_some_and(|path: &String| path.len() + scopes.len() > LONGEST_PATH)
                {
                    return Err(words.mistake("VCD", "the scopes are nested too deeply"));
                }
            }
            "$upscope" => drop(scopes.pop()),
            "$var" => {
                let scope = scopes.last().map_or("", String::as_str);
                declare(&mut header.channels, &mut codes, scope, &fields)
                    .ok_or_else(|| words.mistake("VCD", "invalid $var"))?;
                if header.channels.len() > MOST_CHANNELS {
                    return Err(Stop::Bad(format!(
                        "it has more than {MOST_CHANNELS} bits of signals; dump only the scope that has the display's"
                    )));
                }
            }
            _ => {}
        }
    }
    if header.origin == Origin::Unknown && has_hierarchy {
        header.origin = Origin::Hdl;
    }
    Ok((header, codes))
}

fn next(words: &mut Tokens) -> Result<(), Stop> {
    if !words.next_word()? {
        Err(Stop::Cut { line: words.line })
    } else if words.position > LONGEST_MIB << 20 {
        Err(Stop::Bad(format!(
            "there is no $enddefinitions in the first {LONGEST_MIB} MiB"
        )))
    } else {
        Ok(())
    }
}

/// The words up to the next `$end`.
fn fields(words: &mut Tokens) -> Result<Vec<Vec<u8>>, Stop> {
    let mut fields = Vec::new();
    loop {
        next(words)?;
        match words.token.strip_suffix(b"$end") {
            Some(last) => {
                return Ok(fields
                    .into_iter()
                    .chain((!last.is_empty()).then(|| last.to_vec()))
                    .collect());
            }
            None => fields.push(words.token.clone()),
        }
    }
}

fn note_tool(header: &mut Header, text: &str) {
    let text = text.to_lowercase();
    if let Some(&(_, origin)) = TOOLS.iter().find(|(name, _)| text.contains(name)) {
        header.origin = origin;
    }
    // sigrok and DSView write "Acquisition with 8/16 channels at 24 MHz".
    let rate = text
        .strip_prefix("acquisition with")
        .and_then(|rest| rest.rsplit_once(" at "));
    if let Some(hertz) = rate.and_then(|(_, rate)| units::hertz(rate)) {
        (header.period, header.origin) = (Some(Period::of_rate(hertz)), Origin::Analyser);
    }
}

fn declare(
    channels: &mut Vec<Channel>,
    codes: &mut Codes,
    scope: &str,
    fields: &[Vec<u8>],
) -> Option<()> {
    let [kind, width, code, name @ ..] = fields else {
        return None;
    };
    let width: u32 = std::str::from_utf8(width).ok()?.parse().ok()?;
    let count = codes.len();
    let variable = *codes.entry(code.clone()).or_insert(count);
    let name = String::from_utf8_lossy(&name.join(&b' ')).into_owned();
    let is_wire = !matches!(
        &kind[..],
        b"real" | b"realtime" | b"string" | b"parameter" | b"event"
    );
    if !is_wire || width > WIDEST || name.len() > LONGEST_PATH {
        return Some(());
    }
    let (stem, rightmost) = match split_index(&name) {
        Some((stem, left, right)) => (stem, Some((right, if left < right { -1 } else { 1 }))),
        None => (name.as_str(), (width > 1).then_some((0, 1))),
    };
    for (bit, offset) in (0..i64::from(width)).enumerate() {
        let name = match rightmost {
            Some((number, step)) => format!("{stem}[{}]", i64::from(number) + step * offset),
            None => stem.to_owned(),
        };
        channels.push(Channel::new(scope, &name, variable, bit));
    }
    Some(())
}

/// Splits `data [7:0]`, `data[7:0]` or `data[3]` into the name and the numbers of its outer bits.
fn split_index(name: &str) -> Option<(&str, i32, i32)> {
    let (stem, index) = name.strip_suffix(']')?.rsplit_once('[')?;
    let (left, right) = index.split_once(':').unwrap_or((index, index));
    let (left, right) = (left.trim().parse().ok()?, right.trim().parse().ok()?);
    (!stem.is_empty()).then(|| (stem.trim_end(), left, right))
}
