//! The delay loops for AVR, where a 32-bit multiplication takes longer than most waits.
//!
//! Each loop subtracts the duration of one iteration from the time that is left. `sec` sets the
//! carry, so the first iteration subtracts one more, and a time of exactly n iterations ends after
//! n. `sec` also makes up for the last branch, which is not taken and so is a cycle shorter.

#![expect(unsafe_code, reason = "only assembly has a known cycle count")]

use super::clock::cycles_to_ns;

/// For a phase of a bus cycle: four cycles an iteration.
#[inline]
pub(super) fn wait_ns<const CPU_HZ: u32>(ns: u16) {
    const fn step(cpu_hz: u32) -> u32 {
        let ns = cycles_to_ns(4, cpu_hz);
        if ns < 0xFFFF { ns } else { 0xFFFF }
    }
    let [low, high] = ns.to_le_bytes();
    // SAFETY: the loop changes only its counter and the flags.
    unsafe {
        core::arch::asm!(
            "sec",
            "2:",
            "sbci {low}, {step} & 0xFF",
            "sbci {high}, {step} >> 8",
            "brcc 2b",
            low = inout(reg_upper) low => _,
            high = inout(reg_upper) high => _,
            step = const step(CPU_HZ),
            options(nomem, nostack),
        );
    }
}

/// For a phase that is known at compile time. Up to 16 cycles, idle instructions are shorter than a
/// loop. The pin write that ends the phase counts as one cycle.
#[inline]
pub(super) fn wait_fixed<const CPU_HZ: u32, const NS: u16>() {
    const fn cycles(cpu_hz: u32, ns: u16) -> u32 {
        (ns as u32).saturating_sub(1) / cycles_to_ns(1, cpu_hz)
    }
    if const { cycles(CPU_HZ, NS) > 16 } {
        return wait_ns::<CPU_HZ>(NS);
    }
    // SAFETY: the instructions change nothing.
    unsafe {
        core::arch::asm!(
            ".rept {cycles} / 2",
            "rjmp 2f",
            "2:",
            ".endr",
            ".rept {cycles} % 2",
            "nop",
            ".endr",
            cycles = const cycles(CPU_HZ, NS),
            options(nomem, nostack, preserves_flags),
        );
    }
}

#[inline]
pub(super) fn delay_ns<const CPU_HZ: u32>(ns: u32) {
    delay::<CPU_HZ, 1>(ns);
}

/// Waits `count` times `UNIT_NS`: seven cycles an iteration. The counter has a byte for fractions,
/// since an iteration may be shorter than the unit.
#[inline]
pub(super) fn delay<const CPU_HZ: u32, const UNIT_NS: u32>(count: u32) {
    let [byte0, byte1, byte2, byte3] = count.to_le_bytes();
    // SAFETY: the loop changes only its counter and the flags.
    unsafe {
        core::arch::asm!(
            "sec",
            "2:",
            "sbci {fraction}, {step} & 0xFF",
            "sbci {byte0}, ({step} >> 8) & 0xFF",
            "sbci {byte1}, ({step} >> 16) & 0xFF",
            "sbci {byte2}, {step} >> 24",
            "sbci {byte3}, 0",
            "brcc 2b",
            fraction = inout(reg_upper) 0_u8 => _,
            byte0 = inout(reg_upper) byte0 => _,
            byte1 = inout(reg_upper) byte1 => _,
            byte2 = inout(reg_upper) byte2 => _,
            byte3 = inout(reg_upper) byte3 => _,
            step = const cycles_to_ns(7 * 256, CPU_HZ) / UNIT_NS,
            options(nomem, nostack),
        );
    }
}
