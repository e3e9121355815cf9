//! The status byte, and the busy time that it shows.

use super::Model;
use crate::{
    Fault, Rule, Severity,
    chip::Access,
    monitor::{Monitor, report},
    time::Ns,
};

const STATUS_BUSY: u8 = 0x80;
const STATUS_OFF: u8 = 0x20;
const STATUS_RESET: u8 = 0x10;

impl Model {
    /// Whether a chip takes an access other than a status read at the instant `at`; reports it if not.
    pub(super) fn ready(&self, monitor: &mut Monitor, chip: usize, at: Ns) -> bool {
        const WAITS: [&str; 4] = [
            "the access was lost: the wait for the first chip",
            "the access was lost: the wait for the second chip",
            "the access was lost: the wait for the third chip",
            "the access was lost: the wait for the fourth chip",
        ];
        if monitor.fault == Some(Fault::StuckBusy) {
            report!(monitor, Busy, "the access was lost: the chip is stuck busy");
            return false;
        }
        let what = "the access was lost: the wait after reset";
        if !monitor.since(
            self.reset_end,
            self.module.slow_reset,
            Rule::MissingWait,
            what,
        ) {
            return false;
        }
        let waited = at - self.segments[chip].busy_since;
        monitor.at_least(
            waited,
            self.module.busy,
            (Rule::Busy, Severity::Fault),
            WAITS[chip],
        )
    }

    pub(super) fn busy(&self, monitor: &Monitor, chip: usize) -> bool {
        monitor.fault == Some(Fault::StuckBusy)
            || monitor.short(
                monitor.now - self.segments[chip].busy_since,
                self.module.busy,
            )
    }

    pub(super) fn fresh_status(&self, monitor: &Monitor, chip: usize, access: Access) -> u8 {
        let resetting = access.in_reset
            || monitor.short(monitor.now - self.reset_end, self.module.slow_reset / 2);
        let flag = |set: bool, bit: u8| if set { bit } else { 0 };
        flag(self.busy(monitor, chip), STATUS_BUSY)
            | flag(!self.segments[chip].on, STATUS_OFF)
            | flag(resetting, STATUS_RESET)
    }

    /// What the selected chips together put on the data lines.
    pub(super) fn status(&self, monitor: &Monitor, access: Access) -> u8 {
        self.each(access.chips).fold(0xFF, |bus, chip| {
            bus & if self.module.stale_status {
                self.segments[chip].status_latch
            } else {
                self.fresh_status(monitor, chip, access)
            }
        })
    }
}
