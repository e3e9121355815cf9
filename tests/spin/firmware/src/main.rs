//! Makes `Spin` wait in each way, at several frequencies, for times that the compiler cannot see.
//!
//! Each wait is ten writes to `MARK`: the frequency and the nanoseconds as little-endian `u32`s, then
//! the kind of wait just before it, and again just after it.

#![no_std]
#![no_main]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use glcd_bus::{Pace, Spin};

/// GPIOR0 on AVR. Elsewhere the emulator maps a register there.
const MARK: *mut u8 = 0x3E as _;

fn mark(byte: u8) {
    // SAFETY: the register takes any value.
    unsafe { MARK.write_volatile(byte) }
}

#[inline(never)]
fn time<T, const KIND: u8>(amount: T, wait: impl FnOnce(T)) {
    mark(KIND);
    wait(amount);
    mark(KIND);
}

fn announce(hz: u32, ns: u32) {
    hz.to_le_bytes().into_iter().for_each(mark);
    ns.to_le_bytes().into_iter().for_each(mark);
}

fn at<const HZ: u32>() {
    for ns in [0, 1, 20, 63, 140, 250, 251, 360, 500, 1_001, 3_600, 65_535] {
        announce(HZ, ns.into());
        time::<u16, 0>(black_box(ns), |ns| Spin::<HZ>.wait(ns));
    }
    for ns in [0, 1, 63, 437, 438, 1_000, 11_550, 70_000] {
        announce(HZ, ns);
        time::<_, 1>(black_box(ns), |ns| Spin::<HZ>.delay_ns(ns));
    }
    for us in [0, 1, 2, 7, 100] {
        announce(HZ, us * 1_000);
        time::<_, 2>(black_box(us), |us| Spin::<HZ>.delay_us(us));
    }
    if HZ <= 20_000_000 {
        announce(HZ, 3_000_000);
        time::<_, 3>(black_box(3), |ms| Spin::<HZ>.delay_ms(ms));
    }
}

#[cfg_attr(target_arch = "avr", unsafe(no_mangle))]
#[cfg_attr(not(target_arch = "avr"), unsafe(export_name = "_start"))]
extern "C" fn main() -> ! {
    at::<32_768>();
    at::<1_000_000>();
    at::<7_372_800>();
    at::<16_000_000>();
    at::<20_000_000>();
    #[cfg(not(target_arch = "avr"))]
    {
        at::<72_000_000>();
        at::<133_000_000>();
        at::<480_000_000>();
    }
    loop {
        // SAFETY: each instruction only halts the core, which ends the emulation.
        unsafe {
            #[cfg(target_arch = "avr")]
            core::arch::asm!("sleep");
            #[cfg(not(target_arch = "avr"))]
            core::arch::asm!("wfi");
        }
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
