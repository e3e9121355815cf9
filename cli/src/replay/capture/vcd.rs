//! The changes of a value change dump.

use super::header::{Body, Header, Sink, Stop, level};
use super::tokens::Tokens;
use super::vcd_header::{self, Codes};
use crate::replay::units::{self, FIFTY_YEARS, Femtoseconds};
use crate::text::Stream;

/// Migen writes time stamps with a fraction, such as `#3.5`.
const FRACTIONS: u128 = 1_000_000;

struct Vcd {
    words: Tokens,
    codes: Codes,
    tick: Femtoseconds,
    /// In millionths of a tick.
    stamp: u128,
    /// The value that is being read.
    digits: Vec<u8>,
}

pub fn open(stream: Stream) -> Result<(Header, Box<dyn Body>), String> {
    let mut words = Tokens::new(stream);
    let (header, codes) = vcd_header::read(&mut words).map_err(|stop| match stop {
        Stop::Cut { .. } => "the file is cut short before $enddefinitions".to_owned(),
        Stop::Bad(cause) => cause,
    })?;
    let body = Vcd {
        words,
        codes,
        tick: header.tick,
        stamp: 0,
        digits: Vec::new(),
    };
    Ok((header, Box::new(body)))
}

impl Body for Vcd {
    fn play(&mut self, sink: &mut dyn Sink) -> Result<(), Stop> {
        while self.words.next_word()? {
            match self.words.token.as_slice() {
                [b'#', ..] => sink.time(self.time()?),
                [b'b' | b'B', _, ..] => {
                    self.take_digits(1..self.words.token.len())?;
                    self.rest_of_item()?;
                    self.change(0, sink)?;
                }
                // A real number or a string, which no wire carries.
                [b'r' | b'R' | b's' | b'S', ..] => self.rest_of_item()?,
                // These only frame ordinary changes.
                b"$dumpvars" | b"$dumpall" | b"$dumpon" | b"$dumpoff" | b"$end" => {}
                [b'$', ..] => {
                    while !self.words.token.ends_with(b"$end") {
                        self.rest_of_item()?;
                    }
                }
                b"META" => drop(self.words.next_line()?),
                word if vcd_header::is_sigrok_remark(word) => {}
                _ => {
                    self.take_digits(0..1)?;
                    if self.words.token.len() == 1 {
                        // A few writers put a space between the level and the code.
                        self.rest_of_item()?;
                        self.change(0, sink)?;
                    } else {
                        self.change(1, sink)?;
                    }
                }
            }
        }
        Ok(())
    }
}

impl Vcd {
    fn mistake(&self, cause: impl std::fmt::Display) -> Stop {
        self.words.mistake("VCD", cause)
    }

    fn rest_of_item(&mut self) -> Result<(), Stop> {
        let line = self.words.line;
        self.words
            .next_word()?
            .then_some(())
            .ok_or(Stop::Cut { line })
    }

    fn time(&mut self) -> Result<Femtoseconds, Stop> {
        let text = self.words.text();
        let whole = text[1..]
            .parse::<u64>()
            .ok()
            .map(|ticks| u128::from(ticks) * FRACTIONS);
        let stamp = whole
            .or_else(|| units::scaled(&text[1..], 6)?.try_into().ok())
            .ok_or_else(|| self.mistake(format_args!("{text:.30} is not a time")))?;
        if stamp < self.stamp {
            let before = self.stamp / FRACTIONS;
            return Err(self.mistake(format_args!("time goes back from #{before} to {text:.30}")));
        }
        self.stamp = stamp;
        let time = self.tick.checked_mul(stamp).map(|time| time / FRACTIONS);
        time.filter(|&time| time < FIFTY_YEARS)
            .ok_or_else(|| self.mistake(format_args!("{text:.30} is more than fifty years in")))
    }

    fn take_digits(&mut self, range: std::ops::Range<usize>) -> Result<(), Stop> {
        self.digits.clear();
        let len = range.len();
        let digits = self.words.token[range].iter();
        self.digits.extend(digits.map_while(|&digit| level(digit)));
        if self.digits.len() == len {
            return Ok(());
        }
        let word = self.words.text();
        Err(match word.ends_with(':') {
            true => self.mistake(
                "sigrok-cli has mixed analogue readings into it; export only the logic channels \
                 (-C), or replay the session (.sr). The first is",
            ),
            false => self.mistake(format_args!("{word:.30} is not a logic value")),
        })
    }

    /// The identifier code is the last word, from `start` on.
    fn change(&self, start: usize, sink: &mut dyn Sink) -> Result<(), Stop> {
        let code = &self.words.token[start..];
        let Some(&variable) = self.codes.get(code) else {
            let code = String::from_utf8_lossy(code);
            return Err(self.mistake(format_args!("variable {code:.30} is not declared")));
        };
        sink.change(variable, &self.digits);
        Ok(())
    }
}
