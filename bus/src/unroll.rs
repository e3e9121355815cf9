//! Loops written out, since a branch costs as much as a strobe.
//!
//! Inlining is forced only without debug assertions. Unoptimised, nothing folds, and one fill would
//! take hundreds of kilobytes.

#![expect(
    clippy::redundant_closure,
    reason = "a closure can be marked for inlining"
)]

/// Emits nothing, but keeps the compiler from unrolling or merging the code around it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn stop() {
    core::hint::black_box(());
}

/// Runs `step` `count` times, eight to a branch.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn repeat<E>(count: u32, mut step: impl FnMut() -> Result<(), E>) -> Result<(), E> {
    for _ in 0..count % 8 {
        step()?;
        stop();
    }
    for _ in 0..count / 8 {
        group(
            &[(); 8],
            #[cfg_attr(not(debug_assertions), inline(always))]
            |()| step(),
        )?;
    }
    Ok(())
}

/// Runs `step` on each word of a short group, without a loop at any optimisation level.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn group<W: Copy, E, const N: usize>(
    words: &[W; N],
    mut step: impl FnMut(W) -> Result<(), E>,
) -> Result<(), E> {
    macro_rules! at {
        ($($index:literal)*) => {$(
            if let Some(&word) = words.as_slice().get($index) {
                step(word)?;
            }
        )*};
    }
    at!(0 1 2 3 4 5 6 7);
    for &word in words.get(8..).unwrap_or_default() {
        step(word)?;
    }
    Ok(())
}

/// Runs `step` on each word of a slice, eight to a branch.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn slice<W: Copy, E>(
    mut words: &[W],
    mut step: impl FnMut(W) -> Result<(), E>,
) -> Result<(), E> {
    while let Some((eight, rest)) = words.split_first_chunk::<8>() {
        group(
            eight,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |word| step(word),
        )?;
        words = rest;
    }
    for &word in words {
        step(word)?;
    }
    Ok(())
}

/// Runs `step` on each word of each group until it fails.
///
/// This goes through `fold`, the one method in which an iterator can bring its own loops.
#[expect(
    clippy::manual_try_fold,
    reason = "stable Rust cannot override `try_fold`"
)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn groups<W: Copy, E, const N: usize>(
    groups: impl Iterator<Item = [W; N]>,
    mut step: impl FnMut(W) -> Result<(), E>,
) -> Result<(), E> {
    groups.fold(
        Ok(()),
        #[cfg_attr(not(debug_assertions), inline(always))]
        |so_far, words| {
            so_far?;
            group(
                &words,
                #[cfg_attr(not(debug_assertions), inline(always))]
                |word| step(word),
            )
        },
    )
}
