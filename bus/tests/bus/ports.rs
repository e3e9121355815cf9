//! Data ports and pin sets.

use embedded_hal::digital::{ErrorType, OutputPin};
use glcd_bus::{DataPins, NoPin, OpenDrain, PinSet, Port, ReadPort, WholePort, Word};

use crate::rig::{Event, Fault, Rig};
use crate::wires::Pin;

/// Walks a one over the set. Every pin is written every time, lowest first.
fn has_pins<S: PinSet<Error = Fault>>(rig: &Rig, mut pins: S, count: usize, word_bits: usize) {
    assert_eq!((S::COUNT, size_of::<S::Word>() * 8), (count, word_bits));
    for one in 0..count {
        pins.set(Word::low_bits(1 << one)).unwrap();
        assert_eq!(rig.trace(), only(one, count));
    }
    rig.fail_at(0);
    assert_eq!(pins.set(Word::low_bits(0)), Err(Fault(0)));
    assert_eq!(rig.trace(), "");
}

fn only(one: usize, count: usize) -> String {
    let pin = |bit| format!("d{bit}{}", if bit == one { '+' } else { '-' });
    (0..count).map(pin).collect::<Vec<_>>().join(" ")
}

#[test]
fn arrays_of_every_width_put_bit_0_on_the_first_pin() {
    let rig = Rig::default();
    has_pins(&rig, rig.data_pins::<1>(), 1, 8);
    has_pins(&rig, rig.data_pins::<2>(), 2, 8);
    has_pins(&rig, rig.data_pins::<3>(), 3, 8);
    has_pins(&rig, rig.data_pins::<4>(), 4, 8);
    has_pins(&rig, rig.data_pins::<8>(), 8, 8);
    has_pins(&rig, rig.data_pins::<9>(), 9, 16);
    has_pins(&rig, rig.data_pins::<12>(), 12, 16);
    has_pins(&rig, rig.data_pins::<16>(), 16, 16);
    has_pins(&rig, rig.data_pins::<18>(), 18, 32);
    has_pins(&rig, rig.data_pins::<24>(), 24, 32);
}

#[test]
fn tuples_of_every_width_put_bit_0_on_the_first_pin() {
    let rig = Rig::default();
    has_pins(&rig, <(Pin,)>::from(rig.data_pins()), 1, 8);
    has_pins(&rig, <(Pin, Pin)>::from(rig.data_pins()), 2, 8);
    has_pins(&rig, <(Pin, Pin, Pin)>::from(rig.data_pins()), 3, 8);
    has_pins(&rig, <(Pin, Pin, Pin, Pin)>::from(rig.data_pins()), 4, 8);
    let [a, b, c, d, e, f, g, h] = rig.data_pins();
    has_pins(&rig, (a, b, c, d, e, f, g, h), 8, 8);
    let [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p] = rig.data_pins();
    has_pins(
        &rig,
        (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p),
        16,
        16,
    );
}

thread_local!(static RIG: Rig = Rig::default());

/// A pin that takes no memory, as most HALs' do. A port of these is set through jump tables.
struct Typed<const BIT: usize>;

impl<const BIT: usize> ErrorType for Typed<BIT> {
    type Error = Fault;
}

impl<const BIT: usize> OutputPin for Typed<BIT> {
    fn set_low(&mut self) -> Result<(), Fault> {
        RIG.with(|rig| rig.operate(Event::DataPin(BIT, false)))
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        RIG.with(|rig| rig.operate(Event::DataPin(BIT, true)))
    }
}

#[test]
fn pins_with_types_of_their_own_show_every_byte() {
    let rig = RIG.with(Rig::clone);
    let mut port = DataPins::new((
        Typed::<0>, Typed::<1>, Typed::<2>, Typed::<3>, Typed::<4>, Typed::<5>, Typed::<6>,
        Typed::<7>,
    ));
    for byte in 0..=255 {
        port.write(byte).unwrap();
        let pin = |bit| Event::DataPin(bit, byte >> bit & 1 == 1).to_string();
        assert_eq!(rig.trace(), [0, 1, 2, 3, 4, 5, 6, 7].map(pin).join(" "));
    }
    rig.fail_at(2);
    assert_eq!(
        (port.write(0xFF), rig.trace()),
        (Err(Fault(2)), "d0+ d1+".into())
    );
}

#[test]
fn no_pin_is_the_empty_set() {
    assert_eq!((NoPin::COUNT, NoPin.set(0xFF)), (0, Ok(())));
}

#[test]
fn data_pins_remember_nothing() {
    let rig = Rig::default();
    let mut port = DataPins::new(rig.data_pins::<8>());
    for _ in 0..2 {
        port.drive().unwrap();
        port.write(0x04).unwrap();
        assert_eq!(rig.trace(), only(2, 8));
    }
    port.into_pins().set(0x80).unwrap();
    assert_eq!(rig.trace(), only(7, 8));
}

#[test]
fn a_whole_port_is_one_store_a_word() {
    let mut stores = Vec::new();
    let mut port = WholePort::new(|word: u16| stores.push(word));
    port.write(0xF800).unwrap();
    port.write(0x001F).unwrap();
    assert_eq!(format!("{port:?}"), "WholePort { .. }");
    assert_eq!(stores, [0xF800, 0x001F]);
}

#[test]
fn open_drain_lines_are_released_high_and_read_bit_by_bit() {
    let rig = Rig::default();
    let mut port = OpenDrain::new(rig.data_pins::<9>());
    port.write(0x100).unwrap();
    assert_eq!(rig.trace(), only(8, 9));
    port.release().unwrap();
    assert_eq!(rig.trace(), "d0+ d1+ d2+ d3+ d4+ d5+ d6+ d7+ d8+");

    rig.answer([0x1C5; 9]);
    assert_eq!(port.read(), Ok(0x1C5));
    rig.fail_at(3);
    assert_eq!(port.read(), Err(Fault(3)));
    rig.fail_at(8);
    assert_eq!(port.release(), Err(Fault(8)));
}

#[test]
fn a_word_keeps_the_low_bits_and_views_only_its_own_width() {
    assert_eq!(u8::low_bits(0x1234_5678), 0x78);
    assert_eq!(u16::low_bits(0x1234_5678), 0x5678);
    assert_eq!(u32::low_bits(0x1234_5678), 0x1234_5678);

    let (bytes, words): (&[u8], &[u16]) = (&[5, 6], &[7, 8]);
    assert!(std::ptr::eq(u8::view_bytes(bytes).unwrap(), bytes));
    assert!(std::ptr::eq(u16::view_words(words).unwrap(), words));
    assert_eq!(
        (u16::view_bytes(bytes), u32::view_bytes(bytes)),
        (None, None)
    );
    assert_eq!(
        (u8::view_words(words), u32::view_words(words)),
        (None, None)
    );
}
