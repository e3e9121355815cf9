//! Data pins of which only the changed ones are written.

use glcd_bus::Level::{High, Low};
use glcd_bus::driver::Link;
use glcd_bus::{Bus, DataPins, NoPin, Parallel, PinSet, Port, Unpaced, Word};

use crate::parallel::{ready, sends_every_length};
use crate::rig::{Event, Fault, Rig, TIMING, at};
use crate::wires::Pin;

/// The writes that set the pins of `mask` to `word`, in alphabetical order.
fn writes(word: u32, mask: u32) -> Vec<String> {
    let pins = (0..32).filter(|bit| mask >> bit & 1 == 1);
    let all = pins.map(|bit| Event::DataPin(bit, word >> bit & 1 == 1).to_string() + " ");
    sorted(&all.collect::<String>())
}

fn sorted(trace: &str) -> Vec<String> {
    let mut events: Vec<_> = trace.split_whitespace().map(String::from).collect();
    events.sort();
    events
}

fn writes_the_differences<S: PinSet<Error = Fault>>(rig: &Rig, pins: S) {
    let all = (1 << S::COUNT) - 1;
    let mut port = DataPins::new(pins).changes_only();
    let noise = (1..200_u32).map(|index| index.wrapping_mul(0x9E37_79B9) >> 5);
    let walking = (0..32).map(|bit| 1 << bit);
    let mut last = None;
    for word in [u32::MAX, u32::MAX, 0, 0]
        .into_iter()
        .chain(walking)
        .chain(noise)
    {
        port.write(Word::low_bits(word)).unwrap();
        let changed = last.replace(word).map_or(all, |last| (last ^ word) & all);
        assert_eq!(sorted(&rig.trace()), writes(word, changed), "{word:X}");
    }
}

#[test]
fn after_the_first_word_only_the_differences_are_written() {
    let rig = Rig::default();
    writes_the_differences(&rig, rig.data_pins::<8>());
    writes_the_differences(&rig, rig.data_pins::<9>());
    writes_the_differences(&rig, rig.data_pins::<16>());
    writes_the_differences(&rig, rig.data_pins::<18>());
    writes_the_differences(&rig, rig.data_pins::<24>());
    let [a, b, c, d, e, f, g, h] = rig.data_pins();
    writes_the_differences(&rig, (a, b, c, d, e, f, g, h));
    let [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p] = rig.data_pins();
    writes_the_differences(&rig, (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p));
}

#[test]
fn after_an_error_every_pin_is_written() {
    for failing in 0..4 {
        for next in [0x00, 0x0F] {
            let rig = Rig::default();
            let mut port = DataPins::new(rig.data_pins::<8>()).changes_only();
            port.write(0x00).unwrap();
            rig.fail_at(failing);
            assert_eq!(port.write(0x0F), Err(Fault(failing)));
            rig.trace();
            port.write(next).unwrap();
            assert_eq!(sorted(&rig.trace()), writes(next.into(), 0xFF));
        }
    }
}

fn bus(rig: &Rig) -> impl Bus<Word = u8, Error: std::fmt::Debug> + use<> {
    let data = DataPins::<[Pin; 8]>::new(rig.data_pins()).changes_only();
    ready(rig, Parallel::new(rig.intel_pins(data), Unpaced))
}

#[test]
fn two_buses_may_share_the_lines() {
    let rig = Rig::default();
    let (mut ours, mut theirs) = (bus(&rig), bus(&rig));
    for _ in 0..2 {
        ours.write(High, &[0xA5]).unwrap();
        theirs.write(Low, &[0x5A]).unwrap();
        ours.write_iter(High, [[0xA5]].into_iter()).unwrap();
        theirs.write_repeated(Low, [0x5A], 1).unwrap();
        ours.write_repeated(High, [0xA5], 1).unwrap();
        theirs.write_iter(Low, [[0x5A]].into_iter()).unwrap();
    }
    let pair = [at(High, &[0xA5]), at(Low, &[0x5A])].concat();
    assert_eq!(rig.latched(), pair.repeat(6));
}

#[test]
fn within_one_drawing_the_last_word_is_remembered() {
    let rig = Rig::default();
    let (mut link, mut theirs) = (Link::new(bus(&rig), NoPin), bus(&rig));
    link.attach(&TIMING).unwrap();
    for _ in 0..2 {
        theirs.write(Low, &[0xFF]).unwrap();
        rig.trace();
        link.transact(|bus| bus.write(Low, &[0]).and(bus.write(High, &[4])))
            .unwrap();
        assert_eq!(
            rig.trace(),
            "rs- cs- d0- d1- d2- d3- d4- d5- d6- d7- wr- wr+ cs+ rs+ cs- d2+ wr- wr+ cs+"
        );
    }
}

#[test]
fn loops_over_changed_pins_send_every_length() {
    let rig = Rig::default();
    sends_every_length(&mut bus(&rig), &rig);
}
