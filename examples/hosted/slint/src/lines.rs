//! The glue between Slint's software renderer and a glcd display. It needs one line of memory, and
//! nothing of `std`: copy it into your firmware.

use core::ops::Range;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use slint::platform::software_renderer::{LineBufferProvider, Rgb565Pixel, SoftwareRenderer};
use ssd1963::draw::{Blit, ByteOrder};

/// Sends what has changed in the window. `line` is at least as long as the display is wide.
pub fn render<D: Blit<Color = Rgb565>>(
    renderer: &SoftwareRenderer,
    display: &mut D,
    line: &mut [u16],
) -> Result<(), D::Error> {
    let mut outcome = Ok(());
    renderer.render_by_line(Lines {
        display,
        line,
        outcome: &mut outcome,
    });
    outcome
}

struct Lines<'a, D: DrawTarget> {
    display: &'a mut D,
    line: &'a mut [u16],
    /// Slint's callback cannot fail, so the first error waits here.
    outcome: &'a mut Result<(), D::Error>,
}

impl<D: Blit<Color = Rgb565>> LineBufferProvider for Lines<'_, D> {
    type TargetPixel = Rgb565Pixel;

    fn process_line(
        &mut self,
        row: usize,
        columns: Range<usize>,
        draw: impl FnOnce(&mut [Rgb565Pixel]),
    ) {
        let corner = Point::new(columns.start as i32, row as i32);
        let area = Rectangle::new(corner, Size::new(columns.len() as u32, 1));
        let words = &mut self.line[columns];
        draw(bytemuck::cast_slice_mut(words));
        if self.outcome.is_ok() {
            // On 16 lines, the bus gets this very slice.
            *self.outcome = self.display.blit_words(&area, words, ByteOrder::NATIVE);
        }
    }
}
