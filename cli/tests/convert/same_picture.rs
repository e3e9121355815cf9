//! The same picture gives the same bytes, however it was saved.

use crate::files::bmp::{self, Bmp};
use crate::files::exif;
use crate::files::gif::{self, Frame};
use crate::files::jpeg::{self, Scans};
use crate::files::png::{self, Png};
use crate::run::{Folder, convert, text};

/// Five by three, so that rows need padding at every depth.
const INDICES: [u8; 15] = [1, 1, 1, 2, 0, 3, 2, 1, 0, 0, 0, 0, 0, 3, 3];
const PALETTE: [[u8; 3]; 4] = [[250, 240, 230], [200, 10, 20], [1, 128, 2], [30, 60, 90]];

fn pixels<const N: usize>(encode: impl Fn([u8; 3]) -> [u8; N]) -> [[u8; N]; 15] {
    INDICES.map(|index| encode(PALETTE[usize::from(index)]))
}

/// The one picture in every lossless form.
pub fn saved_every_way() -> Vec<(&'static str, Vec<u8>)> {
    let indices = INDICES.map(|index| [index]);
    let (rgb, bgr) = (pixels(|rgb| rgb), pixels(|[r, g, b]| [b, g, r]));
    let bgra = |a| pixels(|[r, g, b]| [b, g, r, a]);
    let rgb16 = pixels(|[r, g, b]| [r, r, g, g, b, b]);
    let rgba16 = pixels(|[r, g, b]| [r, r, g, g, b, b, 255, 255]);
    let indexed = |depth| Png::new(png::PALETTE, depth).with(b"PLTE", PALETTE.as_flattened());
    let sixteen = PALETTE.repeat(4);
    let rle4 = Bmp {
        compression: bmp::RLE4,
        ..Bmp::indexed(4, &sixteen)
    };
    let rle8 = Bmp {
        compression: bmp::RLE8,
        ..Bmp::indexed(8, &PALETTE)
    };
    let frame = Frame::new(5, &INDICES);
    #[rustfmt::skip]
    let files = vec![
        ("PNG", png::rgb(5, &rgb)),
        ("PNG with alpha", png::rgba(5, &pixels(|[r, g, b]| [r, g, b, 255]))),
        ("PNG, 16-bit", Png::new(png::RGB, 16).file(5, &rgb16)),
        ("PNG, 16-bit, interlaced", Png::new(png::RGBA, 16).interlaced().file(5, &rgba16)),
        ("PNG with gamma", Png::new(png::RGB, 8).with(b"gAMA", &[0, 1, 134, 160]).file(5, &rgb)),
        ("PNG, 2-bit palette, interlaced", indexed(2).interlaced().file(5, &indices)),
        ("PNG, 4-bit palette", indexed(4).file(5, &indices)),
        ("PNG, 8-bit palette", indexed(8).file(5, &indices)),
        ("BMP", Bmp::new(40, 24).file(5, &bgr)),
        ("BMP, core header", Bmp::new(12, 24).file(5, &bgr)),
        ("BMP, V4", Bmp::new(108, 24).file(5, &bgr)),
        ("BMP, V5", Bmp { profile: b"profile", ..Bmp::new(124, 24) }.file(5, &bgr)),
        ("BMP, top-down", Bmp { top_down: true, ..Bmp::new(40, 24) }.file(5, &bgr)),
        ("BMP, 4-bit", Bmp::indexed(4, &PALETTE).file(5, &indices)),
        ("BMP, 4-bit, core", Bmp { header: 12, ..Bmp::indexed(4, &sixteen) }.file(5, &indices)),
        ("BMP, 8-bit, V5", Bmp { header: 124, ..Bmp::indexed(8, &PALETTE) }.file(5, &indices)),
        ("BMP, 32-bit", Bmp::new(40, 32).file(5, &bgra(0))),
        ("BMP, 32-bit, opaque", Bmp::masked(124, 32, &bmp::BGRA).file(5, &bgra(255))),
        ("BMP, 32-bit, alpha left zero", Bmp::masked(108, 32, &bmp::BGRA).file(5, &bgra(0))),
        ("BMP, 32-bit, other masks", Bmp::masked(40, 32, &[0xFF00, 0xFF_0000, 0xFF00_0000])
            .file(5, &pixels(|[r, g, b]| [0, r, g, b]))),
        ("BMP, RLE8", rle8.around(5, 3, &[
            3, 0, 2, 3, 0, 0,
            0, 3, 3, 2, 1, 0, 2, 0, 0, 0,
            3, 1, 1, 2, 1, 0, 0, 0, 0, 1,
        ])),
        ("BMP, RLE8, skipping entry 0", rle8.around(5, 3, &[
            0, 2, 3, 0, 2, 3, 0, 0,
            1, 3, 1, 2, 1, 1, 0, 0,
            0, 4, 1, 1, 1, 2, 0, 1,
        ])),
        ("BMP, RLE4", rle4.around(5, 3, &[
            2, 0x00, 2, 0x03, 1, 0x30, 0, 0,
            0, 5, 0x32, 0x10, 0x00, 0, 0, 0,
            0, 3, 0x11, 0x10, 2, 0x20, 0, 0, 0, 1,
        ])),
        ("BMP, RLE4, runs into the padding", rle4.around(5, 3, &[
            3, 0x00, 3, 0x33, 0, 0,
            0, 6, 0x32, 0x10, 0x00, 0, 0, 0,
            3, 0x11, 5, 0x20, 0, 1,
        ])),
        ("GIF", gif::file([5, 3], &PALETTE, &[frame])),
        ("GIF, interlaced", gif::file([5, 3], &PALETTE, &[Frame { interlaced: true, ..frame }])),
    ];
    files
}

#[test]
fn in_every_lossless_form() {
    for (name, file) in saved_every_way() {
        assert_eq!(
            convert(&file, "rgb888"),
            pixels(|rgb| rgb).as_flattened(),
            "{name}"
        );
        let padded = [&file[..], b"\x1A and more"].concat();
        assert_eq!(convert(&padded, "ks0108"), [3, 3, 3, 5, 4], "{name}");
    }
}

#[test]
fn at_one_bit_whichever_entry_is_black() {
    let dots = [1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 1, 0];
    let (black, white) = ([0; 3], [255; 3]);
    for file in [
        Bmp::indexed(1, &[white, black]).file(9, &dots.map(|dot| [dot])),
        Bmp::indexed(1, &[black, white]).file(9, &dots.map(|dot| [1 - dot])),
        Png::new(png::GREY, 1).file(9, &dots.map(|dot| [1 - dot])),
    ] {
        assert_eq!(convert(&file, "ks0108"), [1, 0, 2, 3, 0, 0, 0, 2, 1]);
    }
}

#[test]
fn in_every_depth_of_grey() {
    for file in [
        Png::new(png::GREY, 2).file(4, &[[0], [1], [2], [3]]),
        Png::new(png::GREY, 4).file(4, &[[0], [5], [10], [15]]),
        Png::new(png::GREY_ALPHA, 8).file(4, &[[0, 255], [85, 255], [170, 255], [255, 255]]),
    ] {
        assert_eq!(
            convert(&file, "rgb888"),
            [[0; 3], [85; 3], [170; 3], [255; 3]].as_flattened()
        );
    }
}

#[test]
fn sixteen_bits_round_to_the_nearest_of_eight() {
    let levels = || 0..=u16::MAX;
    let grey: Vec<_> = levels().map(u16::to_be_bytes).collect();
    let rgb: Vec<_> = grey.iter().map(|&[h, l]| [h, l, h, l, h, l]).collect();
    for file in [
        Png::new(png::GREY, 16).file(256, &grey),
        Png::new(png::RGB, 16).file(256, &rgb),
    ] {
        let nearest = levels().flat_map(|level| [(u32::from(level) * 255 + 32_767) / 65_535; 3]);
        assert!(
            convert(&file, "rgb888")
                .into_iter()
                .map(u32::from)
                .eq(nearest)
        );
    }
}

#[test]
fn an_rgb565_bmp_keeps_its_bits() {
    let words: Vec<u16> = (0..64)
        .map(|n| ((n / 2) << 11) | (n << 5) | (31 - n / 2))
        .collect();
    let pixels: Vec<_> = words.iter().map(|word| word.to_le_bytes()).collect();
    let file = Bmp::masked(40, 16, &[0xF800, 0x07E0, 0x001F]).file(1, &pixels);
    let expected: Vec<_> = words.iter().flat_map(|word| word.to_be_bytes()).collect();
    assert_eq!(convert(&file, "rgb565"), expected);
}

#[test]
fn with_every_kind_of_transparency() {
    let palette = [[9; 3], [200; 3]];
    let bgra = [[9, 9, 9, 0], [200, 200, 200, 255]];
    let indexed = Png::new(png::PALETTE, 1).with(b"PLTE", palette.as_flattened());
    let frame = Frame {
        transparent: Some(0),
        ..Frame::new(2, &[0, 1])
    };
    for file in [
        png::rgba(2, &bgra),
        Png::new(png::GREY_ALPHA, 16).file(2, &[[9, 9, 0, 0], [200, 200, 255, 255]]),
        indexed.with(b"tRNS", &[0]).file(2, &[[0], [1]]),
        Png::new(png::RGB, 8)
            .with(b"tRNS", &[0, 9, 0, 9, 0, 9])
            .file(2, &palette),
        Png::new(png::GREY, 8)
            .with(b"tRNS", &[0, 9])
            .file(2, &[[9], [200]]),
        // Only the low byte tells the transparent level from the other.
        Png::new(png::GREY, 16)
            .with(b"tRNS", &[200, 201])
            .file(2, &[[200, 201], [200, 200]]),
        Bmp::masked(124, 32, &bmp::BGRA).file(2, &bgra),
        Bmp {
            masks: &[0, 0, 0, 0xFF00_0000],
            ..Bmp::new(124, 32)
        }
        .file(2, &bgra),
        gif::file([2, 1], &palette, &[frame]),
    ] {
        assert_eq!(
            convert(&file, "rgb888 --background 123456"),
            [0x12, 0x34, 0x56, 200, 200, 200]
        );
    }
}

#[test]
fn an_undeclared_fourth_byte_is_ignored_with_a_note() {
    let folder = Folder::with(&Bmp::new(40, 32).file(2, &[[3, 2, 1, 0], [6, 5, 4, 77]]));
    let output = folder.succeed("in -f rgb888 -o out");
    assert_eq!(folder.read("out"), [1, 2, 3, 4, 5, 6]);
    assert!(text(&output.stderr).starts_with("note: in: the header declares no alpha"));
}

#[test]
fn as_a_jpeg() {
    for scans in [Scans::Baseline, Scans::Progressive] {
        // By JFIF, R = Y + 1.402 (Cr - 128) and G = Y - 0.714 (Cr - 128).
        let file = jpeg::file(scans, 1, &[[100, 128, 138], [40, 128, 128]], &[]);
        let expected = [[[114, 93, 100]; 64], [[40; 3]; 64]].concat().concat();
        assert_eq!(convert(&file, "rgb888"), expected);
        assert_eq!(
            convert(&[&file[..], b"a film"].concat(), "rgb888"),
            expected
        );
    }
}

#[test]
fn in_every_exif_orientation() {
    // How a camera stores the upright picture 1 2 3 / 4 5 6.
    let stored = [
        (3, [1, 2, 3, 4, 5, 6]),
        (3, [3, 2, 1, 6, 5, 4]),
        (3, [6, 5, 4, 3, 2, 1]),
        (3, [4, 5, 6, 1, 2, 3]),
        (2, [1, 4, 2, 5, 3, 6]),
        (2, [3, 6, 2, 5, 1, 4]),
        (2, [6, 3, 5, 2, 4, 1]),
        (2, [4, 1, 5, 2, 6, 3]),
    ];
    let upright = [1, 2, 3, 4, 5, 6].map(|n| [n * 40; 3]);
    let in_blocks: Vec<_> = (0..24 * 16)
        .flat_map(|i| upright[i / (24 * 8) * 3 + i % 24 / 8])
        .collect();
    for (orientation, (width, cells)) in (1..).zip(stored) {
        let cells = cells.map(|n| [n * 40]);
        let file = jpeg::file(Scans::Baseline, width, &cells, &jpeg::exif(orientation));
        assert_eq!(convert(&file, "rgb888"), in_blocks, "{orientation}");

        let (plain, chunk) = (
            Png::new(png::GREY, 8),
            png::chunk(b"eXIf", &exif(orientation)),
        );
        for png in [
            Png {
                before: chunk.clone(),
                ..plain.clone()
            },
            Png {
                after: chunk,
                ..plain
            },
        ] {
            assert_eq!(
                convert(&png.file(width, &cells), "rgb888"),
                upright.as_flattened()
            );
        }
    }
}

#[test]
fn under_any_extension() {
    let folder = Folder::with(&[]);
    for name in ["a.PNG", "b.jpg", "c.Bmp", "d.txt"] {
        folder.write(name, &png::rgb(1, &[[1, 2, 3]]));
        assert_eq!(
            folder.succeed(&format!("{name} -f rgb888 -o -")).stdout,
            [1, 2, 3]
        );
    }
}
