//! A scene of overlapping shapes, for `Bands`.

use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use glcd_draw::{Band, WireColor, WrongLength};
use glcd_font::{FONT_12X16, FontStyle};

use crate::palette::{AMBER, INK};
use crate::sine::sine;

/// The sun behind rolling waves, on a screen of any size. Each layer covers the one before, so
/// drawn straight to a display it would flicker.
#[derive(Clone, Copy, Debug)]
pub struct Waves {
    /// Each step moves the waves on.
    pub time: u16,
}

impl Waves {
    /// The background to render it over.
    pub const SKY: Rgb888 = Rgb888::new(52, 30, 110);

    const HALOS: [(i32, Rgb888); 4] = [
        (9, Rgb888::new(98, 40, 134)),
        (7, Rgb888::new(170, 60, 134)),
        (5, Rgb888::new(244, 110, 110)),
        (3, AMBER),
    ];
    const SEA: [(i32, Rgb888); 4] = [
        (0, Rgb888::new(70, 200, 210)),
        (1, Rgb888::new(36, 150, 200)),
        (2, Rgb888::new(28, 100, 170)),
        (3, Rgb888::new(20, 56, 124)),
    ];

    /// Draws the part that `band` keeps.
    pub fn draw<C>(&self, band: &mut Band<'_, C>) -> Result<(), WrongLength>
    where
        C: WireColor + From<Rgb888>,
    {
        let (screen, strip) = (band.bounding_box(), band.visible());
        let Point {
            x: width,
            y: height,
        } = Point::zero() + screen.size;
        let shows = |area: Rectangle| !area.intersection(&strip).is_zero_sized();
        let (band, time) = (&mut band.color_converted(), i32::from(self.time));

        let sun = Point::new(width / 2, height * 11 / 20);
        for (eighths, color) in Self::HALOS {
            let halo = Circle::with_center(sun, (width.min(height) * eighths / 8).unsigned_abs());
            if shows(halo.bounding_box()) {
                halo.into_styled(PrimitiveStyle::with_fill(color))
                    .draw(band)?;
            }
        }
        for (layer, color) in Self::SEA {
            let (level, swell) = (height * (12 + 2 * layer) / 20, height * (2 + layer) / 120);
            let length = (width * (2 + layer) / 7).max(1);
            if level - swell < strip.rows().end {
                for x in strip.columns() {
                    let crest = level + sine(x + (time + 40) * (1 + layer), length, swell);
                    let column =
                        Rectangle::with_corners(Point::new(x, crest), Point::new(x, height));
                    band.fill_solid(&column, color)?;
                }
            }
        }

        let style = FontStyle::new(&FONT_12X16, INK).with_scale(1 + 2 * u8::from(width >= 480));
        let title = "No flicker";
        let title_area =
            Rectangle::with_center(Point::new(width / 2, height / 6), style.measure(title));
        if shows(title_area) {
            style.draw(title, title_area.top_left, band)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::{vec, vec::Vec};

    use glcd_draw::{Bands, FrameBuffer};

    use super::*;

    const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(176, 132));
    const FRAME_BYTES: usize = 176 * 132 * 3;

    fn render(band_bytes: usize) -> Vec<u8> {
        let (mut glass, mut memory) = (vec![0; FRAME_BYTES], vec![0; band_bytes]);
        let mut display = FrameBuffer::new(SCREEN, &mut glass).unwrap();
        let scene = |band: &mut Band<'_, Rgb888>| Waves { time: 9 }.draw(band);
        let mut bands = Bands::new(&mut memory).unwrap();
        bands
            .render(&mut display, &SCREEN, Waves::SKY, scene)
            .unwrap();
        glass
    }

    #[test]
    fn skipping_what_misses_a_strip_loses_no_pixel() {
        let whole = render(FRAME_BYTES);
        assert!(whole.chunks(3).any(|pixel| pixel == AMBER.to_wire()));
        for band_bytes in [300, 176 * 3, 4096] {
            assert!(render(band_bytes) == whole, "in {band_bytes} bytes");
        }
    }
}
