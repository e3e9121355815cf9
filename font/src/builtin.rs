//! The built-in fonts. Each is a `static` of its own, so the linker drops those not used.

#![cfg_attr(
    target_arch = "avr",
    allow(unsafe_code, reason = "the program memory section")
)]

use crate::cells::data::{Cells, RowFn};
use crate::font::{Font, Glyphs};
use crate::sheet::Sheet;

macro_rules! packed {
    ($($file:literal)+, $width:literal x $height:literal, spacing $spacing:literal, baseline $baseline:literal) => {{
        const SHEET: Sheet = Sheet {
            files: &[$(include_str!(concat!("../glyphs/", $file))),+],
            width: $width,
            height: $height,
            spacing: $spacing,
            baseline: $baseline,
        };
        const EXTRAS: [u16; SHEET.extra_count()] = SHEET.extras();
        static BITMAP: [u8; SHEET.byte_count()] = SHEET.bitmap(&EXTRAS);
        const FONT: Font = crate::__in_progmem!(SHEET.font(&BITMAP, EXTRAS.len(), RowFn(row)));
        fn row(_: Option<&Cells<'_>>, code: u32, y: u8) -> u16 {
            match &FONT.glyphs {
                Glyphs::Cells(cells) => cells.built_in_row(code, y),
                Glyphs::File(..) => 0,
            }
        }
        FONT
    }};
}

/// Squarish 5x7 glyphs in a 6x8 cell whose last column and row stay blank.
pub static FONT_5X7: Font<'static> = packed!("5x7.txt", 5 x 7, spacing 1, baseline 6);

/// A rounded face with descenders, in a 6x8 cell. Has Cyrillic.
pub static FONT_6X8: Font<'static> = packed!("6x8.txt", 6 x 8, spacing 0, baseline 6);

/// A bold face in an 8x8 cell.
pub static FONT_8X8: Font<'static> = packed!("8x8.txt", 8 x 8, spacing 0, baseline 6);

/// A light face in an 8x16 cell, with room for accents over full-height capitals. Has Cyrillic.
pub static FONT_8X16: Font<'static> =
    packed!("8x16.txt" "8x16-more.txt", 8 x 16, spacing 0, baseline 12);

/// A bold face in a 12x16 cell, for headings and readings.
pub static FONT_12X16: Font<'static> =
    packed!("12x16.txt" "12x16-more.txt", 12 x 16, spacing 0, baseline 12);
