//! Each AC limit of the parallel buses: clean at the limit, reported a nanosecond short of it.

use std::time::Duration;

use glcd_sim::{Interface, Ks0108, Rule, Signal, Ssd1331, Ssd1332, Ssd1963, Tft320240c256};

use crate::host::Host;

const AMPLE: u64 = 20_000;

/// A started module, and a harmless command for it.
type Subject = fn() -> (Host, u32);

const KS0108: Subject = || {
    (
        Host::started(Ks0108::new_64x64().busy_time(Duration::ZERO)),
        0x3F,
    )
};
const SSD1331: Subject = || (Host::started(Ssd1331::new(Interface::I8080)), 0xE3);
const SSD1331_6800: Subject = || (Host::started(Ssd1331::new(Interface::M6800)), 0xE3);
const SSD1332: Subject = || (Host::started(Ssd1332::new(Interface::I8080)), 0xE3);
const SSD1332_6800: Subject = || (Host::started(Ssd1332::new(Interface::M6800)), 0xE3);
const SSD1963: Subject = || (Host::started(Ssd1963::new(8, 8)), 0x13);
const SSD1963_6800: Subject = || {
    (
        Host::started(Ssd1963::new(8, 8).interface(Interface::M6800)),
        0x13,
    )
};
const TFT: Subject = || {
    (
        Host::started(Tft320240c256::new().allow_held_select(true)),
        0,
    )
};

fn strobe(host: &Host, line: Signal, active: bool) {
    host.set(line, !active);
    host.set(Signal::E, active);
}

fn toggle(host: &Host, signal: Signal) {
    host.set(signal, !host.level(signal));
}

fn pulse(host: &Host, line: Signal, length: u64) {
    strobe(host, line, true);
    host.wait(length);
    strobe(host, line, false);
}

#[track_caller]
fn check(rule: Rule, limits: &[(Subject, u64)], traffic: impl Fn(&Host, u64)) {
    for &(subject, limit) in limits {
        for span in [limit, limit - 1] {
            let (host, command) = subject();
            host.port().write(command).unwrap();
            host.tie(Signal::Cs(0), host.register(0x003E).is_some());
            host.wait(AMPLE);
            traffic(&host, span);
            if span == limit {
                host.assert_clean()
            } else {
                host.assert_broke(rule)
            }
        }
    }
}

/// A line changes `span` before a write strobe.
fn before(signal: Signal) -> impl Fn(&Host, u64) {
    move |host, span| {
        toggle(host, signal);
        host.wait(AMPLE);
        toggle(host, signal);
        host.wait(span);
        pulse(host, Signal::Wr, AMPLE);
    }
}

/// A line changes `span` after a write strobe.
fn after(signal: Signal) -> impl Fn(&Host, u64) {
    move |host, span| {
        pulse(host, Signal::Wr, AMPLE);
        host.wait(span);
        toggle(host, signal);
    }
}

fn two_pulses(host: &Host, line: Signal, first: u64, gap: u64) {
    pulse(host, line, first);
    host.wait(gap);
    pulse(host, line, AMPLE);
}

/// Asks an SSD1963 for its ID, or else prepares to read the status.
fn turn_around(host: &Host) {
    if host.readings().is_some() {
        host.port().write(0xA1).unwrap();
        pulse(host, Signal::Wr, AMPLE);
        host.wait(AMPLE);
        host.set(Signal::Rs, true);
    }
    host.port().release().unwrap();
    host.set(Signal::Rw, true);
    host.wait(AMPLE);
}

#[test]
fn write_pulse() {
    let limits = [
        (KS0108, 450),
        (SSD1332, 60),
        (SSD1332_6800, 60),
        (SSD1331, 60),
        (SSD1331_6800, 60),
        (SSD1963, 12),
        (SSD1963_6800, 14),
        (TFT, 20),
    ];
    check(Rule::PulseWidth, &limits, |host, span| {
        pulse(host, Signal::Wr, span)
    });
}

#[test]
fn gap_between_writes() {
    let limits = [
        (KS0108, 450),
        (SSD1331, 60),
        (SSD1332, 60),
        (SSD1963, 13),
        (TFT, 20),
    ];
    check(Rule::PulseGap, &limits, |host, span| {
        two_pulses(host, Signal::Wr, AMPLE, span)
    });
}

#[test]
fn write_cycle() {
    check(
        Rule::CycleTime,
        &[(KS0108, 1000), (SSD1331, 130), (SSD1332, 300)],
        |host, span| two_pulses(host, Signal::Wr, span / 2, span - span / 2),
    );
    check(Rule::CycleTime, &[(SSD1963, 26)], |host, span| {
        two_pulses(host, Signal::Wr, 12, span - 12)
    });
}

#[test]
fn data_setup() {
    check(
        Rule::DataSetup,
        &[(KS0108, 200), (SSD1331, 40), (SSD1332, 40), (SSD1963, 4)],
        |host, span| {
            toggle(host, Signal::D(0));
            strobe(host, Signal::Wr, true);
            host.wait(AMPLE);
            toggle(host, Signal::D(0));
            host.wait(span);
            strobe(host, Signal::Wr, false);
        },
    );
}

#[test]
fn setups() {
    check(
        Rule::ControlSetup,
        &[(KS0108, 140), (SSD1963, 1), (SSD1963_6800, 2)],
        before(Signal::Rs),
    );
    check(Rule::ControlSetup, &[(KS0108, 140)], before(Signal::Rw));
    check(
        Rule::SelectSetup,
        &[(KS0108, 140), (SSD1963, 2)],
        before(Signal::Cs(0)),
    );
}

#[test]
fn holds() {
    check(
        Rule::DataHold,
        &[(KS0108, 10), (SSD1331, 10), (SSD1332, 15), (SSD1963, 1)],
        after(Signal::D(0)),
    );
    check(
        Rule::ControlHold,
        &[(KS0108, 10), (SSD1963, 2)],
        after(Signal::Rs),
    );
    check(Rule::SelectHold, &[(KS0108, 10)], after(Signal::Cs(0)));
}

#[test]
fn read_pulse() {
    check(
        Rule::PulseWidth,
        &[
            (KS0108, 450),
            (SSD1331, 150),
            (SSD1331_6800, 100),
            (SSD1332, 120),
            (SSD1963, 36),
            (SSD1963_6800, 38),
        ],
        |host, span| {
            turn_around(host);
            pulse(host, Signal::Rd, span);
        },
    );
}

#[test]
fn read_access() {
    check(
        Rule::ReadTiming,
        &[(KS0108, 320), (SSD1331, 140), (SSD1332, 140), (SSD1963, 32)],
        |host, span| {
            turn_around(host);
            strobe(host, Signal::Rd, true);
            host.wait(span);
            host.port().read().unwrap();
        },
    );
}

#[test]
fn read_cycle() {
    check(
        Rule::CycleTime,
        &[(KS0108, 1000), (SSD1332, 300), (SSD1963, 110)],
        |host, span| {
            turn_around(host);
            two_pulses(host, Signal::Rd, span / 2, span - span / 2);
        },
    );
}

#[test]
fn after_a_read() {
    let read_then = |action: fn(&Host)| {
        move |host: &Host, span| {
            turn_around(host);
            pulse(host, Signal::Rd, AMPLE);
            host.wait(span);
            action(host);
        }
    };
    check(
        Rule::BusContention,
        &[(SSD1332, 70)],
        read_then(|host| host.port().write(0).unwrap()),
    );
    check(
        Rule::SelectHold,
        &[(SSD1963, 3), (KS0108, 10)],
        read_then(|host| toggle(host, Signal::Cs(0))),
    );
}

#[test]
fn write_followed_by_read() {
    check(Rule::PulseGap, &[(SSD1963, 80)], |host, span| {
        host.port().write(0xA1).unwrap();
        pulse(host, Signal::Wr, AMPLE);
        host.wait(10);
        host.port().release().unwrap();
        host.set(Signal::Rs, true);
        host.wait(span - 10);
        pulse(host, Signal::Rd, AMPLE);
    });
}

#[test]
fn reset_pulse() {
    check(
        Rule::ResetPulse,
        &[(KS0108, 1000), (SSD1963, 100_000)],
        |host, span| {
            host.set(Signal::Rst, false);
            host.wait(span);
            host.set(Signal::Rst, true);
        },
    );
}

#[test]
fn control_lines_of_the_ssd1331() {
    check(Rule::ControlSetup, &[(SSD1331, 10)], before(Signal::Rs));
    check(Rule::ControlHold, &[(SSD1331_6800, 10)], after(Signal::Rs));
    check(Rule::SelectHold, &[(SSD1331, 20)], after(Signal::Cs(0)));
}
