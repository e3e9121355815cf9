//! Tables that start with a header. None has a signature, so each is known by its length.

use std::fmt;

use super::cell::{Cell, Packing};
use super::options::{Layout, Options};
use crate::font::coded::Coded;
use crate::font::make::Glyph;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// Width, height, first code, count; then rows.
    Utft,
    /// 0, then 0 (or 1 for no spacing), width, height, first code, count; then pages.
    Fixed { spaced: bool },
    /// F. Thiele's GLCD Font Creator: two bytes of size, width, height, first code, count; then
    /// each glyph's width; then pages. The size and the width are wrong in most files.
    Proportional,
    /// Width, height and bytes a glyph, in the place of one glyph; then rows, from the space on.
    Lynch,
}

/// One way to read the first bytes of a table.
pub struct Header {
    kind: Kind,
    cell: Cell,
    first: u8,
    count: usize,
    /// Where the glyphs start.
    len: usize,
    /// The length of the whole table that this header describes.
    table_len: usize,
}

/// The header that accounts for every byte of the table.
pub fn recognise(bytes: &[u8]) -> Option<Header> {
    candidates(bytes).find(|header| header.table_len == bytes.len())
}

pub fn read(bytes: &[u8], options: &Options, notes: &mut Vec<String>) -> Result<Coded, String> {
    let allowed = |header: &Header| options.layout.is_none_or(|l| l == header.layout());
    let mut headers: Vec<_> = candidates(bytes).filter(allowed).collect();
    let len = bytes.len();
    headers.sort_by_key(|header| header.table_len.abs_diff(len));
    let advice = "a table without a header needs --layout and --size";
    match &headers[..] {
        [one, other, ..] if other.table_len == len => Err(format!(
            "it fits both {one} and {other}; choose with --layout"
        )),
        [header, ..] if header.table_len == len => {
            header.check(options)?;
            header.font(bytes, options.first, notes)
        }
        [near, ..] if (len / 4..len * 4).contains(&near.table_len) => Err(format!(
            "it has {len} bytes, but {near} needs {}; {advice}",
            near.table_len
        )),
        _ => Err(format!(
            "its {len} bytes fit no header of UTFT, openGLCD or Lynch; {advice}"
        )),
    }
}

fn candidates(bytes: &[u8]) -> impl Iterator<Item = Header> {
    let fixed_width = |kind, cell: Cell, first, count: usize, len| Header {
        kind,
        cell,
        first,
        count,
        len,
        table_len: len + count * cell.byte_len(),
    };
    let mut headers = Vec::new();
    if let [width @ 1..=255, height @ 1..=255, third, fourth, ..] = *bytes {
        let cell = Cell::new(Packing::Rows, width, height);
        headers.push(fixed_width(Kind::Utft, cell, third, fourth.into(), 4));
        let len = cell.byte_len();
        let filler = bytes.get(3..len).filter(|_| len == usize::from(third));
        if filler.is_some_and(|filler| filler.iter().all(|&byte| byte == 0)) {
            let count = bytes.len().div_ceil(len) - 1;
            headers.push(fixed_width(Kind::Lynch, cell, b' ', count, len));
        }
    }
    match *bytes {
        [0, flag @ (0 | 1), width, height, first, count, ..] => {
            let cell = Cell::new(Packing::Pages, width, height);
            // A byte cannot count a whole code page, so such a table says 255.
            let is_whole = (first, count) == (0, 255) && bytes.len() == 6 + 256 * cell.byte_len();
            let count = usize::from(count) + usize::from(is_whole);
            let kind = Kind::Fixed { spaced: flag == 0 };
            headers.push(fixed_width(kind, cell, first, count, 6));
        }
        [_, _, _, height, first, count, ref rest @ ..] if rest.len() >= count.into() => {
            let widths = &rest[..count.into()];
            let cell = |width: u8| Cell::new(Packing::ShiftedPages, width, height);
            let len = 6 + widths.len();
            headers.push(Header {
                kind: Kind::Proportional,
                cell: cell(widths.iter().copied().max().unwrap_or(0)),
                first,
                count: widths.len(),
                len,
                table_len: len + widths.iter().map(|&w| cell(w).byte_len()).sum::<usize>(),
            });
        }
        _ => {}
    }
    headers.into_iter().filter(|h| h.table_len > h.len)
}

impl Header {
    fn layout(&self) -> Layout {
        match self.kind {
            Kind::Utft => Layout::Utft,
            Kind::Fixed { .. } | Kind::Proportional => Layout::Openglcd,
            Kind::Lynch => Layout::Lynch,
        }
    }

    fn check(&self, options: &Options) -> Result<(), String> {
        let size = (self.cell.width, self.cell.height);
        let first = options.first.filter(|_| self.kind != Kind::Lynch);
        if options.size.is_some_and(|given| given != size) {
            Err(format!("--size contradicts {self}"))
        } else if first.is_some_and(|given| given != self.first.into()) {
            Err(format!("--first contradicts {self}"))
        } else {
            Ok(())
        }
    }

    fn font(
        &self,
        bytes: &[u8],
        first: Option<u32>,
        notes: &mut Vec<String>,
    ) -> Result<Coded, String> {
        let (mut cell, dots) = (self.cell, &bytes[self.len..]);
        let first = first.unwrap_or(self.first.into());
        let (glyphs, spacing) = match self.kind {
            Kind::Utft | Kind::Lynch | Kind::Fixed { spaced: false } => (cell.glyphs(dots), 0),
            Kind::Fixed { spaced: true } => {
                // openGLCD draws one row more than the header says, and some fonts have dots in it.
                let mut cells = dots.chunks(cell.byte_len());
                if cells.any(|dots| cell.size_with_padding_dots(dots).1 > cell.height.into()) {
                    cell.height = cell.height.saturating_add(1);
                }
                (cell.glyphs(dots), 1)
            }
            Kind::Proportional => (proportional(&bytes[6..self.len], cell.height, dots)?, 1),
        };
        let mut font = Coded::table(first, cell.height, spacing, glyphs);
        widen_space(&mut font, notes);
        Ok(font)
    }
}

/// Thiele's tool shifts the last page to its high bits, and some others that write his header do
/// not. The unused bits, which are clear, show which it was.
fn proportional(widths: &[u8], height: u8, bytes: &[u8]) -> Result<Vec<Glyph>, String> {
    let read = |packing| {
        let mut rest = bytes;
        let glyph = |&width: &u8| {
            let cell = Cell::new(packing, width, height);
            let dots;
            (dots, rest) = rest.split_at(cell.byte_len());
            let fits = cell.size_with_padding_dots(dots).1 == height.into();
            fits.then(|| cell.glyph(dots))
        };
        widths.iter().map(glyph).collect::<Option<Vec<_>>>()
    };
    read(Packing::ShiftedPages)
        .or_else(|| read(Packing::Pages))
        .ok_or_else(|| format!("its glyphs have dots in more rows than the {height} of its header"))
}

/// Thiele's tool crops each glyph to its dots, which leaves the space with no width at all.
fn widen_space(font: &mut Coded, notes: &mut Vec<String>) {
    let width = (font.line.end + 2) / 4;
    let is_lost_space = |(code, glyph): &&mut (u32, Glyph)| *code == 0x20 && glyph.advance == 0;
    if let Some((_, space)) = font.glyphs.iter_mut().find(is_lost_space) {
        space.advance = width;
        notes.push(format!(
            "the table's space has no width, so it was made {width} wide"
        ));
    }
}

impl fmt::Display for Header {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = match self.kind {
            Kind::Utft => "a UTFT",
            Kind::Fixed { .. } => "a fixed-width openGLCD",
            Kind::Proportional => "a proportional openGLCD",
            Kind::Lynch => "a Lynch",
        };
        let (count, first, Cell { width, height, .. }) = (self.count, self.first, self.cell);
        write!(
            f,
            "{name} header ({count} glyphs of {width}x{height} from {first:#04X})"
        )
    }
}
