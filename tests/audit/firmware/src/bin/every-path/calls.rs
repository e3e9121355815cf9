//! The calls that do not depend on the controller.

use core::{fmt::Write, hint::black_box};

use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use glcd_draw::driver::Surface;
use glcd_draw::{Band, Bands, Blit, FrameBuffer, Rgb332, TestCard, Window, WireColor};
use glcd_font::{Cursor, FontStyle};

/// Any value at all, as far as the optimiser can tell.
pub fn any<T>() -> T {
    black_box::<fn() -> T>(|| glcd_audit::fail())()
}

pub fn keep<T>(outcome: T) {
    black_box(&outcome);
}

fn colors<'a, C: Copy + 'a>() -> impl ExactSizeIterator<Item = C> + 'a {
    any::<&[C]>().iter().copied()
}

/// What every colour display does.
pub fn common<D: Blit<Color: From<Rgb888>>>(display: &mut D) {
    draw(display);
    text(display);
    raw(display);
    keep(any::<&mut FrameBuffer<D::Color>>().flush(black_box(display)));
    let scene = |band: &mut Band<D::Color>| any::<fn(&mut Band<D::Color>) -> _>()(band);
    keep(any::<Bands<D::Color>>().render(black_box(display), any(), any(), scene));
}

/// A fill and a stream, on which the rest is built.
pub fn primitives<D: DrawTarget>(display: &mut D) {
    keep(black_box(&mut *display).fill_solid(any(), any()));
    keep(black_box(&mut *display).fill_contiguous(any(), colors()));
}

/// The driver's own primitives, on any `Area`: off the screen, or with its corners swapped.
pub fn surface<D: Surface>(display: &mut D) {
    keep(black_box(&mut *display).fill_area(any(), any()));
    keep(black_box(&mut *display).stream_area(any(), colors()));
    keep(black_box(&mut *display).paint_pixel(any(), any(), any()));
}

/// `DrawTarget`'s four methods, `Surface`, and a window.
pub fn draw<D: Surface>(display: &mut D) {
    primitives(display);
    surface(display);
    keep(black_box(&mut *display).clear(any()));
    keep(black_box(&mut *display).draw_iter(colors::<Pixel<D::Color>>()));
    keep(black_box(Window::new(display, any())).write(colors()));
}

/// glcd-font in any style and any font, and the test card.
pub fn text<D: DrawTarget<Color: From<Rgb888>>>(display: &mut D) {
    let style: FontStyle<D::Color> = any();
    keep(style.measure(any()));
    keep(style.draw(any(), any(), black_box(&mut *display)));
    let mut cursor = Cursor::new(style, any(), black_box(&mut *display));
    keep(cursor.write_str(any()));
    keep(cursor.finish());
    keep(TestCard::new().draw(black_box(display)));
}

/// Blits of bytes, whole and piece by piece.
pub fn raw<D: Blit>(display: &mut D) {
    keep(black_box(&mut *display).blit_raw(any(), any()));
    keep(black_box(&mut *display).blit_bytes(any(), any(), any()));
    keep(black_box(&mut *display).copy_area(any(), any()));
    let mut window = Window::new(display, any());
    keep(black_box(&mut window).write_raw(any()));
    keep(black_box(&mut window).write_bytes(any(), any()));
}

/// Blits of RGB565 words.
pub fn words<D: Blit<Color = Rgb565>>(display: &mut D) {
    keep(black_box(&mut *display).blit_words(any(), any(), any()));
    keep(black_box(&mut *display).copy_words(any(), any()));
    keep(black_box(Window::new(display, any())).write_words(any(), any()));
}

/// Making the buffers, and drawing on them.
pub fn buffers() {
    fn of<C: WireColor + From<Rgb888>>() {
        keep(FrameBuffer::<C>::new(any(), any()));
        keep(Bands::<C>::new(any()));
        let frame: &mut FrameBuffer<C> = any();
        draw(frame);
        raw(frame);
        keep(frame.pixel(any()));
        let band: &mut Band<C> = any();
        keep(band.pixel(any()));
        keep(band.touches(any::<&Rectangle>()));
        keep(band.draw_top_down(colors()));
        draw(band);
        raw(band);
    }
    of::<Rgb332>();
    of::<Rgb565>();
    of::<Rgb888>();
    words(any::<&mut FrameBuffer<Rgb565>>());
    text(any::<&mut Band<Rgb565>>());
}

/// The buffers that hold words, and the flushes that leave the sending to the caller.
pub fn word_buffers<D: Blit<Color = Rgb565>>(display: &mut D) {
    let send = |_: &mut D, area: &Rectangle, words: &[u16]| {
        keep((area, words));
        any()
    };
    if let Ok(frame) = FrameBuffer::with_words(any(), any()) {
        let frame = &mut black_box(frame);
        draw(frame);
        raw(frame);
        words(frame);
        keep(black_box(&mut *frame).flush(black_box(display)));
        keep(black_box(frame).flush_with(black_box(display), send));
    }
    if let Ok(bands) = Bands::with_words(any()) {
        let scene = |band: &mut Band<Rgb565, u16>| {
            keep(band);
            any()
        };
        keep(black_box(bands).render_with(black_box(display), any(), any(), scene, send));
    }
}
