//! The calls that are measured, and the protocol with `tests/audit/memory.py`.

use core::{arch::asm, hint::black_box};

use embedded_graphics::{prelude::*, primitives::Rectangle};

/// Enough for any of the [`areas`] on a screen 640 pixels wide.
const MOST_PIXELS: usize = 654 * 16;

/// Areas that each take a different code path: aligned to the KS0108's pages or not, cut by edges
/// or not, and narrow or as wide as the screen.
pub fn areas(display: &impl Dimensions) -> [Rectangle; 6] {
    let screen = display.bounding_box().size.width;
    [
        (8, 8, 48, 48),
        (5, 3, 3, 11),
        (-7, -3, 40, 30),
        (0, 8, screen, 16),
        (0, 3, screen, 11),
        (-7, -3, screen + 14, 16),
    ]
    .map(|(x, y, width, height)| Rectangle::new(Point::new(x, y), Size::new(width, height)))
}

/// For a raw blit.
pub static BYTES: [u8; MOST_PIXELS * 3] = [0xA5; MOST_PIXELS * 3];

/// Measures `DrawTarget`'s four methods.
pub fn draw_calls<D: DrawTarget>(name: &str, display: &mut D, colors: [D::Color; 2]) {
    let [ink, _] = colors;
    measure(name, "clear", display, ink, |display, ink| {
        display.clear(*ink)
    });
    for area in areas(display) {
        measure(
            name,
            "fill_solid",
            display,
            (area, ink),
            |display, (area, ink)| display.fill_solid(area, *ink),
        );
        let stream: [_; MOST_PIXELS] = core::array::from_fn(|at| colors[at % 3 % 2]);
        measure(
            name,
            "fill_contiguous",
            display,
            (area, &stream[..]),
            |display, (area, stream)| display.fill_contiguous(area, stream.iter().copied()),
        );
        // Runs of one colour, and of changing ones.
        let mut points = area.points();
        let pixels: [_; 700] = core::array::from_fn(|at| {
            Pixel(points.next().unwrap_or_default(), colors[at & at >> 4 & 1])
        });
        measure(
            name,
            "draw_iter",
            display,
            &pixels[..],
            |display, pixels| display.draw_iter(pixels.iter().copied()),
        );
    }
}

/// Stops at a breakpoint before `draw` and after it. The optimiser knows nothing of its arguments.
pub fn measure<D, A, E>(
    name: &str,
    call: &str,
    display: &mut D,
    arguments: A,
    draw: impl FnOnce(&mut D, &A) -> Result<(), E>,
) {
    let (display, arguments) = black_box((display, &arguments));
    stop(name, call, size_of::<D>());
    if !in_own_frame(display, arguments, draw) {
        glcd_audit::fail();
    }
    stop(name, call, size_of::<D>());
}

/// Says that nothing is left to measure.
pub fn finish() -> ! {
    stop("", "", 0);
    glcd_audit::fail()
}

/// Never inlined, or the caller would reserve this call's stack before the measurement starts.
#[inline(never)]
fn in_own_frame<D, A, E>(
    display: &mut D,
    arguments: &A,
    draw: impl FnOnce(&mut D, &A) -> Result<(), E>,
) -> bool {
    draw(display, arguments).is_ok()
}

#[inline(always)]
fn stop(name: &str, call: &str, size: usize) {
    // SAFETY: the checker only reads, and resumes after the breakpoint.
    unsafe {
        asm!("bkpt", in("r0") name.as_ptr(), in("r1") name.len(), in("r2") call.as_ptr(), in("r3") call.len(), in("r12") size);
    }
}
