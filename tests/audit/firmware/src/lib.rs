//! What the audit's programs share.

#![no_std]

mod wire;

pub use wire::{Fault, Wire};

use core::{arch::asm, hint::black_box, panic::PanicInfo};

/// Stops with a fault.
pub fn fail() -> ! {
    // SAFETY: an undefined instruction does not return.
    unsafe { asm!("udf #0", options(noreturn)) }
}

/// If anything can panic, this stays in the binary under its own name, and so do the file and line
/// of each place.
#[panic_handler]
#[inline(never)]
fn handler(info: &PanicInfo) -> ! {
    black_box(info);
    fail()
}
