//! What SysTick and TIM2 have in common: a flag that rises once a period.

#[derive(Default)]
pub struct Timer {
    period: u64,
    /// When the flag next rises, if the timer runs.
    next: Option<u64>,
    pub flag: bool,
}

impl Timer {
    /// Starts a whole period at `cycle`, or stops. A timer that already runs goes on.
    pub fn set_running(&mut self, running: bool, cycle: u64, period: u64) {
        self.period = period;
        self.next = running.then(|| self.next.unwrap_or(cycle + period));
    }

    pub fn run_until(&mut self, cycle: u64) {
        while let Some(next) = self.next.filter(|&next| next <= cycle) {
            (self.flag, self.next) = (true, Some(next + self.period));
        }
    }

    pub fn next(&self) -> Option<u64> {
        self.next
    }
}
