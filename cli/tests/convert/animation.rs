//! Animated files, with and without `--frames`.

use crate::files::gif::{self, Frame};
use crate::files::png::{self, Png};
use crate::run::{Folder, convert, refusal, text};

const PALETTE: [[u8; 3]; 4] = [[255, 0, 0], [0, 255, 0], [0, 0, 255], [255; 3]];
// The palette in RGB332, and the default background.
const R: u8 = 0xE0;
const G: u8 = 0x1C;
const B: u8 = 0x03;
const W: u8 = 0xFF;
const NONE: u8 = 0x00;

fn animation() -> Vec<u8> {
    let frame = |left, indices: &'static [u8], disposal, centiseconds| Frame {
        corner: [left, 0],
        disposal,
        centiseconds,
        transparent: Some(7),
        ..Frame::new(indices.len(), indices)
    };
    let frames = [
        frame(0, &[0, 0, 7], gif::KEEP, 5),
        frame(1, &[7, 1], gif::TO_PREVIOUS, 1),
        frame(0, &[2], gif::TO_BACKGROUND, 0),
        frame(2, &[3, 3], gif::KEEP, 250),
    ];
    gif::file([3, 1], &PALETTE, &frames)
}

#[test]
fn frames_are_composited_and_concatenated() {
    let frames = [[R, R, NONE], [R, R, G], [B, R, NONE], [NONE, R, W]];
    assert_eq!(
        convert(&animation(), "rgb332 --frames"),
        frames.as_flattened()
    );
}

#[test]
fn each_frame_has_its_own_pages_and_gets_every_option() {
    assert_eq!(
        convert(&animation(), "ks0108 --frames --rotate 90"),
        [0b011, 0b011, 0b011, 0b010]
    );
}

#[test]
fn the_lines_play_the_frames_and_the_preview_stacks_them() {
    let folder = Folder::with(&animation());
    let output = folder.succeed("in -f rgb888 --frames -o spin.bin --preview seen");
    assert_eq!(
        text(&output.stdout),
        "\
// 3x1 rgb888, 4 frames of 9 bytes, 36 bytes in all
static SPIN: &[u8] = include_bytes!(\"spin.bin\");
const SPIN_FRAMES: usize = 4;
const SPIN_FRAME_LEN: usize = 9;
static SPIN_DELAYS_MS: [u32; SPIN_FRAMES] = [50, 100, 100, 2500];
for (frame, &ms) in SPIN.chunks_exact(SPIN_FRAME_LEN).zip(&SPIN_DELAYS_MS) {
    display.blit_raw(&Rectangle::new(Point::zero(), Size::new(3, 1)), frame)?;
    delay.delay_ms(ms);
}
"
    );
    assert_eq!(text(&output.stderr), "");
    let seen = image::load_from_memory(&folder.read("seen"))
        .unwrap()
        .into_rgb8();
    assert_eq!(seen.dimensions(), (3, 4));
    assert_eq!(seen.into_raw(), folder.read("spin.bin"));
}

#[test]
fn without_the_flag_the_first_frame_comes_with_a_note() {
    let folder = Folder::with(&animation());
    let output = folder.succeed("in -f rgb332 -o out");
    assert_eq!(folder.read("out"), [R, R, NONE]);
    assert_eq!(
        text(&output.stderr),
        "note: in: converted only the first frame of 4; --frames converts them all\n"
    );
}

#[test]
fn a_still_picture_is_one_frame() {
    assert_eq!(
        convert(&png::rgb(2, &PALETTE), "rgb332 --frames"),
        [R, G, B, W]
    );
}

#[test]
fn an_animated_png_is_not_taken_for_a_still() {
    let file = Png::new(png::GREY, 8)
        .with(b"acTL", &[0, 0, 0, 2, 0, 0, 0, 0])
        .file(1, &[[255]]);
    let output = Folder::with(&file).succeed("in -f rgb332 -o out");
    assert!(text(&output.stderr).contains("only the first frame of 2"));
    assert!(refusal(&file, "rgb332 --frames").ends_with("this is an animated PNG"));
}
