//! Two modules on the same D0 to D7, RS and E, each with selects of its own.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use glcd_sim::{Signal, Sim};
use ks0108::bus::{DataPins, Delayed, NoPin, Parallel, Pins6800};
use ks0108::{Builder, Layout, Timed};

/// A pin or a delay of both modules at once.
struct Both<T>([T; 2]);

impl<P: ErrorType> ErrorType for Both<P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for Both<P> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.iter_mut().try_for_each(P::set_low)
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.iter_mut().try_for_each(P::set_high)
    }
}

impl<D: DelayNs> DelayNs for Both<D> {
    fn delay_ns(&mut self, ns: u32) {
        self.0.iter_mut().for_each(|delay| delay.delay_ns(ns));
    }
}

#[test]
fn each_module_gets_only_its_own_drawing() {
    const LAYOUT: Layout = Layout::LCD_128X64_HIGH;
    let sims = [(); 2].map(|()| Sim::new(glcd_sim::Ks0108::new_128x64()));
    let shared = |signal| Both(sims.each_ref().map(|sim| sim.pin(signal)));
    let delay = || Both(sims.each_ref().map(Sim::delay));
    // Until its `init`, a module's selects are wherever the firmware put them.
    let selects = sims.each_ref().map(|sim| {
        sim.select_pins::<2>().map(|mut pin| {
            pin.set_low().unwrap();
            pin
        })
    });
    let mut displays = selects.map(|selects| {
        let data = DataPins::new([0, 1, 2, 3, 4, 5, 6, 7].map(|bit| shared(Signal::D(bit))))
            .changes_only();
        let pins = Pins6800 {
            data,
            rs: shared(Signal::Rs),
            e: shared(Signal::E),
            rw: NoPin,
            cs: NoPin,
        };
        let builder = Builder::new(
            Parallel::new(pins, Delayed(delay())),
            selects,
            LAYOUT,
            Timed::new(delay()),
        );
        builder
            .buffer([0; LAYOUT.buffer_len()])
            .init(&mut delay())
            .unwrap()
    });

    let areas = [(60, 0), (0, 30)].map(|corner| Rectangle::new(corner.into(), Size::new(68, 11)));
    for (display, area) in displays.iter_mut().zip(&areas) {
        display.fill_solid(area, BinaryColor::On).unwrap();
        display.flush().unwrap();
    }
    for (sim, area) in sims.iter().zip(areas) {
        let dots = Rectangle::new(Point::zero(), Size::new(128, 64)).points();
        let expected: Vec<_> = dots
            .map(|dot| if area.contains(dot) { [0; 3] } else { [255; 3] })
            .collect();
        assert!(sim.glass().pixels() == expected);
        sim.assert_clean();
    }
}
