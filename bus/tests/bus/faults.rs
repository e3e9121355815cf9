//! A failure at each operation of a parallel transfer.

use glcd_bus::Level::High;
use glcd_bus::{Bus, BusError, BusType, Parallel, ReadBus, Unpaced};

use crate::parallel::ready;
use crate::rig::{Fault, Rig, TIMING, at};

pub type Outcome = Result<(), BusError<Fault, Fault>>;

/// Fails each operation of `attempt` in turn. Returns a letter for each: `d` if the error blames the
/// data lines, `c` if a control pin. `check` sees the rig after all but the last, which is the
/// tidying up itself.
pub fn fail_each(attempt: &dyn Fn(&Rig, u32) -> Outcome, check: &dyn Fn(&Rig)) -> String {
    let (mut blamed, mut previous) = (String::new(), None);
    for number in 0..1000 {
        let rig = Rig::default();
        let (letter, cause) = match attempt(&rig, number) {
            Ok(()) => break,
            Err(BusError::Data(cause)) => ('d', cause),
            Err(BusError::Control(cause)) => ('c', cause),
            Err(other) => panic!("{other:?}"),
        };
        assert_eq!(cause, Fault(number));
        blamed.push(letter);
        if let Some(rig) = previous.replace(rig) {
            check(&rig);
        }
    }
    blamed
}

/// Chip select is high again, and what the controller latches, even while the bus goes back to
/// idle, is the beginning of `words`.
fn is_released_after_whole_words(rig: &Rig, words: &[u8]) {
    assert_ne!(rig.level("cs"), Some(false));
    rig.fail_at(u32::MAX);
    rig.intel().configure(&TIMING).unwrap();
    let latched = rig.latched();
    assert!(at(High, words).starts_with(&latched), "{latched:X?}");
}

/// `cycle` is the operations of one write cycle, in the letters of [`fail_each`].
fn stops_at_the_first_failure<B>(make: fn(&Rig) -> B, cycle: &str)
where
    B: Bus<Word = u8, Error = BusError<Fault, Fault>>,
{
    let run = |words: &[u8], send: &dyn Fn(&mut B) -> Outcome| {
        fail_each(
            &|rig, number| {
                let mut bus = ready(rig, make(rig));
                rig.fail_at(number);
                send(&mut bus)
            },
            &|rig| is_released_after_whole_words(rig, words),
        )
    };
    let cycles = |count: usize| format!("cc{}c", cycle.repeat(count));
    let ten = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

    assert_eq!(run(&ten, &|bus| bus.write(High, &ten)), cycles(10));
    let groups = |bus: &mut B| bus.write_iter(High, (1..=14).map(|word| [word]));
    assert_eq!(run(&Vec::from_iter(1..=14), &groups), cycles(14));
    assert_eq!(
        run(&ten, &|bus| bus.write_iter(High, [ten].into_iter())),
        cycles(10)
    );
    for count in [2_u8, 9] {
        let pattern = |bus: &mut B| bus.write_repeated(High, [0xAA, 0x55], count.into());
        let words = [0xAA, 0x55].repeat(count.into());
        assert_eq!(run(&words, &pattern), cycles(words.len()));
    }
    let word = |bus: &mut B| bus.write_repeated(High, [3], 15);
    assert_eq!(
        run(&[3; 15], &word),
        format!("cc{cycle}{}c", "cc".repeat(14))
    );
}

#[test]
fn a_failed_data_pin_latches_no_half_set_word() {
    stops_at_the_first_failure(Rig::separate, "ddddddddcc");
}

#[test]
fn timed_writes_stop_at_the_first_failure() {
    stops_at_the_first_failure(Rig::intel, "dcc");
}

#[test]
fn unrolled_writes_stop_at_the_first_failure() {
    stops_at_the_first_failure(
        |rig| Parallel::new(rig.intel_pins(rig.clone()), Unpaced),
        "dcc",
    );
}

#[test]
fn after_a_failed_read_the_lines_stay_released_until_configure() {
    let blamed = fail_each(
        &|rig, number| {
            let mut bus = ready(rig, rig.motorola());
            rig.fail_at(number);
            bus.read(High, &mut [0])
        },
        &|rig| {
            let trace = rig.trace();
            assert!(!trace.contains("drive"), "{trace}");
        },
    );
    // Release, R/W, RS, CS, E, sample, E, CS, R/W, drive.
    assert_eq!(blamed, "dccccdcccd");
}

#[test]
fn a_failed_sample_still_releases_chip_select() {
    let rig = Rig::default();
    let mut bus = ready(&rig, rig.intel());
    rig.fail_at(4);
    assert_eq!(bus.read(High, &mut [0; 2]), Err(BusError::Data(Fault(4))));
    bus.configure(&TIMING).unwrap();
    assert_eq!(
        rig.trace(),
        "release rs+ cs- 11ns rd- 70ns cs+ 10ns 70ns cs+ rd+ wr+ 40ns drive"
    );
}

#[test]
fn a_failed_configure_never_drives_the_lines() {
    let undriven = |rig: &Rig| assert!(!rig.trace().contains("drive"));
    let intel = |rig: &Rig, number| {
        rig.fail_at(number);
        rig.intel().configure(&TIMING)
    };
    assert_eq!(fail_each(&intel, &undriven), "cccd");
    let motorola = |rig: &Rig, number| {
        rig.fail_at(number);
        rig.motorola().configure(&TIMING)
    };
    assert_eq!(fail_each(&motorola, &undriven), "cccd");
}
