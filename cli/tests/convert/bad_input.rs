//! A bad file gives one line with its name and the cause, status 2, and no output.

use crate::files::bmp::{self, Bmp};
use crate::files::gif::{self, Frame};
use crate::files::jpeg::{self, Scans};
use crate::files::png::{self, Png};
use crate::run::{Folder, convert, refusal};
use crate::same_picture::saved_every_way;

const TRUNCATED: &str = "truncated: the file ends before the picture does";
const BLOCKS: [[u8; 3]; 4] = [[10, 90, 200], [250, 128, 128], [70, 200, 30], [160, 60, 99]];

#[track_caller]
fn assert_refused(file: &[u8], options: &str, start: &str) {
    let cause = refusal(file, options);
    assert!(cause.starts_with(start), "{cause}");
}

#[test]
fn a_file_cut_at_any_length() {
    let mut files = saved_every_way();
    let frames = [Frame::new(1, &[0]); 3];
    files.extend([
        (
            "JPEG",
            jpeg::file(Scans::Baseline, 2, &BLOCKS, &jpeg::exif(1)),
        ),
        (
            "JPEG, progressive",
            jpeg::file(Scans::Progressive, 2, &BLOCKS, &[]),
        ),
        ("GIF, animated", gif::file([1, 1], &[[0; 3]], &frames)),
    ]);
    for (name, file) in files {
        convert(&file, "rgb565");
        for len in 1..file.len() {
            let cause = refusal(&file[..len], "rgb565");
            let in_signature = len < 8 && cause.starts_with("unknown format");
            assert!(
                cause == TRUNCATED || in_signature,
                "{name} at {len}: {cause}"
            );
        }
    }
}

#[test]
fn pixels_missing_from_a_file_that_ends_properly() {
    let whole = jpeg::file(Scans::Baseline, 4, &BLOCKS.repeat(4), &[]);
    for missing in [5, 20, 50] {
        let file = [&whole[..whole.len() - missing], &[0xFF, 0xD9]].concat();
        assert_eq!(refusal(&file, "rgb565"), TRUNCATED);
    }
    assert_refused(
        &Png::new(png::GREY, 8).around(1, 2, &[0, 7]),
        "rgb565",
        "damaged",
    );

    let mut gif = gif::file([1, 2], &[[0; 3]], &[Frame::new(1, &[0])]);
    // The height of the frame.
    gif[52] = 2;
    assert_refused(&gif, "rgb565", "damaged");
}

#[test]
fn not_a_picture() {
    let unknown =
        "unknown format: not a PNG, BMP, JPEG, GIF, WebP, ICO, TGA, Netpbm, XBM or SVG file";
    assert_eq!(refusal(b"", "rgb565"), "the file is empty");
    assert_eq!(refusal(b"<html></html>", "rgb565"), unknown);
    assert_eq!(
        refusal(b"II*\0\x08\0\0\0", "rgb565"),
        format!("{unknown}; it looks like image/tiff: export it as a PNG")
    );
}

#[test]
fn not_a_file() {
    let folder = Folder::with(&[]);
    assert!(
        folder
            .fail(". -f rgb565 -o out")
            .starts_with("error: .: cannot read: ")
    );
    let message = folder.fail("no\nsuch -f rgb565 -o out");
    assert!(
        message.starts_with(r"error: no\nsuch: cannot read: "),
        "{message}"
    );
}

#[test]
fn a_damaged_file() {
    let mut flipped = png::grey(2, &[1, 2]);
    // The first pixel.
    flipped[49] ^= 1;
    let rle = Bmp {
        compression: bmp::RLE8,
        ..Bmp::indexed(8, &[[0; 3]])
    };
    for file in [
        flipped,
        Bmp::new(40, 24).around(0, 1, &[]),
        rle.around(2, 1, &[9, 0, 0, 1]),
        rle.around(2, 1, &[0, 0, 1, 0, 0, 1]),
        gif::file([1, 1], &[], &[]),
    ] {
        assert_refused(&file, "rgb565", "damaged: ");
    }
}

#[test]
fn a_jpeg_that_the_decoder_would_scramble() {
    let file = jpeg::file(Scans::OnePerComponent, 2, &BLOCKS, &[]);
    assert_refused(
        &file,
        "rgb565",
        "unsupported: a sequential JPEG in several scans",
    );
}

#[test]
fn too_many_pixels_by_the_header_alone() {
    let rle = Bmp {
        compression: bmp::RLE8,
        ..Bmp::indexed(8, &[[0; 3]])
    };
    for (width, height) in [(16_385, 1), (1, 16_385), (16_001, 8000), (60_000, 60_000)] {
        let mut jpeg = jpeg::file(Scans::Baseline, 1, &[[0]], &[]);
        let size = [height, width].map(|side| u16::try_from(side).unwrap().to_be_bytes());
        // The size in the frame header.
        jpeg[76..80].copy_from_slice(size.as_flattened());
        for file in [
            Png::new(png::RGB, 8).around(width, height, &[]),
            Bmp::new(40, 24).around(width, height, &[]),
            rle.around(width, height, &[0, 1]),
            gif::file([width, height], &[], &[Frame::new(1, &[0])]),
            jpeg,
        ] {
            assert_refused(
                &file,
                "rgb565",
                &format!("too large: it has {width}x{height} pixels"),
            );
        }
    }
    assert_eq!(
        convert(&png::grey(16_384, &[0; 16_384]), "ks0108"),
        [1; 16_384]
    );
}

#[test]
#[cfg(target_os = "linux")]
fn a_phones_picture_is_within_the_limits_and_lack_of_memory_is_an_error() {
    let folder = Folder::with(&Png::new(png::RGB, 8).around(9248, 6936, &[]));
    let output = std::process::Command::new("sh")
        .current_dir(folder.path(""))
        .args([
            "-c",
            "ulimit -v 250000 && exec \"$0\" convert in -f rgb565 --resize 800x -o out",
        ])
        .arg(env!("CARGO_BIN_EXE_glcd"))
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(output.stderr.starts_with(b"error: in: out of memory: "));
}

#[test]
fn too_long_a_file() {
    let folder = Folder::with(&png::grey(1, &[0]));
    let file = std::fs::File::options().write(true).open(folder.path("in"));
    file.unwrap().set_len((128 << 20) + 1).unwrap();
    assert_eq!(
        folder.fail("in -f rgb565 -o out"),
        "error: in: too large: the limit for a file is 128 MiB\n"
    );
}

#[test]
fn too_large_a_result() {
    let animation = |side, frames| gif::file([side; 2], &[], &vec![Frame::new(1, &[0]); frames]);
    for (file, options, start) in [
        (
            png::grey(1, &[0; 50]),
            "--resize 100x",
            "--resize would give 100x5000",
        ),
        (animation(1, 4097), "--frames", "it has 4097 frames, and"),
        (
            animation(4000, 63),
            "--frames --resize 8x8",
            "it has 63 frames of 4000x4000",
        ),
        (
            animation(1, 5),
            "--frames --resize 4000x",
            "the output would have 5 frames",
        ),
    ] {
        assert_refused(
            &file,
            &format!("rgb332 {options}"),
            &format!("too large: {start}"),
        );
    }
    assert_eq!(convert(&animation(1, 4096), "rgb332 --frames"), [0; 4096]);
    assert_eq!(convert(&animation(1, 4097), "rgb332"), [0]);
}
