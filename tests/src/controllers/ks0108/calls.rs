//! Calls as the methods of the KS0108 driver.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use glcd_bus::{PinSet, ResetPin};
use glcd_sim::Delay;
use ks0108::{Buffered, Busy, Unbuffered};

use crate::ink::Ink;
use crate::wires::Wires;
use crate::{Call, Data, Depth, Driver, Piece, Setting, Style, Task, paint};

/// The two kinds of display have the same methods, but no trait for them.
macro_rules! driver {
    ($memory:ty, $display:ident => $step:expr, $flush:expr) => {
        impl<CS: PinSet<Word = u8> + 'static, W: Busy<Wires<u8>> + 'static, RST: ResetPin + 'static>
            Driver for ks0108::Ks0108<Wires<u8>, CS, W, RST, $memory>
        {
            fn area(&self) -> Rectangle {
                self.bounding_box()
            }

            fn call<'a>(&'a mut self, call: Call<'a, '_>, _: Style, mut delay: Delay) -> Task<'a> {
                let $display = self;
                let outcome = match call {
                    Call::Blit(area, Data::Raw(bytes)) => $display.blit_raw(&area, bytes),
                    Call::Window(area, pieces) => {
                        let mut window = $display.window(&area);
                        pieces.iter().try_for_each(|piece| match piece {
                            Piece::Colors(colors) => {
                                window.write(colors.iter().copied().map(BinaryColor::of))
                            }
                            Piece::Data(_) => {
                                unreachable!("a monochrome window takes colours alone")
                            }
                        })
                    }
                    Call::Set(Setting::Rotate(rotation)) => $display.set_rotation(rotation),
                    Call::Set(Setting::Show(on)) => $display.set_display_on(on),
                    Call::Set(Setting::Scroll(offset)) => $display.set_scroll(offset),
                    // Another column or another page.
                    Call::Set(Setting::RawCommand(which)) => $display.send_command(
                        0,
                        [0x40 + which % 64, 0xB8 + which % 8][usize::from(which % 2)],
                    ),
                    Call::Set(Setting::Flush) => $flush,
                    Call::Set(Setting::FlushSteps(steps)) => {
                        (0..steps).try_for_each(|_| match $step {
                            Err(nb::Error::Other(error)) => Err(error),
                            _ => Ok(()),
                        })
                    }
                    Call::Set(Setting::Reset) => $display.reset(&mut delay),
                    _ => return Box::pin(std::future::ready(paint::basic($display, call))),
                };
                Box::pin(std::future::ready(outcome.map_err(Into::into)))
            }

            fn recolor(self: Box<Self>, _: Depth) -> Box<dyn Driver> {
                self
            }
        }
    };
}

driver!(Unbuffered, display => Ok(()), Ok(()));
driver!(Buffered<Vec<u8>>, display => display.flush_step(), display.flush());
