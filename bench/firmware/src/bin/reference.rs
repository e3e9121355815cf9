//! What the workloads should draw: embedded-graphics alone, a pixel at a time,
//! into a frame that the runner reads.

#![no_std]
#![no_main]

use core::convert::Infallible;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};

const WIDTH: usize = 640;
const HEIGHT: usize = 480;

unsafe extern "C" {
    /// Red, green, blue, and 255 once the pixel has been drawn. link.x places it.
    static mut FRAME: [[[u8; 4]; WIDTH]; HEIGHT];
}

struct Reference;

impl OriginDimensions for Reference {
    fn size(&self) -> Size {
        Size::new(WIDTH as u32, HEIGHT as u32)
    }
}

impl DrawTarget for Reference {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if self.bounding_box().contains(point) {
                let pixel = [color.r(), color.g(), color.b(), 255];
                // SAFETY: there is one thread, and no reference to `FRAME`.
                unsafe {
                    (&raw mut FRAME[point.y as usize][point.x as usize]).write_volatile(pixel)
                }
            }
        }
        Ok(())
    }
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    glcd_bench::run(Reference, |display, area, bytes| {
        let pixels = bytes.chunks_exact(3);
        display.fill_contiguous(area, pixels.map(|p| Rgb888::new(p[0], p[1], p[2])))
    })
}
