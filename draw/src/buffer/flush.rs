//! Sending a frame buffer's dirty rectangles.

use embedded_graphics_core::primitives::Rectangle;

use super::dirty::Dirty;
use super::{FrameBuffer, Storage};
use crate::driver::{Area, Clip, Lines, Screen};
use crate::{Blit, WireColor};

impl<C: WireColor, W: Storage<C>> FrameBuffer<'_, C, W> {
    /// Sends what has changed. A dirty rectangle as wide as the buffer reaches the bus as one slice.
    ///
    /// A [`Band`](crate::Band) starts blank, so a flush into one copies all that the strip covers.
    pub fn flush<D: Blit<Color = C>>(&mut self, display: &mut D) -> Result<(), D::Error> {
        self.begin_flush(display);
        for &dirty in self.dirty.areas() {
            if let Some((area, lines)) = self.visible(dirty, display) {
                W::copy(display, area, lines)?;
            }
        }
        self.end_flush(display);
        Ok(())
    }

    /// As [`flush`](Self::flush), for DMA that you start yourself with a display's `lend`.
    ///
    /// The dirty rectangles are widened to whole rows of the buffer, and `send` gets each as one
    /// slice; row by row only if the buffer overhangs the side of the display. `send` should wait for
    /// the transfer before, start the next, and return. Wait for the last one before you draw on the
    /// buffer again, and call [`invalidate`](Self::invalidate) if it fails.
    pub fn flush_with<D: Blit<Color = C>>(
        &mut self,
        display: &mut D,
        mut send: impl FnMut(&mut D, &Rectangle, &[W]) -> Result<(), D::Error>,
    ) -> Result<(), D::Error> {
        self.begin_flush(display);
        self.dirty.widen(self.canvas.area);
        for &dirty in self.dirty.areas() {
            let Some((area, lines)) = self.visible(dirty, display) else {
                continue;
            };
            let mut part = area.rectangle();
            if area.width() != dirty.width() {
                part.size.height = 1;
            }
            for pixels in lines {
                send(display, &part, pixels)?;
                part.top_left.y = part.top_left.y.wrapping_add(1);
            }
        }
        self.end_flush(display);
        Ok(())
    }

    /// Whether anything has been drawn that changed it since the last complete flush.
    ///
    /// It cannot know that the display was reset or rotated, so do not skip a flush because of it: a
    /// flush with nothing to send costs nothing.
    pub fn is_dirty(&self) -> bool {
        !self.dirty.areas().is_empty()
    }

    /// Makes the next flush send everything. Call it after you drew straight on the display, and
    /// before you flush to another display or to one that was built anew.
    pub fn invalidate(&mut self) {
        self.dirty = Dirty::all(self.canvas.area);
    }

    /// Marks everything dirty unless the display still shows the last flush.
    ///
    /// A flush that is cut short may be followed by a power cycle and a new display, whose epoch can
    /// equal the old one's. So the epoch is forgotten until the flush ends.
    pub(super) fn begin_flush(&mut self, display: &impl Screen) {
        if self.epoch.take() != Some(display.epoch()) || display.is_scratch() {
            self.invalidate();
        }
        self.dirty.merge();
    }

    pub(super) fn end_flush(&mut self, display: &impl Screen) {
        self.dirty.clear();
        self.epoch = (!display.is_scratch()).then(|| display.epoch());
    }

    /// The part of `dirty` that is on the display, and its pixels.
    pub(super) fn visible(
        &self,
        dirty: Area,
        display: &impl Screen,
    ) -> Option<(Area, Lines<'_, W>)> {
        self.canvas
            .lines(Clip::new(&dirty.rectangle(), display.bounds())?.area())
    }
}
