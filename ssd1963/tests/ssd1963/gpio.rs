//! The chip's GPIO pins, and GPIO0 as the panel's power switch.

use glcd_sim::Ssd1963 as Module;
use ssd1963::Rotation;
use ssd1963::format::Lines8;

use crate::bench::{Bench, Outcome, assert_invalid};
use crate::wire::Wired;

#[test]
fn gpio0_powers_the_panel_down_in_sleep() -> Outcome {
    let module = Module::new(21, 13).enabled_by_gpio0(true);
    let bench = Bench::with_module(Wired::I8080, Rotation::Deg0, module);
    let mut display = bench.start(bench.builder(Lines8).gpio(0b1101, 0b0101));
    let (mut delay, pins) = (bench.sim.delay(), || bench.readings().gpio);
    assert_eq!((pins(), bench.sim.is_on()), (0b0101, true));
    display.set_gpio(0b1111)?;
    display.sleep(&mut delay)?;
    assert_eq!(pins(), 0b1100);
    display.set_gpio(0b1001)?;
    assert_eq!(pins(), 0b1000);
    display.wake(&mut delay)?;
    assert_eq!((pins(), bench.sim.is_on()), (0b1001, true));

    // A reset in sleep returns to the builder's levels, awake.
    display.sleep(&mut delay)?;
    display.reset(&mut delay)?;
    assert_eq!(pins(), 0b0101);
    display.set_gpio(0b0001)?;
    assert_eq!(pins(), 0b0001);
    bench.sim.assert_clean();
    Ok(())
}

#[test]
fn gpio0_follows_sleep_by_itself_unless_it_is_an_output() -> Outcome {
    let bench = Bench::new(Wired::M6800, Rotation::Deg0);
    let mut display = bench.start(bench.builder(Lines8).gpio(0b0110, 0b0010));
    assert_eq!(bench.sim.register(0xB8), Some(vec![0x06, 0x00]));
    display.wake(&mut bench.sim.delay())?;
    assert_eq!(bench.readings().gpio, 0b0011);
    display.sleep(&mut bench.sim.delay())?;
    assert_eq!(bench.readings().gpio, 0b0010);
    Ok(())
}

#[test]
fn levels_are_refused_until_some_pin_is_an_output() -> Outcome {
    let (bench, mut display) = Bench::plain();
    assert_invalid(display.set_gpio(1).err(), "no GPIO is an output");
    assert_eq!(bench.sent(), []);

    // The driver follows raw commands for the directions and the levels.
    display.send_command(0xB8, &[0x03, 0x01])?;
    display.set_gpio(0b10)?;
    display.send_command(0xBA, &[0b11])?;
    display.sleep(&mut bench.sim.delay())?;
    assert_eq!(bench.readings().gpio, 0b10);
    display.wake(&mut bench.sim.delay())?;
    assert_eq!(bench.readings().gpio, 0b11);
    Ok(())
}
