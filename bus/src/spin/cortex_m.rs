//! The delay loop for Cortex-M.
//!
//! The four additions depend on each other, so they take four cycles even on a dual-issue Cortex-M7,
//! whose predicted branch is free. The slowest branch, a Cortex-M0's, makes that seven.

#![expect(unsafe_code, reason = "only assembly has a known cycle count")]

const ITERATION_CYCLES: u32 = 4;

#[inline]
pub(super) fn delay_ns<const CPU_HZ: u32>(ns: u32) {
    // `dsb` waits for the write buffer to drain. Without it, the pin write before the delay could
    // still be queued while the loop runs, and reach the pin just ahead of the next one.
    // SAFETY: the loop changes only its counter and the flags.
    unsafe {
        core::arch::asm!(
            "dsb",
            "2:",
            "adds {left}, #1",
            "adds {left}, #1",
            "subs {left}, #2",
            "subs {left}, {left}, {step}",
            "bhi 2b",
            left = inout(reg) ns => _,
            step = in(reg) const { super::clock::cycles_to_ns(ITERATION_CYCLES, CPU_HZ) },
            options(nomem, nostack),
        );
    }
}
