//! The buffers of glcd-draw as canvases.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use glcd_draw::{Band, FrameBuffer, Rgb332};

use crate::paint::{self, ColorInk};
use crate::{Call, Canvas, Depth, Fail, Outcome};

/// A `FrameBuffer` of any colour.
pub enum Frame<'memory> {
    /// In `Rgb332`.
    Bits8(FrameBuffer<'memory, Rgb332>),
    /// In `Rgb565`.
    Bits16(FrameBuffer<'memory, Rgb565>),
    /// In `Rgb888`.
    Bits24(FrameBuffer<'memory, Rgb888>),
}

macro_rules! inner {
    ($frame:expr, $buffer:ident => $body:expr) => {
        match $frame {
            Frame::Bits8($buffer) => $body,
            Frame::Bits16($buffer) => $body,
            Frame::Bits24($buffer) => $body,
        }
    };
}

impl<'memory> Frame<'memory> {
    /// A black buffer over `area`, in `memory`, which is made to fit.
    pub fn new(depth: Depth, area: Rectangle, memory: &'memory mut Vec<u8>) -> Outcome<Self> {
        *memory = vec![0; 3 * area.size.width as usize * area.size.height as usize];
        let frame = match depth {
            Depth::Mono => return Err(Fail::Unsupported),
            Depth::Bits8 => FrameBuffer::new(area, memory).map(Self::Bits8),
            Depth::Bits16 => FrameBuffer::new(area, memory).map(Self::Bits16),
            Depth::Bits24 => FrameBuffer::new(area, memory).map(Self::Bits24),
        };
        Ok(frame.expect("the area suits a buffer"))
    }

    /// Whether a flush has anything to send.
    pub fn is_dirty(&self) -> bool {
        inner!(self, buffer => buffer.is_dirty())
    }
}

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
