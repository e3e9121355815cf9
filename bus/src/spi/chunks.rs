//! Cutting slices into SPI transfers, for the blocking and the async bus alike.

use crate::pack;
use crate::unroll::UNROLL;

/// The chunk buffer, and what the SPI device demands of a transfer.
#[derive(Debug)]
pub(super) struct Chunks<BUF> {
    pub(super) buffer: BUF,
    /// The most bytes in one transfer.
    pub(super) limit: usize,
    /// The most bytes in one uncopied transfer: `limit`, or 0 if every slice must be copied.
    pub(super) uncopied: usize,
}

impl<BUF: AsMut<[u8]>> Chunks<BUF> {
    /// As much of the buffer as one transfer may carry, or `spare`, which holds one pixel, if that
    /// is longer.
    pub(super) fn room<'a>(&'a mut self, spare: &'a mut [u8]) -> &'a mut [u8] {
        let buffer = self.buffer.as_mut();
        let len = buffer.len().min(self.limit);
        pack::room(&mut buffer[..len], spare)
    }

    /// Takes the next transfer off the front of `bytes`. Returns `None` if `bytes` is empty.
    pub(super) fn next_piece<'a, 'b: 'a>(
        &'a mut self,
        bytes: &mut &'b [u8],
        spare: &'a mut [u8; 2],
    ) -> Option<&'a [u8]> {
        match self.uncopied {
            0 => self.gather(bytes, &mut core::iter::empty(), spare),
            limit if bytes.len() <= limit => cut(bytes, limit),
            limit => cut(bytes, whole_pixels(limit)),
        }
    }

    /// Copies the next transfer into the buffer, from `bytes` and then from the slices of `more`.
    pub(super) fn gather<'a, 'b>(
        &'a mut self,
        bytes: &mut &'b [u8],
        more: &mut impl Iterator<Item = &'b [u8]>,
        spare: &'a mut [u8; 2],
    ) -> Option<&'a [u8]> {
        let room = self.room(spare);
        let (full, mut len) = (whole_pixels(room.len()), 0);
        while len < full {
            if let Some(piece) = cut(bytes, full - len) {
                copy(piece, room.get_mut(len..)?)?;
                len = len.saturating_add(piece.len());
            } else if let Some(next) = more.next() {
                *bytes = next;
            } else {
                break;
            }
        }
        room.get(..len).filter(|_| len != 0)
    }
}

/// The length at which to cut a slice that is longer than `limit`.
///
/// A slice does not say how large its pixels are. A multiple of six bytes is a whole number of
/// pixels whether they have one, two or three.
fn whole_pixels(limit: usize) -> usize {
    match limit {
        6.. => limit - limit % 6,
        4.. => 4,
        _ => 2,
    }
}

/// Copies `from` to the front of `to`, if it fits.
///
/// Where the two are not aligned alike, `memcpy` takes ten instructions a word, and a core that has
/// unaligned loads needs four. `black_box` keeps the compiler from making that loop a `memcpy`.
fn copy(mut from: &[u8], to: &mut [u8]) -> Option<()> {
    let mut to = to.get_mut(..from.len())?;
    if UNROLL && (from.as_ptr().addr() ^ to.as_ptr().addr()) % 4 != 0 {
        let words = from.len() & !3;
        let (head, tail) = to.split_at_mut_checked(words)?;
        for (slot, word) in head.chunks_exact_mut(4).zip(from.chunks_exact(4)) {
            slot.copy_from_slice(word);
            core::hint::black_box(());
        }
        (from, to) = (from.get(words..)?, tail);
    }
    to.get_mut(..from.len())?.copy_from_slice(from);
    Some(())
}

/// Takes up to `len` bytes off the front of `bytes`. Returns `None` if that is empty.
fn cut<'a>(bytes: &mut &'a [u8], len: usize) -> Option<&'a [u8]> {
    let piece;
    (piece, *bytes) = bytes.split_at_checked(len.min(bytes.len()))?;
    Some(piece).filter(|piece| !piece.is_empty())
}
