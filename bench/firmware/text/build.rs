//! Makes font files of the faces that u8g2-fonts is measured with, from what it draws, and an
//! anti-aliased one.

#[allow(dead_code, unused_imports)]
#[path = "../../../cli/src/font/make/mod.rs"]
mod make;

use std::collections::BTreeMap;
use std::{env, fs, path::Path};

use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*};
use make::{Glyph, Typeface};
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};

/// Where a glyph is drawn to be copied: on the first row below the baseline.
const PEN: Point = Point::new(8, 48);

fn copy(font: &FontRenderer) -> Typeface {
    let glyph = |character: char| {
        let (mut display, ink) = (MockDisplay::new(), FontColor::Transparent(BinaryColor::On));
        let drawn = font.render(
            character,
            PEN,
            VerticalPosition::Baseline,
            ink,
            &mut display,
        );
        let advance = drawn.expect("the face has all of ASCII").advance.x;
        Glyph::new(-PEN.x..64 - PEN.x, 0..64, advance, |x, y| {
            display.get_pixel(Point::new(PEN.x + x, y)).is_some().into()
        })
    };
    let line = font
        .get_font_bounding_box(VerticalPosition::Baseline)
        .translate(PEN);
    Typeface {
        bits: 1,
        line: line.rows(),
        baseline: PEN.y - 1,
        glyphs: (' '..='~').map(|c| (c, glyph(c))).collect(),
        kerning: BTreeMap::new(),
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let folder = env::var("OUT_DIR")?;
    macro_rules! copies {
        ($($face:ident),*) => {
            [$((stringify!($face), copy(&FontRenderer::new::<fonts::$face>()))),*]
        };
    }
    let copies = copies!(
        u8g2_font_helvR08_tr,
        u8g2_font_ncenR12_tr,
        u8g2_font_helvB14_tr,
        u8g2_font_logisoso24_tr,
        u8g2_font_6x10_mr,
        u8g2_font_spleen8x16_mr,
        u8g2_font_10x20_mr
    );
    let ascii = (' '..='~').collect();
    let smooth = make::outline::read(dejavu::sans::regular(), None, 24, 4, &ascii)?;
    for (name, face) in copies.into_iter().chain([("smooth", smooth)]) {
        fs::write(Path::new(&folder).join(name), make::encode(&face)?)?;
    }

    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/../../link.x");
    println!("cargo::rustc-link-arg-bins=-T{script}");
    println!("cargo::rerun-if-changed={script}");
    Ok(())
}
