//! Draw targets without a driver.

use core::{arch::asm, convert::Infallible, marker::PhantomData};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};

use crate::harness::screen_size;

unsafe extern "C" {
    /// The screen, row by row. link.x places it.
    static mut FRAME: u32;
}

/// Marks a pixel of `FRAME` as drawn, since black must be drawn too.
const DRAWN: u32 = 0xFF << 24;

/// What a workload should draw: embedded-graphics alone, a pixel at a time, into a frame that the
/// runner reads.
#[derive(Default)]
pub struct Reference<C>(PhantomData<C>);

impl<C> OriginDimensions for Reference<C> {
    fn size(&self) -> Size {
        screen_size()
    }
}

impl<C: PixelColor + IntoStorage<Storage: Into<u32>>> DrawTarget for Reference<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        let screen = self.bounding_box();
        for Pixel(point, color) in pixels {
            if screen.contains(point) {
                let index = point.y as usize * screen.size.width as usize + point.x as usize;
                let pixel = (&raw mut FRAME).wrapping_add(index);
                // SAFETY: the runner maps a whole screen there, and nothing else refers to it.
                unsafe { pixel.write_volatile(DRAWN | color.into_storage().into()) }
            }
        }
        Ok(())
    }
}

/// What a raw blit of three bytes a pixel should draw.
pub fn blit_raw(
    frame: &mut Reference<Rgb888>,
    area: &Rectangle,
    bytes: &[u8],
) -> Result<(), Infallible> {
    let pixels = bytes.chunks_exact(3);
    frame.fill_contiguous(area, pixels.map(|p| Rgb888::new(p[0], p[1], p[2])))
}

/// Takes each colour and point into a register and does nothing with it. What a workload costs here
/// is embedded-graphics' own work.
#[derive(Default)]
pub struct Discard<C>(PhantomData<C>);

fn keep(value: u32) {
    // SAFETY: this is no instruction at all.
    unsafe { asm!("/* {} */", in(reg) value, options(nomem, nostack, preserves_flags)) }
}

impl<C> OriginDimensions for Discard<C> {
    fn size(&self) -> Size {
        screen_size()
    }
}

impl<C: PixelColor + IntoStorage<Storage: Into<u32>>> DrawTarget for Discard<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            keep(point.x as u32);
            keep(point.y as u32);
            keep(color.into_storage().into());
        }
        Ok(())
    }

    /// Takes only as many colours as are on the screen, since a driver can skip the others.
    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = C>,
    {
        let Size { width, height } = area.intersection(&self.bounding_box()).size;
        let visible = colors.into_iter().take((width * height) as usize);
        visible.for_each(|color| keep(color.into_storage().into()));
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Infallible> {
        keep(area.top_left.x as u32);
        keep(area.top_left.y as u32);
        keep(area.size.width);
        keep(area.size.height);
        keep(color.into_storage().into());
        Ok(())
    }
}
