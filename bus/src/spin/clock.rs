//! From CPU cycles to time.

/// How long that many cycles last, rounded down so that a wait is never too short.
#[expect(clippy::cast_possible_truncation, reason = "under 30,518 ns a cycle")]
pub(super) const fn cycles_to_ns(cycles: u32, cpu_hz: u32) -> u32 {
    assert!(
        cpu_hz >= 32_768 && cpu_hz <= 1_000_000_000,
        "Spin takes the CPU frequency in hertz, from 32_768 to 1_000_000_000"
    );
    (cycles as u64 * 1_000_000_000 / cpu_hz as u64) as u32
}
