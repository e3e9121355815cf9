//! What a test does to a display, as data that the reference can follow too.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use glcd_draw::{Blanking, ByteOrder, Rotation};

use crate::{Art, Depth, Noise};

/// One step of a scene.
#[derive(Clone, Debug)]
pub enum Op {
    /// `clear`.
    Clear(Rgb888),
    /// `fill_solid`.
    Fill(Rectangle, Rgb888),
    /// `draw_iter`.
    Pixels(Vec<Pixel<Rgb888>>),
    /// `fill_contiguous`.
    Stream(Rectangle, Noise),
    /// A raw blit of the noise with this seed.
    Blit(Rectangle, u64, Form),
    /// A window filled with the noise of this seed, piece by piece. Each piece has its number of
    /// pixels, and a raw form or `None` for colours.
    Window(Rectangle, u64, Vec<(usize, Option<Form>)>),
    /// Something drawn by a library, at this place.
    Art(Art, Point),
    /// Drawings in a new, black frame buffer over this area, with a flush after each list.
    Buffered(Rectangle, Vec<Vec<Op>>),
    /// A scene rendered in bands.
    Banded {
        /// The bytes lent.
        memory: usize,
        /// The part of the screen to render.
        area: Rectangle,
        /// What lies under the scene.
        background: Rgb888,
        /// Drawings only.
        scene: Vec<Op>,
    },
    /// A call that draws nothing.
    Set(Setting),
    /// `into_color`.
    Recolor(Depth),
}

/// How a raw picture is stored. A display that lacks a form gets the nearest that it has.
#[derive(Clone, Copy, Debug)]
pub enum Form {
    /// For `blit_raw`.
    Raw,
    /// For `blit_bytes`.
    Bytes(ByteOrder),
    /// For `blit_words`.
    Words(ByteOrder),
}

impl Form {
    /// Every form.
    pub const ALL: [Self; 5] = [
        Self::Raw,
        Self::Bytes(ByteOrder::BigEndian),
        Self::Bytes(ByteOrder::LittleEndian),
        Self::Words(ByteOrder::BigEndian),
        Self::Words(ByteOrder::LittleEndian),
    ];
}

/// A call that draws nothing. A controller without it is left as it is.
#[derive(Clone, Copy, Debug)]
pub enum Setting {
    /// `set_rotation`.
    Rotate(Rotation),
    /// `set_inverted`.
    Invert(bool),
    /// `set_blanking`.
    Blank(Blanking),
    /// `set_display_on`.
    Show(bool),
    /// `set_scroll`.
    Scroll(u16),
    /// `set_scroll_between`: the top band, the bottom band and the offset.
    ScrollBetween(u16, u16, u16),
    /// Every setting that the simulated glass does not show, such as contrast. The values are
    /// derived from this number.
    Tune(u8),
    /// `send_command`, with one of several commands that make the driver's cached state stale.
    RawCommand(u8),
    /// `sleep`, then `wake`.
    Sleep,
    /// `power_off`, then `wake`.
    PowerCycle,
    /// The `flush` of a display that has a buffer of its own.
    Flush,
    /// This many calls of its `flush_step`.
    FlushSteps(u8),
    /// `reset`.
    Reset,
}
