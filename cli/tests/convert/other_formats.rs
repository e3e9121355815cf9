//! XBM, Netpbm, TGA, ICO, WebP and SVG.

use image::{ExtendedColorType, codecs::webp::WebPEncoder};

use crate::files::png;
use crate::run::{convert, notes, refusal};

const TRUNCATED: &str = "truncated: the file ends before the picture does";
/// Two rows of two.
const COLORS: [[u8; 3]; 4] = [[255, 0, 0], [0, 255, 0], [0, 0, 255], [255, 255, 0]];
/// Dots at (0, 0), (9, 0) and (1, 1), in a picture of 10 x 2.
const DOTS: [u8; 10] = [1, 2, 0, 0, 0, 0, 0, 0, 0, 1];

#[track_caller]
fn assert_colors(file: &[u8]) {
    assert_eq!(convert(file, "rgb888"), COLORS.as_flattened());
}

#[test]
fn xbm() {
    let size = "#define a_width 10\n#define a_height 2\n";
    let usual = format!("{size}static char a_bits[] = {{\n 0x01, 0x02, 0x02, 0x00, }};\n");
    for file in [
        usual.clone().into_bytes(),
        format!("\u{FEFF}{}", usual.replace('\n', "\r\n")).encode_utf16().flat_map(u16::to_le_bytes).collect(),
        format!("/* #define old_width 3 {{ */\n{size}const uint8_t a[] PROGMEM = {{1, 0b10, // }}\n02, 0U}};").into(),
        format!("{size}#define a_x_hot 1\nstatic short a_bits[] = {{ 0x0201, 0x0002 }};").into(),
    ] {
        assert_eq!(convert(&file, "ks0108"), DOTS);
    }
    for (from, to, cause) in [
        (" };", "", TRUNCATED),
        (
            "0x00,",
            "",
            "damaged: an XBM of 10x2 has 4 bytes, and the array has 3",
        ),
        ("0x00", "0x100", "damaged: 0x100 does not fit in 8 bits"),
        ("0x00", "zero", "damaged: `zero` is not a number"),
        (
            "a_height",
            "other",
            "damaged: there is no #define of the height",
        ),
    ] {
        assert_eq!(refusal(usual.replace(from, to).as_bytes(), "ks0108"), cause);
    }
    assert!(notes(usual.repeat(2).as_bytes(), "ks0108").contains("several bitmaps"));
}

#[test]
fn netpbm() {
    for file in [
        &b"P1\n# a comment\n10 2\n1000000001\n0 1 0 0 0 0 0 0 0 0"[..],
        b"P4 10 2\n\x80\x40\x40\x00",
    ] {
        assert_eq!(convert(file, "ks0108"), DOTS);
    }
    let raw = COLORS.as_flattened();
    assert_colors(&[b"P6\n2 2\n255\n", raw].concat());
    assert_colors(&[b"P6\r\n2 2\r\n255\r\n", raw].concat());
    assert_colors(
        &[
            b"P7\nWIDTH 2\nHEIGHT 2\nDEPTH 3\nMAXVAL 255\nTUPLTYPE RGB\nENDHDR\n",
            raw,
        ]
        .concat(),
    );
    assert_colors(b"P3 2 2 7\r\n# late\r\n7 0 0  0 7 0\r\n0 0 7  7 7 0\r\n");
    assert_eq!(convert(b"P5 1 1 65535\n\x80\x80", "rgb888"), [128; 3]);
    for file in [
        &b"P6 2 2 255\n\xFF\0\0"[..],
        b"P2 2 2 255\n1 2 3\n",
        b"P1 2 2\n101",
        b"P5 2",
    ] {
        assert_eq!(refusal(file, "rgb888"), TRUNCATED);
    }
    assert!(notes(b"P2 2 1 255\n0 255 7\n", "rgb888").contains("the rest was ignored"));
}

fn tga(image_type: u8, depth: u8, descriptor: u8, pixels: &[u8]) -> Vec<u8> {
    [
        &[
            0, 0, image_type, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 2, 0, depth, descriptor,
        ],
        pixels,
    ]
    .concat()
}

#[test]
fn tga_at_every_depth() {
    const TOP_DOWN: u8 = 0x20;
    let bottom_up = tga(2, 24, 0, &[255, 0, 0, 0, 255, 255, 0, 0, 255, 0, 255, 0]);
    assert_colors(&bottom_up);
    // An alpha channel that is zero everywhere is unused.
    assert_colors(&tga(
        2,
        32,
        TOP_DOWN | 8,
        &[0, 0, 255, 0, 0, 255, 0, 0, 255, 0, 0, 0, 0, 255, 255, 0],
    ));
    assert_colors(&tga(
        10,
        16,
        TOP_DOWN,
        &[0x80, 0x00, 0x7C, 0x02, 0xE0, 0x03, 0x1F, 0x00, 0xE0, 0x7F],
    ));
    let one_bit_alpha = tga(
        2,
        16,
        TOP_DOWN | 1,
        &[0x00, 0xFC, 0x00, 0x7C, 0x10, 0x80, 0x00, 0x7C],
    );
    assert_eq!(
        convert(&one_bit_alpha, "rgb565 --background green"),
        [0xF8, 0, 0x07, 0xE0, 0, 0x10, 0x07, 0xE0]
    );
    assert_eq!(convert(&tga(11, 8, 0, &[0x83, 0xFF]), "rgb332"), [0xFF; 4]);
    assert_eq!(
        refusal(&bottom_up[..bottom_up.len() - 1], "rgb888"),
        TRUNCATED
    );
}

/// Each picture with its side.
fn ico(pictures: &[(u8, &[u8])]) -> Vec<u8> {
    let mut file = vec![0, 0, 1, 0, pictures.len().try_into().unwrap(), 0];
    let mut offset = 6 + 16 * pictures.len();
    for &(side, picture) in pictures {
        file.extend([side, side, 0, 0, 1, 0, 32, 0]);
        file.extend(
            [picture.len(), offset]
                .map(|n| u32::try_from(n).unwrap().to_le_bytes())
                .as_flattened(),
        );
        offset += picture.len();
    }
    file.extend(pictures.iter().flat_map(|picture| picture.1));
    file
}

#[test]
fn ico_takes_the_size_asked_for_or_the_largest() {
    let (small, large) = (
        png::rgb(2, &COLORS),
        png::grey(3, &[0, 1, 2, 3, 4, 5, 6, 7, 8]),
    );
    let file = ico(&[(3, &large), (2, &small)]);
    assert_eq!(convert(&file, "rgb888").len(), 27);
    assert!(notes(&file, "rgb888").contains("took the largest of 2x2, 3x3"));
    assert_eq!(convert(&file, "rgb888 --resize 2x"), COLORS.as_flattened());
    assert_eq!(refusal(&file[..file.len() - 1], "rgb888"), TRUNCATED);
}

#[test]
fn an_ico_bitmap_has_a_mask() {
    // The height counts the mask too. The alpha is unused, and the mask hides the first pixel.
    let header = [40, 2, 4, 32 << 16 | 1, 0, 0, 0, 0, 0, 0].map(u32::to_le_bytes);
    let rows = [255, 0, 0, 0, 0, 255, 255, 0, 9, 9, 9, 0, 0, 255, 0, 0];
    let bitmap = [header.as_flattened(), &rows, &[0, 0, 0, 0, 0x80, 0, 0, 0]].concat();
    assert_eq!(
        convert(&ico(&[(2, &bitmap)]), "rgb888 --background red"),
        COLORS.as_flattened()
    );
}

#[test]
fn an_ico_bitmap_whose_mask_lacks_its_padding() {
    let header = [40, 2, 4, 24 << 16 | 1, 0, 0, 0, 0, 0, 0].map(u32::to_le_bytes);
    let rows = [255, 0, 0, 0, 255, 255, 0, 0, 0, 0, 255, 0, 255, 0, 0, 0];
    assert_colors(&ico(&[(
        2,
        &[header.as_flattened(), &rows, &[0, 0]].concat(),
    )]));
}

fn webp(pixels: &[[u8; 3]]) -> Vec<u8> {
    let mut file = Vec::new();
    WebPEncoder::new_lossless(&mut file)
        .encode(pixels.as_flattened(), 2, 2, ExtendedColorType::Rgb8)
        .unwrap();
    file
}

#[test]
fn webp_still_and_animated() {
    let still = webp(&COLORS);
    assert_colors(&still);
    assert_eq!(refusal(&still[..still.len() - 2], "rgb888"), TRUNCATED);

    let chunk = |name: &[u8], data: &[u8]| {
        [
            name,
            &u32::try_from(data.len()).unwrap().to_le_bytes(),
            data,
        ]
        .concat()
    };
    // At (0, 0), 2 x 2, without blending.
    let frame = |ms, still: &[u8]| {
        chunk(
            b"ANMF",
            &[
                &[0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, ms, 0, 0, 2],
                &still[12..],
            ]
            .concat(),
        )
    };
    let chunks = [
        b"WEBP".to_vec(),
        chunk(b"VP8X", &[2, 0, 0, 0, 1, 0, 0, 1, 0, 0]),
        chunk(b"ANIM", &[0; 6]),
        frame(40, &still),
        frame(0, &webp(&[[7; 3]; 4])),
    ];
    let animated = chunk(b"RIFF", &chunks.concat());
    assert_eq!(
        convert(&animated, "rgb888 --frames"),
        [COLORS.as_flattened(), &[7; 12]].concat()
    );
    assert!(notes(&animated, "rgb888").contains("only the first frame of 2"));
}

fn svg(attributes: &str, content: &str) -> Vec<u8> {
    format!("<?xml version='1.0'?>\n<svg xmlns='http://www.w3.org/2000/svg' {attributes}>{content}</svg>").into()
}

#[test]
fn svg_is_drawn_at_the_final_size() {
    // Its own size is 2 x 1 pixels when rounded, and the square is a third of its width.
    let file = svg("viewBox='0 0 1.5 0.5'", "<rect width='0.5' height='0.5'/>");
    assert_eq!(convert(&file, "ks0108 --resize 6x"), [3, 3, 0, 0, 0, 0]);
    assert_eq!(
        convert(&file, "ks0108 --resize 2x --rotate 270"),
        [0b11_0000; 2]
    );
    let huge = svg(
        "width='90000' height='30000'",
        "<rect width='30000' height='30000' fill='red' opacity='0.5'/>",
    );
    assert_eq!(
        convert(&huge, "rgb888 --resize 3x"),
        [128, 0, 0, 0, 0, 0, 0, 0, 0]
    );
    assert!(refusal(&huge, "rgb888").starts_with("too large"));
    assert_eq!(
        convert(
            b"<svg width='2' height='1'><rect width='1' height='1'/></svg>",
            "ks0108"
        ),
        [1, 0]
    );
    assert_eq!(refusal(&file[..file.len() - 6], "ks0108"), TRUNCATED);
}

#[test]
fn svg_without_anti_aliasing() {
    let file = svg(
        "width='9' height='9'",
        "<circle cx='4' cy='4' r='3.3' fill='white'/>",
    );
    let is_pure = |options| {
        convert(&file, options)
            .iter()
            .all(|level| matches!(level, 0 | 255))
    };
    assert!(is_pure("rgb888 --filter nearest") && !is_pure("rgb888"));
}

#[test]
fn svg_reads_no_other_file_and_says_what_it_leaves_out() {
    let folder = crate::run::Folder::with(&svg(
        "width='2' height='1'",
        "<image href='other.svg' width='2' height='1'/><text>Hi</text>",
    ));
    folder.write(
        "other.svg",
        &svg("width='2' height='1'", "<rect width='2' height='1'/>"),
    );
    let stderr = folder.succeed("in -f ks0108 -o out").stderr;
    assert_eq!(folder.read("out"), [0, 0]);
    let stderr = crate::run::text(&stderr);
    assert!(
        stderr.contains("convert the text to paths") && stderr.contains("links to were left out")
    );
}
