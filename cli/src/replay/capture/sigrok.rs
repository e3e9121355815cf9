//! sigrok sessions (`.sr`): a ZIP archive with a `metadata` file and the samples in numbered chunks.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};

use zip::ZipArchive;

use super::header::{Body, Header, Origin, Sink, Stop, cannot_read};
use super::progress::Progress;
use super::samples::Samples;
use super::{foreign, unpacked};
use crate::replay::channel::Channel;
use crate::replay::units::{self, Period};

const LONGEST_METADATA: u64 = 1 << 20;
/// The bytes of one sample, which has a bit for each channel.
const WIDEST_SAMPLE: usize = 16;

struct Session {
    archive: ZipArchive<BufReader<File>>,
    /// The index in the archive of each chunk, in order.
    chunks: Vec<usize>,
    progress: Progress,
    sample_len: usize,
    period: Period,
}

pub fn open(mut file: File, period: Option<Period>) -> Result<(Header, Box<dyn Body>), String> {
    check_directory(&mut file)?;
    let mut archive = ZipArchive::new(BufReader::new(file)).map_err(damaged)?;
    let Some(index) = archive.index_for_name("metadata") else {
        return Err(foreign::archive(|name| {
            archive.index_for_name(name).is_some()
        }));
    };
    let mut metadata = Vec::new();
    let member = archive.by_index(index).map_err(damaged)?;
    member
        .take(LONGEST_METADATA)
        .read_to_end(&mut metadata)
        .map_err(damaged)?;
    let metadata = String::from_utf8_lossy(&metadata);
    if metadata.contains("[device 2]") {
        return Err(
            "the session has several devices; save the one that watched the display on its own"
                .to_owned(),
        );
    }
    let entries = metadata.lines().filter_map(|line| line.split_once('='));
    let entries: Vec<_> = entries
        .map(|(key, value)| (key.trim(), value.trim()))
        .collect();
    let value = |key| {
        entries
            .iter()
            .find(|entry| entry.0 == key)
            .map(|entry| entry.1)
    };

    let stem = value("capturefile").ok_or("the session has no logic channels")?;
    let sample_len = value("unitsize")
        .and_then(|len| len.parse().ok())
        .filter(|len| (1..=WIDEST_SAMPLE).contains(len))
        .ok_or_else(|| damaged(format_args!("its unitsize is not 1 to {WIDEST_SAMPLE}")))?;
    let period = value("samplerate")
        .and_then(units::hertz)
        .map(Period::of_rate)
        .or(period)
        .ok_or("the session has no sample rate; give the period with --resolution")?;
    // A channel that was switched off has no name, but keeps its bit.
    let channels = entries.iter().filter_map(|(key, name)| {
        let bit = key
            .strip_prefix("probe")?
            .parse::<usize>()
            .ok()?
            .checked_sub(1)?;
        (bit < 8 * sample_len).then(|| Channel::new("", &name.replace("\\s", " "), bit, 0))
    });
    let header = Header {
        channels: channels.collect(),
        tick: 1,
        period: Some(period),
        origin: Origin::Analyser,
        assumed_unit: None,
    };

    let chunks = chunks(&archive, stem)?;
    let mut len = 0_u64;
    for &index in &chunks {
        len = len.saturating_add(archive.by_index_raw(index).map_err(damaged)?.size());
    }
    unpacked::check(len).map_err(cannot_read)?;
    let session = Session {
        archive,
        chunks,
        progress: Progress::new(len),
        sample_len,
        period,
    };
    Ok((header, Box::new(session)))
}

fn damaged(cause: impl std::fmt::Display) -> String {
    format!("the archive is damaged: {cause}; save the session again from PulseView or sigrok-cli")
}

/// The whole directory is held in memory, so its number of members is checked first.
fn check_directory(file: &mut File) -> Result<(), String> {
    const END_RECORD: &[u8] = b"PK\x05\x06";
    /// The record, and the longest comment that may follow it.
    const TAIL_LEN: u64 = 22 + 0xFFFF;
    let mut tail = Vec::new();
    let mut read_tail = || {
        let len = file.seek(SeekFrom::End(0))?;
        file.seek(SeekFrom::Start(len.saturating_sub(TAIL_LEN)))?;
        file.read_to_end(&mut tail)
    };
    read_tail().map_err(cannot_read)?;
    match tail
        .windows(12)
        .rfind(|record| record.starts_with(END_RECORD))
    {
        None => Err(damaged("it is cut short")),
        Some([.., 0xFF, 0xFF]) => Err(
            "the archive has 65,535 members or more, which is beyond the limit; replay \
             `sigrok-cli -i FILE -O vcd` through a pipe"
                .to_owned(),
        ),
        Some(_) => Ok(()),
    }
}

/// The samples are in `logic-1-1`, `logic-1-2` and so on, or in older files all in `logic-1`.
fn chunks(archive: &ZipArchive<impl Read + Seek>, stem: &str) -> Result<Vec<usize>, String> {
    let prefix = format!("{stem}-");
    let count = archive
        .file_names()
        .filter(|name| name.starts_with(&prefix))
        .count();
    let names: Vec<_> = match count {
        0 => vec![stem.to_owned()],
        _ => (1..=count)
            .map(|number| format!("{prefix}{number}"))
            .collect(),
    };
    let index = |name: &String| {
        archive
            .index_for_name(name)
            .ok_or_else(|| damaged(format_args!("{name} is missing")))
    };
    names.iter().map(index).collect()
}

impl Body for Session {
    fn play(&mut self, sink: &mut dyn Sink) -> Result<(), Stop> {
        let mut samples = Samples::new(self.sample_len, self.period, sink);
        for &index in &self.chunks {
            let mut play_chunk = || {
                let chunk = self.archive.by_index(index)?;
                let size = chunk.size();
                // Reading one byte beyond the stated size lets the checksum be tested.
                let mut chunk = BufReader::with_capacity(64 << 10, chunk.take(size + 1));
                let mut done = 0;
                while let piece @ [_, ..] = chunk.fill_buf()? {
                    let len = piece.len();
                    samples.take(piece, sink)?;
                    self.progress.add(len);
                    chunk.consume(len);
                    done += len as u64;
                }
                match done == size {
                    true => Ok(()),
                    false => Err(io::Error::other("a chunk is not of its stated size")),
                }
            };
            play_chunk().map_err(|cause| Stop::Bad(damaged(cause)))?;
        }
        samples
            .finish(sink)
            .map_err(|cause| Stop::Bad(damaged(cause)))
    }
}
