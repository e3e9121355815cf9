//! Write cycles, and the choice of loop around them.
//!
//! `Sink::send_inline`, `write_array` and `selected` are forced inline, so that a window's commands
//! become one function. On type-erased pins that function works out the addresses of RS and WR once,
//! not for each word. Debug builds would only grow by it.

use super::{Outcome, Parallel, Wiring, WordOf};
use crate::{Bus, BusError, Level, Pace, Port, unroll};

impl<W: Wiring, P: Pace> Parallel<W, P> {
    /// One write cycle. The data is set before the strobe begins, so a failed data pin latches
    /// nothing.
    #[inline]
    pub(super) fn cycle(&mut self, word: WordOf<W>, brief: bool) -> Outcome<W> {
        self.pins.data().write(word).map_err(BusError::Data)?;
        self.strobe(brief)
    }

    /// One write strobe. With `brief` it has no waits, since its pin writes alone take long enough.
    #[inline]
    pub(super) fn strobe(&mut self, brief: bool) -> Outcome<W> {
        if !brief {
            return self.timed_strobe();
        }
        for _ in 0..=P::REPEATS {
            self.pins.write_strobe(true)?;
        }
        for _ in 0..=P::REPEATS {
            self.pins.write_strobe(false)?;
        }
        Ok(())
    }

    fn timed_strobe(&mut self) -> Outcome<W> {
        let cycle = self.timing.write();
        self.pace.wait(cycle.setup_ns());
        self.pins.write_strobe(true)?;
        self.pace.wait(cycle.active_ns());
        self.pins.write_strobe(false)?;
        self.pace.wait(cycle.hold_ns());
        Ok(())
    }

    /// Whether a cycle is so few instructions that a loop around it would be much of its cost.
    fn is_tight(&self) -> bool {
        W::Data::UNROLL && self.is_brief()
    }

    /// Sends `word` `count` x `N` times. After the first group, only WR or E toggles.
    fn repeat_word<const N: usize>(&mut self, word: WordOf<W>, mut count: u32) -> Outcome<W> {
        if W::Data::UNROLL {
            self.pins.data().write(word).map_err(BusError::Data)?;
        } else if count != 0 {
            self.send(&[word; N])?;
            count -= 1;
        }
        if self.is_brief() {
            unroll::repeat(count, || unroll::group(&[(); N], |()| self.strobe(true)))
        } else {
            (0..count).try_for_each(|_| (0..N).try_for_each(|_| self.timed_strobe()))
        }
    }
}

impl<W: Wiring, P: Pace> Bus for Parallel<W, P> {
    #[inline]
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        mut groups: impl Iterator<Item = [Self::Word; N]>,
    ) -> Outcome<W> {
        self.selected(level, |bus| {
            let brief = bus.is_brief();
            if W::Data::STAGED {
                bus.send_staged(groups)
            } else if W::Data::UNROLL {
                unroll::groups(groups, |word| bus.cycle(word, brief))
            } else {
                // A single copy of the cycle, which the compiler therefore inlines.
                groups
                    .try_for_each(|words| words.iter().try_for_each(|&word| bus.cycle(word, brief)))
            }
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_array<const N: usize>(&mut self, level: Level, words: [Self::Word; N]) -> Outcome<W> {
        if W::Data::STAGED {
            return self.write(level, &words);
        }
        self.selected(
            level,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |bus| {
                let brief = bus.is_brief();
                match W::Data::UNROLL {
                    true => unroll::group(&words, |word| bus.cycle(word, brief)),
                    false => words.iter().try_for_each(|&word| bus.cycle(word, brief)),
                }
            },
        )
    }

    #[inline]
    fn write_fixed<const SETUP_NS: u16, const ACTIVE_NS: u16, const HOLD_NS: u16>(
        &mut self,
        level: Level,
        word: Self::Word,
    ) -> Outcome<W> {
        self.selected(level, |bus| {
            bus.pins.data().write(word).map_err(BusError::Data)?;
            bus.pace.wait_fixed::<SETUP_NS>();
            bus.pins.write_strobe(true)?;
            bus.pace.wait_fixed::<ACTIVE_NS>();
            bus.pins.write_strobe(false)?;
            bus.pace.wait_fixed::<HOLD_NS>();
            Ok(())
        })
    }

    fn write(&mut self, level: Level, words: &[Self::Word]) -> Outcome<W> {
        self.selected(level, |bus| match bus.is_tight() {
            true => unroll::slice(words, |word| bus.cycle(word, true)),
            false => bus.send(words),
        })
    }

    #[inline]
    fn write_repeated<const N: usize>(
        &mut self,
        level: Level,
        pattern: [Self::Word; N],
        count: u32,
    ) -> Outcome<W> {
        self.selected(level, |bus| match pattern.split_first() {
            Some((&first, rest)) if rest.iter().all(|&word| word == first) => {
                bus.repeat_word::<N>(first, count)
            }
            _ if bus.is_tight() => unroll::repeat(count, || {
                unroll::group(&pattern, |word| bus.cycle(word, true))
            }),
            _ => bus.send_repeated(pattern, count),
        })
    }
}
