//! The buffers of glcd-draw as canvases.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use glcd_draw::{Band, FrameBuffer};

use crate::frame::inner;
use crate::paint::{self, ColorInk};
use crate::{Call, Canvas, Depth, Frame, Outcome};

impl Canvas for Frame<'_> {
    fn area(&self) -> Rectangle {
        inner!(self, buffer => buffer.area())
    }

    fn depth(&self) -> Depth {
        inner!(self, buffer => buffer.depth())
    }

    fn call(&mut self, call: Call<'_, '_>) -> Outcome {
        inner!(self, buffer => buffer.call(call))
    }
}

macro_rules! canvases {
    ($($buffer:ident),*) => {$(
        impl<C: ColorInk> Canvas for $buffer<'_, C> {
            fn area(&self) -> Rectangle {
                self.bounding_box()
            }

            fn depth(&self) -> Depth {
                C::DEPTH
            }

            fn call(&mut self, call: Call<'_, '_>) -> Outcome {
                paint::color(self, call)
            }
        }
    )*};
}

canvases!(FrameBuffer, Band);
