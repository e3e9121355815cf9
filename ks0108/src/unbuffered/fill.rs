//! Rectangles whose bytes can be had in any order: fills and raw pictures.

use glcd_bus::{PinSet, ReadBus, ResetPin};
use glcd_draw::driver::Area;

use crate::command::{COLUMNS, PAGES};
use crate::error::Outcome;
use crate::pages::{blend, narrow, pages, rows_mask};
use crate::turns::Turns;
use crate::{Busy, ErrorOf, Ks0108};

/// How many bytes are read before they are written back. The chips share them, so that they can
/// take turns.
const PIECE: u8 = 32;

type Source<'a> = &'a dyn Fn(u8, u8) -> u8;

/// The bytes of a patch that are in hand. Its methods are never inlined, which keeps what they
/// compute out of their caller's stack frame.
struct Piece {
    page: u8,
    /// The rows of the patch in this page.
    mask: u8,
    /// How many columns of each chip it holds, and how many came before them.
    share: u8,
    skip: u8,
    old: [u8; PIECE as usize],
}

impl Piece {
    #[inline(never)]
    fn first(patch: &Area) -> Self {
        let share = match narrow(patch.right()) / COLUMNS - narrow(patch.left()) / COLUMNS {
            0 => PIECE,
            1 => PIECE / 2,
            _ => PIECE / 4,
        };
        let page = pages(*patch).start;
        Self {
            page,
            mask: rows_mask(*patch, page),
            share,
            skip: 0,
            old: [0; PIECE as usize],
        }
    }

    /// Moves on, unless this was the last piece.
    #[inline(never)]
    fn advance(&mut self, patch: &Area) -> bool {
        self.skip = (self.skip + self.share) % COLUMNS;
        self.page += u8::from(self.skip == 0);
        self.mask = rows_mask(*patch, self.page);
        self.mask != 0
    }

    #[inline]
    fn turns(&self, patch: &Area) -> Turns {
        Turns::part(patch, self.skip, self.share)
    }

    #[inline(never)]
    fn keep(&mut self, column: u8, old: u8) {
        self.old[self.slot(column)] = old;
    }

    #[inline(never)]
    fn blend(&self, column: u8, new: u8) -> u8 {
        blend(self.old[self.slot(column)], new, self.mask)
    }

    #[inline]
    fn slot(&self, column: u8) -> usize {
        usize::from((column / COLUMNS * self.share + (column & (self.share - 1))) % PIECE)
    }
}

impl<B: ReadBus<Word = u8>, CS: PinSet<Word = u8>, W: Busy<B>, RST: ResetPin>
    Ks0108<B, CS, W, RST>
{
    /// Gives `patch`, a part of the panel, the dots of `byte`.
    #[inline]
    pub(super) fn fill(&mut self, patch: Area, byte: u8) -> Outcome<B, CS> {
        let panel = self.chips.layout.panel();
        if patch == panel {
            self.chips.fill_screen(byte)
        } else if self.chips.broadcast
            && patch.width() == panel.width()
            && pages(panel).end == PAGES
        {
            self.fill_band(&patch, byte)
        } else {
            self.paint_pages(&patch, &move |_, _| byte)
        }
    }

    /// Fills rows that cross every chip: the whole pages by broadcast.
    #[inline]
    fn fill_band(&mut self, patch: &Area, byte: u8) -> Outcome<B, CS> {
        pages(*patch).try_for_each(|page| match rows_mask(*patch, page) {
            u8::MAX => self.chips.broadcast_page(page, byte),
            _ => {
                let (top, bottom) = (u16::from(page) * 8, u16::from(page) * 8 + 7);
                let part = Area::new(
                    (0, patch.top().max(top)),
                    (patch.right(), patch.bottom().min(bottom)),
                );
                self.paint_pages(&part, &move |_, _| byte)
            }
        })
    }

    /// Gives `patch` the dots of `byte(page, column)`.
    #[inline]
    pub(super) fn paint(
        &mut self,
        patch: Area,
        byte: Source<'_>,
    ) -> Result<(), ErrorOf<B, CS, RST>> {
        Ok(self.paint_pages(&patch, byte)?)
    }

    #[inline(never)]
    fn paint_pages(&mut self, patch: &Area, byte: Source<'_>) -> Outcome<B, CS> {
        let mut piece = Piece::first(patch);
        loop {
            if piece.mask != u8::MAX {
                self.chips.read_row(
                    piece.page,
                    &mut piece.turns(patch),
                    &mut piece,
                    |_, _| true,
                    Piece::keep,
                )?;
            }
            self.chips
                .write_row(piece.page, &mut piece.turns(patch), |column| {
                    let new = byte(piece.page, column);
                    Some(piece.blend(column, new))
                })?;
            if !piece.advance(patch) {
                return Ok(());
            }
        }
    }
}
