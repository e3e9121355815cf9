//! The parts of glcd-font that a style reaches only through function pointers, and the calls that
//! need more than a `DrawTarget`.

use core::{fmt, hint::black_box};

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::text::renderer::TextRenderer;
use glcd_draw::FrameBuffer;
use glcd_font::{FONT_5X7, FONT_12X16, Font, FontStyle, Overlay, ProgMem, Table};

use crate::calls::{any, keep};

/// Any text. Formatting a `&str` would link `core`'s padding, which has overflow checks.
struct Value;

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(any())
    }
}

pub fn fonts() {
    keep((&FONT_5X7, &FONT_12X16));
    keep(Font::from_bytes(any()));
    keep(any::<Table>().build());
    keep(any::<&Font>().contains(any()));
    keep(any::<&Font>() == any::<&Font>());
    keep(any::<ProgMem>().get(any()));
    any::<ProgMem>().iter().for_each(keep);

    let (style, frame): (FontStyle<Rgb565>, &mut FrameBuffer<Rgb565>) = (any(), any());
    keep(style.with_antialiasing());
    keep(style.draw_padded(Value, any(), any(), any(), black_box(&mut *frame)));
    keep(style.draw_string(any(), any(), any(), black_box(&mut *frame)));
    keep(style.draw_whitespace(any(), any(), any(), black_box(&mut *frame)));
    keep(style.measure_string(any(), any(), any()));

    let overlay = &mut Overlay::new(frame);
    keep(black_box(style.blended()).draw(any(), any(), black_box(&mut *overlay)));
}
