//! One type for frame buffers of every colour.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    primitives::Rectangle,
};
use glcd_draw::{FrameBuffer, Rgb332};

use crate::{Depth, Fail, Outcome};

/// A `FrameBuffer` of any colour.
pub enum Frame<'memory> {
    /// In `Rgb332`.
    Bits8(FrameBuffer<'memory, Rgb332>),
    /// In `Rgb565`.
    Bits16(FrameBuffer<'memory, Rgb565>),
    /// In `Rgb888`.
    Bits24(FrameBuffer<'memory, Rgb888>),
}

/// Runs `$body` on the `FrameBuffer` inside a [`Frame`], whatever its colour.
macro_rules! inner {
    ($frame:expr, $buffer:ident => $body:expr) => {
        match $frame {
            Frame::Bits8($buffer) => $body,
            Frame::Bits16($buffer) => $body,
            Frame::Bits24($buffer) => $body,
        }
    };
}
pub(crate) use inner;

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
