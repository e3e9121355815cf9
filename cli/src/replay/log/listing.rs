//! Writes the lines of `--log`, each as soon as the next one begins.

use std::fmt::{self, Write as _};
use std::io::{self, Write};
use std::time::Duration;

use glcd_sim::Word;

use crate::replay::units::counted;

/// No command has more parameters than this.
const MOST_SHOWN: u64 = 32;

/// What the words of a burst are counted as.
#[derive(Clone, Copy)]
pub struct Unit {
    pub noun: &'static str,
    pub word_bits: u8,
    pub bits: u8,
}

impl Unit {
    /// Pixels of so many bytes on a bus of 8 bits.
    pub const fn pixels(bytes: u8) -> Self {
        Self {
            noun: "pixel",
            word_bits: 8,
            bits: 8 * bytes,
        }
    }

    pub const fn words(noun: &'static str) -> Self {
        Self {
            noun,
            word_bits: 1,
            bits: 1,
        }
    }
}

#[derive(Default)]
struct Entry {
    time: Duration,
    text: String,
    /// The first word of a burst, and its unit.
    burst: Option<(Word, Unit)>,
    /// The parameters of a command, or the words of a burst.
    words: u64,
    answered: bool,
    polls: u64,
    wrong_answers: u64,
    /// What the capture has and what the model has, for the first of those.
    first_wrong: (u32, u32),
}

pub struct Listing {
    /// `None` without `--log`, and after an error.
    out: Option<Box<dyn Write>>,
    error: Option<io::Error>,
    entry: Option<Entry>,
}

impl Listing {
    pub fn new(out: Option<Box<dyn Write>>) -> Self {
        Self {
            out,
            error: None,
            entry: None,
        }
    }

    /// Begins a line.
    pub fn line(&mut self, time: Duration, text: fmt::Arguments<'_>) {
        self.end_line();
        if self.out.is_some() {
            self.entry = Some(Entry {
                time,
                text: text.to_string(),
                ..Entry::default()
            });
        }
    }

    /// Adds a parameter, or a word that was read, to the line of a command.
    pub fn byte(&mut self, word: &Word) {
        if self
            .entry
            .as_ref()
            .is_none_or(|entry| entry.burst.is_some())
        {
            self.line(word.time, format_args!("no command:"));
        }
        if let Some(entry) = &mut self.entry {
            entry.words += 1;
            if word.read && !std::mem::replace(&mut entry.answered, true) {
                entry.text += " reads";
            }
            if entry.words <= MOST_SHOWN {
                let _ = write!(entry.text, " {:02X}", word.value & 0xFF);
            }
        }
    }

    /// Counts a word of a burst. If it is the first, `describe` gives the unit and where the burst goes.
    pub fn burst(&mut self, word: &Word, describe: impl FnOnce() -> (Unit, String)) {
        let kind = |word: &Word| (word.rs, word.read, word.chips);
        let first = self.entry.as_ref().and_then(|entry| entry.burst);
        if self.out.is_some() && first.is_none_or(|(first, _)| kind(&first) != kind(word)) {
            let (unit, text) = describe();
            self.end_line();
            self.entry = Some(Entry {
                time: word.time,
                text,
                burst: Some((*word, unit)),
                ..Entry::default()
            });
        }
        if let Some(entry) = &mut self.entry {
            entry.words += 1;
        }
    }

    /// Counts a status read. Polling would bury the rest, so it gets no line of its own.
    pub fn poll(&mut self, word: &Word) {
        if self.entry.is_none() {
            self.line(word.time, format_args!("polling"));
        }
        if let Some(entry) = &mut self.entry {
            entry.polls += 1;
        }
    }

    pub fn wrong_answer(&mut self, captured: u32, expected: u32) {
        if let Some(entry) = &mut self.entry {
            if entry.wrong_answers == 0 {
                entry.first_wrong = (captured, expected);
            }
            entry.wrong_answers += 1;
        }
    }

    /// Ends the listing with `epilogue`, and returns the first error in writing it.
    pub fn finish(&mut self, epilogue: &str) -> io::Result<()> {
        self.end_line();
        self.send(|out| write!(out, "\n{epilogue}").and_then(|()| out.flush()));
        self.error.take().map_or(Ok(()), Err)
    }

    fn end_line(&mut self) {
        if let Some(entry) = self.entry.take() {
            self.send(|out| writeln!(out, "{entry}"));
        }
    }

    fn send(&mut self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) {
        if let Some(Err(cause)) = self.out.as_mut().map(|out| write(out)) {
            (self.out, self.error) = (None, Some(cause));
        }
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let nanoseconds = self.time.as_nanos();
        write!(
            f,
            "{:6}.{:06} ms  ",
            nanoseconds / 1_000_000,
            nanoseconds % 1_000_000
        )?;
        if let Some((_, unit)) = self.burst {
            let count = self.words * u64::from(unit.word_bits) / u64::from(unit.bits);
            write!(f, "   {} ", counted(count, unit.noun))?;
        }
        f.write_str(&self.text)?;
        if self.burst.is_none() && self.words > MOST_SHOWN {
            write!(f, " and {} more", self.words - MOST_SHOWN)?;
        }
        if self.polls > 0 {
            write!(f, " ({})", counted(self.polls, "status read"))?;
        }
        if self.wrong_answers > 0 {
            let (captured, expected) = self.first_wrong;
            let count = counted(self.wrong_answers, "answer");
            write!(
                f,
                " ({count} unlike the model's, first {captured:02X} for {expected:02X})"
            )?;
        }
        Ok(())
    }
}
