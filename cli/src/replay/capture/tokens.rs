//! Splits a text into words or lines of bounded length, and counts the lines.

use std::io::{BufRead, BufReader};

use super::header::Stop;
use crate::text::Stream;

/// The most that one word or line may take. It bounds the memory in use.
const LONGEST_MIB: usize = 16;

pub struct Tokens {
    reader: BufReader<Stream>,
    /// The word or line that was read last.
    pub token: Vec<u8>,
    /// The number of the line that `token` is on.
    pub line: u64,
    /// The file ends right after `token`, which may thus be half of one.
    pub unterminated: bool,
    /// The bytes read so far.
    pub position: usize,
    after_cr: bool,
}

impl Tokens {
    pub fn new(stream: Stream) -> Self {
        Self {
            reader: BufReader::with_capacity(64 << 10, stream),
            token: Vec::new(),
            line: 1,
            unterminated: false,
            position: 0,
            after_cr: false,
        }
    }

    /// Reads the next word into `token`; false at the end of the file.
    pub fn next_word(&mut self) -> Result<bool, Stop> {
        self.next(|byte| byte.is_ascii_whitespace())
    }

    /// Reads the next line that is not empty, or the rest of this one.
    pub fn next_line(&mut self) -> Result<bool, Stop> {
        self.next(|byte| matches!(byte, b'\n' | b'\r'))
    }

    pub fn text(&self) -> std::borrow::Cow<'_, str> {
        String::from_utf8_lossy(&self.token)
    }

    /// The error for a malformed `token`. If the file ends in that token, it counts as truncated
    /// instead.
    pub fn mistake(&self, format: &str, cause: impl std::fmt::Display) -> Stop {
        let line = self.line;
        match self.unterminated {
            true => Stop::Cut { line },
            false => Stop::Bad(format!("not a valid {format} file: {cause} at line {line}")),
        }
    }

    fn next(&mut self, is_separator: impl Fn(u8) -> bool) -> Result<bool, Stop> {
        /// Ctrl-Z, with which DOS programs end a file.
        const END_MARK: u8 = 0x1A;
        let is_separator = |byte| is_separator(byte) || byte == END_MARK;
        self.token.clear();
        loop {
            let buffer = self
                .reader
                .fill_buf()
                .map_err(|cause| Stop::reading(&cause, self.line))?;
            if buffer.is_empty() {
                self.unterminated = true;
                return Ok(!self.token.is_empty());
            }
            let mut start = 0;
            while self.token.is_empty() && start < buffer.len() && is_separator(buffer[start]) {
                // A line ends in LF, CR LF or CR.
                let byte = buffer[start];
                self.line += u64::from(byte == b'\r' || byte == b'\n' && !self.after_cr);
                self.after_cr = byte == b'\r';
                start += 1;
            }
            let len = buffer[start..].iter().position(|&byte| is_separator(byte));
            let end = len.map_or(buffer.len(), |len| start + len);
            self.token.extend_from_slice(&buffer[start..end]);
            self.reader.consume(end);
            self.position = self.position.saturating_add(end);
            self.after_cr &= self.token.is_empty();
            if self.token.len() > LONGEST_MIB << 20 {
                let line = self.line;
                return Err(Stop::Bad(format!(
                    "one item is longer than {LONGEST_MIB} MiB, at line {line}"
                )));
            }
            if len.is_some() {
                return Ok(true);
            }
        }
    }
}
