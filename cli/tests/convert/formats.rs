//! Pins the output formats. These bytes live in users' firmware: none of them may ever change.

use crate::files::png;
use crate::run::{Folder, convert, text};

/// The worked example of docs/pictures.md.
const EXAMPLE: [[u8; 3]; 6] = [
    [255, 0, 0],
    [0, 255, 0],
    [0, 0, 255],
    [255, 140, 0],
    [127, 127, 127],
    [255, 255, 255],
];

#[test]
fn the_worked_example() {
    let file = png::rgb(3, &EXAMPLE);
    assert_eq!(convert(&file, "rgb888"), EXAMPLE.as_flattened());
    assert_eq!(
        convert(&file, "rgb565"),
        [
            0xF8, 0x00, 0x07, 0xE0, 0x00, 0x1F, 0xFC, 0x60, 0x7B, 0xEF, 0xFF, 0xFF
        ]
    );
    assert_eq!(
        convert(&file, "rgb332"),
        [0xE0, 0x1C, 0x03, 0xF0, 0x6D, 0xFF]
    );
    assert_eq!(convert(&file, "ks0108"), [0x01, 0x02, 0x01]);
}

#[test]
fn every_level_goes_to_the_nearest() {
    let levels: Vec<u8> = (0..=255).collect();
    let file = png::grey(16, &levels);
    let near = |level: u8, max: u16| (u16::from(level) * max + 127) / 255;
    let rgb565 = levels
        .iter()
        .map(|&v| (near(v, 31) << 11) | (near(v, 63) << 5) | near(v, 31));
    let rgb332 = levels
        .iter()
        .map(|&v| (near(v, 7) << 5) | (near(v, 7) << 2) | near(v, 3));
    assert_eq!(
        convert(&file, "rgb565"),
        rgb565.flat_map(u16::to_be_bytes).collect::<Vec<_>>()
    );
    assert!(
        convert(&file, "rgb332")
            .into_iter()
            .map(u16::from)
            .eq(rgb332)
    );
}

#[test]
fn ks0108_has_pages_with_bit_0_on_top_and_zero_padding() {
    let art = [
        "#..", "#..", ".#.", "...", "...", "...", "...", ".##", "#.#", "..#",
    ];
    let levels: Vec<_> = art
        .concat()
        .bytes()
        .map(|c| if c == b'#' { 0 } else { 255 })
        .collect();
    assert_eq!(
        convert(&png::grey(3, &levels), "ks0108"),
        [0x03, 0x84, 0x80, 0x01, 0x00, 0x03]
    );
}

#[test]
fn a_ks0108_dot_is_on_below_half_luma() {
    // Pairs on either side of 77 R + 150 G + 29 B = 32640.
    let pixels = [
        [127; 3],
        [128; 3],
        [0, 217, 0],
        [0, 218, 0],
        [255, 86, 0],
        [255, 87, 0],
        [0, 168, 255],
        [0, 169, 255],
    ];
    assert_eq!(
        convert(&png::rgb(8, &pixels), "ks0108"),
        [1, 0, 1, 0, 1, 0, 1, 0]
    );
}

#[test]
fn the_preview_shows_what_the_bytes_hold() {
    let (black, white) = ([0; 3], [255; 3]);
    let colors = |orange, grey| [EXAMPLE[0], EXAMPLE[1], EXAMPLE[2], orange, grey, white];
    for (format, expected) in [
        ("rgb888", EXAMPLE),
        ("rgb565", colors([255, 142, 0], [123, 125, 123])),
        ("rgb332", colors([255, 146, 0], [109, 109, 85])),
        ("ks0108", [black, white, black, white, black, white]),
    ] {
        let folder = Folder::with(&png::rgb(3, &EXAMPLE));
        folder.succeed(&format!("in -f {format} -o out --preview seen"));
        let preview = image::load_from_memory(&folder.read("seen"))
            .unwrap()
            .into_rgb8();
        assert_eq!(preview.dimensions(), (3, 2));
        assert_eq!(preview.as_raw(), expected.as_flattened(), "{format}");
    }
}

#[test]
fn the_size_and_the_rust_lines_are_printed() {
    let output = Folder::with(&png::rgb(3, &EXAMPLE)).succeed("in --format RGB565 -o logo.bin");
    assert_eq!(
        text(&output.stdout),
        "\
// 3x2 rgb565, 12 bytes
static LOGO: &[u8] = include_bytes!(\"logo.bin\");
display.blit_raw(&Rectangle::new(Point::zero(), Size::new(3, 2)), LOGO)?;
"
    );
    assert_eq!(text(&output.stderr), "");
}

#[test]
#[cfg(unix)]
fn any_file_name_gives_valid_rust() {
    let folder = Folder::with(&png::grey(1, &[0]));
    for (name, line) in [
        (
            "./my-logo.v2.bin",
            r#"MY_LOGO_V2: &[u8] = include_bytes!("./my-logo.v2.bin");"#,
        ),
        (
            "8ball",
            r#"PICTURE_8BALL: &[u8] = include_bytes!("8ball");"#,
        ),
        ("_.bin", r#"PICTURE: &[u8] = include_bytes!("_.bin");"#),
        ("ёж.bin", r#"PICTURE: &[u8] = include_bytes!("ёж.bin");"#),
        (
            "a\"b\\c\n",
            r#"A_B_C: &[u8] = include_bytes!("a\"b\\c\n");"#,
        ),
    ] {
        let output = folder.succeed(&format!("in -f rgb332 -o {name}"));
        assert_eq!(
            text(&output.stdout).lines().nth(1).unwrap(),
            format!("static {line}")
        );
    }
}
