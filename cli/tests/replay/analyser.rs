//! A logic analyser: samples a KS0108 bus, and saves it as the usual programs do.

use std::io::{Cursor, Write};

use zip::{ZipWriter, write::SimpleFileOptions};

use crate::trace::WRITES;

pub const NAMES: [&str; 12] = [
    "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "RS", "E", "CS1", "CS2",
];
const E: u32 = 1 << 9;

/// The changes that an analyser saw: the number of the sample, and a bit for each of [`NAMES`].
pub struct Capture {
    pub hertz: u64,
    pub changes: Vec<(u64, u32)>,
}

/// [`WRITES`] ten times over. E is high for `pulse_ns`, and the lines are held for 20 ns after it.
pub fn capture(hertz: u64, pulse_ns: u64) -> Capture {
    let mut changes = vec![(0, 0)];
    for (n, (selects, rs, byte)) in (1..=60).zip(WRITES.into_iter().cycle()) {
        let select = if selects == "10" { 1 << 10 } else { 1 << 11 };
        let lines = u32::from(byte) | u32::from(rs) << 8 | select;
        let rise = n * 15_937;
        let fall = rise + pulse_ns;
        for (ns, levels) in [
            (rise - 2000, lines),
            (rise, lines | E),
            (fall, lines),
            (fall + 20, 0),
        ] {
            let sample = (ns * hertz).div_ceil(1_000_000_000);
            changes.retain(|change| change.0 != sample);
            changes.push((sample, levels));
        }
    }
    Capture { hertz, changes }
}

impl Capture {
    /// Rounded to the nearest.
    pub fn ns(&self, sample: u64) -> u64 {
        (sample * 1_000_000_000 + self.hertz / 2) / self.hertz
    }

    pub fn samples(&self) -> Vec<u32> {
        let mut samples = Vec::new();
        for &(sample, levels) in &self.changes {
            samples.resize(
                sample.try_into().unwrap(),
                samples.last().copied().unwrap_or(0),
            );
            samples.push(levels);
        }
        samples
    }

    /// A row for each change, after `label` and the names. `time` gets the number of the sample.
    pub fn csv(&self, label: &str, delimiter: &str, time: impl Fn(u64) -> String) -> String {
        let rows = self.changes.iter().map(|&(sample, levels)| {
            format!("{}{delimiter}{}\n", time(sample), row(levels, delimiter))
        });
        format!(
            "{label}{delimiter}{}\n{}",
            NAMES.join(delimiter),
            rows.collect::<String>()
        )
    }

    pub fn seconds(&self, sample: u64) -> String {
        format!("0.{:09}", self.ns(sample))
    }

    pub fn saleae(&self) -> String {
        self.csv("Time [s]", ",", |sample| self.seconds(sample))
    }

    /// In nanoseconds, with no word on the rate.
    pub fn vcd(&self) -> String {
        let mut text = "$timescale 1 ns $end\n".to_owned();
        for (code, name) in ('a'..).zip(NAMES) {
            text += &format!("$var wire 1 {code} {name} $end\n");
        }
        text += "$enddefinitions $end\n";
        for &(sample, levels) in &self.changes {
            text += &format!("#{}\n", self.ns(sample));
            text.extend(
                (0..12)
                    .zip('a'..)
                    .map(|(bit, code)| format!("{}{code}\n", levels >> bit & 1)),
            );
        }
        text
    }

    /// The members of a sigrok session of 24 channels, of which the first 7 and the last 5 are off.
    pub fn session(&self, chunk_len: usize) -> Vec<(String, Vec<u8>)> {
        let probes = (8..)
            .zip(NAMES)
            .map(|(number, name)| format!("probe{number}={name}\n"));
        let metadata = format!(
            "[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\ntotal probes=24\n\
             samplerate={} kHz\n{}unitsize=3\n",
            self.hertz / 1000,
            probes.collect::<String>()
        );
        let bytes: Vec<_> = self
            .samples()
            .iter()
            .flat_map(|levels| (levels << 7).to_le_bytes().into_iter().take(3))
            .collect();
        let chunks = (1..)
            .zip(bytes.chunks(chunk_len))
            .map(|(n, chunk)| (format!("logic-1-{n}"), chunk.to_vec()));
        [
            ("version".into(), "2".into()),
            ("metadata".into(), metadata.into()),
        ]
        .into_iter()
        .chain(chunks)
        .collect()
    }
}

pub fn row(levels: u32, delimiter: &str) -> String {
    let bits: Vec<_> = (0..12).map(|bit| (levels >> bit & 1).to_string()).collect();
    bits.join(delimiter)
}

pub fn zip(members: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in members {
        archive
            .start_file(name, SimpleFileOptions::default())
            .unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

pub fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}
