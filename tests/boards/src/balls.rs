//! What the two 800 x 480 programs must show, drawn on a plain array: no driver, bands or clipping.

use std::convert::Infallible;

use embedded_graphics::primitives::{Circle, PrimitiveStyle, StyledDrawable};
use embedded_graphics::text::{Alignment, Text};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use glcd_font::{FONT_12X16, FontStyle};
use glcd_sim::{Glass, Signal};

use crate::display::{Display, Program, Wiring};
use crate::frames::{Frames, Protocol};

/// The clear of the start-up, the lake and the colour bars.
const BACKDROP_PIXELS: u64 = 800 * 480 + 320 * 480;
/// The pixels of each frame.
pub const FRAME_PIXELS: u64 = 480 * 480;

const LAKE: &[u8] = include_bytes!("../../../examples/pictures/raw/lake-320x240.rgb565le");
const PALETTE: &[Rgb565] = &[
    Rgb565::CSS_CRIMSON,
    Rgb565::CSS_DARK_ORANGE,
    Rgb565::CSS_GOLD,
    Rgb565::CSS_LIME_GREEN,
    Rgb565::CSS_TEAL,
    Rgb565::CSS_DODGER_BLUE,
    Rgb565::CSS_BLUE_VIOLET,
    Rgb565::CSS_HOT_PINK,
];

/// The lake and the colour bars beside black, and then `frames` frames. Each picture comes with the
/// number of pixels that leads to it.
pub fn animation(frames: i32) -> Vec<(u64, Glass)> {
    let mut pictures = vec![(BACKDROP_PIXELS, Canvas::new(Rgb565::BLACK).glass())];
    pictures.extend((0..frames).map(|time| (FRAME_PIXELS, frame(time))));
    pictures
}

/// The module of `Panel::CTE50_800X480`, with CS tied low, which must show `pictures`.
pub fn watch(wiring: Wiring, pictures: Vec<(u64, Glass)>) -> (Display, Frames) {
    let (lengths, pictures) = pictures.into_iter().unzip();
    let display = Display::new(Program {
        module: glcd_sim::Ssd1963::new(800, 480).glass_bits(24).into(),
        wiring,
        pictures,
    });
    display.sim().tie(Signal::Cs(0), false);
    let frames = Frames::new(&display, Protocol::Ssd1963, lengths);
    (display, frames)
}

fn frame(time: i32) -> Glass {
    let mut canvas = Canvas::new(Rgb565::new(2, 6, 10));
    let place = |distance: i32| (distance % 800 - 400).abs();
    for (speed, &color) in (1..).zip(PALETTE) {
        let x = 320 + place(speed * (time + 97));
        let y = place((9 - speed) * (time + 211));
        let fill = PrimitiveStyle::with_fill(color);
        let Ok(()) = Circle::new(Point::new(x, y), 80).draw_styled(&fill, &mut canvas);
    }
    let font = FontStyle::new(&FONT_12X16, Rgb565::WHITE).with_scale(3);
    let text = Text::with_alignment("No flicker", Point::new(559, 239), font, Alignment::Center);
    let Ok(_) = text.draw(&mut canvas);
    canvas.glass()
}

/// Rows of RGB565 words.
struct Canvas(Vec<[u16; 800]>);

impl Canvas {
    fn new(arena: Rgb565) -> Self {
        let word = |x: usize, y: usize| match (x, y) {
            (320.., _) => arena.into_storage(),
            (_, 240..) => PALETTE[x / 40].into_storage(),
            _ => u16::from_le_bytes([0, 1].map(|byte| LAKE[2 * (320 * y + x) + byte])),
        };
        let row = |y| std::array::from_fn(|x| word(x, y));
        Self((0..480).map(row).collect())
    }

    /// The simulator widens each channel by repeating its bits.
    fn glass(&self) -> Glass {
        Glass::from_fn(800, 480, |x, y| {
            let word = self.0[y as usize][x as usize];
            let [r, g, b] = [word >> 8, word >> 3, word << 3].map(|bits| bits.to_le_bytes()[0]);
            [r & 0xF8 | r >> 5, g & 0xFC | g >> 6, b | b >> 5]
        })
    }
}

impl OriginDimensions for Canvas {
    fn size(&self) -> Size {
        Size::new(800, 480)
    }
}

impl DrawTarget for Canvas {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            let [x, y] = [point.x, point.y].map(|at| usize::try_from(at).expect("on screen"));
            self.0[y][x] = color.into_storage();
        }
        Ok(())
    }
}
