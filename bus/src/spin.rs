//! Waiting by counting CPU cycles.

use embedded_hal::delay::DelayNs;

use self::clock::cycles_to_ns;
use crate::sealed::Sealed;
use crate::{Cycle, Pace};

mod clock;
#[cfg_attr(target_arch = "avr", path = "spin/avr.rs")]
#[cfg_attr(cortex_m, path = "spin/cortex_m.rs")]
#[cfg_attr(
    any(target_arch = "riscv32", target_arch = "riscv64"),
    path = "spin/riscv.rs"
)]
#[cfg_attr(
    not(any(
        target_arch = "avr",
        cortex_m,
        target_arch = "riscv32",
        target_arch = "riscv64"
    )),
    path = "spin/portable.rs"
)]
mod cpu;

/// Phases up to this long are timed by writing the strobe pin again, which beats any loop.
const BRIEF_NS: u32 = 20;

/// A busy-wait that counts cycles of a CPU running at `CPU_HZ` or less. It needs no timer, and is
/// both a [`Pace`] and a [`DelayNs`].
///
/// It never waits too little on a microcontroller. On AVR, Cortex-M and pipelined RISC-V cores it
/// waits at most twice the time asked plus a few cycles; interrupts and flash wait states add to
/// that. On Cortex-M and RISC-V a barrier comes first, for pin writes that are still buffered.
///
/// ```
/// use embedded_hal::delay::DelayNs;
///
/// let mut pace = glcd_bus::Spin::<72_000_000>;
/// pace.delay_us(20);
/// ```
///
/// The frequency is in hertz, from 32,768 to 1,000,000,000, so megahertz given by mistake do not
/// compile:
///
/// ```compile_fail
/// embedded_hal::delay::DelayNs::delay_us(&mut glcd_bus::Spin::<72>, 20);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Spin<const CPU_HZ: u32>;

impl<const CPU_HZ: u32> Spin<CPU_HZ> {
    /// A pin write takes at least this long.
    const CYCLE_NS: u32 = cycles_to_ns(1, CPU_HZ);
}

impl<const CPU_HZ: u32> Sealed for Spin<CPU_HZ> {}

impl<const CPU_HZ: u32> Pace for Spin<CPU_HZ> {
    const REPEATS: u32 = (BRIEF_NS - 1) / Self::CYCLE_NS;

    fn is_brief(cycle: Cycle) -> bool {
        let phase = (Self::REPEATS + 1) * Self::CYCLE_NS;
        let idle = u32::from(cycle.hold_ns()) + u32::from(cycle.setup_ns());
        u32::from(cycle.setup_ns()) <= Self::CYCLE_NS
            && u32::from(cycle.active_ns()) <= phase
            && idle <= phase
    }

    #[inline]
    fn wait(&mut self, ns: u16) {
        // On AVR, testing for a wait that can be skipped takes as long as one iteration of the
        // loop.
        #[cfg(target_arch = "avr")]
        cpu::wait_ns::<CPU_HZ>(ns);
        #[cfg(not(target_arch = "avr"))]
        if u32::from(ns) > Self::CYCLE_NS {
            cpu::delay_ns::<CPU_HZ>(ns.into());
        }
    }

    #[cfg(target_arch = "avr")]
    #[inline]
    fn wait_fixed<const NS: u16>(&mut self) {
        cpu::wait_fixed::<CPU_HZ, NS>();
    }
}

impl<const CPU_HZ: u32> DelayNs for Spin<CPU_HZ> {
    #[inline]
    fn delay_ns(&mut self, ns: u32) {
        cpu::delay_ns::<CPU_HZ>(ns);
    }

    #[cfg(target_arch = "avr")]
    fn delay_us(&mut self, us: u32) {
        cpu::delay::<CPU_HZ, 1_000>(us);
    }

    #[cfg(target_arch = "avr")]
    fn delay_ms(&mut self, ms: u32) {
        (0..ms).for_each(|_| self.delay_us(1_000));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn repeats_stretch_a_phase_to_20_ns() {
        assert_eq!(Spin::<50_000_000>::REPEATS, 0);
        assert_eq!(Spin::<72_000_000>::REPEATS, 1);
        assert_eq!(Spin::<125_000_000>::REPEATS, 2);
    }

    #[test]
    fn a_cycle_is_brief_only_if_its_pin_writes_cover_it() {
        // At 100 MHz a write lasts 10 ns, and each edge is written twice.
        let brief =
            |setup, active, hold| Spin::<100_000_000>::is_brief(Cycle::new(setup, active, hold));
        assert!(brief(10, 20, 10));
        assert!(!brief(11, 20, 9));
        assert!(!brief(10, 21, 10));
        assert!(!brief(10, 20, 11));
    }
}
