//! The buffer in which `draw_iter` gathers neighbouring pixels of mixed colours.

use core::cell::Cell;
use core::slice::Iter;

/// Up to `N` colours.
pub(super) struct Batch<'a, C, const N: usize> {
    /// The memory, until it is first needed. Most drawings have one colour and never initialise it.
    unused: Option<&'a mut Option<[C; N]>>,
    /// The same memory from then on. Cells let `free` point into it, which makes a push a pointer
    /// comparison and a store.
    slots: &'a [Cell<C>],
    /// The slots that the current row may still fill. Empty while the batch is not in use.
    free: Iter<'a, Cell<C>>,
}

impl<'a, C: Copy, const N: usize> Batch<'a, C, N> {
    pub(super) fn new(memory: &'a mut Option<[C; N]>) -> Self {
        Self {
            unused: Some(memory),
            slots: &[],
            free: [].iter(),
        }
    }

    /// Lets a batch of `len` colours grow to `end`, which defaults to `N`. Returns `None` if `end`
    /// is no more than `len`, or more than `N`. With `solid`, the first `len` slots get that colour.
    pub(super) fn open(&mut self, solid: Option<C>, len: u32, end: Option<u32>) -> Option<()> {
        let len = usize::try_from(len).ok()?;
        let end = end.map_or(Ok(N), usize::try_from).ok()?;
        if len >= end || end > N {
            return None;
        }
        if let Some(color) = solid {
            if let Some(memory) = self.unused.take() {
                self.slots = Cell::from_mut(&mut memory.insert([color; N])[..]).as_slice_of_cells();
            }
            self.slots
                .get(..len)?
                .iter()
                .for_each(|slot| slot.set(color));
        }
        self.free = self.slots.get(len..end)?.iter();
        Some(())
    }

    /// Adds a colour, if there is room.
    #[inline]
    pub(super) fn push(&mut self, color: C) -> bool {
        self.free.next().map(|slot| slot.set(color)).is_some()
    }

    /// Ends the batch, and returns its first `len` colours.
    pub(super) fn close(
        &mut self,
        len: u32,
        reversed: bool,
    ) -> impl Iterator<Item = C> + use<'a, C, N> {
        self.free = [].iter();
        let len = usize::try_from(len).unwrap_or(0);
        let colors = self.slots.get(..len).unwrap_or_default();
        if reversed {
            for (a, b) in colors.iter().zip(colors.iter().rev()).take(len / 2) {
                a.set(b.replace(a.get()));
            }
        }
        colors.iter().map(Cell::get)
    }
}
