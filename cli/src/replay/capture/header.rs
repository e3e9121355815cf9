//! What all readers of capture files deliver.

use std::io::{self, ErrorKind};

use crate::replay::channel::Channel;
use crate::replay::units::{Femtoseconds, Period};

/// What a file says before its first sample.
pub struct Header {
    pub channels: Vec<Channel>,
    /// What its times are rounded to.
    pub tick: Femtoseconds,
    /// The sampling period, if the file states it.
    pub period: Option<Period>,
    pub origin: Origin,
    /// A note for the user if the unit of time had to be assumed.
    pub assumed_unit: Option<&'static str>,
}

/// What wrote a file.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    /// A logic analyser: its times are those of samples.
    Analyser,
    /// A Verilog or VHDL simulator: its times are exact, and most of its signals are not the display's.
    Hdl,
    /// `glcd-sim`: its times are exact.
    Simulator,
    Unknown,
}

/// Takes the changes of a capture as they are read.
pub trait Sink {
    /// Whether the changes of a variable matter.
    fn wants(&self, variable: usize) -> bool;

    /// Begins the changes at `time`, which never goes back and is below fifty years.
    fn time(&mut self, time: Femtoseconds);

    /// `digits` are at least one of `0`, `1`, `x` and `z`, from the left.
    fn change(&mut self, variable: usize, digits: &[u8]);
}

/// The part of a file after its header.
pub trait Body {
    fn play(&mut self, sink: &mut dyn Sink) -> Result<(), Stop>;
}

/// Why a file was not read to its end.
pub enum Stop {
    /// It ends in the middle of this line. What came before is sound.
    Cut {
        line: u64,
    },
    Bad(String),
}

impl Stop {
    /// The `Stop` for a read error. A compressed file that ends too soon counts as truncated, like
    /// a plain one.
    pub fn reading(cause: &io::Error, line: u64) -> Self {
        match cause.kind() {
            ErrorKind::UnexpectedEof => Self::Cut { line },
            _ => Self::Bad(cannot_read(cause)),
        }
    }
}

pub fn cannot_read(cause: impl std::fmt::Display) -> String {
    format!("cannot read: {cause}")
}

/// One of `0`, `1`, `x` and `z` for a level of Verilog or of VHDL's `std_logic`.
pub fn level(digit: u8) -> Option<u8> {
    match digit.to_ascii_lowercase() {
        b'0' | b'l' => Some(b'0'),
        b'1' | b'h' => Some(b'1'),
        b'x' | b'u' | b'w' | b'-' => Some(b'x'),
        b'z' => Some(b'z'),
        _ => None,
    }
}
