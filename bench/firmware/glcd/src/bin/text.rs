//! The same text in glcd-font and in u8g2-fonts, on the same driver. The workloads are numbered as
//! in `TEXT` of `runner/workloads.py`.

#![no_std]
#![no_main]

use bench_shared::harness::{fail, measure, ready};
use bench_shared::matrix::TEXT;
use bench_shared::note::{DARK_BLUE, ORANGE};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use glcd_font::{FONT_6X8, FONT_8X16, FontStyle};
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};

fn run<D: DrawTarget<Color = Rgb565>>(mut display: D) -> ! {
    let request = ready(size_of::<D>());
    let (display, at) = (&mut display, request.area().top_left);
    let ink = Rgb565::from(ORANGE);
    let paper = (request.variant != 0).then_some(Rgb565::from(DARK_BLUE));

    // Measures one of two fonts, so that each program links only its own.
    macro_rules! either {
        ($ours:expr, $theirs:ident) => {
            if cfg!(feature = "u8g2") {
                u8g2(
                    display,
                    FontRenderer::new::<fonts::$theirs>(),
                    at,
                    ink,
                    paper,
                )
            } else {
                let style = FontStyle::new(&$ours, ink);
                let style = paper.map_or(style, |paper| style.with_background(paper));
                measure(display, (style, TEXT, at), |display, (style, text, at)| {
                    style.draw(text, *at, display).map(drop)
                })
            }
        };
    }
    match request.workload {
        0 => either!(FONT_6X8, u8g2_font_spleen5x8_mr),
        1 => either!(FONT_8X16, u8g2_font_spleen8x16_mr),
        _ => fail(),
    }
}

fn u8g2<D: DrawTarget>(
    display: &mut D,
    font: FontRenderer,
    at: Point,
    ink: D::Color,
    paper: Option<D::Color>,
) -> ! {
    let color = paper.map_or(FontColor::Transparent(ink), |bg| {
        FontColor::WithBackground { fg: ink, bg }
    });
    let arguments = (font, TEXT, at, color);
    measure(display, arguments, |display, (font, text, at, color)| {
        let drawn = font.render(*text, *at, VerticalPosition::Top, *color, display);
        drawn.map(drop)
    })
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    use bench_shared::{gpio, reference::Reference, spi};

    if cfg!(feature = "reference") {
        run(Reference::default())
    } else if cfg!(feature = "port") {
        let data = glcd_bus::WholePort::new(gpio::write_wide_port);
        run(bench_glcd::ssd1963!(data, gpio::DC, gpio::WR))
    } else {
        run(bench_glcd::ls020(&mut [0; spi::BUFFER_BYTES]))
    }
}
