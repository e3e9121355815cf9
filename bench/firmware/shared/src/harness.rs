//! The protocol with the runner: a program stops at three breakpoints, when the
//! display is ready, and before and after the call that is measured.

use core::{arch::asm, hint::black_box, panic::PanicInfo};

use embedded_graphics::{prelude::*, primitives::Rectangle};

const PICTURE_BYTES: usize = 640 * 480 * 3;

// link.x places these.
unsafe extern "C" {
    static REQUEST: Request;
    static PICTURE: [u8; PICTURE_BYTES];
}

/// What the runner wants drawn.
#[repr(C)]
pub struct Request {
    pub workload: u32,
    top_left: [i32; 2],
    size: [u32; 2],
    /// A font, a stroke width, a colour or a count, as the workload has it.
    pub variant: u32,
    screen: [u32; 2],
}

impl Request {
    pub fn area(&self) -> Rectangle {
        Rectangle::new(Point::from(self.top_left), Size::from(self.size))
    }
}

/// Reports the driver's size and waits for a request.
pub fn ready(driver_size: usize) -> Request {
    // SAFETY: the runner resumes after the breakpoint, having written `REQUEST`.
    unsafe {
        asm!("bkpt", in("r0") driver_size);
        (&raw const REQUEST).read_volatile()
    }
}

/// The size of the display that a reference stands for.
pub fn screen_size() -> Size {
    // SAFETY: the runner writes `REQUEST` only while the program is stopped.
    Size::from(unsafe { (&raw const REQUEST.screen).read_volatile() })
}

/// The first `bytes` of the workload's data.
pub fn picture(bytes: u32) -> &'static [u8] {
    // SAFETY: the runner writes `PICTURE` along with the request, and not afterwards.
    let all = unsafe { &PICTURE };
    all.get(..bytes as usize).unwrap_or_else(|| fail())
}

/// Measures `draw`, of whose arguments the optimiser knows nothing.
pub fn measure<D, A, E>(
    display: &mut D,
    arguments: A,
    draw: impl FnOnce(&mut D, &A) -> Result<(), E>,
) -> ! {
    let (display, arguments) = black_box((display, &arguments));
    pause();
    if in_own_frame(display, arguments, draw) {
        pause();
    }
    fail()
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

fn pause() {
    // SAFETY: the runner resumes after the breakpoint and changes no register.
    unsafe { asm!("bkpt") }
}

/// `unwrap` without the formatting code.
pub trait OrFail<T> {
    fn or_fail(self) -> T;
}

impl<T, E> OrFail<T> for Result<T, E> {
    fn or_fail(self) -> T {
        self.unwrap_or_else(|_| fail())
    }
}

/// Stops with a fault, which fails the run.
pub fn fail() -> ! {
    // SAFETY: an undefined instruction does not return.
    unsafe { asm!("udf #0", options(noreturn)) }
}

#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    fail()
}
