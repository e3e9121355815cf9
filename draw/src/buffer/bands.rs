//! Composing a scene strip by strip.

use core::marker::PhantomData;

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::primitives::Rectangle;

use super::Band;
use super::canvas::Canvas;
use crate::driver::{Area, Clip, Lines};
use crate::{Blit, BufferError, WireColor, WrongLength};

/// Draws a scene of overlapping shapes without flicker, in a few kilobytes.
///
/// The scene is a closure, which runs once for each strip of the screen and must draw the same
/// each time. Each strip is sent when it is complete, so the glass gets every pixel once, in its
/// final colour. More memory means fewer strips; less than a row works too.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
/// use glcd_draw::Bands;
///
/// # let mut glass = [0; 96 * 64 * 2];
/// # let screen = Rectangle::new(Point::zero(), Size::new(96, 64));
/// # let mut display = glcd_draw::FrameBuffer::<Rgb565>::new(screen, &mut glass)?;
/// let mut memory = [0; 1024];
/// let mut bands = Bands::new(&mut memory)?;
/// let screen = display.bounding_box();
/// bands.render(&mut display, &screen, Rgb565::BLUE, |band| {
///     band.fill_solid(&Rectangle::new(Point::new(4, 4), Size::new(50, 30)), Rgb565::WHITE)?;
///     Circle::new(Point::new(30, 10), 40).into_styled(PrimitiveStyle::with_fill(Rgb565::RED)).draw(band)
/// })?;
/// # assert_eq!(embedded_graphics::image::GetPixel::pixel(&display, Point::new(50, 30)), Some(Rgb565::RED));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Bands<'a, C> {
    pub(super) memory: &'a mut [u8],
    color: PhantomData<C>,
}

impl<'a, C: WireColor> Bands<'a, C> {
    /// Takes memory for at least two pixels.
    pub fn new(memory: &'a mut [u8]) -> Result<Self, BufferError> {
        let (needed, actual) = (2 * C::BYTES, memory.len());
        if actual < needed {
            return Err(BufferError::TooSmall { needed, actual });
        }
        Ok(Self {
            memory,
            color: PhantomData,
        })
    }

    /// Draws `scene` over `background` in `area`, and leaves the rest of the display alone.
    ///
    /// The scene can fail only in a raw blit of the wrong length, and the render then stops with the
    /// display's error for that.
    pub fn render<D: Blit<Color = C>>(
        &mut self,
        display: &mut D,
        area: &Rectangle,
        background: C,
        scene: impl FnMut(&mut Band<'_, C>) -> Result<(), WrongLength>,
    ) -> Result<(), D::Error> {
        let mut composer =
            Composer::new(display.bounds(), area, self.memory.len(), background, scene);
        while let Some(strip) = composer.compose(self.memory).map_err(D::wrong_length)? {
            display.copy_area(strip, Lines::whole::<C>(strip, self.memory))?;
        }
        Ok(())
    }
}

/// Walks over an area in strips, and draws the scene in each.
pub(super) struct Composer<C, F> {
    screen: Area,
    area: Area,
    /// The most columns and rows in a strip.
    strip: (u16, u16),
    /// The top left of the next strip.
    next: Option<(u16, u16)>,
    background: C,
    scene: F,
}

impl<C: WireColor, F: FnMut(&mut Band<'_, C>) -> Result<(), WrongLength>> Composer<C, F> {
    /// For strips of at most `bytes`, which hold a pixel or more.
    pub(super) fn new(
        screen: Area,
        area: &Rectangle,
        bytes: usize,
        background: C,
        scene: F,
    ) -> Self {
        let visible = Clip::new(area, screen).map(Clip::area);
        let area = visible.unwrap_or(screen);
        let pixels = bytes / C::BYTES;
        let narrow = |count: usize| u16::try_from(count).unwrap_or(u16::MAX).max(1);
        Self {
            screen,
            area,
            strip: (
                narrow(pixels),
                narrow(pixels.checked_div(area.width().into()).unwrap_or(0)),
            ),
            next: visible.map(|area| (area.left(), area.top())),
            background,
            scene,
        }
    }

    /// Draws the next strip at the front of `memory`, and says where it belongs.
    pub(super) fn compose(&mut self, memory: &mut [u8]) -> Result<Option<Area>, WrongLength> {
        let Some(canvas) = self
            .advance()
            .and_then(|strip| Canvas::new(strip, memory).ok())
        else {
            return Ok(None);
        };
        let mut band = Band {
            canvas,
            screen: self.screen,
        };
        band.clear(self.background)?;
        (self.scene)(&mut band)?;
        Ok(Some(band.canvas.area))
    }

    fn advance(&mut self) -> Option<Area> {
        let (left, top) = self.next?;
        let right = left.saturating_add(self.strip.0 - 1).min(self.area.right());
        let bottom = top.saturating_add(self.strip.1 - 1).min(self.area.bottom());
        self.next = if right < self.area.right() {
            Some((right + 1, top))
        } else {
            (bottom < self.area.bottom()).then(|| (self.area.left(), bottom + 1))
        };
        Some(Area::new((left, top), (right, bottom)))
    }
}
