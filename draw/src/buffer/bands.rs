//! Drawing a scene strip by strip.

use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_graphics_core::primitives::Rectangle;

use super::strips::Strips;
use super::{Band, Storage};
use crate::driver::Lines;
use crate::{Blit, BufferError, WireColor, WrongLength};

/// Draws a scene of overlapping shapes without flicker, in a few kilobytes.
///
/// The scene is a closure, which runs once for each strip of the screen and must draw the same
/// each time. Each strip is sent when it is complete, so the glass gets every pixel once, in its
/// final colour. More memory means fewer strips; less than a row works too.
///
/// The memory is bytes for SPI and 8 lines ([`new`](Self::new)), or words for 16 lines
/// ([`with_words`](Bands::with_words)).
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
pub struct Bands<'a, C, W = u8> {
    pub(super) memory: &'a mut [W],
    /// Whether `render_with` handed out the first half of the memory last, so DMA may be reading it.
    first_half_sent: bool,
    color: PhantomData<C>,
}

impl<'a, C: WireColor> Bands<'a, C> {
    /// Takes memory for at least two pixels.
    pub fn new(memory: &'a mut [u8]) -> Result<Self, BufferError> {
        Self::with_memory(memory)
    }
}

impl<'a> Bands<'a, Rgb565, u16> {
    /// As [`new`](Bands::new), with one native word a pixel, as a 16-bit bus and its DMA take them.
    pub fn with_words(memory: &'a mut [u16]) -> Result<Self, BufferError> {
        Self::with_memory(memory)
    }
}

impl<'a, C: WireColor, W: Storage<C>> Bands<'a, C, W> {
    fn with_memory(memory: &'a mut [W]) -> Result<Self, BufferError> {
        let needed = const { 2 * W::PER_PIXEL };
        if memory.len() < needed {
            return Err(BufferError::too_small::<W>(needed, memory.len()));
        }
        Ok(Self {
            memory,
            first_half_sent: false,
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
        mut scene: impl FnMut(&mut Band<'_, C, W>) -> Result<(), WrongLength>,
    ) -> Result<(), D::Error> {
        let mut strips = Strips::new(
            display.bounds(),
            area,
            self.memory.len() / W::PER_PIXEL,
            background,
        );
        while let Some(strip) = strips
            .draw(self.memory, &mut scene)
            .map_err(D::wrong_length)?
        {
            W::copy(
                display,
                strip,
                Lines::whole(strip, W::PER_PIXEL, self.memory),
            )?;
        }
        Ok(())
    }

    /// As [`render`](Self::render), for DMA that you start yourself with a display's `lend`.
    ///
    /// The memory is split into two bands, and `send` gets each as one slice once it is drawn. `send`
    /// should wait for the transfer before, start the next, and return: the slice stays as it is
    /// until `send` has succeeded again, while the scene is drawn in the other half. That holds from
    /// one frame to the next too, so the last band is still on its way when this returns. Wait for
    /// it before you use the memory in any other way.
    pub fn render_with<D: Blit<Color = C>>(
        &mut self,
        display: &mut D,
        area: &Rectangle,
        background: C,
        mut scene: impl FnMut(&mut Band<'_, C, W>) -> Result<(), WrongLength>,
        mut send: impl FnMut(&mut D, &Rectangle, &[W]) -> Result<(), D::Error>,
    ) -> Result<(), D::Error> {
        let [first, second] = halves(self.memory);
        let mut strips = Strips::new(
            display.bounds(),
            area,
            first.len() / W::PER_PIXEL,
            background,
        );
        loop {
            let free = if self.first_half_sent {
                &mut *second
            } else {
                &mut *first
            };
            let Some(strip) = strips.draw(free, &mut scene).map_err(D::wrong_length)? else {
                return Ok(());
            };
            let pixels = Lines::whole(strip, W::PER_PIXEL, free).next();
            send(display, &strip.rectangle(), pixels.unwrap_or_default())?;
            self.first_half_sent = !self.first_half_sent;
        }
    }
}

/// Splits the memory into two bands. The first is never the longer.
pub(super) fn halves<W>(memory: &mut [W]) -> [&mut [W]; 2] {
    memory
        .split_at_mut_checked(memory.len() / 2)
        .unwrap_or_default()
        .into()
}
