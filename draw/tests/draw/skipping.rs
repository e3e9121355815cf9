//! What a band leaves out, and what it must not.

use std::cell::Cell;

use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Arc, Line, PrimitiveStyle, Rectangle, Sector};
use glcd_draw::{Band, Bands, FrameBuffer, WrongLength};

use crate::panel::Panel;
use crate::reference::{Glass, index_in, numbered, numbered_bytes, rect};

const PEN: PrimitiveStyle<Rgb565> = PrimitiveStyle::with_stroke(Rgb565::RED, 3);

/// The glass of 40 x 40 after `scene` in ten bands.
fn banded(scene: impl FnMut(&mut Band<'_, Rgb565>) -> Result<(), WrongLength>) -> Glass {
    let (mut panel, mut memory) = (Panel::new(40, 40), [0; 40 * 4 * 2]);
    let mut bands = Bands::new(&mut memory).unwrap();
    bands
        .render(&mut panel, &rect(0, 0, 40, 40), Rgb565::BLACK, scene)
        .unwrap();
    panel.glass
}

fn direct(item: &impl Drawable<Color = Rgb565>) -> Glass {
    let mut glass = Glass::from_fn(40, 40, |_, _| Some(Rgb565::BLACK));
    item.draw(&mut glass).unwrap();
    glass
}

/// Counts how often it is drawn.
struct Counted(Rectangle, Cell<u32>);

impl Dimensions for Counted {
    fn bounding_box(&self) -> Rectangle {
        self.0
    }
}

impl Drawable for Counted {
    type Color = Rgb565;
    type Output = ();

    fn draw<D: DrawTarget<Color = Rgb565>>(&self, _: &mut D) -> Result<(), D::Error> {
        self.1.set(self.1.get() + 1);
        Ok(())
    }
}

#[test]
fn an_item_is_drawn_only_in_the_bands_that_it_touches() {
    let huge = rect(i32::MIN, 39, u32::MAX, u32::MAX);
    for (area, times) in [
        (rect(0, 4, 9, 4), 1),
        (rect(0, 3, 9, 6), 3),
        (rect(40, 0, 9, 40), 0),
        (huge, 1),
    ] {
        let item = Counted(area, Cell::new(0));
        banded(|band| band.draw_visible(&item));
        assert_eq!(item.1.get(), times, "{area:?}");
    }
    let line = Line::new(Point::new(30, 35), Point::new(2, 3)).into_styled(PEN);
    assert_eq!(banded(|band| band.draw_visible(&line)), direct(&line));
}

#[test]
fn arcs_and_sectors_stop_below_the_band_and_lose_nothing() {
    for start in [0.0, 100.0, 250.0] {
        let arc = Arc::new(Point::new(3, 3), 33, start.deg(), 300.0.deg()).into_styled(PEN);
        let mut taken = 0;
        assert_eq!(
            banded(|band| band.draw_top_down(arc.pixels().inspect(|_| taken += 1))),
            direct(&arc)
        );
        assert!(taken < 7 * arc.pixels().count());

        let sector =
            Sector::new(Point::new(-3, 9), 40, start.deg(), (-130.0).deg()).into_styled(PEN);
        assert_eq!(
            banded(|band| band.draw_top_down(sector.pixels())),
            direct(&sector)
        );
    }
}

#[test]
fn a_band_reads_back_only_its_own_strip() {
    let mut seen = Vec::new();
    banded(|band| {
        seen.push(band.pixel(Point::new(39, 4)));
        Ok(())
    });
    assert_eq!(seen[..3], [None, Some(Rgb565::BLACK), None]);
}

#[test]
fn a_frame_buffer_reaches_every_band_of_every_render_and_then_the_display() {
    let (area, mut memory) = (rect(5, 2, 7, 30), numbered_bytes(7 * 30));
    let mut frame = FrameBuffer::new(area, &mut memory).unwrap();
    let picture = |x, y| index_in(&area, x, y).map(numbered);
    let expected = Glass::from_fn(40, 40, |x, y| picture(x, y).or(Some(Rgb565::BLACK)));
    for _ in 0..2 {
        assert_eq!(banded(|band| frame.flush(band)), expected);
    }
    let mut panel = Panel::new(40, 40);
    frame.flush(&mut panel).unwrap();
    assert_eq!(panel.glass, Glass::from_fn(40, 40, picture));
    assert_eq!(banded(|band| frame.flush(band)), expected);
}
