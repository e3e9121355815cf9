//! `FlexPins` under a bus that reads.

use std::convert::Infallible;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use embedded_hal_mock::eh1::delay::NoopDelay;
use glcd_bus::{
    Bus, BusType, Cycle, Delayed, Direction, FlexPins, Level, NoPin, Parallel, Pins6800, ReadBus,
    Timing,
};

/// As stm32f1xx-hal's dynamic pin, it works only in the direction that it has been given.
struct Flex {
    direction: Direction,
    written: Vec<bool>,
    from_display: bool,
}

impl Flex {
    fn new(direction: Direction, from_display: bool) -> Self {
        Self {
            direction,
            written: Vec::new(),
            from_display,
        }
    }

    fn put(&mut self, high: bool) -> Result<(), Infallible> {
        assert_eq!(self.direction, Direction::Output);
        self.written.push(high);
        Ok(())
    }
}

impl ErrorType for Flex {
    type Error = Infallible;
}

impl OutputPin for Flex {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.put(false)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.put(true)
    }
}

impl InputPin for Flex {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        assert_eq!(self.direction, Direction::Input);
        Ok(self.from_display)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

#[test]
fn pins_that_start_as_inputs_are_turned_for_writing_and_for_reading() {
    let pins: [_; 8] = std::array::from_fn(|bit| Flex::new(Direction::Input, 0xC1 >> bit & 1 != 0));
    let data = FlexPins::new(pins, |pin, direction| pin.direction = direction);
    let [rs, e, rw] = [(); 3].map(|()| Flex::new(Direction::Output, false));
    let mut bus = Parallel::new(
        Pins6800 {
            data,
            rs,
            e,
            rw,
            cs: NoPin,
        },
        Delayed(NoopDelay),
    );
    bus.configure(&Timing::new(Cycle::new(140, 500, 360)))
        .unwrap();

    let mut status = [0];
    bus.write(Level::High, &[0b0000_0011]).unwrap();
    bus.read(Level::Low, &mut status).unwrap();
    bus.write(Level::High, &[0b1000_0010]).unwrap();

    assert_eq!(status, [0xC1]);
    let written = bus.release().0.data.into_pins().map(|pin| pin.written);
    assert_eq!(written[0], [true, false]);
    assert_eq!(written[1], [true, true]);
    assert_eq!(written[7], [false, true]);
}
