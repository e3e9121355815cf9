//! Write cycles that take many instructions, as on separate pins.
//!
//! All words go through one loop that is never inlined. That keeps flash small, and leaves every
//! register to the pins.

use super::{Outcome, Parallel, Wiring, WordOf};
use crate::{BusError, Pace, Port, unroll};

/// How many groups are gathered for one run of the loop.
const STAGE: usize = 6;

/// From this many repeats on, preparing a loop for the pattern pays.
const LONG: u32 = 6;

impl<W: Wiring, P: Pace> Parallel<W, P> {
    #[inline(never)]
    pub(super) fn send(&mut self, words: &[WordOf<W>]) -> Outcome<W> {
        let brief = self.is_brief();
        for &word in words {
            self.cycle(word, brief)?;
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn send_groups<const N: usize>(
        &mut self,
        groups: impl Iterator<Item = [WordOf<W>; N]>,
    ) -> Outcome<W> {
        let mut stage = [[WordOf::<W>::default(); N]; STAGE];
        let (mut len, mut outcome) = (0, Ok(()));
        groups.for_each(
            #[cfg_attr(not(debug_assertions), inline(always))]
            |words| {
                stage[len.min(STAGE - 1)] = words;
                len += 1;
                if len == STAGE {
                    len = 0;
                    if outcome.is_ok() {
                        outcome = self.send(stage.as_flattened());
                    }
                }
            },
        );
        outcome?;
        self.send(stage[..len.min(STAGE)].as_flattened())
    }

    /// Sends `pattern` `count` times.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn send_repeated<const N: usize>(
        &mut self,
        pattern: [WordOf<W>; N],
        count: u32,
    ) -> Outcome<W> {
        if count < LONG {
            return (0..count).try_for_each(|_| self.send(&pattern));
        }
        self.send_long(pattern, count)
    }

    /// The compiler works out the level of each pin for each word once, before the loop.
    #[inline(never)]
    fn send_long<const N: usize>(&mut self, pattern: [WordOf<W>; N], count: u32) -> Outcome<W> {
        let brief = self.is_brief();
        for _ in 0..count {
            unroll::group(
                &pattern,
                #[cfg_attr(not(debug_assertions), inline(always))]
                |word| {
                    self.pins
                        .data()
                        .write_in_loop(word)
                        .map_err(BusError::Data)?;
                    self.strobe(brief)
                },
            )?;
            unroll::stop();
        }
        Ok(())
    }
}
