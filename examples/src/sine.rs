//! A sine for processors without floating point.

/// `amplitude` x sin(2π x `step` / `period`), rounded, by Bhaskara's approximation.
pub(crate) fn sine(step: i32, period: i32, amplitude: i32) -> i32 {
    const HALF_TURN: i32 = 512;
    let angle = step.rem_euclid(period) * 2 * HALF_TURN / period;
    let within = angle % HALF_TURN;
    let product = within * (HALF_TURN - within);
    let divisor = 5 * HALF_TURN * HALF_TURN - 4 * product;
    let size = (16 * product * amplitude + divisor / 2) / divisor;
    if angle < HALF_TURN { size } else { -size }
}

#[cfg(test)]
mod tests {
    extern crate std;

    #[test]
    fn it_follows_the_true_sine() {
        for step in -700..700 {
            let exact = 100.0 * (f64::from(step) * std::f64::consts::TAU / 300.0).sin();
            let error = f64::from(super::sine(step, 300, 100)) - exact;
            assert!(error.abs() < 1.25, "{error} at {step}");
        }
    }
}
