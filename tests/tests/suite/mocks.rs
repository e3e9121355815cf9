//! Each claim that docs/testing.md makes about the calls that a mock sees.

use std::{cell::RefCell, convert::Infallible, rc::Rc};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal_mock::eh1::delay::NoopDelay;
use glcd_bus::{Bus, DataPins, Delayed, Level, NoPin, Parallel, Pins6800, Pins8080, Unpaced};
use glcd_tests::rect;

/// Every pin write in order, as a name and a level: `rs1`, or `d0=1` for a data pin.
#[derive(Clone, Default)]
struct Log(Rc<RefCell<Vec<String>>>);

struct Pin(Log, String);

impl Log {
    fn pin(&self, name: &str) -> Pin {
        Pin(self.clone(), name.into())
    }

    fn data(&self) -> DataPins<[Pin; 8]> {
        DataPins::new(std::array::from_fn(|bit| self.pin(&format!("d{bit}="))))
    }

    fn pins<D>(&self, data: D) -> Pins8080<D, Pin, Pin, Pin, Pin> {
        let [rs, wr, rd, cs] = ["rs", "wr", "rd", "cs"].map(|name| self.pin(name));
        Pins8080 {
            data,
            rs,
            wr,
            rd,
            cs,
        }
    }

    fn take(&self) -> String {
        self.0.take().join(" ")
    }
}

impl ErrorType for Pin {
    type Error = Infallible;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.0.borrow_mut().push(format!("{}0", self.1));
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.0.borrow_mut().push(format!("{}1", self.1));
        Ok(())
    }
}

/// Each data pin once, D0 first.
fn word(byte: u8) -> String {
    Vec::from_iter((0..8).map(|bit| format!("d{bit}={}", byte >> bit & 1))).join(" ")
}

fn writes_every_pin_for_every_word(log: &Log, mut bus: impl Bus<Word = u8>) {
    let [a, b] = [0x35, 0x36].map(|byte| format!("{} wr0 wr1", word(byte)));
    assert!(bus.write(Level::Low, &[0x35, 0x35, 0x36]).is_ok());
    assert_eq!(log.take(), format!("rs0 cs0 {a} {a} {b} cs1"));
    assert!(
        bus.write_iter(Level::Low, [[0x36], [0x36]].into_iter())
            .is_ok()
    );
    assert_eq!(log.take(), format!("rs0 cs0 {b} {b} cs1"));
    assert!(bus.write_repeated(Level::High, [0x35, 0x36], 2).is_ok());
    assert_eq!(log.take(), format!("rs1 cs0 {a} {b} {a} {b} cs1"));

    // The exception: after the first pixel of a fill whose words are all equal, only WR moves.
    assert!(bus.write_repeated(Level::High, [0x35, 0x35], 2).is_ok());
    assert_eq!(log.take(), format!("rs1 cs0 {a} {a} wr0 wr1 wr0 wr1 cs1"));
}

#[test]
fn data_pins_are_all_written_for_every_word_except_in_a_fill_of_one_word() {
    let log = Log::default();
    writes_every_pin_for_every_word(
        &log,
        Parallel::new(log.pins(log.data()), Delayed(NoopDelay)),
    );
    writes_every_pin_for_every_word(&log, Parallel::new(log.pins(log.data()), Unpaced));
}

#[test]
fn changes_only_writes_every_pin_once_in_a_transfer_and_then_those_that_change() {
    let log = Log::default();
    let mut bus = Parallel::new(log.pins(log.data().changes_only()), Unpaced);
    for _ in 0..2 {
        bus.write(Level::High, &[0x35, 0x35, 0x36]).unwrap();
        // The order of the data pins within a word is not promised.
        let mut writes = log.0.borrow_mut();
        let is_data = |write: &String| write.starts_with('d');
        writes
            .chunk_by_mut(|a, b| is_data(a) && is_data(b))
            .for_each(<[_]>::sort);
        drop(writes);
        let first = word(0x35);
        assert_eq!(
            log.take(),
            format!("rs1 cs0 {first} wr0 wr1 wr0 wr1 d0=0 d1=1 wr0 wr1 cs1")
        );
    }
}

#[test]
fn changes_only_writes_every_pin_once_in_a_drivers_setting_or_fill() {
    let log = Log::default();
    let bus = Parallel::new(log.pins(log.data().changes_only()), Unpaced);
    let builder = ssd1963::Builder::new(bus, ssd1963::Panel::CTE50_800X480);
    let mut display = builder.attach().unwrap();
    // D6 is low in every word below, so each write to it is a write to all pins.
    let writes_to_d6 = || log.take().matches("d6=").count();
    display.set_backlight(1).unwrap();
    assert_eq!(writes_to_d6(), 1);
    // The first drawing also sends the pixel format, whose opcode has D6 high.
    display
        .fill_solid(&rect(0, 0, 1, 1), Rgb888::BLACK)
        .unwrap();
    log.take();
    display
        .fill_solid(&rect(1, 2, 3, 4), Rgb888::new(1, 2, 3))
        .unwrap();
    assert_eq!(writes_to_d6(), 1);
}

#[test]
fn attach_drives_each_control_pin_to_its_idle_level_once() {
    fn attach(log: &Log, bus: impl Bus<Word = u8>) {
        let builder = ssd1963::Builder::new(bus, ssd1963::Panel::CTE50_800X480);
        assert!(builder.reset_pin(log.pin("rst")).attach().is_ok());
    }
    let log = Log::default();
    attach(&log, Parallel::new(log.pins(log.data()), Unpaced));
    assert_eq!(log.take(), "rst1 cs1 rd1 wr1");

    let [rs, e, rw] = ["rs", "e", "rw"].map(|name| log.pin(name));
    let (data, cs) = (log.data(), NoPin);
    let mut bus = Parallel::new(
        Pins6800 {
            data,
            rs,
            e,
            rw,
            cs,
        },
        Unpaced,
    );
    attach(&log, &mut bus);
    assert_eq!(log.take(), "rst1 e0 rw0");
    bus.write(Level::High, &[0x35]).unwrap();
    assert_eq!(log.take(), format!("rs1 {} e1 e0", word(0x35)));
}
