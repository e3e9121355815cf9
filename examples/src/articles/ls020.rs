use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use glcd_draw::Blit;

use crate::animation::backdrop;

/// The Habr article up to its [`animation`](crate::animation): a black screen, and a picture from
/// flash.
pub fn ls020<D: Blit<Color = Rgb565>>(
    display: &mut D,
    mut show: impl FnMut(&str),
) -> Result<(), D::Error> {
    display.clear(Rgb565::BLACK)?;
    show("black");
    backdrop(display)?;
    show("picture");
    Ok(())
}
