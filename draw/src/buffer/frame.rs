//! A frame buffer that sends only what changed.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{Dimensions, Point};
use embedded_graphics_core::image::GetPixel;
use embedded_graphics_core::primitives::Rectangle;

use super::canvas::{Canvas, drawable};
use super::dirty::Dirty;
use crate::driver::{Area, Clip, Lines, Screen};
use crate::{Blit, BufferError, ByteOrder, WireColor, WrongLength};

/// A copy of the screen, or of a part of it, in memory that you lend. Draw on it, then flush.
///
/// A flush sends up to eight rectangles around the pixels whose colour changed, straight from the
/// memory. The first flush sends everything. So does the first after the display was reset or
/// rotated, and the one after a flush that failed or was cancelled.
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
pub struct FrameBuffer<'a, C> {
    pub(super) canvas: Canvas<'a, C>,
    pub(super) dirty: Dirty,
    /// The display's epoch at the last flush, if that ran to its end.
    pub(super) epoch: Option<u16>,
}

impl<'a, C: WireColor> FrameBuffer<'a, C> {
    /// A buffer for `area`, in the display's coordinates. It takes width x height x
    /// [`C::BYTES`](WireColor::BYTES) from the front of `memory`, and shows what they hold already.
    pub fn new(area: Rectangle, memory: &'a mut [u8]) -> Result<Self, BufferError> {
        let area =
            Clip::whole(&area, Area::screen(u16::MAX, u16::MAX)).ok_or(BufferError::BadArea)?;
        Ok(Self {
            canvas: Canvas::new(area, memory)?,
            dirty: Dirty::all(area),
            epoch: None,
        })
    }

    /// Sends what has changed.
    pub fn flush<D: Blit<Color = C>>(&mut self, display: &mut D) -> Result<(), D::Error> {
        self.follow(display);
        for slot in self.dirty.slots() {
            if let Some((area, lines)) = pending(&self.canvas, *slot, display) {
                display.copy_area(area, lines)?;
            }
            *slot = None;
        }
        self.epoch = Some(display.epoch());
        Ok(())
    }

    /// Whether anything has been drawn that changed it since the last complete flush.
    ///
    /// It cannot know that the display was reset or rotated, so do not skip a flush because of it: a
    /// flush with nothing to send costs nothing.
    pub fn is_dirty(&self) -> bool {
        !self.dirty.is_clean()
    }

    /// Makes the next flush send everything, as it must after you drew past the buffer, and before
    /// it goes to another display or to one that was built anew.
    pub fn invalidate(&mut self) {
        self.dirty = Dirty::all(self.canvas.area);
    }

    /// The pixels, row by row, in wire format.
    pub fn as_bytes(&self) -> &[u8] {
        self.canvas.bytes
    }

    /// Begins a flush: notices that the display has lost its picture.
    ///
    /// A flush that is cut short may be followed by a power cycle and a new display, whose epoch can
    /// equal the old one's. So the epoch is forgotten until the flush ends.
    pub(super) fn follow(&mut self, display: &impl Screen) {
        if self.epoch.take() != Some(display.epoch()) {
            self.invalidate();
        }
    }

    fn paint(&mut self, area: Area, colors: impl Iterator<Item = C>) {
        // One drawing is one change: its rows are joined first, so that they fill one slot.
        let mut changed: Option<Area> = None;
        self.canvas.paint(area, colors, |row| {
            changed = Some(changed.map_or(row, |rows| rows.union(row)))
        });
        if let Some(changed) = changed {
            self.dirty.add(changed);
        }
    }
}

/// The part of a dirty slot that is on the display.
pub(super) fn pending<'a, C: WireColor>(
    canvas: &'a Canvas<'_, C>,
    slot: Option<Area>,
    display: &impl Screen,
) -> Option<(Area, Lines<'a>)> {
    canvas.lines(Clip::new(&slot?.rectangle(), display.bounds())?.area())
}

drawable!(FrameBuffer);

impl<C> Dimensions for FrameBuffer<'_, C> {
    fn bounding_box(&self) -> Rectangle {
        self.canvas.area.rectangle()
    }
}

/// Points are in the display's coordinates, as they are for drawing.
impl<C: WireColor> GetPixel for FrameBuffer<'_, C> {
    type Color = C;

    fn pixel(&self, point: Point) -> Option<C> {
        let place = self.canvas.area.locate(point)?;
        let (_, lines) = self.canvas.lines(Area::new(place, place))?;
        lines.colors(ByteOrder::BigEndian).next()
    }
}
