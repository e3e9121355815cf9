//! Bit-banged SPI.

use glcd_bus::Level::{High, Low};
use glcd_bus::{Bus, BusType, Delayed, NoPin, SoftSpi, SpiMode, SpiPins};

use crate::faults::fail_each;
use crate::parallel::ready;
use crate::rig::{Rig, TIMING};
use crate::wires::Pin;

fn soft(rig: &Rig, mode: SpiMode) -> SoftSpi<SpiPins<Pin, Pin, Pin, Pin>, Delayed<Rig>> {
    let [sck, mosi, rs, cs] = ["sck", "mosi", "rs", "cs"].map(|name| rig.pin(name));
    SoftSpi::new(SpiPins { sck, mosi, rs, cs }, mode, Delayed(rig.clone()))
}

/// Data changes while the clock is low, and is sampled as it rises.
fn clocked(bits: &str) -> String {
    let bit = |sign| format!("sck- mosi{sign} 10ns sck+ 50ns");
    bits.chars().map(bit).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_clock_rests_at_the_level_of_its_mode() {
    for (mode, rest) in [(SpiMode::Mode0, "sck-"), (SpiMode::Mode3, "sck+")] {
        let rig = Rig::default();
        let mut bus = soft(&rig, mode);
        assert_eq!(rig.trace(), "");
        bus.configure(&TIMING).unwrap();
        assert_eq!(rig.trace(), format!("30ns cs+ {rest}"));

        bus.write(High, &[0xC5, 0x01]).unwrap();
        let bits = clocked("++---+-+-------+");
        assert_eq!(
            rig.trace(),
            format!("rs+ 30ns cs- 30ns {bits} {rest} 30ns cs+")
        );

        bus.write(Low, &[]).unwrap();
        assert_eq!(rig.trace(), format!("rs- 30ns cs- 30ns {rest} 30ns cs+"));
    }
}

#[test]
fn with_chip_select_tied_the_select_line_still_gets_its_time() {
    let rig = Rig::default();
    let (SpiPins { sck, mosi, rs, .. }, pace) = soft(&rig, SpiMode::Mode3).release();
    let bus = SoftSpi::new(
        SpiPins {
            sck,
            mosi,
            rs,
            cs: NoPin,
        },
        SpiMode::Mode3,
        pace,
    );
    ready(&rig, bus).write(Low, &[0x80]).unwrap();
    let bits = clocked("+-------");
    assert_eq!(rig.trace(), format!("rs- 30ns 30ns {bits} sck+ 30ns"));
}

#[test]
fn a_failure_keeps_its_cause_and_releases_chip_select() {
    let released = |rig: &Rig| assert_ne!(rig.level("cs"), Some(false));
    let write = |rig: &Rig, number| {
        let mut bus = ready(rig, soft(rig, SpiMode::Mode0));
        rig.fail_at(number);
        bus.write(High, &[0xA5])
    };
    assert_eq!(
        fail_each(&write, &released),
        format!("cc{}dc", "ddd".repeat(8))
    );

    let configure = |rig: &Rig, number| {
        rig.fail_at(number);
        soft(rig, SpiMode::Mode0).configure(&TIMING)
    };
    assert_eq!(fail_each(&configure, &released), "cd");
}

#[test]
fn drivers_can_tell_serial_buses_from_parallel_ones() {
    fn is_serial<B: BusType>(_: B) -> bool {
        B::SERIAL
    }
    let rig = Rig::default();
    assert!(is_serial(soft(&rig, SpiMode::Mode0)));
    assert!(is_serial(&mut crate::spi::spi(&rig, 0)));
    assert!(!is_serial(&mut rig.intel()));
}
