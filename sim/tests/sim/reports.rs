//! Violations, counts, pictures and traces as the user gets them.

use std::{cell::RefCell, io, rc::Rc, time::Duration};

use glcd_sim::{Glass, Interface, Ks0108, Rule, Signal, Sim, Ssd1332};

use crate::host::Host;

fn pulse_e(sim: &Sim, from: u64, to: u64) {
    sim.feed(Duration::from_nanos(from), [(Signal::E, true)]);
    sim.feed(Duration::from_nanos(to), [(Signal::E, false)]);
}

fn writing_pixels() -> Sim {
    let sim = Sim::new(Ks0108::new_128x64()).initialised();
    sim.tie(Signal::Rs, true);
    sim.tie(Signal::D(0), true);
    sim
}

#[test]
fn a_violation_gives_time_rule_and_both_values() {
    let sim = writing_pixels();
    pulse_e(&sim, 1000, 1300);
    assert_eq!(
        sim.violations()[0].to_string(),
        "at 1.3µs, pulse-width: the write strobe was 300ns, needs 450ns"
    );
}

#[test]
#[should_panic(expected = "1 x, first at 1.3µs, pulse-width")]
fn assert_clean_says_why() {
    let sim = writing_pixels();
    pulse_e(&sim, 1000, 1300);
    sim.assert_clean();
}

#[test]
fn violations_are_counted_beyond_those_kept() {
    let host = Host::started(Ks0108::new_128x64());
    host.low(&[0x00; 1500]);
    host.select("11");
    host.read(false);
    assert_eq!(host.violations().len(), 1000);
    assert_eq!(
        [Rule::UnknownOpcode, Rule::MultipleRead, Rule::Busy].map(|rule| host.count(rule)),
        [1500, 1, 0]
    );
}

#[test]
fn a_sampled_span_is_reported_only_if_it_is_certainly_short() {
    for (end, count) in [(1400, 0), (1300, 1)] {
        let sim = writing_pixels().with_resolution(Duration::from_nanos(100));
        pulse_e(&sim, 1000, end);
        assert_eq!(sim.count(Rule::PulseWidth), count);
    }
}

#[test]
fn untimed_traffic_is_never_too_fast() {
    let host = Host::on(writing_pixels().untimed());
    (0..3).for_each(|_| pulse_e(&host, 0, 0));
    host.assert_shows(0, 0, &["KKKW"]);
    host.assert_clean();
}

#[test]
fn simultaneous_changes_are_taken_in_a_sensible_order() {
    let host = Host::on(writing_pixels().untimed());
    host.feed(
        Duration::ZERO,
        [
            (Signal::E, true),
            (Signal::Cs(0), false),
            (Signal::Cs(1), true),
        ],
    );
    host.feed(
        Duration::ZERO,
        [
            (Signal::D(0), false),
            (Signal::Cs(1), false),
            (Signal::E, false),
        ],
    );
    host.assert_shows(63, 0, &["WK"]);
    host.assert_clean();
}

#[test]
fn counts_and_log() {
    let host = Host::started(Ks0108::new_128x64());
    host.low(&[0x3F]);
    host.reset_stats();
    host.start_log();
    host.select("11");
    host.high(&[0x55]);
    host.select("01");
    host.read(false);
    host.reads::<2>();
    let stats = host.stats();
    assert_eq!(
        [
            stats.write_strobes,
            stats.status_reads,
            stats.data_reads,
            stats.strobes()
        ],
        [1, 1, 2, 4]
    );
    assert_eq!(stats.elapsed.as_nanos(), 4 * 13_200);
    let log: Vec<_> = host
        .take_log()
        .iter()
        .map(|word| (word.rs, word.value, word.chips, word.read))
        .collect();
    assert_eq!(
        log[..2],
        [(true, 0x55, 0b11, false), (false, 0, 0b10, true)]
    );
    assert!(host.take_log().is_empty());
}

#[test]
fn the_seed_chooses_the_noise() {
    let [first, again, other] = [1, 1, 2].map(|seed| {
        let host = Host::on(Sim::new(Ssd1332::new(Interface::I8080)).with_seed(seed));
        host.low(&[0xAF]);
        host.glass()
    });
    assert_eq!(first, again);
    assert_eq!(first.first_difference(&other), Some((0, 0)));
}

#[test]
fn a_png_holds_the_glass() {
    let glass = Glass::from_fn(2, 1, |x, _| if x == 0 { [1, 2, 3] } else { [4, 5, 6] });
    let mut file = Vec::new();
    glass.write_png(&mut file).unwrap();
    let mut bytes = [0; 6];
    let frame = png::Decoder::new(io::Cursor::new(file))
        .read_info()
        .unwrap()
        .next_frame(&mut bytes)
        .unwrap();
    assert_eq!(
        (frame.width, frame.height, bytes),
        (2, 1, [1, 2, 3, 4, 5, 6])
    );
}

#[derive(Clone, Default)]
struct Shared(Rc<RefCell<Vec<u8>>>);

impl io::Write for Shared {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn a_vcd_keeps_the_order_of_changes_at_one_time() {
    let (host, file) = (Host::new(Ssd1332::new(Interface::Spi)), Shared::default());
    host.record_vcd(file.clone());
    host.set(Signal::Cs(0), true);
    host.wait(5);
    host.set(Signal::Cs(0), false);
    host.set(Signal::Cs(0), true);
    host.wait(2);
    host.finish_vcd().unwrap();
    let text = String::from_utf8(file.0.take()).unwrap();
    assert!(text.contains("$var wire 1 G CS $end"), "{text}");
    assert!(text.ends_with("1G\n#5\n0G\n#5\n1G\n#7\n"), "{text}");
}

#[test]
fn a_vcd_that_cannot_be_written_is_an_error() {
    let sim = Sim::new(Ks0108::new_128x64());
    sim.record_vcd(io::Cursor::new([0; 16]));
    assert_eq!(
        sim.finish_vcd().unwrap_err().kind(),
        io::ErrorKind::WriteZero
    );
}
