//! Calls to a display as values, so that one `dyn` trait stands for every driver and buffer.

use std::pin::Pin;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use glcd_draw::ByteOrder;
use glcd_sim::Delay;

use crate::{Depth, Fail, Frame, Op, Outcome, Setting};

/// One call.
pub enum Call<'a, 'borrowed> {
    /// `clear`.
    Clear(Rgb888),
    /// `fill_solid`.
    Fill(Rectangle, Rgb888),
    /// `draw_iter`.
    Pixels(&'a mut (dyn Iterator<Item = Pixel<Rgb888>> + 'borrowed)),
    /// `fill_contiguous`.
    Stream(Rectangle, &'a mut (dyn Iterator<Item = Rgb888> + 'borrowed)),
    /// A raw blit.
    Blit(Rectangle, &'a Data),
    /// `window`, and a write for each piece.
    Window(Rectangle, &'a [Piece]),
    /// A frame buffer's `flush` to this display.
    Flush(&'a mut Frame<'borrowed>),
    /// `Bands::render` on this display: memory, area, background and scene.
    Render(&'a mut [u8], Rectangle, Rgb888, &'a [Op]),
    /// A setting.
    Set(Setting),
    /// `lend`.
    Lend(Rectangle),
    /// `reclaim`, with the result that its closure returns. `WouldBlock` comes back as `BusLent`.
    Reclaim(nb::Result<(), ()>),
}

/// A raw picture.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Data {
    /// For `blit_raw`.
    Raw(Vec<u8>),
    /// For `blit_bytes`.
    Bytes(Vec<u8>, ByteOrder),
    /// For `blit_words`.
    Words(Vec<u16>, ByteOrder),
}

/// One write to a window.
#[derive(Clone, Debug)]
pub enum Piece {
    /// Colours.
    Colors(Vec<Rgb888>),
    /// Raw pixels.
    Data(Data),
}

/// Whether a call uses the blocking method or the async one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// The blocking method.
    Blocking,
    /// The async method, where there is one.
    Async,
}

/// Anything that takes calls: a display, a frame buffer or a band.
pub trait Canvas {
    /// Its bounding box.
    fn area(&self) -> Rectangle;
    /// Its colour type.
    fn depth(&self) -> Depth;
    /// Makes the call.
    fn call(&mut self, call: Call<'_, '_>) -> Outcome;
}

/// The future of a call. A blocking call's is ready at its first poll.
pub type Task<'a> = Pin<Box<dyn Future<Output = Outcome> + 'a>>;

/// A running display.
pub trait Driver {
    /// Its bounding box.
    fn area(&self) -> Rectangle;
    /// Makes a call.
    fn call<'a>(&'a mut self, call: Call<'a, '_>, style: Style, delay: Delay) -> Task<'a>;
    /// The same display in another of its controller's colours.
    fn recolor(self: Box<Self>, depth: Depth) -> Box<dyn Driver>;
}

/// A [`Canvas`] as a `DrawTarget`. Each of the four methods becomes the [`Call`] for the same
/// method.
pub struct Pen<'a>(pub &'a mut dyn Canvas);

impl Dimensions for Pen<'_> {
    fn bounding_box(&self) -> Rectangle {
        self.0.area()
    }
}

impl DrawTarget for Pen<'_> {
    type Color = Rgb888;
    type Error = Fail;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(&mut self, pixels: I) -> Outcome {
        self.0.call(Call::Pixels(&mut pixels.into_iter()))
    }

    fn fill_contiguous<I: IntoIterator<Item = Rgb888>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Outcome {
        self.0.call(Call::Stream(*area, &mut colors.into_iter()))
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb888) -> Outcome {
        self.0.call(Call::Fill(*area, color))
    }

    fn clear(&mut self, color: Rgb888) -> Outcome {
        self.0.call(Call::Clear(color))
    }
}
