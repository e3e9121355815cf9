//! display-interface in both directions, against the real display-interface-parallel-gpio.

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};
use display_interface_parallel_gpio::{
    Generic8BitBus, Generic16BitBus, PGPIO8BitInterface, PGPIO16BitInterface,
};
use glcd_bus::Level::{High, Low};
use glcd_bus::{AsInterface, Bus, BusError, FromInterface, FromOutputBus, Parallel, Unpaced, Word};

use crate::parallel::ready;
use crate::rig::{Fault, Rig, TIMING, at};
use crate::wires::Pin;

fn eight_lines(rig: &Rig) -> Generic8BitBus<Pin, Pin, Pin, Pin, Pin, Pin, Pin, Pin> {
    Generic8BitBus::new(rig.data_pins().into())
}

#[test]
fn an_8_bit_interface_is_a_bus() {
    let rig = Rig::default();
    let interface = PGPIO8BitInterface::new(eight_lines(&rig), rig.pin("rs"), rig.pin("wr"));
    let mut bus = FromInterface::bytes(interface);
    bus.write(Low, &[]).unwrap();
    bus.write_repeated(High, [1, 2], 0).unwrap();
    assert_eq!(rig.trace(), "");

    bus.write(Low, &[0x2C]).unwrap();
    bus.write_repeated(High, [0xF8, 0x01], 2).unwrap();
    assert_eq!(
        rig.latched(),
        [at(Low, &[0x2C]), at(High, &[0xF8, 1, 0xF8, 1])].concat()
    );

    rig.fail_at(0);
    assert!(matches!(bus.write(Low, &[1]), Err(DisplayError::DCError)));
    bus.release().send_data(DataFormat::U8(&[1])).unwrap();
    assert_eq!(rig.latched().len(), 1);
}

#[test]
fn a_16_bit_interface_takes_a_word_a_strobe() {
    let rig = Rig::default();
    let [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p] = rig.data_pins();
    let lines = Generic16BitBus::new((a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p));
    let interface = PGPIO16BitInterface::new(lines, rig.pin("rs"), rig.pin("wr"));
    let mut bus = FromInterface::lines16(interface);
    bus.write(Low, &[0x002C]).unwrap();
    bus.write(High, &[0xF801]).unwrap();
    bus.write_bytes(High, &[0x12, 0x34]).unwrap();
    assert_eq!(rig.latched(), [(Low, 0x2C), (High, 0xF801), (High, 0x1234)]);
}

#[test]
fn an_output_bus_is_a_port_whose_cache_survives_no_error() {
    for failing_pin in 0..8 {
        let rig = Rig::default();
        let pins = rig.intel_pins(FromOutputBus(eight_lines(&rig)));
        let mut bus = ready(&rig, Parallel::new(pins, Unpaced));
        bus.write(High, &[0x00]).unwrap();
        // RS and CS come first.
        rig.fail_at(2 + failing_pin);
        let failed = bus.write(High, &[0xFF]);
        assert!(matches!(
            failed,
            Err(BusError::Data(DisplayError::BusWriteError))
        ));
        // A cache that still held 0x00 would leave the pins that did rise high.
        bus.write(High, &[0x00]).unwrap();
        assert_eq!(rig.latched(), at(High, &[0x00, 0x00]));
    }
}

/// The transfer that each of the seven formats makes on a bus of `W`.
fn formats<W: Word>() -> Vec<Vec<u32>> {
    let (rig, mut values) = (Rig::default(), [0x1234]);
    let mut interface = AsInterface::new(rig.plain::<W>(), TIMING);
    let mut send = |data: DataFormat<'_>| interface.send_data(data).unwrap();
    send(DataFormat::U8(&[1, 2]));
    send(DataFormat::U8Iter(&mut (3..5)));
    send(DataFormat::U16(&values));
    send(DataFormat::U16BE(&mut values));
    send(DataFormat::U16LE(&mut values));
    send(DataFormat::U16BEIter(&mut values.into_iter()));
    send(DataFormat::U16LEIter(&mut values.into_iter()));
    assert_eq!(values, [0x1234]);
    rig.transfers()
}

#[test]
fn a_byte_bus_splits_values_in_the_order_asked_for() {
    let (big, little) = ([0x12, 0x34], [0x34, 0x12]);
    let native = 0x1234_u16.to_ne_bytes().map(u32::from);
    assert_eq!(
        formats::<u8>(),
        [[1, 2], [3, 4], native, big, little, big, little]
    );
}

#[test]
fn a_wide_bus_takes_a_byte_or_a_value_a_strobe() {
    let sent = formats::<u16>();
    assert_eq!(sent[..2], [[1, 2], [3, 4]]);
    assert_eq!(sent[2..], [[0x1234]; 5]);
}

#[test]
fn the_bus_is_configured_first_and_again_after_an_error_whose_cause_is_kept() {
    let rig = Rig::default();
    let mut interface = AsInterface::new(rig.plain::<u8>(), TIMING);
    interface.send_commands(DataFormat::U8(&[0x2A])).unwrap();
    interface.send_data(DataFormat::U8(&[1])).unwrap();
    assert_eq!(rig.trace(), "configure rs- [2A] rs+ [01]");
    assert_eq!(interface.take_error(), None);

    // The first failure is in a transfer, the second in the configuration that follows.
    for _ in 0..2 {
        rig.fail_at(0);
        let failed = interface.send_data(DataFormat::U8(&[2]));
        assert!(matches!(failed, Err(DisplayError::BusWriteError)));
        assert_eq!(
            [interface.take_error(), interface.take_error()],
            [Some(Fault(0)), None]
        );
    }
    interface.send_data(DataFormat::U8(&[3])).unwrap();
    interface.release().write(Low, &[4]).unwrap();
    assert_eq!(rig.trace(), "configure rs+ [03] rs- [04]");
}
