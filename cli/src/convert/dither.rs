//! Error diffusion.
//!
//! `image::imageops::dither` is not used: it panics on a picture one pixel wide, and it keeps
//! errors in whole levels, which drops most of those that RGB565 makes.

use image::{Rgb, RgbImage};

use super::format::Format;

/// Errors are carried in sixteenths of a level.
const ONE: i32 = 16;

/// Moves each pixel to a colour of `format` and hands the difference on to its neighbours.
pub fn floyd_steinberg(picture: &mut RgbImage, format: Format) {
    // One spare entry at each end takes what falls off the edge.
    let blank = vec![[0; 3]; picture.width() as usize + 2];
    let mut below = blank.clone();
    for row in picture.rows_mut() {
        let mut here = std::mem::replace(&mut below, blank.clone());
        for (x, pixel) in (1..).zip(row) {
            let color = format.in_gamut(*pixel);
            let wanted = [0, 1, 2].map(|c| i32::from(color[c]) * ONE + here[x][c]);
            *pixel = format.nearest(Rgb(wanted.map(level)));
            for c in 0..3 {
                let error = wanted[c] - i32::from(pixel[c]) * ONE;
                let [left, down, right] = [3, 5, 1].map(|weight| error * weight / 16);
                below[x - 1][c] += left;
                below[x][c] += down;
                below[x + 1][c] += right;
                // Seven sixteenths, and whatever the divisions dropped.
                here[x + 1][c] += error - left - down - right;
            }
        }
    }
}

fn level(sixteenths: i32) -> u8 {
    u8::try_from((sixteenths.max(0) + ONE / 2) / ONE).unwrap_or(u8::MAX)
}
