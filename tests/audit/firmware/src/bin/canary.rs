//! An index that may be out of range, and a sum that may overflow. The search for panics must find
//! them, or it proves nothing.

#![no_std]
#![no_main]

use core::hint::black_box;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let bytes: &[u8] = black_box(&[]);
    black_box(bytes[black_box(0)] + 1);
    glcd_audit::fail()
}
