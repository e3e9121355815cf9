//! Turns raw samples, with a bit for each channel, into changes.

use std::io;

use super::header::Sink;
use crate::replay::units::Period;

pub struct Samples {
    len: usize,
    wanted: u128,
    period: Period,
    count: u64,
    last: Option<u128>,
    /// What is not yet a whole sample: one may straddle two reads or two chunks.
    bytes: Vec<u8>,
}

impl Samples {
    /// For samples of `len` bytes, low byte first.
    pub fn new(len: usize, period: Period, sink: &dyn Sink) -> Self {
        let bits = (0..8 * len).filter(|&bit| sink.wants(bit));
        let wanted = bits.fold(0, |wanted, bit| wanted | 1 << bit);
        Self {
            len,
            wanted,
            period,
            count: 0,
            last: None,
            bytes: Vec::new(),
        }
    }

    pub fn take(&mut self, piece: &[u8], sink: &mut dyn Sink) -> io::Result<()> {
        let mut bytes = std::mem::take(&mut self.bytes);
        bytes.extend_from_slice(piece);
        for sample in bytes.chunks_exact(self.len) {
            let levels = sample
                .iter()
                .rfold(0, |levels, &byte| levels << 8 | u128::from(byte));
            let mut changed = self
                .last
                .replace(levels)
                .map_or(u128::MAX, |last| last ^ levels)
                & self.wanted;
            if changed != 0 {
                self.stamp(sink)?;
            }
            while changed != 0 {
                let bit = changed.trailing_zeros();
                changed &= changed - 1;
                sink.change(
                    bit as usize,
                    if levels >> bit & 1 == 0 { b"0" } else { b"1" },
                );
            }
            self.count += 1;
        }
        bytes.drain(..bytes.len() - bytes.len() % self.len);
        self.bytes = bytes;
        Ok(())
    }

    /// Marks the end of the last sample.
    pub fn finish(self, sink: &mut dyn Sink) -> io::Result<()> {
        if !self.bytes.is_empty() {
            return Err(io::Error::other("it ends in the middle of a sample"));
        }
        self.stamp(sink)
    }

    fn stamp(&self, sink: &mut dyn Sink) -> io::Result<()> {
        let time = self.period.times(self.count.into());
        sink.time(time.ok_or_else(|| io::Error::other("it lasts more than fifty years"))?);
        Ok(())
    }
}
