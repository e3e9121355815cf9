//! Unrolled loops for buses on which a branch costs as much as a strobe.
//!
//! The compiler does not unroll them at `opt-level = "s"`, and by too little at 3.

/// Whether to unroll. An 8-bit core does not: it has little flash, and its branches are cheap
/// beside its strobes.
pub(crate) const UNROLL: bool = !cfg!(target_pointer_width = "16");

/// Runs `step` on each word of a short group.
#[inline]
pub(crate) fn group<W: Copy, E, const N: usize>(
    words: &[W; N],
    mut step: impl FnMut(W) -> Result<(), E>,
) -> Result<(), E> {
    if !UNROLL || N > 8 {
        return words.iter().try_for_each(|&word| step(word));
    }
    macro_rules! at {
        ($($index:literal)*) => {$(
            if let Some(&word) = words.as_slice().get($index) {
                step(word)?;
            }
        )*};
    }
    at!(0 1 2 3 4 5 6 7);
    Ok(())
}

/// Runs `step` `count` times, unrolled eight times.
#[inline]
pub(crate) fn repeat<E>(count: u32, mut step: impl FnMut() -> Result<(), E>) -> Result<(), E> {
    let (eights, ones) = if UNROLL {
        (count / 8, count % 8)
    } else {
        (0, count)
    };
    (0..ones).try_for_each(|_| step())?;
    (0..eights).try_for_each(|_| group(&[(); 8], |()| step()))
}

/// Runs `step` on each word of a slice, unrolled eight times.
#[inline]
pub(crate) fn slice<W: Copy, E>(
    mut words: &[W],
    mut step: impl FnMut(W) -> Result<(), E>,
) -> Result<(), E> {
    while let Some((eight, rest)) = words.split_first_chunk::<8>().filter(|_| UNROLL) {
        group(eight, &mut step)?;
        words = rest;
    }
    words.iter().try_for_each(|&word| step(word))
}

/// Runs `step` on each word of each group until it fails.
///
/// It uses `all`, which an iterator can override with a quicker loop of its own.
#[inline]
pub(crate) fn groups<W: Copy, E, const N: usize>(
    mut groups: impl Iterator<Item = [W; N]>,
    mut step: impl FnMut(W) -> Result<(), E>,
) -> Result<(), E> {
    let mut outcome = Ok(());
    groups.all(|words| {
        outcome = group(&words, &mut step);
        outcome.is_ok()
    });
    outcome
}
