//! Reads capture files. The content decides the format, and every format is streamed.

mod csv;
mod csv_clock;
mod csv_fields;
mod csv_header;
mod foreign;
mod header;
mod progress;
mod samples;
mod sigrok;
mod tokens;
mod unpacked;
mod vcd;
mod vcd_header;

use std::fs::File;
use std::io;
use std::path::Path;

use flate2::read::MultiGzDecoder;

use super::units::Period;
use crate::text::{self, Stream};
use header::cannot_read;
pub use header::{Body, Header, Origin, Sink, Stop};
use progress::{Counted, Progress};
use unpacked::Limited;

const GZIP: &[u8] = b"\x1F\x8B";
const ZIP: &[u8] = b"PK\x03\x04";
/// Enough to tell the formats apart.
const SIGNATURE_LEN: u64 = 4096;

/// Reads the header of the file at `path`, where `-` is standard input. `period` serves a file that
/// counts samples and does not state their rate.
pub fn open(path: &Path, period: Option<Period>) -> Result<(Header, Box<dyn Body>), String> {
    if path == Path::new("-") {
        return read(Box::new(Counted(io::stdin(), Progress::new(0))), period);
    }
    let file = File::open(path).map_err(cannot_read)?;
    let metadata = file.metadata().map_err(cannot_read)?;
    let again = file.try_clone().map_err(cannot_read)?;
    let mut stream: Stream = Box::new(Counted(file, Progress::new(metadata.len())));
    if metadata.is_file() && peek(&mut stream, 4)? == ZIP {
        return sigrok::open(again, period);
    }
    read(stream, period).map_err(|cause| foreign::extension(path).unwrap_or(cause))
}

fn read(mut stream: Stream, period: Option<Period>) -> Result<(Header, Box<dyn Body>), String> {
    if peek(&mut stream, 2)? == GZIP {
        stream = Box::new(Limited::new(MultiGzDecoder::new(stream)));
    }
    if peek(&mut stream, 4)? == ZIP {
        // The directory of a ZIP archive is at its end, and a pipe cannot go back from there.
        let mut copy = tempfile::tempfile().map_err(cannot_read)?;
        io::copy(&mut Limited::new(stream), &mut copy).map_err(cannot_read)?;
        return sigrok::open(copy, period);
    }
    let mut stream = text::utf8(stream).map_err(cannot_read)?;
    let start = peek(&mut stream, SIGNATURE_LEN)?;
    if start.trim_ascii().is_empty() {
        Err("the file is empty".to_owned())
    } else if vcd_header::recognise(&start) {
        vcd::open(stream)
    } else if let Some(refusal) = foreign::file(&start) {
        Err(refusal)
    } else {
        csv::open(stream, period)
    }
}

fn peek(stream: &mut Stream, len: u64) -> Result<Vec<u8>, String> {
    text::peek(stream, len).map_err(|cause| match cause.kind() {
        io::ErrorKind::UnexpectedEof => "the file is cut short in its header".to_owned(),
        _ => cannot_read(cause),
    })
}
