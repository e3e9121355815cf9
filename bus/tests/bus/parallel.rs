//! Edge order and timing of the 8080 and 6800 buses.

use glcd_bus::Level::{High, Low};
use glcd_bus::{
    Bus, BusType, Cycle, Delayed, NoPin, Parallel, Pins6800, Pins8080, ReadBus, Spin, Timing,
    Unpaced,
};

use crate::rig::{Rig, TIMING, at};

/// `bus` configured, with the log empty.
pub fn ready<B: BusType>(rig: &Rig, mut bus: B) -> B {
    assert!(bus.configure(&TIMING).is_ok());
    rig.trace();
    bus
}

#[test]
fn making_and_releasing_a_bus_touches_no_pin() {
    let rig = Rig::default();
    rig.intel().release();
    rig.motorola().release();
    assert_eq!(rig.trace(), "");
}

#[test]
fn configure_deselects_then_ends_strobes_and_only_then_drives_the_data() {
    let rig = Rig::default();
    rig.intel().configure(&TIMING).unwrap();
    assert_eq!(rig.trace(), "70ns cs+ rd+ wr+ 40ns drive");
    rig.motorola().configure(&TIMING).unwrap();
    assert_eq!(rig.trace(), "70ns cs+ e- 40ns rw- drive");
}

#[test]
fn an_8080_write_latches_as_wr_rises() {
    let rig = Rig::default();
    ready(&rig, rig.intel()).write(High, &[0x5A, 0xC3]).unwrap();
    assert_eq!(
        rig.trace(),
        "rs+ cs- =5A 10ns wr- 50ns wr+ 30ns =C3 10ns wr- 50ns wr+ 30ns cs+ 10ns"
    );
}

#[test]
fn a_6800_write_latches_as_e_falls() {
    let rig = Rig::default();
    ready(&rig, rig.motorola())
        .write(Low, &[0x5A, 0xC3])
        .unwrap();
    assert_eq!(
        rig.trace(),
        "rs- cs- =5A 10ns e+ 50ns e- 30ns =C3 10ns e+ 50ns e- 30ns cs+ 10ns"
    );
}

#[test]
fn an_8080_read_samples_at_the_end_of_rd_with_the_lines_released() {
    let (rig, mut words) = (Rig::default(), [0; 2]);
    rig.answer([0x81, 0x7E]);
    ready(&rig, rig.intel()).read(High, &mut words).unwrap();
    assert_eq!(words, [0x81, 0x7E]);
    assert_eq!(
        rig.trace(),
        "release rs+ cs- 11ns rd- 70ns sample rd+ 40ns 11ns rd- 70ns sample rd+ 40ns cs+ 10ns drive"
    );
}

#[test]
fn a_6800_read_holds_rw_high_only_while_the_lines_are_released() {
    let (rig, mut words) = (Rig::default(), [0]);
    rig.answer([0x81]);
    ready(&rig, rig.motorola()).read(Low, &mut words).unwrap();
    assert_eq!(words, [0x81]);
    assert_eq!(
        rig.trace(),
        "release rw+ rs- cs- 11ns e+ 70ns sample e- 40ns cs+ 10ns rw- drive"
    );
}

#[test]
fn tied_lines_cost_no_write_and_no_gap() {
    let rig = Rig::default();
    let Pins8080 { data, rs, wr, .. } = rig.intel_pins(rig.clone());
    let pins = Pins8080 {
        data,
        rs,
        wr,
        rd: NoPin,
        cs: NoPin,
    };
    let mut bus = Parallel::new(pins, Delayed(rig.clone()));
    bus.configure(&TIMING).unwrap();
    bus.write(Low, &[1]).unwrap();
    assert_eq!(
        rig.trace(),
        "70ns wr+ 40ns drive rs- =01 10ns wr- 50ns wr+ 30ns"
    );

    let (Pins8080 { data, rs, .. }, pace) = bus.release();
    let pins = Pins6800 {
        data,
        rs,
        e: rig.pin("e"),
        rw: NoPin,
        cs: NoPin,
    };
    let mut bus = Parallel::new(pins, pace);
    bus.configure(&TIMING).unwrap();
    bus.write(Low, &[1]).unwrap();
    assert_eq!(
        rig.trace(),
        "70ns e- 40ns drive rs- =01 10ns e+ 50ns e- 30ns"
    );
}

#[test]
fn a_bus_that_was_never_configured_is_slow_enough_for_a_ks0108() {
    let rig = Rig::default();
    rig.motorola().write(Low, &[1]).unwrap();
    assert_eq!(
        rig.trace(),
        "rs- cs- =01 500ns e+ 1000ns e- 500ns cs+ 500ns"
    );
}

#[test]
fn a_phase_of_no_length_never_reaches_the_delay() {
    let rig = Rig::default();
    let mut bus = rig.intel();
    bus.configure(&Timing::new(Cycle::new(0, 1, 0))).unwrap();
    bus.write(Low, &[1]).unwrap();
    assert_eq!(
        rig.trace(),
        "1ns cs+ rd+ wr+ drive rs- cs- =01 wr- 1ns wr+ cs+"
    );
}

#[test]
fn a_pattern_of_equal_words_moves_only_the_strobe() {
    let rig = Rig::default();
    let mut bus = ready(&rig, rig.intel());
    let strobe = "10ns wr- 50ns wr+ 30ns ";
    bus.write_repeated(High, [7, 7], 2).unwrap();
    assert_eq!(
        rig.trace(),
        format!("rs+ cs- =07 {}cs+ 10ns", strobe.repeat(4))
    );

    let both = format!("rs+ cs- =07 {strobe}=08 {strobe}cs+ 10ns");
    bus.write_repeated(High, [7, 8], 1).unwrap();
    assert_eq!(rig.trace(), both);
    bus.write_iter(High, [[7, 8]].into_iter()).unwrap();
    assert_eq!(rig.trace(), both);
}

#[test]
fn unpaced_strobes_are_one_write_an_edge() {
    let rig = Rig::default();
    let mut bus = ready(&rig, Parallel::new(rig.intel_pins(rig.clone()), Unpaced));
    bus.write(High, &[1, 2]).unwrap();
    assert_eq!(rig.trace(), "rs+ cs- =01 wr- wr+ =02 wr- wr+ cs+");
}

#[test]
fn spin_stretches_a_brief_cycle_by_writing_each_edge_again() {
    let rig = Rig::default();
    let mut bus = Parallel::new(rig.intel_pins(rig.clone()), Spin::<100_000_000>);
    let mut trace = |cycle| {
        bus.configure(&Timing::new(cycle)).unwrap();
        rig.trace();
        bus.write(High, &[1]).unwrap();
        rig.trace()
    };
    // A write lasts at least 10 ns, so two cover 15 ns. Longer phases go to the loop.
    assert_eq!(
        trace(Cycle::new(2, 15, 13)),
        "rs+ cs- =01 wr- wr- wr+ wr+ cs+"
    );
    assert_eq!(trace(Cycle::new(2, 150, 148)), "rs+ cs- =01 wr- wr+ cs+");
}

/// Lengths to 25 reach every remainder of a loop of eight, before and after whole turns.
pub fn sends_every_length(bus: &mut impl Bus<Word = u8>, rig: &Rig) {
    for count in 0..=25 {
        let words: Vec<u8> = (100..100 + count).collect();
        assert!(bus.write(Low, &words).is_ok());
        assert_eq!(rig.latched(), at(Low, &words));

        assert!(
            bus.write_iter(Low, words.iter().map(|&word| [word]))
                .is_ok()
        );
        assert_eq!(rig.latched(), at(Low, &words));

        for pattern in [[9, 9], [9, 1]] {
            assert!(bus.write_repeated(High, pattern, count.into()).is_ok());
            assert_eq!(rig.latched(), at(High, &pattern.repeat(count.into())));
        }
    }
    // Groups are written out for eight words, and loop for the rest.
    let long = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
    assert!(bus.write_iter(High, [long; 2].into_iter()).is_ok());
    assert_eq!(rig.latched(), at(High, &long.repeat(2)));
}

#[test]
fn timed_loops_send_every_length() {
    let rig = Rig::default();
    sends_every_length(&mut ready(&rig, rig.intel()), &rig);
}

#[test]
fn unrolled_loops_send_every_length() {
    let rig = Rig::default();
    let bus = Parallel::new(rig.intel_pins(rig.clone()), Unpaced);
    sends_every_length(&mut ready(&rig, bus), &rig);
}

#[test]
fn loops_over_separate_pins_send_every_length() {
    let rig = Rig::default();
    sends_every_length(&mut ready(&rig, rig.separate()), &rig);
}

#[test]
fn on_separate_pins_too_equal_words_move_only_the_strobe() {
    let rig = Rig::default();
    ready(&rig, rig.separate())
        .write_repeated(High, [1], 3)
        .unwrap();
    let (data, strobe) = ("d0+ d1- d2- d3- d4- d5- d6- d7-", "10ns wr- 50ns wr+ 30ns ");
    assert_eq!(
        rig.trace(),
        format!("rs+ cs- {data} {}cs+ 10ns", strobe.repeat(3))
    );
}

#[test]
fn drivers_inline_their_commands_only_where_a_cycle_may_be_a_few_stores() {
    fn inlines<B: BusType>(_: B) -> bool {
        B::INLINE
    }
    let rig = Rig::default();
    let (port, pins) = (|| rig.intel_pins(rig.clone()), rig.separate().release().0);
    assert!(inlines(&mut Parallel::new(port(), Unpaced)));
    assert!(inlines(Parallel::new(port(), Spin::<72_000_000>)));
    assert!(!inlines(rig.intel()) && !inlines(Parallel::new(pins, Unpaced)));
}

#[test]
fn a_timing_keeps_its_figures() {
    let cycle = Cycle::new(u16::MAX, 3, 5);
    assert_eq!(
        (cycle.setup_ns(), cycle.active_ns(), cycle.hold_ns()),
        (u16::MAX, 3, 5)
    );
    assert_eq!(cycle.period_ns(), 65_543);
    assert_eq!(Timing::new(cycle).read(), cycle);
}
