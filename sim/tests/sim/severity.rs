//! Faults, warnings, and how they are grouped.

use std::time::Duration;

use embedded_hal::spi::{MODE_0, SpiDevice};
use glcd_sim::{Ks0108, Ls020, Rule, Severity, Ssd1963};

use crate::host::Host;

fn messages(host: &Host) -> Vec<(String, u64)> {
    let groups = host.violations_by_message().into_iter();
    groups
        .map(|(first, count)| (first.message, count))
        .collect()
}

/// Application note CAN-094 starts like this, and works.
#[test]
fn one_missing_wait_does_not_hide_another() {
    let host = Host::new(Ssd1963::new(8, 8));
    host.low(&[0x01; 3]);
    host.command(0xE2, &[0x1D, 0x02, 0x54]);
    host.command(0xE0, &[0x01]);
    host.command(0xE0, &[0x03]);
    assert_eq!(
        messages(&host),
        [
            ("the wait after a soft reset was 1.7µs, needs 5ms".into(), 3),
            (
                "the wait between enabling and selecting the PLL was 3.4µs, needs 100µs".into(),
                1
            ),
        ]
    );
    assert_eq!(host.violations_by_rule()[0].1, 4);
    host.assert_warned(Rule::MissingWait);
}

#[test]
fn opcodes_are_told_apart_within_a_bound() {
    let host = Host::started(Ks0108::new_128x64());
    host.low(&[0x01, 0x02, 0x01]);
    assert_eq!(
        messages(&host),
        [
            ("0x01 is not a KS0108 command".into(), 2),
            ("0x02 is not a KS0108 command".into(), 1)
        ]
    );
    (0x03..=0x20).for_each(|opcode| host.low(&[opcode]));
    assert_eq!(messages(&host).len(), 16);
    assert_eq!(host.count(Rule::UnknownOpcode), 33);
}

#[test]
fn addresses_are_not_told_apart_but_their_wordings_are() {
    let host = Host::started(Ssd1963::new(8, 8));
    for end in 8..50 {
        host.command(0x2A, &[0, 0, 0, end]);
        host.command(0x2B, &[0, 0, 0, end]);
    }
    assert_eq!(
        messages(&host),
        [
            ("the columns end at 8; the last is 7".into(), 42),
            ("the pages end at 8; the last is 7".into(), 42),
        ]
    );
}

#[test]
fn a_warning_does_not_hide_a_fault_of_the_same_wording() {
    let host = Host::new(Ssd1963::new(8, 8));
    // 120 MHz, which many drivers use, then 200 MHz.
    for m in [0x23, 0x3B] {
        host.command(0xE0, &[0x00]);
        host.command(0xE2, &[m, 0x02, 0x54]);
        host.command(0xE0, &[0x01]);
        host.advance(Duration::from_millis(1));
        host.command(0xE0, &[0x03]);
    }
    let groups = host.violations_by_message();
    let severities: Vec<_> = groups.iter().map(|(first, _)| first.severity).collect();
    assert_eq!(severities, [Severity::Warning, Severity::Fault]);
    assert_eq!(host.faults(), groups[1..]);
}

#[test]
fn a_limit_that_no_datasheet_gives_is_a_warning() {
    let host = Host::started(Ls020::new());
    host.spi(40_000_000, MODE_0).write(&[0; 2]).unwrap();
    host.assert_warned(Rule::CycleTime);
}

#[test]
#[should_panic(expected = "had more than its 0 parameters (warning)")]
fn assert_clean_refuses_a_warning() {
    let host = Host::started(Ssd1963::new(8, 8));
    host.command(0x13, &[0]);
    host.assert_clean();
}

#[test]
#[should_panic(expected = "0x00 is not a KS0108 command (fault)")]
fn assert_no_faults_refuses_a_fault() {
    let host = Host::started(Ks0108::new_128x64());
    host.low(&[0x00]);
    host.assert_no_faults();
}

#[test]
fn every_rule_is_found_by_its_name() {
    for &rule in Rule::ALL {
        assert_eq!(Rule::from_name(rule.name()), Some(rule));
    }
    assert_eq!(Rule::from_name("warnings"), None);
}
