//! Follows the words that the simulator latches: lists them, and checks the answers to reads.

use std::io::{self, Write};
use std::time::Duration;

use glcd_sim::{Sim, Word};

use super::args::Args;
use super::log::{self, Decoder, Listing};
use super::reads::Reads;
use super::wiring::Wiring;

pub struct Traffic {
    decoder: Box<dyn Decoder>,
    listing: Listing,
    is_ks0108: bool,
    /// The model's answer to the read that is under way, and whether it is more than noise.
    answer: Option<(Word, bool)>,
    pub reads: Reads,
    /// Writes while the selects of a KS0108 module picked no chip.
    pub unselected: u64,
}

impl Traffic {
    pub fn new(args: &Args, wiring: &Wiring, out: Option<Box<dyn Write>>) -> Self {
        Self {
            decoder: log::decoder(args, wiring),
            listing: Listing::new(out),
            is_ks0108: args.panel.controller.is_ks0108(),
            answer: None,
            reads: Reads::default(),
            unselected: 0,
        }
    }

    /// Takes the new words of `sim`. Its `twins` have had the same traffic, but powered up with other
    /// noise, so an answer that they do not share is one that no real chip would give either.
    pub fn follow(&mut self, sim: &Sim, twins: &[Sim]) {
        let words = sim.take_log();
        if words.is_empty() {
            return;
        }
        let others: Vec<_> = twins.iter().map(Sim::take_log).collect();
        for (index, word) in words.iter().enumerate() {
            if word.read {
                let certain = others.iter().all(|other| other.get(index) == Some(word));
                self.answer = Some((*word, certain));
            } else {
                self.unselected += u64::from(word.chips == 0);
                self.decoder.write(word, sim, &mut self.listing);
            }
        }
    }

    pub fn is_reading(&self) -> bool {
        self.answer.is_some()
    }

    /// Ends a read, in which the data lines that are `known` came to show `captured`.
    pub fn end_read(&mut self, sim: &Sim, captured: u32, known: u32) {
        let Some((answer, certain)) = self.answer.take() else {
            return;
        };
        let mut word = answer;
        word.value = captured;
        let bits = self.decoder.read(&word, sim, &mut self.listing) & known;
        if certain && self.reads.differ(&answer, captured, bits) {
            self.listing.wrong_answer(captured, answer.value);
        }
        if self.is_ks0108 && !answer.rs && bits != 0 {
            self.reads.ks0108_status(&answer, captured);
        }
    }

    pub fn reset(&mut self, time: Duration) {
        self.decoder.reset();
        self.listing.line(time, format_args!("reset"));
    }

    pub fn finish(&mut self) -> io::Result<()> {
        self.listing.finish(&self.decoder.epilogue())
    }
}
