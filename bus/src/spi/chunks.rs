//! Cutting a repeated pattern into SPI transfers, for the blocking and the async bus alike.

use crate::word::pack;

/// The buffer to gather groups in: the caller's, or `spare` if that cannot hold even one.
#[inline]
pub(super) fn room<'a>(buffer: &'a mut [u8], spare: &'a mut [u8]) -> &'a mut [u8] {
    if buffer.len() < spare.len() {
        spare
    } else {
        buffer
    }
}

/// The transfers that send `pattern` `count` times. The buffer is filled once; none is empty.
pub(super) fn repeated<const N: usize>(
    buffer: &mut [u8],
    pattern: [u8; N],
    mut count: u32,
) -> impl Iterator<Item = &[u8]> {
    let full = pack(buffer, &mut (0..count).map(|_| pattern)).unwrap_or_default();
    let fits = full.len().checked_div(N).unwrap_or(0);
    core::iter::from_fn(move || {
        let groups = usize::try_from(count).map_or(fits, |count| count.min(fits));
        count -= u32::try_from(groups).ok()?;
        full.get(..groups * N).filter(|chunk| !chunk.is_empty())
    })
}
