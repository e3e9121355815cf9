//! Write cycles that take many instructions, as on separate pins.
//!
//! The code that sets the pins is long, so all callers share one loop around it, which is never
//! inlined. That keeps flash small and leaves every register to the pins.

use super::{Outcome, Parallel, Wiring, WordOf};
use crate::{BusError, Pace, Port, unroll};

/// How many pixels of an iterator are gathered on the stack for one run of the loop. Zeroing a
/// longer buffer would link in `memset`.
const STAGE: usize = if cfg!(optimize_for_size) { 4 } else { 16 };

/// Fills of at least this many pixels use `send_long`.
const LONG: u32 = 6;

impl<W: Wiring, P: Pace> Parallel<W, P> {
    #[inline(never)]
    pub(super) fn send(&mut self, words: &[WordOf<W>]) -> Outcome<W> {
        let brief = self.is_brief();
        words.iter().try_for_each(|&word| self.cycle(word, brief))
    }

    pub(super) fn send_staged<const N: usize>(
        &mut self,
        mut groups: impl Iterator<Item = [WordOf<W>; N]>,
    ) -> Outcome<W> {
        let mut stage = [[WordOf::<W>::default(); N]; STAGE];
        loop {
            let slots = stage.iter_mut().zip(&mut groups);
            let len = slots.fold(0, |len: usize, (slot, words)| {
                *slot = words;
                len.wrapping_add(1)
            });
            self.send(stage.get(..len).unwrap_or_default().as_flattened())?;
            if len < STAGE {
                return Ok(());
            }
        }
    }

    /// Sends `pattern` `count` times.
    pub(super) fn send_repeated<const N: usize>(
        &mut self,
        pattern: [WordOf<W>; N],
        count: u32,
    ) -> Outcome<W> {
        if count < LONG || !W::Data::STAGED {
            return (0..count).try_for_each(|_| self.send(&pattern));
        }
        self.send_long(pattern, count)
    }

    /// The compiler works out each pin's level for each word once, before the loop. That takes every
    /// register, so this is neither inlined nor, thanks to `black_box`, unrolled.
    #[inline(never)]
    fn send_long<const N: usize>(&mut self, pattern: [WordOf<W>; N], count: u32) -> Outcome<W> {
        let brief = self.is_brief();
        (0..count).try_for_each(|_| {
            core::hint::black_box(());
            unroll::group(&pattern, |word| {
                let written = self.pins.data().write_in_loop(word);
                written.map_err(BusError::Data)?;
                self.strobe(brief)
            })
        })
    }
}
