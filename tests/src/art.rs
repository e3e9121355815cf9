//! Drawings that libraries make, with the traffic and the quirks that users' programs have.

use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::mono_font::{MonoTextStyleBuilder, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::{BinaryColor, Rgb888};
use embedded_graphics::primitives::{Arc, Circle, Line, PrimitiveStyle, PrimitiveStyleBuilder};
use embedded_graphics::{prelude::*, text::Text};
use glcd_draw::TestCard;
use glcd_font::{FONT_5X7, FONT_6X8, FontStyle};
use tinybmp::Bmp;

use crate::{Depth, Noise, rect};

const LIGHT: Rgb888 = Rgb888::new(0xFF, 0xA5, 0x20);
const DARK: Rgb888 = Rgb888::new(0x28, 0x30, 0x8B);

/// A drawing about 30 pixels across.
#[derive(Clone, Copy, Debug)]
pub enum Art {
    /// The test card, which fills the screen.
    TestCard,
    /// Two lines of glcd-font text on a background.
    OpaqueText,
    /// Enlarged glcd-font text without one.
    TransparentText,
    /// embedded-graphics text on a background, which sends a row of colours too many.
    MonoText,
    /// Lines in eight directions, a circle and an arc.
    Shapes,
    /// A part of an image, which also sends too many colours.
    SubImage,
    /// A run-length bitmap, which comes a row at a time from one iterator.
    RleBitmap,
}

impl Art {
    /// All but the test card.
    pub const SMALL: [Self; 6] = [
        Self::OpaqueText,
        Self::TransparentText,
        Self::MonoText,
        Self::Shapes,
        Self::SubImage,
        Self::RleBitmap,
    ];

    pub(crate) fn draw<D: DrawTarget<Color = Rgb888>>(
        self,
        at: Point,
        depth: Depth,
        target: &mut D,
    ) -> Result<(), D::Error> {
        match self {
            Self::TestCard if depth == Depth::Mono => {
                TestCard::<BinaryColor>::new().draw(&mut target.color_converted())
            }
            Self::TestCard => TestCard::new().draw(target),
            Self::OpaqueText => FontStyle::new(&FONT_6X8, LIGHT)
                .with_background(DARK)
                .draw("Añż°Ω\nglcd", at, target)
                .map(drop),
            Self::TransparentText => FontStyle::new(&FONT_5X7, LIGHT)
                .with_scale(2)
                .draw("Rq4", at, target)
                .map(drop),
            Self::MonoText => {
                let style = MonoTextStyleBuilder::new()
                    .font(&FONT_6X10)
                    .text_color(DARK)
                    .background_color(LIGHT);
                Text::new("Hejp", at + Point::new(0, 7), style.underline().build())
                    .draw(target)
                    .map(drop)
            }
            Self::Shapes => shapes(at, target),
            Self::SubImage => {
                let bytes: Vec<_> = Noise::new(1, 24 * 20)
                    .flat_map(|color| color.to_be_bytes())
                    .collect();
                Image::new(
                    &ImageRaw::<Rgb888>::new(&bytes, 24).sub_image(&rect(2, 3, 19, 13)),
                    at,
                )
                .draw(target)
            }
            Self::RleBitmap => {
                let file = rle_bitmap();
                Image::new(
                    &Bmp::<Rgb888>::from_slice(&file).expect("the file is well formed"),
                    at,
                )
                .draw(target)
            }
        }
    }
}

fn shapes<D: DrawTarget<Color = Rgb888>>(at: Point, target: &mut D) -> Result<(), D::Error> {
    let disc = PrimitiveStyleBuilder::new()
        .fill_color(DARK)
        .stroke_color(LIGHT)
        .stroke_width(2);
    Circle::new(at, 19).into_styled(disc.build()).draw(target)?;
    let (pen, centre) = (
        PrimitiveStyle::with_stroke(Rgb888::CYAN, 1),
        at + Point::new(15, 15),
    );
    for (x, y) in [
        (14, 0),
        (14, 5),
        (0, 14),
        (-5, 14),
        (-14, 0),
        (-14, -14),
        (0, -14),
        (3, -14),
    ] {
        Line::new(centre, centre + Point::new(x, y))
            .into_styled(pen)
            .draw(target)?;
    }
    Arc::new(at, 30, 10.0.deg(), 200.0.deg())
        .into_styled(pen)
        .draw(target)
}

/// A BMP file of 20 x 14 pixels and 16 colours in RLE8, no two rows alike.
fn rle_bitmap() -> Vec<u8> {
    const RLE8: u32 = 1;
    let row = |y: u8| {
        [
            1 + y,
            y,
            3,
            15 - y,
            16 - y,
            (y + 5) % 16,
            0,
            u8::from(y == 13),
        ]
    };
    let runs: Vec<_> = (0..14).flat_map(row).collect();
    let (offset, len) = (14 + 40 + 16 * 4, 14 * 8);
    let header: [u32; 13] = [
        offset + len,
        0,
        offset,
        40,
        20,
        14,
        8 << 16 | 1,
        RLE8,
        len,
        0,
        0,
        16,
        0,
    ];
    let palette = Noise::new(2, 16).flat_map(|color| [color.b(), color.g(), color.r(), 0]);
    b"BM"
        .iter()
        .copied()
        .chain(header.into_iter().flat_map(u32::to_le_bytes))
        .chain(palette)
        .chain(runs)
        .collect()
}
