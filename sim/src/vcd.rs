//! Streams the lines to a value change dump.

use std::io::{self, BufWriter, Write};

use crate::{
    Signal,
    signal::{Lines, SELECTS},
    time::{Ns, POWER_UP},
};

pub(crate) struct Recorder {
    writer: BufWriter<Box<dyn Write>>,
    connector: Lines,
    /// The levels in the file, or those that it will open with.
    levels: Lines,
    /// Lines that are shown as `x`, because they have no level until the host gives them one.
    unknown: Lines,
    start: Ns,
    opened: bool,
    outcome: io::Result<()>,
}

impl Recorder {
    pub(crate) fn new(
        writer: Box<dyn Write>,
        connector: Lines,
        levels: Lines,
        unknown: Lines,
        start: Ns,
    ) -> Self {
        let writer = BufWriter::new(writer);
        Self {
            writer,
            connector,
            levels,
            unknown,
            start,
            opened: false,
            outcome: Ok(()),
        }
    }

    /// Sets the initial levels. If the file's initial values are written already, it records a
    /// change instead.
    pub(crate) fn settle(&mut self, now: Ns, levels: Lines) {
        if self.opened {
            self.record(now, levels);
        } else {
            self.levels = levels;
        }
    }

    /// Notes that these lines now have a level.
    pub(crate) fn define(&mut self, now: Ns, lines: Lines, levels: Lines) {
        let defined = self.unknown & lines;
        self.unknown &= !lines;
        // Invert the remembered levels of these lines, so that leaving `x` is written as a change.
        self.levels = self.levels & !defined | !levels & defined;
        if defined != 0 {
            self.settle(now, levels);
        }
    }

    /// Each change gets a time stamp of its own, even if it repeats the last: that keeps the order of
    /// changes within one nanosecond.
    #[inline(never)]
    pub(crate) fn record(&mut self, now: Ns, levels: Lines) {
        let changed = (levels ^ self.levels) & self.connector & !self.unknown;
        if changed != 0 && self.outcome.is_ok() {
            self.outcome = self.open().and_then(|()| self.stamp(now, changed, levels));
        }
    }

    pub(crate) fn finish(mut self, now: Ns) -> io::Result<()> {
        std::mem::replace(&mut self.outcome, Ok(()))?;
        self.open()?;
        self.stamp(now, 0, self.levels)?;
        self.writer.flush()
    }

    fn open(&mut self) -> io::Result<()> {
        if std::mem::replace(&mut self.opened, true) {
            return Ok(());
        }
        let one_select = (self.connector & SELECTS).count_ones() == 1;
        writeln!(
            self.writer,
            "$version glcd-sim $end\n$timescale 1 ns $end\n$scope module lcd $end"
        )?;
        for signal in Signal::among(self.connector) {
            let name = match signal {
                Signal::Cs(_) if one_select => "CS".to_owned(),
                _ => signal.to_string(),
            };
            writeln!(
                self.writer,
                "$var wire 1 {} {name} $end",
                char::from(code(signal.line()))
            )?;
        }
        writeln!(self.writer, "$upscope $end\n$enddefinitions $end")?;
        self.stamp(self.start, self.connector, self.levels)
    }

    fn stamp(&mut self, now: Ns, mut changed: Lines, levels: Lines) -> io::Result<()> {
        self.levels = levels;
        writeln!(self.writer, "#{}", now - POWER_UP)?;
        while changed != 0 {
            let line = changed & changed.wrapping_neg();
            changed ^= line;
            let value = if self.unknown & line != 0 {
                b'x'
            } else {
                b'0' + u8::from(levels & line != 0)
            };
            self.writer.write_all(&[value, code(line), b'\n'])?;
        }
        Ok(())
    }
}

fn code(line: Lines) -> u8 {
    b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMN"[line.trailing_zeros() as usize]
}
