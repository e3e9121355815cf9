//! After an address that was cut short.

use embedded_graphics::prelude::*;
use glcd_sim::{Signal, Sim, StartLevels};
use tft320240c256::{Builder, Error, Rgb332, Rotation};

use crate::bench::{self, Picture, rect};

/// Fails a pin write between the second address byte of a pixel and the third.
fn cut_an_address<D: DrawTarget<Color = Rgb332, Error = Error<B, P>>, B, P>(
    sim: &Sim,
    display: &mut D,
) {
    let (pixel, before) = (Pixel(Point::zero(), Rgb332::BLACK), sim.operations());
    assert!(pixel.draw(display).is_ok());
    sim.fail_at((sim.operations() - before) / 2);
    sim.reset_stats();
    assert!(matches!(pixel.draw(display), Err(Error::Bus(_))));
    assert_eq!(sim.stats().write_strobes, 2);
}

#[test]
fn the_reset_pin_realigns_the_address() {
    // Every line starts active, as pins may before their first write.
    let sim = bench::sim().with_start_levels(StartLevels::Low);
    let builder = Builder::new(bench::pins(&sim)).rotation(Rotation::Deg90);
    let mut display = builder
        .reset_pin(sim.pin(Signal::Rst))
        .init(&mut sim.delay())
        .unwrap();
    cut_an_address(&sim, &mut display);
    assert_eq!(display.clear(Rgb332::RED), Err(Error::NeedsReset));
    assert_eq!(display.set_rotation(Rotation::Deg0), Err(Error::NeedsReset));

    display.reset(&mut sim.delay()).unwrap();
    let (area, mut picture) = (rect(10, 20, 3, 2), Picture::black());
    display.fill_solid(&area, Rgb332::BLUE).unwrap();
    picture.paint(Rotation::Deg90, area, &[0x03; 6]);
    picture.assert_shown(&sim);
}

#[test]
fn without_the_pin_only_a_power_cycle_helps() {
    let sim = bench::sim();
    let mut display = Builder::new(bench::pins(&sim))
        .init(&mut sim.delay())
        .unwrap();
    cut_an_address(&sim, &mut display);
    assert_eq!(display.reset(&mut sim.delay()), Err(Error::NoResetPin));
    assert_eq!(sim.stats().write_strobes, 2);
}
