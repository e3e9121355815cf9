//! Pin levels and bytes, as the article's listings have them.

use std::cell::Cell;
use std::rc::Rc;

use embedded_graphics::prelude::*;
use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal_mock::eh1::MockError;
use embedded_hal_mock::eh1::delay::{CheckedDelay, Transaction as Wait};
use embedded_hal_mock::eh1::digital::{Mock, State, Transaction};
use tft320240c256::bus::{DataPins, Parallel, Pins8080, Unpaced};
use tft320240c256::{Builder, Error, Rgb332};

use crate::bench::started;

/// A mock that sees nothing until the 77,520 strobes of the first clear are over.
struct Late(Mock, Rc<Cell<bool>>);

impl ErrorType for Late {
    type Error = MockError;
}

impl OutputPin for Late {
    fn set_low(&mut self) -> Result<(), MockError> {
        if self.1.get() {
            self.0.set_low()
        } else {
            Ok(())
        }
    }

    fn set_high(&mut self) -> Result<(), MockError> {
        if self.1.get() {
            self.0.set_high()
        } else {
            Ok(())
        }
    }
}

#[test]
fn a_reset_and_a_red_pixel_at_300_200() {
    let (watching, mut mocks) = (Rc::new(Cell::new(false)), Vec::new());
    let mut pin = |levels: &[u8]| {
        let states = levels
            .iter()
            .map(|&level| if level == 0 { State::Low } else { State::High });
        let mock = Mock::new(&states.map(Transaction::set).collect::<Vec<_>>());
        mocks.push(mock.clone());
        Late(mock, watching.clone())
    };
    let data = [0, 1, 2, 3, 4, 5, 6, 7]
        .map(|bit| pin(&[0x01, 0x2C, 0xC8, 0xE0].map(|byte| byte >> bit & 1)));
    let pulses = [0, 1].repeat(4);
    let (rs, wr, rd, cs) = (pin(&[0, 0, 0, 1]), pin(&pulses), pin(&[]), pin(&pulses));
    let rst = pin(&[0, 1]).0;
    let bus = Parallel::new(
        Pins8080 {
            data: DataPins::new(data),
            rs,
            wr,
            rd,
            cs,
        },
        Unpaced,
    );

    let mut delay = CheckedDelay::new(&[10, 100].map(Wait::delay_ms));
    let mut display = Builder::new(bus).reset_pin(rst).init(&mut delay).unwrap();
    watching.set(true);
    Pixel(Point::new(300, 200), Rgb332::RED)
        .draw(&mut display)
        .unwrap();
    mocks.iter_mut().for_each(Mock::done);
    delay.done();
}

#[test]
fn start_up_addresses_and_clears_each_row() {
    let (sim, mut display) = started();
    sim.start_log();
    display.reset(&mut sim.delay()).unwrap();
    let log = sim.take_log();
    assert_eq!(log.len(), 77_520);
    for (y, row) in (0..).zip(log.chunks(323)) {
        assert!(row[..3].iter().map(|word| (word.rs, word.value)).eq([
            (false, 0),
            (false, 0),
            (false, y)
        ]));
        assert!(row[3..].iter().all(|word| word.rs && word.value == 0));
    }
}

#[test]
fn a_raw_address_is_not_rotated_and_needs_a_pixel() {
    let (sim, mut display) = started();
    display
        .set_rotation(tft320240c256::Rotation::Deg90)
        .unwrap();
    sim.start_log();
    let error = Error::Invalid("an address must be followed by at least one pixel");
    assert_eq!(display.send_command([0, 0, 0], &[]), Err(error));
    display
        .send_command([0x01, 0x2C, 0xC8], &[0x1C, 0x03])
        .unwrap();
    Pixel(Point::new(200, 19), Rgb332::WHITE)
        .draw(&mut display)
        .unwrap();

    let bytes: Vec<_> = sim.take_log().iter().map(|word| word.value).collect();
    assert_eq!(
        bytes,
        [0x01, 0x2C, 0xC8, 0x1C, 0x03, 0x01, 0x2C, 0xC8, 0xFF]
    );
    assert_eq!(sim.glass().crop(299, 200, 4, 1).to_ascii(), ["KWBK"]);
    sim.assert_clean();
}
