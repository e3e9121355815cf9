//! Write cycles on a port that is one store, and the choice between that and the other kind.

use super::{Outcome, Parallel, Wiring, WordOf};
use crate::{Bus, BusError, Level, Pace, Port, unroll};

impl<W: Wiring, P: Pace> Parallel<W, P> {
    /// A strobe whose pin writes take all the time it needs.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn brief_strobe(&mut self) -> Outcome<W> {
        for _ in 0..=P::REPEATS {
            self.pins.write_strobe(true)?;
        }
        for _ in 0..=P::REPEATS {
            self.pins.write_strobe(false)?;
        }
        Ok(())
    }

    #[inline(never)]
    fn timed_strobe(&mut self) -> Outcome<W> {
        let cycle = self.timing.write();
        self.pace.wait(cycle.setup_ns());
        self.pins.write_strobe(true)?;
        self.pace.wait(cycle.active_ns());
        self.pins.write_strobe(false)?;
        self.pace.wait(cycle.hold_ns());
        Ok(())
    }

    /// The data stands before the strobe begins, so a failed data pin latches nothing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn cycle(&mut self, word: WordOf<W>, brief: bool) -> Outcome<W> {
        self.pins.data().write(word).map_err(BusError::Data)?;
        self.strobe(brief)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn strobe(&mut self, brief: bool) -> Outcome<W> {
        if brief {
            self.brief_strobe()
        } else {
            self.timed_strobe()
        }
    }

    /// Whether a cycle is so few instructions that a loop around it would be a good part of its cost.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_tight(&self) -> bool {
        W::Data::UNROLL && self.is_brief()
    }

    /// Sends `word` `count` x `N` times. After the first, only the strobe moves.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn repeat_word<const N: usize>(&mut self, word: WordOf<W>, count: u32) -> Outcome<W> {
        if W::Data::UNROLL {
            self.pins.data().write(word).map_err(BusError::Data)?;
        } else {
            let Some(count) = count.checked_sub(1) else {
                return Ok(());
            };
            self.send(&[word; N])?;
            return self.strobes::<N>(count);
        }
        self.strobes::<N>(count)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn strobes<const N: usize>(&mut self, count: u32) -> Outcome<W> {
        if self.is_brief() {
            unroll::repeat(
                count,
                #[cfg_attr(not(debug_assertions), inline(always))]
                || {
                    unroll::group(
                        &[(); N],
                        #[cfg_attr(not(debug_assertions), inline(always))]
                        |()| self.brief_strobe(),
                    )
                },
            )
        } else {
            (0..count).try_for_each(|_| (0..N).try_for_each(|_| self.timed_strobe()))
        }
    }
}

impl<W: Wiring, P: Pace> Bus for Parallel<W, P> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [Self::Word; N]>,
    ) -> Outcome<W> {
        self.selected(
            level,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |bus| {
                if !W::Data::UNROLL {
                    return bus.send_groups(groups);
                }
                let brief = bus.is_brief();
                unroll::groups(
                    groups,
                    #[cfg_attr(not(debug_assertions), inline(always))]
                    |word| bus.cycle(word, brief),
                )
            },
        )
    }

    fn write(&mut self, level: Level, words: &[Self::Word]) -> Outcome<W> {
        self.selected(
            level,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |bus| {
                if !bus.is_tight() {
                    return bus.send(words);
                }
                unroll::slice(
                    words,
                    #[cfg_attr(not(debug_assertions), inline(always))]
                    |word| bus.cycle(word, true),
                )
            },
        )
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_repeated<const N: usize>(
        &mut self,
        level: Level,
        pattern: [Self::Word; N],
        count: u32,
    ) -> Outcome<W> {
        self.selected(
            level,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |bus| match pattern.split_first() {
                Some((&first, rest)) if rest.iter().all(|&word| word == first) => {
                    bus.repeat_word::<N>(first, count)
                }
                _ if bus.is_tight() => unroll::repeat(
                    count,
                    #[cfg_attr(not(debug_assertions), inline(always))]
                    || {
                        unroll::group(
                            &pattern,
                            #[cfg_attr(not(debug_assertions), inline(always))]
                            |word| bus.cycle(word, true),
                        )
                    },
                ),
                _ => bus.send_repeated(pattern, count),
            },
        )
    }
}
