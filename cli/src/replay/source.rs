//! Opens a trace, and mends what real tools write into a header that the parser would refuse.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, ErrorKind, Read};
use std::path::Path;

use super::progress::Progress;

/// The most that a header, or any one item after it, may take. It bounds the memory in use.
const LONGEST: usize = 16 << 20;
const END_OF_HEADER: &[u8] = b"$enddefinitions";

pub type Parser = vcd::Parser<BufReader<Source>>;

pub struct Source {
    header: Cursor<String>,
    body: Box<dyn Read>,
    progress: Progress,
    /// Bytes since the parser last finished an item.
    pub item_length: usize,
    ends_in_space: bool,
    /// The file ended inside a word, as far as anyone can tell.
    pub unterminated: bool,
}

pub fn open(path: &Path) -> Result<Parser, String> {
    let cannot_read = |cause| format!("cannot read: {cause}");
    let (input, length): (Box<dyn Read>, _) = if path == Path::new("-") {
        (Box::new(io::stdin()), 0)
    } else {
        let file = File::open(path).map_err(cannot_read)?;
        let length = file.metadata().map_err(cannot_read)?.len();
        (Box::new(file), length)
    };
    let mut body = BufReader::new(input);
    if body
        .fill_buf()
        .map_err(cannot_read)?
        .starts_with(b"PK\x03\x04")
    {
        return Err(
            "not a VCD file; convert a sigrok session with `sigrok-cli -i FILE.sr -O vcd`"
                .to_owned(),
        );
    }
    let mut header = Vec::new();
    for byte in body.by_ref().bytes().take(LONGEST) {
        header.push(byte.map_err(cannot_read)?);
        if header.ends_with(END_OF_HEADER) {
            break;
        }
    }
    let text = mend(&String::from_utf8_lossy(&header));
    match text.trim_start().chars().next() {
        None => return Err("the file is empty".to_owned()),
        Some('$') if header.ends_with(END_OF_HEADER) => {}
        Some('$') if header.len() < LONGEST => {
            return Err("the file is cut short before $enddefinitions".to_owned());
        }
        Some('$') => return Err("there is no $enddefinitions in the first 16 MiB".to_owned()),
        Some(_) => return Err("not a VCD file".to_owned()),
    }
    Ok(vcd::Parser::new(BufReader::new(Source {
        header: Cursor::new(text),
        body: Box::new(body),
        progress: Progress::new(length, header.len()),
        item_length: 0,
        ends_in_space: false,
        unterminated: false,
    })))
}

pub fn describe(cause: &io::Error) -> String {
    match cause.kind() {
        ErrorKind::InvalidData => format!("not a valid VCD file: {cause}"),
        ErrorKind::UnexpectedEof => "the file is cut short in its header".to_owned(),
        _ => format!("cannot read: {cause}"),
    }
}

/// Keeps every line in its place, so that line numbers stay true.
fn mend(header: &str) -> String {
    let lines = header.trim_start_matches('\u{FEFF}').split('\n');
    lines.map(mend_line).collect::<Vec<_>>().join("\n")
}

fn mend_line(line: &str) -> String {
    // sigrok-cli puts its own remarks before the header.
    if line.starts_with("META ") || line.starts_with("FRAME-BEGIN") {
        return String::new();
    }
    let words: Vec<_> = line.split_whitespace().collect();
    let ["$var", _, width, code, name @ .., "$end"] = &words[..] else {
        return line.to_owned();
    };
    if name.contains(&"$end") {
        return line.to_owned();
    }
    // Analysers allow spaces in a name, simulators have types of their own, and some of either write
    // the index hard against the name.
    let name = name.join("_");
    let indexed = name.rfind('[').map(|at| name.split_at(at));
    match indexed
        .filter(|(stem, index)| !stem.is_empty() && index.parse::<vcd::ReferenceIndex>().is_ok())
    {
        Some((stem, index)) => format!(
            "$var wire {width} {code} {} {index} $end",
            stem.trim_end_matches('_')
        ),
        None => format!("$var wire {width} {code} {name} $end"),
    }
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.header.read(buffer)?;
        if count > 0 || buffer.is_empty() {
            return Ok(count);
        }
        if self.item_length > LONGEST {
            return Err(io::Error::new(
                ErrorKind::InvalidData,
                "one item is longer than 16 MiB",
            ));
        }
        let count = self.body.read(buffer)?;
        self.item_length += count;
        self.progress.add(count);
        if let Some(last) = buffer[..count].last() {
            self.ends_in_space = last.is_ascii_whitespace();
        } else if !self.ends_in_space {
            // The parser needs a space after the last word.
            (buffer[0], self.ends_in_space, self.unterminated) = (b' ', true, true);
            return Ok(1);
        }
        Ok(count)
    }
}
