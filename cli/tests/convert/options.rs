//! The options that change a picture, and the notes on the result.

use crate::files::{jpeg, png};
use crate::run::{Folder, convert, notes, text};

fn reds(rgb888: &[u8]) -> Vec<u8> {
    rgb888.iter().step_by(3).copied().collect()
}

#[test]
fn rotation_is_clockwise() {
    let file = png::grey(3, &[1, 2, 3, 4, 5, 6]);
    for (degrees, expected) in [
        (0, [1, 2, 3, 4, 5, 6]),
        (90, [4, 1, 5, 2, 6, 3]),
        (180, [6, 5, 4, 3, 2, 1]),
        (270, [3, 6, 2, 5, 1, 4]),
    ] {
        assert_eq!(
            reds(&convert(&file, &format!("rgb888 --rotate {degrees}"))),
            expected
        );
    }
}

#[test]
fn resize_gives_the_final_size() {
    let folder = Folder::with(&png::rgb(30, &[[255, 140, 0]; 30 * 7]));
    for (options, width, height) in [
        ("--resize 4x9", 4, 9),
        ("--resize 60x", 60, 14),
        ("--resize 20X", 20, 5),
        ("--resize x2", 9, 2),
        ("--resize 1x", 1, 1),
        ("--rotate 90", 7, 30),
        ("--resize 14x --rotate 270", 14, 60),
    ] {
        let output = folder.succeed(&format!("in -f rgb888 -o out {options}"));
        assert!(
            text(&output.stdout).contains(&format!("Size::new({width}, {height})")),
            "{options}"
        );
        assert_eq!(folder.read("out"), [255, 140, 0].repeat(width * height));
    }
}

#[test]
fn resize_averages_and_leaves_a_picture_of_the_right_size_alone() {
    let file = png::grey(2, &[0, 200, 200, 0]);
    assert_eq!(reds(&convert(&file, "rgb888 --resize 1x1")), [100]);
    assert_eq!(
        reds(&convert(&file, "rgb888 --resize 2x2")),
        [0, 200, 200, 0]
    );
}

#[test]
fn invisible_pixels_leave_no_fringe() {
    let file = png::rgba(4, &[[255, 0, 0, 0], [0, 0, 255, 255]].repeat(8));
    for size in ["3x3", "9x9"] {
        let bytes = convert(&file, &format!("rgb888 --resize {size} --background blue"));
        assert!(bytes.chunks(3).all(|pixel| pixel == [0, 0, 255]));
    }
}

#[test]
fn the_background_is_an_empty_screen_unless_given() {
    let file = png::rgba(2, &[[200, 100, 0, 0], [200, 100, 0, 128]]);
    assert_eq!(convert(&file, "rgb888"), [0, 0, 0, 100, 50, 0]);
    assert_eq!(
        convert(&file, "rgb888 --background White"),
        [255, 255, 255, 227, 177, 127]
    );
    assert_eq!(convert(&file, "ks0108"), [0, 0]);
    assert_eq!(convert(&file, "ks0108 --background black"), [1, 1]);
    for color in ["#11AAff", "11aaff", "0x11AAFF", "#1af"] {
        assert_eq!(
            convert(&file, &format!("rgb888 --background {color}"))[..3],
            [0x11, 0xAA, 0xFF]
        );
    }
}

#[test]
fn dithering_is_floyd_steinberg() {
    // 100 is dark and hands on 44, 31 and 6; 144 is light and takes 21 and 35 from the row below;
    // 110 is dark and hands on 48; that leaves 119, dark.
    assert_eq!(
        convert(&png::grey(2, &[100; 4]), "ks0108 --dither"),
        [0b11, 0b10]
    );
    assert_eq!(convert(&png::grey(1, &[100; 2]), "ks0108 --dither"), [0b01]);
}

#[test]
fn dithering_keeps_the_mean_colour() {
    let file = png::rgb(64, &[[20, 130, 203]; 64 * 64]);
    // The luma of that colour is 105.
    for (format, expected, tolerance) in [
        ("rgb565", [20, 130, 203], 0.2),
        ("rgb332", [20, 130, 203], 1.0),
        ("ks0108", [105; 3], 2.0),
    ] {
        let folder = Folder::with(&file);
        folder.succeed(&format!("in -f {format} -o out --dither --preview seen"));
        let seen = image::load_from_memory(&folder.read("seen"))
            .unwrap()
            .into_rgb8();
        for (c, expected) in expected.into_iter().enumerate() {
            let mean = seen.pixels().map(|pixel| f64::from(pixel[c])).sum::<f64>() / 4096.0;
            assert!(
                (mean - f64::from(expected)).abs() < tolerance,
                "{format}: {mean}"
            );
        }
    }
}

#[test]
fn dithering_leaves_exact_colours_alone() {
    let file = png::rgb(16, &[[109, 146, 85]; 256]);
    assert_eq!(convert(&file, "rgb332 --dither"), [0x71; 256]);
    assert_eq!(
        convert(&file, "rgb888 --dither"),
        [109, 146, 85].repeat(256)
    );
}

#[test]
fn a_bad_option_says_what_is_expected() {
    let folder = Folder::with(&png::grey(1, &[0]));
    for (option, hint) in [
        ("--resize 0x8", "from 1 to 4096"),
        ("--resize 4097x", "from 1 to 4096"),
        ("--resize 128", "such as 128x64"),
        ("--resize x", "such as 128x64"),
        ("--rotate 45", "0, 90, 180, 270"),
        ("--background 12345", "RRGGBB"),
        ("--background żół", "black, white"),
    ] {
        assert!(
            folder
                .fail(&format!("in -f rgb565 -o out {option}"))
                .contains(hint),
            "{option}"
        );
    }
}

#[test]
fn nearest_neighbour_adds_no_colour() {
    let file = png::grey(3, &[0, 255, 9]);
    assert_eq!(
        reds(&convert(&file, "rgb888 --resize 6x1 --filter nearest")),
        [0, 0, 255, 255, 9, 9]
    );
    assert_eq!(
        reds(&convert(&file, "rgb888 --resize 1x2 --filter nearest")),
        [255, 255]
    );
}

#[test]
fn a_higher_threshold_keeps_the_lines_of_shrunken_line_art() {
    // Down to an eighth, a line of one pixel leaves a pale grey.
    let mut levels = [255; 24];
    levels[12] = 0;
    let file = png::grey(24, &levels);
    assert_eq!(convert(&file, "ks0108 --resize 3x1"), [0, 0, 0]);
    assert!(notes(&file, "ks0108 --resize 3x1").contains("--threshold"));
    assert_eq!(
        convert(&file, "ks0108 --resize 3x1 --threshold 240"),
        [0, 1, 0]
    );

    let ramp = png::grey(3, &[49, 50, 51]);
    assert_eq!(convert(&ramp, "ks0108 --threshold 50"), [1, 0, 0]);
    assert_eq!(convert(&ramp, "rgb332 --threshold 51"), [0, 0, 0xFF]);
}

#[test]
fn invert_gives_the_complement_and_leaves_the_padding() {
    let file = png::rgb(3, &[[255, 140, 0], [127; 3], [128; 3]]);
    for options in ["rgb888", "rgb565", "rgb565le", "rgb332", "rgb332 --dither"] {
        let complement: Vec<_> = convert(&file, options).iter().map(|byte| !byte).collect();
        assert_eq!(convert(&file, &format!("{options} --invert")), complement);
    }
    assert_eq!(convert(&file, "ks0108 --invert"), [1, 0, 1]);
}

#[test]
fn a_result_of_one_colour_gets_a_note() {
    let icon = png::rgba(2, &[[0, 0, 0, 255], [0; 4]]);
    assert_eq!(convert(&icon, "rgb565"), [0; 4]);
    let note = notes(&icon, "rgb565");
    assert!(note.contains("all one colour, #000000") && note.contains("--background"));
    assert_eq!(notes(&icon, "rgb565 --background white"), "");
}

#[test]
fn an_ignored_colour_profile_gets_a_note() {
    // A name, and an empty zlib stream.
    let in_png = png::Png::new(png::GREY, 8)
        .with(b"iCCP", b"P3\0\0\x78\x9C\x03\0\0\0\0\x01")
        .file(2, &[[0], [255]]);
    let in_jpeg = jpeg::file(
        jpeg::Scans::Baseline,
        2,
        &[[0], [255]],
        b"\xFF\xE2\0\x14ICC_PROFILE\0\x01\x01data",
    );
    for file in [in_png, in_jpeg] {
        assert!(notes(&file, "rgb565").contains("colour profile was ignored"));
    }
}
