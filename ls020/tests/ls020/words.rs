//! The words on the wire, as Kranz's capture and the public drivers have them.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal_mock::eh1::delay::{CheckedDelay, Transaction as Wait};
use embedded_hal_mock::eh1::digital::{self, State};
use embedded_hal_mock::eh1::spi;
use ls020::{Builder, Ls020, Rotation, bus::Spi};

use crate::bench::{self, rect};

const START_UP: &str = "FDFD FDFD
    EF00 EE04 1B04 FEFE FEFE EF90 4A04 7F3F EE04 4306
    EF90 0983 0800 0BAF 0A00 0500 0600 0700
    EF00 EE0C EF90 0080 EFB0 4902 EF00 7F01 E181 E202 E276 E183
    8001 EF90 0000";
const POWER_OFF: &str = "EF00 7E04 EFB0 5A48 EF00 7F01 EFB0 64FF 6500 EF00 7F01 E262 E202
    EFB0 BC02 EF00 7F01 E200 8000 E204 E200 E100 EFB0 BC00 EF00 7F01";
const UPRIGHT: &str = "EF90 0100 0500";
const WHOLE_SCREEN: &str = "0800 0983 0A00 0BAF 0600 0700";
const FRAME: usize = 46_464;

type Mocked = Ls020<Spi<spi::Mock<u8>, digital::Mock, Vec<u8>>, digital::Mock>;

#[derive(Default)]
struct Script {
    device: Vec<spi::Transaction<u8>>,
    rs: Vec<digital::Transaction>,
}

impl Script {
    fn started() -> Self {
        assert_eq!(START_UP.split_whitespace().count(), 35);
        Self::default()
            .words(START_UP)
            .words(UPRIGHT)
            .window(WHOLE_SCREEN)
            .transfer(State::Low, vec![0; FRAME])
    }

    fn transfer(mut self, rs: State, bytes: Vec<u8>) -> Self {
        self.rs.push(digital::Transaction::set(rs));
        self.device.extend([
            spi::Transaction::transaction_start(),
            spi::Transaction::write_vec(bytes),
            spi::Transaction::transaction_end(),
        ]);
        self
    }

    /// A chip-select pulse for each word, high byte first, with RS high.
    fn words(self, words: &str) -> Self {
        words.split_whitespace().fold(self, |script, word| {
            let word = u16::from_str_radix(word, 16).unwrap();
            script.transfer(State::High, word.to_be_bytes().into())
        })
    }

    /// One chip-select pulse for all the words.
    fn window(self, words: &str) -> Self {
        let bytes = |word| u16::from_str_radix(word, 16).unwrap().to_be_bytes();
        self.transfer(
            State::High,
            words.split_whitespace().flat_map(bytes).collect(),
        )
    }

    fn check(self, after_init: impl FnOnce(&mut Mocked)) {
        let bus = Spi::new(
            spi::Mock::new(&self.device),
            digital::Mock::new(&self.rs),
            vec![0; FRAME],
        );
        let rst = digital::Mock::new(&[State::Low, State::High].map(digital::Transaction::set));
        let mut delay = CheckedDelay::new(&[50, 50, 68, 7, 50, 10].map(Wait::delay_ms));
        let mut display = Builder::new(bus).reset_pin(rst).init(&mut delay).unwrap();
        after_init(&mut display);
        let (bus, mut rst) = display.release();
        let (mut device, mut rs, _) = bus.release();
        device.done();
        rs.done();
        rst.done();
        delay.done();
    }
}

#[test]
fn start_up_and_power_off() {
    assert_eq!(POWER_OFF.split_whitespace().count(), 26);
    Script::started()
        .words(POWER_OFF)
        .check(|display| display.power_off().unwrap());
}

#[test]
fn a_window_in_each_rotation() {
    let windows = [
        ("EF90 0100 0500", "EF90 080A 090C 0A14 0B15 060A 0714"),
        ("EF90 0180 0504", "EF90 086F 096E 0A0A 0B0C 066F 070A"),
        ("EF90 01C0 0500", "EF90 0879 0977 0A9B 0B9A 0679 079B"),
        ("EF90 0140 0504", "EF90 0814 0915 0AA5 0BA3 0614 07A5"),
    ];
    for (rotation, (mode, window)) in Rotation::ALL.into_iter().zip(windows) {
        let script = Script::started().words(mode).window(window);
        script
            .transfer(State::Low, [0xF8, 0x00].repeat(6))
            .check(|display| {
                display.set_rotation(rotation).unwrap();
                display
                    .fill_solid(&rect(10, 20, 3, 2), Rgb565::RED)
                    .unwrap();
            });
    }
}

#[test]
fn settings() {
    let script = Script::started()
        .words("EFB0 4903 EF90 0000")
        .words("EF90 242A 0000");
    script
        .words("EF90 0F0A 1064 111E")
        .words("EF90 0040")
        .check(|display| {
            display.set_inverted(true).unwrap();
            display.set_contrast(0x2A).unwrap();
            display.set_scroll_between(10, 66, 130).unwrap();
            display.set_blanking(ls020::Blanking::Black).unwrap();
        });
}

/// Each command word of a start-up that follows a pause, and that pause in whole milliseconds.
fn pauses(slow: bool) -> Vec<(u32, u128)> {
    let sim = bench::sim();
    sim.start_log();
    bench::builder(&sim)
        .slow_start(slow)
        .init(&mut sim.delay())
        .unwrap();
    sim.assert_clean();
    let (log, mut before) = (sim.take_log(), std::time::Duration::ZERO);
    let words = log.chunks(2).take_while(|word| word[0].rs).map(|word| {
        let pause = word[0].time - std::mem::replace(&mut before, word[1].time);
        (word[0].value << 8 | word[1].value, pause.as_millis())
    });
    words.filter(|&(_, pause)| pause != 0).collect()
}

#[test]
fn the_pauses_fall_between_the_steps() {
    let usual = [
        (0xFDFD, 100),
        (0xEF00, 68),
        (0xEF90, 7),
        (0x8001, 50),
        (0xEF90, 10),
    ];
    assert_eq!(pauses(false), usual);
}

#[test]
fn a_slow_start_keeps_the_phones_times() {
    let mut now = 0;
    let times = pauses(true).into_iter().skip(1).map(|(word, pause)| {
        now += pause;
        (word, now)
    });
    let phone = [
        (0xEF00, 68),
        (0xEF90, 75),
        (0xE202, 182),
        (0xE276, 297),
        (0xE183, 401),
        (0x8001, 460),
        (0xEF90, 661),
    ];
    assert_eq!(times.take(7).collect::<Vec<_>>(), phone);
}
