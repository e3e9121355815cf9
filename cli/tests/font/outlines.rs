//! TTF and OTF. Expected pixels and metrics are FreeType's, and kerning is HarfBuzz's.

use embedded_graphics_core::pixelcolor::BinaryColor;
use font_test_data::{CANTARELL_VF_TRIMMED, NOTO_SERIF_DISPLAY_TRIMMED, ttc::TTC};
use glcd_font::FontStyle;

use crate::run::{Made, assert_refused, make};

fn sans() -> &'static [u8] {
    dejavu::sans::regular()
}

/// The face with one table hidden, by a change to its name in the directory.
fn without(face: &[u8], tag: &[u8; 4]) -> Vec<u8> {
    let mut face = face.to_vec();
    let at = face.windows(4).position(|name| name == tag).unwrap();
    face[at + 3] += 1;
    face
}

fn width(made: &Made, text: &str) -> u32 {
    let font = made.font();
    FontStyle::new(&font, BinaryColor::On).measure(text).width
}

#[test]
fn the_size_is_the_em_and_ascii_at_24_pixels_fits_in_12_kb() {
    let made = make(sans(), "--size 24 --sample H");
    let inked: Vec<_> = (0..)
        .zip(made.rows())
        .filter(|(_, row)| row.contains('#'))
        .collect();
    // The ascent is 1901 and the descent 483, of 2048 units to the em.
    assert_eq!(made.preview.dimensions(), (18, 22 + 6));
    assert_eq!(
        (inked.len(), inked[17].0, made.font().baseline()),
        (18, 21, 21)
    );
    assert_eq!(made.has(" ~é"), " ~");
    for face in [sans(), dejavu::serif::bold_italic()] {
        let len = make(face, "--size 24 --sample H").file.len();
        assert!(len <= 12_000, "{len}");
    }
}

#[test]
fn one_bit_is_hinted() {
    assert_eq!(
        make(
            sans(),
            "--size 11 --bits 1 --chars Ra4 --tight --sample Ra4"
        )
        .rows(),
        [
            ".####.............#..",
            ".#...#...........##..",
            ".#...#...###....#.#..",
            ".#...#......#..#..#..",
            ".####....####.#...#..",
            ".#..#...#...#.######.",
            ".#...#..#...#.....#..",
            ".#....#..####.....#..",
        ]
    );
}

#[test]
fn grey_levels_are_the_coverage() {
    let freetype = "02bed50 0d814e3 3e00098 5c0007a 3e00098 0d814e3 02bed50".replace(' ', "");
    for (bits, step) in [(4, 17), (2, 85)] {
        let made = make(
            sans(),
            &format!("--size 12 --bits {bits} --chars o --tight --sample o"),
        );
        assert_eq!(made.preview.dimensions(), (7, 7));
        for (pixel, level) in made.preview.pixels().zip(freetype.chars()) {
            let (ink, expected) = (u32::from(255 - pixel[0]), level.to_digit(16).unwrap() * 17);
            assert_eq!(ink % step, 0);
            assert!(ink.abs_diff(expected) <= step / 2 + 9, "{:?}", made.rows());
        }
    }
}

#[test]
fn kerning_comes_from_gpos_or_from_kern() {
    // In units of 24 / 2048 pixels: AV is -131, To is -348, and HH is 0.
    let kerning = |face: &[u8], options: &str| {
        let made = make(face, &format!("--size 24 --chars AVToH {options}"));
        [("AVH", 50), ("ToH", 48), ("HHH", 54)].map(|(text, sum)| sum - width(&made, text))
    };
    assert_eq!(kerning(&without(sans(), b"kern"), ""), [2, 4, 0]);
    assert_eq!(kerning(&without(sans(), b"GPOS"), ""), [2, 4, 0]);
    assert_eq!(kerning(sans(), ""), [2, 4, 0]);
    assert_eq!(kerning(sans(), "--no-kerning"), [0, 0, 0]);
    // With over 256 glyphs, the file numbers them in two bytes.
    assert_eq!(kerning(sans(), "--chars 0x20-0x7E,0xA0-0x150"), [2, 4, 0]);
}

#[test]
fn cff_outlines_are_read() {
    let made = make(
        NOTO_SERIF_DISPLAY_TRIMMED,
        "--size 40 --chars ij --tight --sample i",
    );
    // The i is 30 high and advances 13, and the j goes 10 below the baseline.
    assert_eq!(
        (made.preview.dimensions(), made.font().baseline()),
        ((13, 40), 29)
    );
    let has_ink = |row: &String| row.contains(|c| c != '.');
    assert_eq!(made.rows().iter().rposition(has_ink), Some(29));
}

#[test]
fn a_variable_font_is_noted_and_a_collection_needs_a_face() {
    let notes = make(CANTARELL_VF_TRIMMED, "--size 12 --chars i").notes;
    assert!(
        notes.contains("variable font, drawn at its default weight"),
        "{notes}"
    );
    assert_refused(TTC, "--size 12", "the faces 0 to 1; choose one with --face");
    assert_refused(TTC, "--size 12 --face 2", "the faces 0 to 1");
}

#[test]
fn the_largest_size_drops_the_blank_rows_of_its_line() {
    let made = make(sans(), "--size 255 --chars 1 --bits 1");
    // A digit is 1493 units high, and the face's line would be 297 pixels.
    assert_eq!(made.font().cell_size().height, 186);
    assert_refused(
        sans(),
        "--size 255 --chars Åg",
        "rows, and the limit is 255",
    );
}

#[test]
fn a_damaged_face_or_a_wrong_option_is_refused() {
    assert_refused(
        &sans()[..100_000],
        "--size 24",
        "the file ends before its `",
    );
    assert_refused(&sans()[..8], "--size 24", "the font is damaged");
    assert_refused(
        without(sans(), b"glyf"),
        "--size 24",
        "the font has no outlines",
    );
    assert_refused(sans(), "", "needs a size in pixels");
    assert_refused(sans(), "--size 8x8", "needs a size in pixels");
    assert_refused(
        sans(),
        "--size 8 --first 32",
        "--first does not apply to a TTF",
    );
}
