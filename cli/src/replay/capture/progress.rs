//! How far a long file has got, on standard error.

use std::io::{self, IsTerminal, Read, Write};

const MIB: u64 = 1 << 20;

pub struct Progress {
    /// Zero for a pipe.
    total: u64,
    done: u64,
    step: u64,
    /// A terminal gets one line that is rewritten; a log gets a line for each tenth.
    terminal: bool,
}

impl Progress {
    pub fn new(total: u64) -> Self {
        let terminal = io::stderr().is_terminal();
        let step = match (terminal, total) {
            (true, _) => 4 * MIB,
            (false, 0) => 32 * MIB,
            (false, _) => (total / 10).max(4 * MIB),
        };
        Self {
            total,
            done: 0,
            step,
            terminal,
        }
    }

    pub fn add(&mut self, count: usize) {
        let steps = self.done / self.step;
        self.done += count as u64;
        if self.done / self.step == steps {
            return;
        }
        let text = match (self.done * 100).checked_div(self.total) {
            Some(percent) => format!("replaying: {percent}% of {} MiB", self.total / MIB),
            None => format!("replaying: {} MiB", self.done / MIB),
        };
        let _ = write!(
            io::stderr(),
            "{text}{}",
            if self.terminal { '\r' } else { '\n' }
        );
    }
}

/// A reader that shows its progress.
pub struct Counted<R>(pub R, pub Progress);

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).inspect(|&count| self.1.add(count))
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.terminal && self.done >= self.step {
            let _ = write!(io::stderr(), "{:40}\r", "");
        }
    }
}
