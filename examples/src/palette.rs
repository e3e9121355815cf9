//! The scenes' colours, chosen to stay distinct in `Rgb332`. In monochrome the first three are off
//! and the rest on.

#![allow(missing_docs, reason = "the names say it all")]

use embedded_graphics::pixelcolor::Rgb888;

use crate::sine::sine;

pub const NIGHT: Rgb888 = Rgb888::new(10, 14, 30);
pub const CARD: Rgb888 = Rgb888::new(26, 34, 62);
pub const GRID: Rgb888 = Rgb888::new(56, 66, 108);
pub const MUTED: Rgb888 = Rgb888::new(146, 154, 190);
pub const INK: Rgb888 = Rgb888::new(240, 243, 252);
pub const AMBER: Rgb888 = Rgb888::new(255, 186, 60);
pub const CORAL: Rgb888 = Rgb888::new(255, 105, 105);
pub const TEAL: Rgb888 = Rgb888::new(44, 216, 190);
pub const VIOLET: Rgb888 = Rgb888::new(156, 122, 255);

/// The hue at `step` of a rainbow that has `steps`.
pub(crate) fn rainbow(step: i32, steps: i32) -> Rgb888 {
    let [red, green, blue] = [3, 11, 7].map(|twelfths| {
        let level = 150 + sine(12 * step + twelfths * steps, 12 * steps, 105);
        u8::try_from(level).unwrap_or(u8::MAX)
    });
    Rgb888::new(red, green, blue)
}
