//! Calls as the methods of the TFT320240C256 driver.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use glcd_bus::ResetPin;
use glcd_sim::Delay;

use crate::wires::Wires;
use crate::{Call, Depth, Driver, Setting, Style, Task, paint};

impl<RST: ResetPin + 'static> Driver for tft320240c256::Tft320240c256<Wires<u8>, RST> {
    fn area(&self) -> Rectangle {
        self.bounding_box()
    }

    fn call<'a>(&'a mut self, call: Call<'a, '_>, _: Style, mut delay: Delay) -> Task<'a> {
        Box::pin(async move {
            match call {
                Call::Set(Setting::Rotate(rotation)) => Ok(self.set_rotation(rotation)?),
                Call::Set(Setting::Reset) => Ok(self.reset(&mut delay)?),
                _ => paint::color(self, call),
            }
        })
    }

    fn recolor(self: Box<Self>, _: Depth) -> Box<dyn Driver> {
        self
    }
}
