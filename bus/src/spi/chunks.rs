//! Cutting slices, iterators and fills into SPI transfers, for the blocking and the async bus alike.

/// The chunk buffer, and what the SPI device demands of a transfer.
#[derive(Debug)]
pub(super) struct Chunks<BUF> {
    pub(super) buffer: BUF,
    /// The most bytes in one transfer.
    pub(super) limit: usize,
    /// Whether slices go through the buffer too.
    pub(super) copy: bool,
}

impl<BUF: AsMut<[u8]>> Chunks<BUF> {
    /// As much of the buffer as one transfer may carry, or `spare`, which holds one pixel, if that
    /// is longer.
    pub(super) fn room<'a>(&'a mut self, spare: &'a mut [u8]) -> &'a mut [u8] {
        let buffer = self.buffer.as_mut();
        let len = buffer.len().min(self.limit);
        match buffer.get_mut(..len) {
            Some(room) if len >= spare.len() => room,
            _ => spare,
        }
    }

    /// Takes the next transfer off the front of `bytes`, unless they are at their end.
    pub(super) fn next_piece<'a, 'b: 'a>(
        &'a mut self,
        bytes: &mut &'b [u8],
        spare: &'a mut [u8; 2],
    ) -> Option<&'a [u8]> {
        if !self.copy {
            return cut(bytes, self.limit);
        }
        let room = self.room(spare);
        let piece = cut(bytes, room.len())?;
        let copy = room.get_mut(..piece.len())?;
        copy.copy_from_slice(piece);
        Some(copy)
    }
}

/// Takes up to `limit` bytes off the front of `bytes`.
///
/// A slice does not say how large its pixels are. A multiple of six bytes is a whole number of
/// pixels whether they have one, two or three.
fn cut<'a>(bytes: &mut &'a [u8], limit: usize) -> Option<&'a [u8]> {
    let len = match limit {
        _ if bytes.len() <= limit => bytes.len(),
        6.. => limit - limit % 6,
        4.. => 4,
        _ => 2,
    };
    let piece;
    (piece, *bytes) = bytes.split_at_checked(len.min(bytes.len()))?;
    Some(piece).filter(|piece| !piece.is_empty())
}
