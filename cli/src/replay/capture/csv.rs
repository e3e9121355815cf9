//! The rows of an analyser's CSV file: a time, and the level of each channel.

use super::csv_clock::Stopwatch;
use super::csv_fields;
use super::csv_header::{self, Layout};
use super::header::{Body, Header, Sink, Stop};
use super::tokens::Tokens;
use crate::replay::units::Period;
use crate::text::Stream;

struct Csv {
    /// At the first row.
    lines: Tokens,
    layout: Layout,
}

pub fn open(stream: Stream, period: Option<Period>) -> Result<(Header, Box<dyn Body>), String> {
    let mut lines = Tokens::new(stream);
    let (header, layout) = csv_header::read(&mut lines, period).map_err(|stop| match stop {
        Stop::Cut { .. } => "the file is cut short in its header".to_owned(),
        Stop::Bad(cause) => cause,
    })?;
    Ok((header, Box::new(Csv { lines, layout })))
}

impl Body for Csv {
    fn play(&mut self, sink: &mut dyn Sink) -> Result<(), Stop> {
        let Layout {
            delimiter,
            columns,
            clock,
        } = self.layout;
        let mut stopwatch = Stopwatch::new(clock);
        // Each column that matters, and its level in the row before.
        let wanted = (0..columns).filter(|&column| sink.wants(column));
        let mut levels: Vec<_> = wanted.map(|column| (column, None)).collect();
        loop {
            let mistake = |cause: String| self.lines.mistake("CSV", cause);
            let line = self.lines.text();
            let row = csv_fields::split(&line, delimiter);
            let filled = row
                .iter()
                .rposition(|field| !field.is_empty())
                .map_or(0, |last| last + 1);
            // A spreadsheet's `#VALUE!` starts like a comment, but stands in a whole row.
            if filled > 0 && (filled == columns || !csv_fields::is_comment(&line)) {
                if row.len() < columns || filled > columns {
                    return Err(mistake(format!(
                        "a row has {filled} columns in place of {columns}"
                    )));
                }
                sink.time(stopwatch.time(&row).map_err(mistake)?);
                for (column, last) in &mut levels {
                    let field = row[*column];
                    let digit = csv_fields::digit(field).ok_or_else(|| {
                        mistake(format!(
                            "`{field:.20}` in column {} is not 0 or 1",
                            *column + 1
                        ))
                    })?;
                    if last.replace(digit) != Some(digit) {
                        sink.change(*column, &[digit]);
                    }
                }
            }
            if !self.lines.next_line()? {
                return Ok(());
            }
        }
    }
}
