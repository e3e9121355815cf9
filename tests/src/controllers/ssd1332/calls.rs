//! Calls as the methods of the SSD1332 driver.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use glcd_bus::ResetPin;
use glcd_draw::Rgb332;
use glcd_sim::Delay;
use ssd1332::Color;

use super::AnyBus;
use crate::controllers::driver::{common_calls, twin};
use crate::paint::ColorInk;
use crate::{Call, Depth, Driver, Fail, Setting, Style, Task};

/// Raw commands that make the driver's cached state stale: columns, rows, two remaps, and both fill
/// modes.
const RAW_COMMANDS: [(u8, &[u8]); 6] = [
    (0x15, &[3, 4]),
    (0x75, &[5, 6]),
    (0xA0, &[0x23]),
    (0xA0, &[0x71]),
    (0x26, &[0x00]),
    (0x26, &[0x11]),
];

impl<B: AnyBus, RST: ResetPin + 'static, C: ColorInk + Color> Driver
    for ssd1332::Ssd1332<B, Delay, RST, C>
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
                Setting::Show(on) => twin!(style, self, set_display_on | set_display_on_async(on)),
                Setting::Tune(value) => {
                    let table =
                        std::array::from_fn(|level| value % 2 + 1 + 3 * level.to_le_bytes()[0]);
                    twin!(
                        style,
                        self,
                        set_contrast | set_contrast_async(value, !value, 7)
                    )?;
                    twin!(
                        style,
                        self,
                        set_master_current | set_master_current_async(value % 16)
                    )?;
                    twin!(
                        style,
                        self,
                        set_gray_table | set_gray_table_async(Some(&table))
                    )?;
                    twin!(
                        style,
                        self,
                        set_power_save | set_power_save_async(value % 2 == 0)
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
