//! The same text in the same faces, by glcd-font and by u8g2-fonts, on the same driver. The
//! workloads are numbered as in `TEXT` of `runner/workloads.py`.

#![no_std]
#![no_main]

mod replay;

use bench_shared::harness::{fail, measure, ready};
use bench_shared::note::{DARK_BLUE, ORANGE};
use bench_shared::{gpio, reference::Reference, spi};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use glcd_font::{FONT_6X8, FONT_12X16, Font, FontStyle, font_file};
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};

macro_rules! built {
    ($name:expr) => {
        include_bytes!(concat!(env!("OUT_DIR"), "/", $name))
    };
}

/// DejaVu Sans: ASCII at 24 pixels and 4 bits. The runner reads its size from the symbol table.
#[unsafe(no_mangle)]
static SMOOTH_FILE: [u8; built!("smooth").len()] = *built!("smooth");
static SMOOTH: Font = font_file!(&SMOOTH_FILE);

/// Lines that fit on the display in every face, and the baseline of each.
const WIDE: &[(&str, i32)] = &[("Pack my box with five dozen liquor jugs!", 40)];
const NARROW: &[(&str, i32)] = &[
    ("Pack my", 34),
    ("box with", 68),
    ("5 dozen", 102),
    ("jugs!", 136),
];

fn run<D: DrawTarget<Color = Rgb565>>(mut display: D) -> ! {
    let request = ready(size_of::<D>());
    let display = &mut display;
    let lines = if display.bounding_box().size.width < 640 {
        NARROW
    } else {
        WIDE
    };
    let ink = Rgb565::from(ORANGE);
    let paper = (request.variant != 0).then_some(Rgb565::from(DARK_BLUE));

    let ours = |display, font: &Font| {
        let style = FontStyle::new(font, ink).with_antialiasing();
        glcd(
            display,
            paper.map_or(style, |paper| style.with_background(paper)),
            lines,
            font.baseline() + 1,
        )
    };
    macro_rules! either {
        ($face:ident) => {
            if cfg!(feature = "u8g2") {
                u8g2(
                    display,
                    FontRenderer::new::<fonts::$face>(),
                    lines,
                    ink,
                    paper,
                )
            } else {
                static FONT: Font = font_file!(built!(stringify!($face)));
                ours(display, &FONT)
            }
        };
    }
    match request.workload {
        0 => either!(u8g2_font_helvR08_tr),
        1 => either!(u8g2_font_ncenR12_tr),
        2 => either!(u8g2_font_helvB14_tr),
        3 => either!(u8g2_font_logisoso24_tr),
        4 => either!(u8g2_font_6x10_mr),
        5 => either!(u8g2_font_spleen8x16_mr),
        6 => either!(u8g2_font_10x20_mr),
        // u8g2-fonts lacks the rest, and its program leaves them out unless it is the reference.
        _ if cfg!(all(feature = "u8g2", not(feature = "reference"))) => fail(),
        7 => ours(display, &SMOOTH),
        8 => ours(display, &FONT_6X8),
        9 => ours(display, &FONT_12X16),
        _ => fail(),
    }
}

fn glcd<D: DrawTarget<Color = Rgb565>>(
    display: &mut D,
    style: FontStyle<'_, D::Color>,
    lines: &[(&str, i32)],
    ascent: u32,
) -> ! {
    let corner = |baseline: i32| Point::new(2, baseline.wrapping_sub_unsigned(ascent));
    if cfg!(feature = "replay") {
        let mut recording = replay::Recording::new(display.bounding_box());
        for &(text, baseline) in lines {
            let Ok(_) = style.draw(text, corner(baseline), &mut recording);
        }
        measure(display, &recording, |display, calls| calls.play(display))
    }
    measure(display, (style, lines), |display, (style, lines)| {
        let mut lines = lines.iter();
        lines
            .try_for_each(|&(text, baseline)| style.draw(text, corner(baseline), display).map(drop))
    })
}

fn u8g2<D: DrawTarget>(
    display: &mut D,
    font: FontRenderer,
    lines: &[(&str, i32)],
    ink: D::Color,
    paper: Option<D::Color>,
) -> ! {
    let color = paper.map_or(FontColor::Transparent(ink), |bg| {
        FontColor::WithBackground { fg: ink, bg }
    });
    measure(
        display,
        (font, lines, color),
        |display, (font, lines, color)| {
            lines.iter().try_for_each(|&(text, baseline)| {
                let at = Point::new(2, baseline);
                font.render(text, at, VerticalPosition::Baseline, *color, display)
                    .map(drop)
            })
        },
    )
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    if cfg!(feature = "reference") {
        run(Reference::default())
    } else if cfg!(feature = "port") {
        let data = glcd_bus::WholePort::new(gpio::write_wide_port);
        run(bench_glcd::ssd1963!(data, gpio::DC, gpio::WR))
    } else if cfg!(feature = "erased") {
        let gpio::ErasedPins { data, dc, wr } = gpio::ErasedPins::take();
        run(bench_glcd::ssd1963!(
            glcd_bus::DataPins::new(data).changes_only(),
            dc,
            wr
        ))
    } else {
        run(bench_glcd::ls020(&mut [0; spi::BUFFER_BYTES]))
    }
}
