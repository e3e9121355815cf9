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
        let before = edge;
        edge = edge.max(placed.right());
        if placed.right() > end {
            // The first glyph that sticks out on the right is where the next bitmap begins.
            if before <= end {
                (text.bytes, text.pen, text.previous) = (bytes, placed.pen, None);
                let cut = before.max(placed.left);
                if bitmap.is_tile && start < cut && cut < end {
                    (bitmap.block.columns.end, end) = (cut.unsigned_abs(), cut);
                }
            }
            // A figure that is wider than a digit sticks out when it is centred in a digit's width.
            let centring = u8::from(text.fixed_width_digits) * (file.widest / 2);
            if placed.pen >= end.saturating_add(isize::from(file.overhang) + isize::from(centring))
            {
                return;
            } else if placed.left >= end {
                continue;
            }
        }
        add(file, bitmap, placed);
    }
    if edge <= end {
        text.bytes = &[];
    }
}

/// ORs in what the bitmap holds of a glyph.
#[inline]
fn add(file: &File<'_>, bitmap: &mut Bitmap<'_>, Placed { glyph, left, .. }: Placed) {
    let (rows, held) = (glyph.rows(), bitmap.block.rows);
    if rows.start < held.end && held.start < rows.end {
        let draw = if file.depth() == 1 { copy } else { decode };
        draw(
            file,
            bitmap,
            glyph,
            left.wrapping_sub_unsigned(bitmap.block.columns.start),
        );
    }
}

/// ORs in a 1-bit glyph that starts at column `left` of the bitmap, in vertical slices as wide as
/// one read of the file.
fn copy(file: &File<'_>, bitmap: &mut Bitmap<'_>, glyph: Glyph, left: isize) {
    let (bytes, width, pitch) = (file.bytes, u32::from(glyph.width()), bitmap.pitch);
    let rows = glyph.rows().meet(bitmap.block.rows);
    let (x, hidden) = (left.max(0).unsigned_abs(), left.min(0).unsigned_abs());
    let mut columns = usize::from(glyph.width())
        .saturating_sub(hidden)
        .min(pitch.saturating_sub(x));
    let above = u32::from(narrow(glyph.rows().offset(rows.start)));
    let mut from = 8 * glyph.offset() + above * width + u32::from(narrow(hidden));
    let (mut to, end) = (bitmap.row(rows.start).wrapping_add(x), bitmap.row(rows.end));
    while columns > 0 {
        let count = narrow(columns).min(Bytes::BITS_A_READ);
        let (mut position, mut at) = (from, to);
        while at < end {
            let (dots, shift) = (
                bytes.bits(position) & leading(count.into()),
                narrow(at % 32),
            );
            bitmap.or(at / 32, dots >> shift);
            let beyond = dots.rotate_right(shift.into()) ^ dots >> shift;
            if beyond != 0 {
                bitmap.or(at / 32 + 1, beyond);
            }
            (position, at) = (position.wrapping_add(width), at.wrapping_add(pitch));
        }
        (from, to) = (
            from.wrapping_add(count.into()),
            to.wrapping_add(count.into()),
        );
        columns = columns.wrapping_sub(count.into());
    }
}

/// As [`copy`], for an anti-aliased glyph, whose rows may be run-length coded. A bitmap of one bit
/// a dot gets the dots that are at least half covered.
fn decode(file: &File<'_>, bitmap: &mut Bitmap<'_>, glyph: Glyph, left: isize) {
    if glyph.width() == 0 {
        return;
    }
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
    let Interval { start, end } = glyph.rows().meet(bitmap.block.rows);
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
                if bit < bitmap.pitch {
                    bitmap.or(at / 32, dot >> (at % 32));
                }
                bit = bit.wrapping_add(step);
            }
            bit = end;
        }
    }
}
