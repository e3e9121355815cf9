//! The glass against mousefood's drawing on embedded-graphics' own frame buffer.

use embedded_graphics::framebuffer::{Framebuffer, buffer_size};
use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::raw::{LittleEndian, RawU16};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};

type Reference =
    Framebuffer<Rgb565, RawU16, LittleEndian, 480, 272, { buffer_size::<Rgb565>(480, 272) }>;

#[test]
fn the_glass_equals_the_toolkits_own_rendering() {
    let (sim, mut display) = glcd_simulated::ssd1963();
    let mut reference = Box::new(Reference::new());
    crate::run(&mut display).unwrap();
    crate::run(&mut *reference).unwrap();

    let color = |point| reference.pixel(point).unwrap().into_storage();
    let expected: Vec<u16> = reference.bounding_box().points().map(color).collect();
    assert!(expected.iter().filter(|&&word| word != 0).count() > 10_000);
    assert!(glcd_simulated::words(&sim.glass()) == expected);
    sim.assert_clean();
}
