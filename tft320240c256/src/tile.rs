//! Turned streams. Their pixels come down or against the panel's rows, at four strobes each, unless
//! some are gathered first and leave in the panel's order.

use glcd_bus::Bus;
use glcd_draw::driver::Area;

use crate::command::address;
use crate::window::{Addressing, PANEL};

/// A tile holds a glyph of 6 x 8. A larger one would save strobes and cost stack.
const ROOM: u16 = 48;

type Pixels<'a> = &'a mut dyn Iterator<Item = u8>;

/// A piece of the picture, in the panel's order.
///
/// Its methods are never inlined, which keeps what they compute out of their caller's stack frame.
struct Tile {
    /// The whole picture, and the piece of it that is in hand.
    area: Area,
    piece: Area,
    /// The first pixel of `piece` that has no colour yet.
    next: (u16, u16),
    addressing: Addressing,
    bytes: [u8; ROOM as usize],
}

/// Paints `area` through a tile, until the pixels end.
///
/// Never inlined, so that an upright drawing does not pay for the tile's stack.
#[inline(never)]
pub(crate) fn stream<B: Bus<Word = u8>>(
    addressing: Addressing,
    bus: &mut B,
    area: &Area,
    pixels: Pixels<'_>,
) -> Result<(), B::Error> {
    let mut tile = Tile {
        area: *area,
        piece: *area,
        next: (area.left(), area.top()),
        addressing,
        bytes: [0; ROOM as usize],
    };
    loop {
        tile.open();
        while pixels.next().is_some_and(|pixel| tile.push(pixel)) {}
        tile.send(bus)?;
        if !tile.advance() {
            return Ok(());
        }
    }
}

impl Tile {
    /// Begins a piece: whole rows where the tile holds one, and else a part of a row.
    #[inline(never)]
    fn open(&mut self) {
        let (x, y) = self.next;
        let rows = ROOM
            .checked_div(self.area.width())
            .unwrap_or_default()
            .max(1);
        let last = (
            (x + ROOM - 1).min(self.area.right()),
            (y + rows - 1).min(self.area.bottom()),
        );
        self.piece = Area::new((x, y), last);
    }

    /// Gives the next pixel its colour. Returns whether the piece has more.
    #[inline(never)]
    fn push(&mut self, pixel: u8) -> bool {
        let ((x, y), dot) = (self.next, self.on_panel(Area::new(self.next, self.next)));
        let index = self.index(dot.left(), dot.top());
        if let Some(byte) = self.bytes.get_mut(index) {
            *byte = pixel;
        }
        self.next = if x == self.piece.right() {
            (self.piece.left(), y + 1)
        } else {
            (x + 1, y)
        };
        !self.is_full()
    }

    #[inline(never)]
    fn send<B: Bus<Word = u8>>(&self, bus: &mut B) -> Result<(), B::Error> {
        let patch = self.on_panel(self.piece);
        for y in patch.top()..patch.bottom() + 1 {
            let (left, end) = self.gathered(y);
            if left < end {
                let row = self
                    .bytes
                    .get(self.index(left, y)..)
                    .and_then(|row| row.get(..(end - left).into()));
                self.addressing
                    .select
                    .slice(bus, address(left, y), row.unwrap_or_default())?;
            }
        }
        Ok(())
    }

    /// The first x with a colour in the panel's row `y`, and the one past the last.
    ///
    /// Those of the whole rows gathered and of the unfinished one adjoin.
    #[inline(never)]
    fn gathered(&self, y: u16) -> (u16, u16) {
        let (piece, (next_x, next_y)) = (self.piece, self.next);
        let (mut left, mut end) = (u16::MAX, 0);
        let mut add = |top: u16, end_x: u16, end_y: u16| {
            if end_x > piece.left() && end_y > top {
                let part = self.on_panel(Area::new((piece.left(), top), (end_x - 1, end_y - 1)));
                if (part.top()..=part.bottom()).contains(&y) {
                    (left, end) = (left.min(part.left()), end.max(part.right() + 1));
                }
            }
        };
        add(piece.top(), piece.right() + 1, next_y);
        add(next_y, next_x, next_y + 1);
        (left, end)
    }

    /// Moves on to the next piece, unless this was the last or the pixels have ended.
    #[inline(never)]
    fn advance(&mut self) -> bool {
        let was_full = self.is_full();
        self.next = match self.piece.right() == self.area.right() {
            true => (self.area.left(), self.piece.bottom() + 1),
            false => (self.piece.right() + 1, self.piece.top()),
        };
        was_full && self.next.1 <= self.area.bottom()
    }

    fn is_full(&self) -> bool {
        self.next.1 > self.piece.bottom()
    }

    #[inline]
    fn on_panel(&self, area: Area) -> Area {
        area.rotated(self.addressing.rotation, PANEL)
    }

    #[inline(never)]
    fn index(&self, x: u16, y: u16) -> usize {
        let patch = self.on_panel(self.piece);
        usize::from((y - patch.top()) * patch.width() + (x - patch.left()))
    }
}
