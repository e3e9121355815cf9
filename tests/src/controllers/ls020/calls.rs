//! Calls as the methods of the LS020 driver.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use glcd_bus::ResetPin;
use glcd_draw::Rgb332;
use glcd_sim::Delay;
use ls020::Color;

use crate::controllers::driver::{common_calls, twin};
use crate::paint::ColorInk;
use crate::wires::Wires;
use crate::{Call, Depth, Driver, Fail, Setting, Style, Task};

/// Raw commands that make the driver's cached state stale: another bank, the directions, each
/// depth, and a window.
const RAW_COMMANDS: [&[u16]; 5] = [
    &[0xEFB0],
    &[0xEF90, 0x01C0, 0x0504],
    &[0xEF90, 0xE800],
    &[0xEF90, 0xE80F],
    &[0xEF90, 0x0803, 0x0904],
];

impl<RST: ResetPin + 'static, C: ColorInk + Color> Driver
    for ls020::Ls020<Wires<u8, true>, RST, C>
{
    fn area(&self) -> Rectangle {
        self.bounding_box()
    }

    fn call<'a>(&'a mut self, call: Call<'a, '_>, style: Style, mut delay: Delay) -> Task<'a> {
        Box::pin(async move {
            let setting = common_calls!(self, call, style, delay);
            Ok(match setting {
                Setting::Blank(blanking) => {
                    twin!(style, self, set_blanking | set_blanking_async(blanking))
                }
                Setting::ScrollBetween(top, bottom, offset) => twin!(
                    style,
                    self,
                    set_scroll_between | set_scroll_between_async(top, bottom, offset)
                ),
                Setting::Tune(value) => {
                    twin!(style, self, set_contrast | set_contrast_async(value))
                }
                Setting::RawCommand(which) => twin!(
                    style,
                    self,
                    send_command
                        | send_command_async(RAW_COMMANDS[usize::from(which) % RAW_COMMANDS.len()])
                ),
                Setting::PowerCycle => {
                    twin!(style, self, power_off | power_off_async())?;
                    twin!(style, self, wake | wake_async(&mut delay))
                }
                _ => return Err(Fail::Unsupported),
            }?)
        })
    }

    fn recolor(self: Box<Self>, depth: Depth) -> Box<dyn Driver> {
        match depth {
            Depth::Bits8 => Box::new(self.into_color::<Rgb332>()),
            _ => Box::new(self.into_color::<Rgb565>()),
        }
    }
}
