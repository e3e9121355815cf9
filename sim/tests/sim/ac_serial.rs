//! Each AC limit of the SSD1332's SPI, and the peripheral that should meet them.

use embedded_hal::spi::{MODE_0, MODE_1, MODE_2, MODE_3, Operation, SpiBus, SpiDevice};
use glcd_sim::{Interface, Ls020, Rule, Signal, Ssd1332};

use crate::host::{GREEN, Host};

fn oled() -> Host {
    Host::started(Ssd1332::new(Interface::Spi))
}

/// Levels, each with the time to wait after it; `None` is the span under test.
#[track_caller]
fn check(rule: Rule, limit: u64, bits_before: usize, steps: &[(Signal, bool, Option<u64>)]) {
    for span in [limit, limit - 1] {
        let host = oled();
        host.tie(Signal::Rs, true);
        host.tie(Signal::Sck, false);
        host.tie(Signal::Cs(0), bits_before == 0);
        host.clock_bits(std::iter::repeat_n(false, bits_before));
        host.wait(1000);
        for &(signal, high, wait) in steps {
            host.set(signal, high);
            host.wait(wait.unwrap_or(span));
        }
        if span == limit {
            host.assert_clean()
        } else {
            host.assert_broke(rule)
        }
    }
}

#[test]
fn limits() {
    use Signal::{Cs, Mosi, Rs, Sck};
    let (rise, fall) = ((Sck, true, Some(500)), (Sck, false, Some(500)));
    check(Rule::PulseWidth, 100, 1, &[(Sck, true, None), fall]);
    check(Rule::PulseGap, 100, 1, &[rise, (Sck, false, None), rise]);
    check(
        Rule::CycleTime,
        150,
        1,
        &[(Sck, true, Some(100)), (Sck, false, None), rise],
    );
    check(Rule::DataSetup, 100, 1, &[(Mosi, true, None), rise]);
    check(
        Rule::DataHold,
        100,
        1,
        &[(Sck, true, None), (Mosi, true, None)],
    );
    check(
        Rule::ControlSetup,
        150,
        7,
        &[(Rs, false, Some(500)), (Rs, true, None), rise],
    );
    check(
        Rule::ControlHold,
        150,
        7,
        &[(Sck, true, None), (Rs, false, None)],
    );
    check(Rule::SelectSetup, 120, 0, &[(Cs(0), false, None), rise]);
    check(
        Rule::SelectHold,
        60,
        7,
        &[(Sck, true, None), (Cs(0), true, None)],
    );
}

#[test]
fn the_peripheral_is_clean_in_modes_0_and_3_only() {
    for (mode, clean) in [
        (MODE_0, true),
        (MODE_1, false),
        (MODE_2, false),
        (MODE_3, true),
    ] {
        let host = oled();
        let mut spi = host.spi(4_000_000, mode);
        host.set(Signal::Rs, true);
        spi.transaction(&mut [
            Operation::Write(&[0x07]),
            Operation::DelayNs(1000),
            Operation::Write(&[0xE0]),
        ])
        .unwrap();
        host.set(Signal::Rs, false);
        assert_eq!(host.violations().is_empty(), clean, "{mode:?}");
        if clean {
            assert_eq!(host.glass().pixel(0, 0), GREEN);
        }
        let stats = host.stats();
        assert_eq!(
            (
                stats.spi_bytes,
                stats.spi_transactions,
                stats.elapsed.as_nanos()
            ),
            (2, 1, 17 * 250 + 1000)
        );
    }
}

#[test]
fn a_shared_bus_reaches_the_module_only_while_it_is_selected() {
    let host = oled();
    let mut bus = host.spi_bus(4_000_000, MODE_3);
    host.set(Signal::Rs, true);
    for (selected, bytes) in [(false, [0xFF; 2]), (true, [0x07, 0xE0]), (false, [0xFF; 2])] {
        host.set(Signal::Cs(0), !selected);
        bus.write(&bytes).unwrap();
    }
    host.assert_shows(0, 0, &["GK"]);
    host.assert_clean();
}

#[test]
fn the_ls020_clock_limit_is_an_option() {
    let host = Host::started(Ls020::new().max_clock_hz(13_000_000));
    host.spi(13_000_000, MODE_0).write(&[0; 200]).unwrap();
    host.assert_clean();
    host.spi(14_000_000, MODE_0).write(&[0; 2]).unwrap();
    host.assert_broke(Rule::CycleTime);
}

#[test]
fn an_empty_write() {
    let host = oled();
    host.spi(4_000_000, MODE_0).write(&[]).unwrap();
    host.assert_broke(Rule::EmptyWrite);
}

#[test]
fn half_a_byte_is_reported_unless_a_reset_follows() {
    for reset in [false, true] {
        let host = oled();
        host.set(Signal::Cs(0), false);
        host.clock_bits([true; 3].into_iter());
        host.set(Signal::Cs(0), true);
        if reset {
            host.reset();
        }
        host.low(&[0xE3]);
        if reset {
            host.assert_clean()
        } else {
            host.assert_broke(Rule::PartialWord)
        }
    }
}
