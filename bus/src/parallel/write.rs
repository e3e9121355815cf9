//! Write cycles, and the loops around them where a display spends its time.

use super::{Outcome, Parallel, Wiring};
use crate::{Bus, BusError, Level, Pace, Port, unroll};

type WordOf<W> = <<W as Wiring>::Data as Port>::Word;

impl<W: Wiring, P: Pace> Parallel<W, P> {
    #[inline(always)]
    fn put(&mut self, word: WordOf<W>) -> Outcome<W> {
        self.pins.data().write(word).map_err(BusError::Data)
    }

    /// A strobe whose pin writes take all the time it needs.
    #[inline(always)]
    fn brief_strobe(&mut self) -> Outcome<W> {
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

    #[inline(always)]
    fn strobe(&mut self, brief: bool) -> Outcome<W> {
        if brief {
            self.brief_strobe()
        } else {
            self.timed_strobe()
        }
    }

    /// The data stands before the strobe begins, so a failed data pin latches nothing.
    #[inline(always)]
    fn cycle(&mut self, word: WordOf<W>, brief: bool) -> Outcome<W> {
        self.put(word)?;
        self.strobe(brief)
    }

    /// Sends a pattern whose words are all the same: after the first, only the strobe moves.
    #[inline(always)]
    fn repeat_word<const N: usize>(&mut self, word: WordOf<W>, count: u32) -> Outcome<W> {
        self.put(word)?;
        if self.is_brief() {
            unroll::repeat(
                count,
                #[inline(always)]
                || {
                    unroll::group(
                        &[(); N],
                        #[inline(always)]
                        |()| self.brief_strobe(),
                    )
                },
            )
        } else {
            (0..count).try_for_each(|_| (0..N).try_for_each(|_| self.timed_strobe()))
        }
    }

    #[inline(always)]
    fn repeat_pattern<const N: usize>(
        &mut self,
        pattern: [WordOf<W>; N],
        count: u32,
    ) -> Outcome<W> {
        let brief = self.is_brief();
        if brief && W::Data::UNROLL {
            unroll::repeat(
                count,
                #[inline(always)]
                || {
                    unroll::group(
                        &pattern,
                        #[inline(always)]
                        |word| self.cycle(word, true),
                    )
                },
            )
        } else {
            for _ in 0..count {
                unroll::group(
                    &pattern,
                    #[inline(always)]
                    |word| self.cycle(word, brief),
                )?;
            }
            Ok(())
        }
    }
}

impl<W: Wiring, P: Pace> Bus for Parallel<W, P> {
    #[inline(always)]
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [Self::Word; N]>,
    ) -> Outcome<W> {
        self.selected(
            level,
            #[inline(always)]
            |bus| {
                let brief = bus.is_brief();
                unroll::groups(
                    groups,
                    #[inline(always)]
                    |word| bus.cycle(word, brief),
                )
            },
        )
    }

    fn write(&mut self, level: Level, words: &[Self::Word]) -> Outcome<W> {
        self.selected(
            level,
            #[inline(always)]
            |bus| {
                let brief = bus.is_brief();
                if brief && W::Data::UNROLL {
                    unroll::slice(
                        words,
                        #[inline(always)]
                        |word| bus.cycle(word, true),
                    )
                } else {
                    words.iter().try_for_each(|&word| bus.cycle(word, brief))
                }
            },
        )
    }

    #[inline(always)]
    fn write_repeated<const N: usize>(
        &mut self,
        level: Level,
        pattern: [Self::Word; N],
        count: u32,
    ) -> Outcome<W> {
        self.selected(
            level,
            #[inline(always)]
            |bus| match pattern.split_first() {
                Some((&first, rest)) if rest.iter().all(|&word| word == first) => {
                    bus.repeat_word::<N>(first, count)
                }
                _ => bus.repeat_pattern(pattern, count),
            },
        )
    }
}
