//! The fields of one line of a CSV file.

use super::csv_clock;
use super::header::level;
use super::vcd_header::is_sigrok_remark;
use crate::replay::units;

const MOST_COLUMNS: usize = 1024;

pub fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with([';', '#']) || is_sigrok_remark(line.as_bytes())
}

/// The fields of a line, without spaces and quotes around them.
pub fn split(line: &str, delimiter: char) -> Vec<&str> {
    let mut quoted = false;
    let fields = line.split(|c| {
        quoted ^= c == '"';
        c == delimiter && !quoted
    });
    let fields = fields.map(|field| field.trim().trim_matches('"').trim());
    let fields = fields.filter(|field| delimiter != ' ' || !field.is_empty());
    fields.take(MOST_COLUMNS).collect()
}

/// Like [`split`], without the empty fields that a spreadsheet leaves at the end.
pub fn filled(line: &str, delimiter: char) -> Vec<&str> {
    let mut fields = split(line, delimiter);
    while fields.last() == Some(&"") {
        fields.pop();
    }
    fields
}

/// One of `0`, `1`, `x` and `z`. A spreadsheet may have added decimals.
pub fn digit(field: &str) -> Option<u8> {
    match field.as_bytes() {
        &[digit] | &[digit, b'.' | b',', b'0'] | &[digit, b'.' | b',', b'0', b'0'] => level(digit),
        _ => None,
    }
}

/// Whether these are levels, a time and perhaps voltages, rather than names such as `0,1,2,3`.
pub fn are_levels(fields: &[&str]) -> bool {
    let others: Vec<_> = fields
        .iter()
        .filter(|field| digit(field).is_none())
        .collect();
    let integers = others.iter().filter(|field| field.parse::<u64>().is_ok());
    fields.len() > others.len().max(1)
        && integers.count() <= 1
        && others
            .iter()
            .all(|field| csv_clock::instant(field, 0).is_some())
}

/// What a column's label says about time.
#[derive(Clone, Copy)]
pub enum Label {
    Unit(i32),
    Time,
    Sample,
}

pub fn time_label(label: &str) -> Option<Label> {
    let label = label.to_lowercase();
    let (name, unit) = label
        .split_once(['[', '(', '_', '/', ' '])
        .unwrap_or((&label, ""));
    let is_time = matches!(name, "t" | "time" | "timestamp");
    // A bracket marks a unit in any language, but `LCD_S` is a channel.
    let bracketed = unit.ends_with([']', ')']);
    match units::time_unit(unit.trim_matches(['[', ']', '(', ')', ' '])) {
        Some(power) if is_time || bracketed => Some(Label::Unit(power)),
        _ if is_time && unit.is_empty() => Some(Label::Time),
        _ if matches!(name, "sample" | "samples") && matches!(unit, "" | "number" | "index") => {
            Some(Label::Sample)
        }
        _ if label.ends_with("seconds") => units::time_unit(&label).map(Label::Unit),
        _ => None,
    }
}
