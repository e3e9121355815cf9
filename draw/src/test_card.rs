//! A picture that makes wiring and set-up faults obvious.

use core::marker::PhantomData;

use embedded_graphics_core::Drawable;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::pixelcolor::raw::RawData;
use embedded_graphics_core::pixelcolor::{PixelColor, Rgb888, RgbColor};
use embedded_graphics_core::primitives::Rectangle;

/// Five rows of three dots, one octal digit a row.
type Glyph = u16;

const F: Glyph = 0o74644;
const DIGITS: [Glyph; 4] = [0o26227, 0o61247, 0o61216, 0o55711];
const CHANNELS: [(Glyph, Rgb888); 3] = [
    (0o65655, Rgb888::RED),
    (0o34553, Rgb888::GREEN),
    (0o65656, Rgb888::BLUE),
];

/// The side of the square that one chip of a monochrome module drives.
const CHIP: u16 = 64;

/// A test card for any display of at least 48 x 48 pixels, or 64 x 64 in monochrome.
///
/// | You should see | If not |
/// |---|---|
/// | A white line on the outermost pixels of all four edges, and a black one inside it | The size or the porches are off |
/// | An upright F at the top left | The picture is mirrored or turned |
/// | In colour: red, green and blue bars, lettered R, G and B | Channels are swapped |
/// | Under them, a ramp from black to white | A data line is stuck or crossed |
/// | In monochrome: each block of 64 x 64 numbered, in reading order | Chip selects are swapped |
///
/// In monochrome, white is a dot that is on. In [`Rgb332`](crate::Rgb332) the ramp's steps are
/// tinted, which is no fault.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::Rgb565, prelude::*};
/// use glcd_draw::TestCard;
///
/// let mut display = MockDisplay::<Rgb565>::new();
/// display.set_allow_overdraw(true);
/// TestCard::new().draw(&mut display).unwrap();
/// assert_eq!(display.get_pixel(Point::new(63, 63)), Some(Rgb565::WHITE));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct TestCard<C>(PhantomData<C>);

impl<C> TestCard<C> {
    /// The card. It takes its size from the display.
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

impl<C> Default for TestCard<C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: PixelColor + From<Rgb888>> Drawable for TestCard<C> {
    type Color = C;
    type Output = ();

    fn draw<D: DrawTarget<Color = C>>(&self, target: &mut D) -> Result<(), D::Error> {
        let Rectangle { top_left, size } = target.bounding_box();
        let side = |len: u32| u32::from(u16::try_from(len).unwrap_or(u16::MAX));
        let (width, height) = (side(size.width), side(size.height));
        let mut card = Card {
            target,
            top_left,
            width,
            height,
            dot: (width.min(height) / 32).max(2),
        };

        card.target.clear(Rgb888::BLACK.into())?;
        for edge in [
            (0, 0, width, 1),
            (0, height.saturating_sub(1), width, 1),
            (0, 0, 1, height),
            (width.saturating_sub(1), 0, 1, height),
        ] {
            card.fill(edge, Rgb888::WHITE)?;
        }
        card.glyph(F, (2 * card.dot, 2 * card.dot), card.dot)?;
        if C::Raw::BITS_PER_PIXEL == 1 {
            card.chips()
        } else {
            card.colors()
        }
    }
}

struct Card<'a, D> {
    target: &'a mut D,
    top_left: Point,
    width: u32,
    height: u32,
    /// The side of one dot of a letter.
    dot: u32,
}

impl<D: DrawTarget<Color: From<Rgb888>>> Card<'_, D> {
    fn fill(
        &mut self,
        (x, y, width, height): (u32, u32, u32, u32),
        color: Rgb888,
    ) -> Result<(), D::Error> {
        let corner = Point::new(
            self.top_left.x.saturating_add_unsigned(x),
            self.top_left.y.saturating_add_unsigned(y),
        );
        self.target.fill_solid(
            &Rectangle::new(corner, Size::new(width, height)),
            color.into(),
        )
    }

    fn glyph(&mut self, glyph: Glyph, (x, y): (u32, u32), dot: u32) -> Result<(), D::Error> {
        (0..15)
            .filter(|index| glyph << index & 0o40000 != 0)
            .try_for_each(|index| {
                self.fill(
                    (x + index % 3 * dot, y + index / 3 * dot, dot, dot),
                    Rgb888::WHITE,
                )
            })
    }

    fn chips(&mut self) -> Result<(), D::Error> {
        let blocks = |len: u32| (0..len).step_by(CHIP.into());
        let width = self.width;
        let corners = blocks(self.height).flat_map(|y| blocks(width).map(move |x| (x, y)));
        corners
            .zip(DIGITS)
            .try_for_each(|((x, y), digit)| self.glyph(digit, (x + 23, y + 17), 6))
    }

    fn colors(&mut self) -> Result<(), D::Error> {
        let (dot, margin) = (self.dot, 2 * self.dot);
        let width = self.width.saturating_sub(2 * margin);
        let (top, ramp) = (
            8 * dot,
            self.height.saturating_sub(margin).saturating_sub(3 * dot),
        );
        let (bar_width, bar_height) = (width / 3, ramp.saturating_sub(top).saturating_sub(dot));
        for (index, (letter, color)) in (0..).zip(CHANNELS) {
            let left = margin + index * bar_width;
            self.fill((left, top, bar_width, bar_height), color)?;
            let (x, y) = (
                left + bar_width.saturating_sub(5 * dot) / 2,
                top + bar_height.saturating_sub(7 * dot) / 2,
            );
            self.fill((x, y, 5 * dot, 7 * dot), Rgb888::BLACK)?;
            self.glyph(letter, (x + dot, y + dot), dot)?;
        }
        (0..width).try_for_each(|x| {
            let grey = u8::try_from(x.saturating_mul(255) / (width - 1).max(1)).unwrap_or(u8::MAX);
            self.fill(
                (margin.saturating_add(x), ramp, 1, 3 * dot),
                Rgb888::new(grey, grey, grey),
            )
        })
    }
}
