//! The workloads that every wiring draws, numbered as `Drawing` in `runner/matrix.py`. The runner
//! chooses the sizes and the pictures.

use embedded_graphics::{
    image::{Image, ImageRaw},
    mono_font::{MonoTextStyle, ascii},
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{
        Arc, Line, PrimitiveStyle, PrimitiveStyleBuilder, Rectangle, RoundedRectangle, Styled,
    },
    text::{Baseline, Text},
};
use u8g2_fonts::{FontRenderer, fonts};

use crate::drawings::{Fill, Icon, PixelList, Plot, U8g2Text, color};
use crate::harness::{OrFail, fail, measure, picture, ready};

/// Orange and dark blue in RGB565; on and off in one bit.
const INK: u16 = 0xFD21;
const PAPER: u16 = 0x08CC;

/// The part of the screen that the buffered set-ups draw on, and its size in RGB565.
pub const BUFFERED: Rectangle = Rectangle::new(Point::zero(), Size::new_equal(128));
pub const BUFFERED_BYTES: usize = 128 * 128 * 2;

/// A way to get a drawing onto the glass.
pub trait Screen {
    type Color: PixelColor;

    /// The area that can be drawn on.
    fn size(&self) -> Size;

    /// Returns `None` for an error.
    fn show(&mut self, drawing: &impl Drawable<Color = Self::Color>) -> Option<()>;

    /// For a drawing that knows its bounding box, which `Bands` can use to skip it.
    fn show_bounded(
        &mut self,
        drawing: &(impl Drawable<Color = Self::Color> + Dimensions),
    ) -> Option<()> {
        self.show(drawing)
    }

    /// For an arc, whose pixels come row by row.
    fn show_arc(&mut self, arc: &Styled<Arc, PrimitiveStyle<Self::Color>>) -> Option<()> {
        self.show(arc)
    }
}

/// Drawing straight on the display.
pub struct Direct<D>(pub D);

impl<D: DrawTarget> Screen for Direct<D> {
    type Color = D::Color;

    fn size(&self) -> Size {
        self.0.bounding_box().size
    }

    fn show(&mut self, drawing: &impl Drawable<Color = D::Color>) -> Option<()> {
        drawing.draw(&mut self.0).ok().map(drop)
    }
}

fn show<S: Screen>(screen: &mut S, drawing: impl Drawable<Color = S::Color>) -> ! {
    measure(screen, drawing, |screen, drawing| {
        screen.show(drawing).ok_or(())
    })
}

fn show_bounded<S: Screen>(
    screen: &mut S,
    drawing: impl Drawable<Color = S::Color> + Dimensions,
) -> ! {
    measure(screen, drawing, |screen, drawing| {
        screen.show_bounded(drawing).ok_or(())
    })
}

/// Draws what the runner asks for.
pub fn run<S, C>(mut screen: S) -> !
where
    S: Screen<Color = C>,
    C: PixelColor + From<C::Raw> + From<BinaryColor>,
    ImageRaw<'static, C>: ImageDrawable<Color = C>,
{
    let request = ready(size_of::<S>());
    let (screen, area, variant) = (&mut screen, request.area(), request.variant);
    let (at, Size { width, height }) = (area.top_left, area.size);
    let (ink, paper) = (color::<C>(INK), color::<C>(PAPER));
    let stroke = PrimitiveStyle::with_stroke(ink, variant);
    let image = || {
        let row_bytes = (width * C::Raw::BITS_PER_PIXEL as u32).div_ceil(8);
        ImageRaw::<C>::new(picture(row_bytes * height), width)
    };
    let text = || core::str::from_utf8(picture(width)).or_fail();
    match request.workload {
        0 => show(screen, Fill(area, color(variant as u16))),
        1 => show_bounded(screen, Image::new(&image(), at)),
        2 => {
            // The area is placed from the bottom right corner, since screens differ in size.
            let at = at + screen.size();
            show_bounded(screen, Image::new(&image(), at))
        }
        3 => {
            let icon = ImageRaw::new(picture(width.div_ceil(8) * height), width);
            show(screen, Icon(icon, at, []))
        }
        number @ (4 | 5) => {
            let fonts = [
                ascii::FONT_10X20,
                ascii::FONT_9X18_BOLD,
                ascii::FONT_8X13,
                ascii::FONT_9X15,
                ascii::FONT_7X14_BOLD,
                ascii::FONT_6X10,
            ];
            let mut style = MonoTextStyle::new(&fonts[variant as usize], ink);
            style.background_color = (number == 4).then_some(paper);
            show_bounded(
                screen,
                Text::with_baseline(text(), at, style, Baseline::Top),
            )
        }
        6 => {
            let font = match variant {
                0 => FontRenderer::new::<fonts::u8g2_font_helvB14_tr>(),
                1 => FontRenderer::new::<fonts::u8g2_font_ncenR10_tr>(),
                2 => FontRenderer::new::<fonts::u8g2_font_logisoso16_tr>(),
                3 => FontRenderer::new::<fonts::u8g2_font_helvR08_tr>(),
                4 => FontRenderer::new::<fonts::u8g2_font_profont17_tr>(),
                _ => FontRenderer::new::<fonts::u8g2_font_fub25_tr>(),
            };
            let text = U8g2Text {
                font,
                text: text(),
                top_left: at,
                color: ink,
            };
            show(screen, text)
        }
        7 => show_bounded(screen, Line::new(at, at + area.size).into_styled(stroke)),
        8 => {
            // The area's height is the sweep in degrees.
            let arc = Arc::new(at, width, 135.0.deg(), (height as f32).deg());
            measure(screen, arc.into_styled(stroke), |screen, arc| {
                screen.show_arc(arc).ok_or(())
            })
        }
        9 => {
            let style = PrimitiveStyleBuilder::from(&stroke).fill_color(paper);
            let shape = RoundedRectangle::with_equal_corners(area, Size::new_equal(4 * variant));
            show_bounded(screen, shape.into_styled(style.build()))
        }
        10 => show(screen, PixelList(picture(4 * variant), [])),
        11 => show(screen, Plot(area, picture(2 * width * height), [])),
        // Never asked for. A second caller keeps the compiler from inlining `fill_contiguous` into
        // the first, where it would know the picture's layout.
        12 if cfg!(feature = "sub-images") => {
            show_bounded(screen, Image::new(&image().sub_image(&area), at))
        }
        _ => fail(),
    }
}
