//! Calls as the methods of the SSD1963 driver.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use glcd_bus::ResetPin;
use glcd_draw::Rgb332;
use glcd_sim::Delay;
use ssd1963::{Tearing, format};

use crate::controllers::driver::{common_calls, twin};
use crate::paint::ColorInk;
use crate::wires::Wires;
use crate::{Call, Depth, Driver, Fail, Setting, Style, Task};

/// Raw commands that make the driver's cached state stale: columns, pages, an address mode, a pixel
/// format and the start of a write.
const RAW_COMMANDS: [(u8, &[u8]); 5] = [
    (0x2A, &[0, 1, 0, 1]),
    (0x2B, &[0, 0, 0, 1]),
    (0x36, &[0xEB]),
    (0xF0, &[0x04]),
    (0x2C, &[]),
];

impl<RST: ResetPin + 'static, C: ColorInk + format::Color, F: format::Format + 'static> Driver
    for ssd1963::Ssd1963<Wires<F::Word>, RST, C, F>
{
    fn area(&self) -> Rectangle {
        self.bounding_box()
    }

    fn call<'a>(&'a mut self, call: Call<'a, '_>, style: Style, mut delay: Delay) -> Task<'a> {
        Box::pin(async move {
            let setting = common_calls!(self, call, style, delay);
            Ok(match setting {
                Setting::Show(on) => twin!(style, self, set_display_on | set_display_on_async(on)),
                Setting::ScrollBetween(top, bottom, offset) => twin!(
                    style,
                    self,
                    set_scroll_between | set_scroll_between_async(top, bottom, offset)
                ),
                Setting::Tune(value) => {
                    twin!(style, self, set_backlight | set_backlight_async(value))?;
                    twin!(style, self, set_gpio | set_gpio_async(value % 16))?;
                    twin!(
                        style,
                        self,
                        set_tearing | set_tearing_async(Tearing::AfterLine(2))
                    )
                }
                Setting::RawCommand(which) => {
                    let (opcode, parameters) =
                        RAW_COMMANDS[usize::from(which) % RAW_COMMANDS.len()];
                    twin!(
                        style,
                        self,
                        send_command | send_command_async(opcode, parameters)
                    )
                }
                Setting::Sleep => {
                    twin!(style, self, sleep | sleep_async(&mut delay))?;
                    twin!(style, self, wake | wake_async(&mut delay))
                }
                _ => return Err(Fail::Unsupported),
            }?)
        })
    }

    fn recolor(self: Box<Self>, depth: Depth) -> Box<dyn Driver> {
        match depth {
            Depth::Bits8 => Box::new(self.into_color::<Rgb332>()),
            Depth::Bits16 => Box::new(self.into_color::<Rgb565>()),
            _ => Box::new(self.into_color::<Rgb888>()),
        }
    }
}
