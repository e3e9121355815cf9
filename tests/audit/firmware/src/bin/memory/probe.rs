//! The calls that are measured, and the protocol with `tests/audit/memory.py`.

use core::{arch::asm, hint::black_box};

use embedded_graphics::{prelude::*, primitives::Rectangle};

/// Large and page-aligned, small and unaligned, and cut by two edges: each takes another path.
pub const AREAS: [Rectangle; 3] = [
    Rectangle::new(Point::new(8, 8), Size::new(48, 48)),
    Rectangle::new(Point::new(5, 3), Size::new(3, 11)),
    Rectangle::new(Point::new(-7, -3), Size::new(40, 30)),
];

/// Enough for a raw blit of any of the [`AREAS`].
pub static BYTES: [u8; 48 * 48 * 3] = [0xA5; 48 * 48 * 3];

/// Measures `DrawTarget`'s four methods.
pub fn draw_calls<D: DrawTarget>(name: &str, display: &mut D, colors: [D::Color; 2]) {
    let [ink, _] = colors;
    measure(name, "clear", display, ink, |display, ink| {
        display.clear(*ink)
    });
    for area in AREAS {
        measure(
            name,
            "fill_solid",
            display,
            (area, ink),
            |display, (area, ink)| display.fill_solid(area, *ink),
        );
        let stream: [_; 1200] = core::array::from_fn(|at| colors[at % 3 % 2]);
        measure(
            name,
            "fill_contiguous",
            display,
            (area, &stream[..]),
            |display, (area, stream)| display.fill_contiguous(area, stream.iter().copied()),
        );
        // Runs of one colour, and of changing ones.
        let mut points = area.points();
        let pixels: [_; 128] = core::array::from_fn(|at| {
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

/// Stops before `draw` and after it. The optimiser knows nothing of its arguments.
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

/// Were this inlined, its stack would be claimed before the measurement starts.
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
