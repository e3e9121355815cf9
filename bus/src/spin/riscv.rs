//! The delay loop for RISC-V.
//!
//! The four additions depend on each other, so they take four cycles even on a dual-issue core. A
//! taken branch adds up to three on the usual pipelines.

#![expect(unsafe_code, reason = "only assembly has a known cycle count")]

const ITERATION_CYCLES: u32 = 4;

#[inline]
pub(super) fn delay_ns<const CPU_HZ: u32>(ns: u32) {
    let step = const { super::clock::cycles_to_ns(ITERATION_CYCLES, CPU_HZ) } as usize;
    // `fence` holds the loop back for a pin write that is still queued. With no carry flag, the
    // branch must compare the counter before it is reduced, so the counter starts a step higher.
    // SAFETY: the loop changes only its counter.
    unsafe {
        core::arch::asm!(
            "fence",
            "2:",
            "sub {left}, {left}, {step}",
            "addi {left}, {left}, 1",
            "addi {left}, {left}, 1",
            "addi {left}, {left}, -2",
            "bgtu {left}, {step}, 2b",
            left = inout(reg) (ns as usize).wrapping_add(step) => _,
            step = in(reg) step,
            options(nomem, nostack),
        );
    }
}
