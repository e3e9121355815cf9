//! The PLL (command E2) and the pixel clock (command E6).

use super::{PanelError, attempt};

const MHZ: u32 = 1_000_000;
/// The clock for which the datasheet's examples and most bus timings are written.
const PREFERRED_SYSTEM_HZ: u32 = 100 * MHZ;
const MAX_SYSTEM_HZ: u32 = 110 * MHZ;
/// The bits of the pixel clock's fraction.
const FRACTION_BITS: u32 = 20;

const DIVIDER_BITS: u8 = 0x1F;
/// The datasheet's bit table sets this bit of the divider's parameter, and its example does not.
const DIVIDER_FILLER: u8 = 1 << 5;
const APPLY: u8 = 1 << 2;

const fn check_reference(hz: u32) -> Result<u32, PanelError> {
    match hz {
        2_500_000..=50_000_000 => Ok(hz),
        _ => Err(PanelError::ReferenceClock),
    }
}

/// The system clock that the parameters of E2 give, however fast.
pub(super) const fn system_hz(
    [m, n, flags]: [u8; 3],
    reference_hz: u32,
) -> Result<u32, PanelError> {
    let n = n & !DIVIDER_FILLER;
    match attempt!(check_reference(reference_hz)).saturating_mul(m as u32 + 1) {
        vco @ 250_000_001..800_000_000 if n <= DIVIDER_BITS && flags & APPLY != 0 => {
            Ok(vco / (n as u32 + 1))
        }
        _ => Err(PanelError::Pll),
    }
}

pub(super) const fn checked_system_hz(e2: [u8; 3], reference_hz: u32) -> Result<u32, PanelError> {
    match attempt!(system_hz(e2, reference_hz)) {
        hz @ ..=MAX_SYSTEM_HZ => Ok(hz),
        _ => Err(PanelError::SystemClock),
    }
}

/// The period of a system clock, rounded up.
pub(super) const fn period_ns(system_hz: u32) -> u8 {
    match (1_000_000_000 - 1_u32).checked_div(system_hz) {
        Some(ns) => (ns + 1).to_le_bytes()[0],
        None => u8::MAX,
    }
}

/// The parameters of E2 for the slowest system clock of at least 100 MHz.
///
/// Divisors from 3 to 7 keep the oscillator in range, and the last has steps fine enough to stay
/// under 110 MHz from any reference.
pub(super) const fn choose_pll(reference_hz: u32) -> Result<[u8; 3], PanelError> {
    let reference_hz = attempt!(check_reference(reference_hz));
    let (mut best, mut best_hz) = (Err(PanelError::Pll), u32::MAX);
    let mut n = 2;
    while n < 7 {
        // The multiplier is one more than `m`, which rounds the clock up.
        let m = (PREFERRED_SYSTEM_HZ * (n as u32 + 1) - 1) / reference_hz;
        if let [m, 0, 0, 0] = m.to_le_bytes() {
            let e2 = [m, n, 0x50 | APPLY];
            match checked_system_hz(e2, reference_hz) {
                Ok(hz) if hz < best_hz => (best, best_hz) = (Ok(e2), hz),
                _ => {}
            }
        }
        n += 1;
    }
    best
}

/// The pixel clock that the parameters of E6 give.
pub(super) const fn pixel_hz([high, middle, low]: [u8; 3], system_hz: u32) -> u32 {
    let fraction = u32::from_be_bytes([0, high, middle, low]) as u64 + 1;
    ((system_hz as u64 * fraction) >> FRACTION_BITS & 0xFFFF_FFFF) as u32
}

/// The parameters of E6 that come nearest to `pixel_hz`.
pub(super) const fn choose_fraction(pixel_hz: u32, system_hz: u32) -> Result<[u8; 3], PanelError> {
    let scaled = ((pixel_hz as u64) << FRACTION_BITS) + system_hz as u64 / 2;
    match scaled.checked_div(system_hz as u64) {
        Some(fraction @ 1..) if pixel_hz <= system_hz => {
            let [.., high, middle, low] = (fraction - 1).to_be_bytes();
            Ok([high, middle, low])
        }
        _ => Err(PanelError::PixelClock),
    }
}
