//! The panel's high voltage, VCC, on a board where the host switches it.
//!
//! The order is that of section 7.9 of the SSD1331's datasheet; the SSD1332's gives none.

use crate::monitor::{Monitor, report, warning};

#[derive(Clone, Copy, Default)]
pub(super) struct Supply {
    /// `None` on a board where VCC is always there.
    switched_on: Option<bool>,
    was_reset: bool,
}

impl Supply {
    /// Assumes a start-up in the right order.
    pub(super) fn skip_start_up(&mut self) {
        self.was_reset = true;
    }

    pub(super) fn present(self) -> bool {
        self.switched_on != Some(false)
    }

    pub(super) fn switch(&mut self, monitor: &mut Monitor, on: bool, display_on: bool) {
        if self.switched_on.replace(on) == Some(true) && !on && display_on {
            warning!(
                monitor,
                Sequence,
                "VCC was switched off before the display; send AE first"
            );
        }
    }

    pub(super) fn reset(&mut self, monitor: &mut Monitor) {
        if !std::mem::replace(&mut self.was_reset, true) && self.switched_on == Some(true) {
            warning!(
                monitor,
                Sequence,
                "VCC was switched on before the chip's first reset"
            );
        }
    }

    pub(super) fn display_on(self, monitor: &mut Monitor) {
        if !self.present() {
            report!(monitor, Sequence, "the display was switched on before VCC");
        }
    }
}
