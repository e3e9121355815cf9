//! The buffer in which `draw_iter` gathers neighbouring pixels of mixed colours.

/// Up to `N` colours.
pub(super) struct Batch<C, const N: usize> {
    /// Created when first needed. Most drawings have one colour, and never pay for filling it.
    colors: Option<[C; N]>,
    len: usize,
    /// The length at which the current row is complete or the buffer is full. 0 while not in use.
    stop: usize,
}

impl<C: Copy, const N: usize> Batch<C, N> {
    pub(super) const fn new() -> Self {
        Self {
            colors: None,
            len: 0,
            stop: 0,
        }
    }

    /// Lets a batch of `len` colours grow to `stop`, unless that is no growth or does not fit.
    /// With `solid`, the batch is first filled with `len` of that colour.
    pub(super) fn open(&mut self, solid: Option<C>, len: u32, stop: u32) -> bool {
        let (Ok(len), Ok(stop)) = (usize::try_from(len), usize::try_from(stop)) else {
            return false;
        };
        if len >= stop || stop > N {
            return false;
        }
        if let Some(color) = solid {
            let colors = self.colors.get_or_insert_with(|| [color; N]);
            colors.iter_mut().take(len).for_each(|slot| *slot = color);
        }
        (self.len, self.stop) = (len, stop);
        true
    }

    /// Adds a colour, if there is room.
    pub(super) fn push(&mut self, color: C) -> bool {
        match self.colors.as_mut().and_then(|all| all.get_mut(self.len)) {
            Some(slot) if self.len < self.stop => *slot = color,
            _ => return false,
        }
        self.len += 1;
        true
    }

    /// Empties the batch, and returns its colours unless there are none.
    pub(super) fn take(&mut self) -> Option<&mut [C]> {
        let len = core::mem::take(&mut self.len);
        self.stop = 0;
        self.colors.as_mut()?.get_mut(..len).filter(|_| len != 0)
    }
}
