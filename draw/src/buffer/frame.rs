//! A frame buffer, and drawing on it while noting what changes.

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{Dimensions, Point};
use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_graphics_core::primitives::Rectangle;

use super::Storage;
use super::canvas::{Canvas, drawable, index, offset};
use super::changes::Changes;
use super::dirty::Dirty;
use crate::driver::{Area, Clip, Screen, Surface};
use crate::{BufferError, WireColor, WrongLength};

/// A copy of the screen, or of a part of it, in memory that you lend. Draw on it, then flush.
///
/// A flush sends up to eight rectangles around the pixels whose colour changed, straight from the
/// memory. The first flush sends everything. So does the first after the display was reset or
/// rotated, and the one after a flush that failed or was cancelled.
///
/// The memory is bytes for SPI and 8 lines ([`new`](Self::new)), or words for 16 lines
/// ([`with_words`](FrameBuffer::with_words)).
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
/// use glcd_draw::FrameBuffer;
///
/// # let mut glass = [0; 96 * 64 * 2];
/// # let screen = Rectangle::new(Point::zero(), Size::new(96, 64));
/// # let mut display = FrameBuffer::<Rgb565>::new(screen, &mut glass)?;
/// let mut memory = [0; 96 * 64 * 2];
/// let mut frame = FrameBuffer::new(display.bounding_box(), &mut memory)?;
/// Circle::new(Point::new(8, 8), 40).into_styled(PrimitiveStyle::with_fill(Rgb565::RED)).draw(&mut frame)?;
/// frame.flush(&mut display)?;
/// assert!(!frame.is_dirty());
/// # assert_eq!(frame.as_bytes(), display.as_bytes());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct FrameBuffer<'a, C, W = u8> {
    pub(super) canvas: Canvas<'a, C, W>,
    pub(super) dirty: Dirty,
    /// The display's epoch at the last flush, if that ran to its end.
    pub(super) epoch: Option<u16>,
}

impl<'a, C: WireColor> FrameBuffer<'a, C> {
    /// A buffer for `area`, in the display's coordinates. It takes width x height x
    /// [`C::BYTES`](WireColor::BYTES) from the front of `memory`, and shows what they hold already.
    pub fn new(area: Rectangle, memory: &'a mut [u8]) -> Result<Self, BufferError> {
        Self::with_memory(area, memory)
    }

    /// The pixels, row by row, in wire format.
    pub fn as_bytes(&self) -> &[u8] {
        self.canvas.memory
    }
}

impl<'a> FrameBuffer<'a, Rgb565, u16> {
    /// As [`new`](FrameBuffer::new), with one native word a pixel, as a 16-bit bus and its DMA take
    /// them. Red is `0xF800`.
    pub fn with_words(area: Rectangle, memory: &'a mut [u16]) -> Result<Self, BufferError> {
        Self::with_memory(area, memory)
    }

    /// The pixels, row by row.
    pub fn as_words(&self) -> &[u16] {
        self.canvas.memory
    }
}

impl<'a, C: WireColor, W: Storage<C>> FrameBuffer<'a, C, W> {
    fn with_memory(area: Rectangle, memory: &'a mut [W]) -> Result<Self, BufferError> {
        let area =
            Clip::whole(&area, Area::screen(u16::MAX, u16::MAX)).ok_or(BufferError::BadArea)?;
        Ok(Self {
            canvas: Canvas::new(area, memory)?,
            dirty: Dirty::all(area),
            epoch: None,
        })
    }

    /// As a function of its own, the pixel loop gets the registers that its caller would hold.
    #[inline(never)]
    fn plot(&mut self, pixels: impl Iterator<Item = (Point, C)>) {
        let mut changes = Changes::new(&mut self.dirty);
        let (area, memory) = (self.canvas.area, W::pixels_mut(self.canvas.memory));
        let stride = i32::from(area.width());
        let linear = |at: Point| at.y.wrapping_mul(stride).wrapping_add(at.x);
        let origin = linear(area.rectangle().top_left);
        pixels.for_each(|(point, color)| {
            let new = W::encode(color);
            if changes.contains(point) {
                // The point is on the buffer and dirty already: no clipping, and no comparison.
                let index = offset(linear(point), origin);
                if let Some(pixel) = usize::try_from(index).ok().and_then(|i| memory.get_mut(i)) {
                    *pixel = new;
                }
            } else if let Some(pixel) = index(area, point).and_then(|index| memory.get_mut(index)) {
                if core::mem::replace(pixel, new) != new {
                    changes.add(point);
                }
            }
        });
        changes.record();
    }

    /// Calls `paint` for each row of `area`; it returns the first and the last pixel that it changed.
    /// All the rows make one dirty rectangle.
    fn paint_rows(
        &mut self,
        area: Area,
        mut paint: impl FnMut(&mut [W::Pixel]) -> Option<(usize, usize)>,
    ) {
        let column = |index: usize| {
            area.left()
                .wrapping_add(u16::try_from(index).unwrap_or_default())
        };
        let (mut changed, mut y) = (None::<Area>, area.top());
        for row in self.canvas.rows(area) {
            if let Some((first, last)) = paint(row) {
                let span = Area::new((column(first), y), (column(last), y));
                changed = Some(changed.map_or(span, |above| above.union(span)));
            }
            y = y.wrapping_add(1);
        }
        if let Some(changed) = changed {
            self.dirty.add(changed);
        }
    }
}

drawable!(FrameBuffer);

impl<C: WireColor, W: Storage<C>> Surface for FrameBuffer<'_, C, W> {
    fn fill_area(&mut self, area: Area, color: C) -> Result<(), WrongLength> {
        let new = W::encode(color);
        self.paint_rows(area, |row| {
            let first = row.iter().position(|&pixel| pixel != new)?;
            let last = row.iter().rposition(|&pixel| pixel != new)?;
            row.get_mut(first..=last)?.fill(new);
            Some((first, last))
        });
        Ok(())
    }

    fn stream_area(
        &mut self,
        area: Area,
        mut colors: impl Iterator<Item = C>,
    ) -> Result<(), WrongLength> {
        let mut ended = false;
        self.paint_rows(area, |row| {
            if ended {
                return None;
            }
            let (mut first, mut last) = (usize::MAX, 0);
            for (index, pixel) in row.iter_mut().enumerate() {
                let Some(new) = colors.next().map(W::encode) else {
                    ended = true;
                    break;
                };
                if *pixel != new {
                    *pixel = new;
                    (first, last) = (first.min(index), index);
                }
            }
            (first <= last).then_some((first, last))
        });
        Ok(())
    }
}

impl<C, W> Screen for FrameBuffer<'_, C, W> {
    fn bounds(&self) -> Area {
        self.canvas.area
    }
}

impl<C, W> Dimensions for FrameBuffer<'_, C, W> {
    fn bounding_box(&self) -> Rectangle {
        self.canvas.area.rectangle()
    }
}
