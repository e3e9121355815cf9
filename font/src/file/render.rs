//! Renders the glyphs of a font file into a bitmap in RAM.

use super::data::{File, Glyph};
use super::layout::{Placed, Walk};
use crate::bitmap::Bitmap;
use crate::bytes::Bytes;
use crate::dots::{Text, leading, narrow};
use crate::interval::{Interval, signed};
use crate::utf8;

/// As [`Font::render`](crate::Font::render).
pub(super) fn render(file: &File<'_>, text: &mut Text<'_>, bitmap: &mut Bitmap<'_>) {
    let columns = bitmap.block.columns;
    let (start, mut end) = (signed(columns.start), signed(columns.end));
    let (mut walk, previous) = Walk::new(file, text);
    // The column after all the glyphs so far.
    let mut edge = start;
    if let Some(placed) = previous.filter(|_| text.erases) {
        add(file, bitmap, placed);
        edge = edge.max(placed.right());
    }
    let mut unread = text.bytes;
    while let (bytes, Some(code)) = (unread, utf8::take(&mut unread)) {
        let placed = walk.place(file, code);
        if placed.right() > end {
            if edge <= end {
                (text.bytes, text.pen, text.previous) = (bytes, placed.pen, None);
                let cut = edge.max(placed.left);
                if bitmap.is_tile && start < cut && cut < end {
                    (bitmap.block.columns.end, end) = (cut.unsigned_abs(), cut);
                }
            }
            // A figure that is wider than a digit sticks out when it is centred in a digit's width.
            let centring = u8::from(text.fixed_width_digits) * (file.widest / 2);
            if placed.pen >= end.saturating_add(isize::from(file.overhang) + isize::from(centring))
            {
                return;
            }
        }
        edge = edge.max(placed.right());
        if placed.left < end {
            add(file, bitmap, placed);
        }
    }
    if edge <= end {
        text.bytes = &[];
    }
}

/// ORs in what the bitmap holds of a glyph.
#[inline]
fn add(file: &File<'_>, bitmap: &mut Bitmap<'_>, Placed { glyph, left, .. }: Placed) {
    let rows = glyph.rows().meet(bitmap.block.rows);
    if rows.start < rows.end && glyph.width() > 0 {
        let left = left.wrapping_sub_unsigned(bitmap.block.columns.start);
        match file.depth() {
            1 => copy(file.bytes, bitmap, glyph, left, rows),
            _ => decode(file, bitmap, glyph, left, rows),
        }
    }
}

/// ORs in some `rows` of a 1-bit glyph that starts at column `left` of the bitmap, in vertical
/// slices as wide as one read of the file.
fn copy(bytes: Bytes<'_>, bitmap: &mut Bitmap<'_>, glyph: Glyph, left: isize, rows: Interval) {
    let (width, pitch) = (u32::from(glyph.width()), bitmap.pitch);
    let hidden = u32::from(narrow(glyph.rows().offset(rows.start)));
    let (first, end) = (bitmap.row(rows.start), bitmap.row(rows.end));
    let right = left.wrapping_add(glyph.width().into()).min(signed(pitch));
    let mut x = left.max(0);
    while x < right {
        let column = u32::from(narrow(x.wrapping_sub(left).unsigned_abs()));
        let count = narrow(right.wrapping_sub(x).unsigned_abs()).min(Bytes::BITS_A_READ);
        let (mut position, mut at) = (
            8 * glyph.offset() + hidden * width + column,
            first.wrapping_add_signed(x),
        );
        let mut next_row = || {
            let dots = bytes.bits(position) & leading(count.into());
            position = position.wrapping_add(width);
            dots
        };
        if bitmap.is_tile {
            // No row of a tile spans two words.
            let words = bitmap.words.get_mut(..end / 32).unwrap_or_default();
            let mut index = at / 32;
            while let Some(word) = words.get_mut(index) {
                *word |= next_row() >> (at % 32);
                index = index.wrapping_add(pitch / 32);
            }
        } else {
            while at < end {
                let (dots, shift) = (next_row(), narrow(at % 32));
                let Some([high, low]) = bitmap.words.get_mut(at / 32..at / 32 + 2) else {
                    return;
                };
                *high |= dots >> shift;
                *low |= dots.rotate_right(shift.into()) ^ dots >> shift;
                at = at.wrapping_add(pitch);
            }
        }
        x = x.wrapping_add(Bytes::BITS_A_READ.into());
    }
}

/// As [`copy`], for an anti-aliased glyph, whose rows may be run-length coded. A bitmap of one bit
/// a dot gets the dots that are at least half covered.
fn decode(file: &File<'_>, bitmap: &mut Bitmap<'_>, glyph: Glyph, left: isize, rows: Interval) {
    let depth = if file.depth() == 2 { 2 } else { 4 };
    // The bits of the file that hold the row after the one that ends at bit `end`.
    let next_row = |end: u32| {
        let (start, bits) = match file.has_runs() {
            true => (
                end.wrapping_add(8),
                8 * u32::from(file.bytes.byte((end / 8) as usize)),
            ),
            false => (end, u32::from(glyph.width()) * depth),
        };
        start..start.wrapping_add(bits)
    };
    let Interval { start, end } = rows;
    let mut codes = 0..8 * glyph.offset();
    for _ in glyph.rows().start..start {
        codes = next_row(codes.end);
    }

    let (step, solid) = (bitmap.depth.bits_of(1), leading(depth));
    let dot_mask = leading(narrow(step).into());
    for y in start..end {
        codes = next_row(codes.end);
        let row = bitmap.row(y);
        // Left of the bitmap this wraps around to a bit beyond the row.
        let mut bit = bitmap.depth.bits_of(0_usize.wrapping_add_signed(left));
        while codes.start < codes.end {
            let code = file.bytes.bits(codes.start);
            let (value, mut count) = (code & solid, 1);
            codes.start = codes.start.wrapping_add(depth);
            if file.has_runs() && (value == 0 || value == solid) {
                count += (code << depth >> 28) as usize;
                codes.start = codes.start.wrapping_add(4);
            }
            let dot = (value | value >> depth) & dot_mask;
            let end = bit.wrapping_add(count * step);
            while dot != 0 && bit != end {
                let at = row.wrapping_add(bit);
                if let Some(word) = bitmap.words.get_mut(at / 32).filter(|_| bit < bitmap.pitch) {
                    *word |= dot >> (at % 32);
                }
                bit = bit.wrapping_add(step);
            }
            bit = end;
        }
    }
}
