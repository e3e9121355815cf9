//! Gathering iterators and fills in a buffer, for buses that send slices.

use crate::unroll::UNROLL;

/// The longer of `buffer` and `spare`, a fallback that holds one pixel.
#[inline]
pub(crate) fn room<'a, W>(buffer: &'a mut [W], spare: &'a mut [W]) -> &'a mut [W] {
    if buffer.len() < spare.len() {
        spare
    } else {
        buffer
    }
}

/// Moves the groups of an iterator into a buffer, one bufferful at a time.
///
/// `Fuse` could stand for `has_ended`, but its `Option` keeps the iterator out of registers.
pub(crate) struct Packer<I> {
    groups: I,
    has_ended: bool,
}

impl<W: Copy, const N: usize, I: Iterator<Item = [W; N]>> Packer<I> {
    pub(crate) fn new(groups: I) -> Self {
        Self {
            groups,
            has_ended: false,
        }
    }

    /// Moves as many whole groups into `buffer` as fit. Returns them, unless there were none.
    #[inline]
    pub(crate) fn pack<'a>(&mut self, buffer: &'a mut [W]) -> Option<&'a [W]> {
        if self.has_ended {
            return None;
        }
        let (source, mut len) = (&mut self.groups, 0_usize);
        let put = |slot: &mut [W], group: [W; N]| {
            slot.iter_mut().zip(group).for_each(|(to, from)| *to = from);
        };
        self.has_ended = 'fill: {
            // Four groups at a time, which the compiler unrolls without the iterator's own counter.
            // The size hint only chooses between two equivalent loops, so a wrong one is harmless.
            for block in buffer.chunks_exact_mut(4 * N.max(1)) {
                if !UNROLL || source.size_hint().1 < Some(4) {
                    break;
                }
                for slot in block.chunks_exact_mut(N.max(1)) {
                    let Some(group) = source.next() else {
                        break 'fill true;
                    };
                    put(slot, group);
                    len = len.wrapping_add(N);
                }
            }
            for slot in buffer.get_mut(len..)?.chunks_exact_mut(N.max(1)) {
                let Some(group) = source.next() else {
                    break 'fill true;
                };
                put(slot, group);
                len = len.wrapping_add(N);
            }
            false
        };
        buffer.get(..len).filter(|words| !words.is_empty())
    }
}

/// The transfers that send `pattern` `count` times. The buffer is filled once; none is empty.
#[inline]
pub(crate) fn repeated<W: Copy, const N: usize>(
    buffer: &mut [W],
    pattern: [W; N],
    mut count: u32,
) -> impl Iterator<Item = &[W]> {
    let len = |count: u32, limit: usize| {
        let groups = usize::try_from(count).unwrap_or(usize::MAX);
        groups.min(limit / N.max(1)).wrapping_mul(N).min(limit)
    };
    let (full, _) = buffer.split_at_mut(len(count, buffer.len()));
    // Two pixels at a time, which for RGB565 is one 32-bit store. If the count is odd, the last
    // pixel is written separately.
    for pair in full.chunks_exact_mut(2 * N.max(1)) {
        pair.copy_from_slice([pattern; 2].as_flattened());
    }
    if let Some(last) = full.last_chunk_mut() {
        *last = pattern;
    }
    let (fits, full) = (u32::try_from(full.len() / N.max(1)).unwrap_or(0), &*full);
    core::iter::from_fn(move || {
        if count > fits && fits != 0 {
            count -= fits;
            return Some(full);
        }
        let rest = &full[..len(core::mem::take(&mut count), full.len())];
        Some(rest).filter(|rest| !rest.is_empty())
    })
}
