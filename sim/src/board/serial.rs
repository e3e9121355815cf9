//! Bits on four-wire SPI.

use super::Board;
use crate::{
    Rule,
    signal::{CS, Lines, MOSI, RS, SCK},
};

impl Board {
    #[inline]
    pub(super) fn serial_changed(&mut self, changed: Lines) {
        if changed & (RS | CS) != 0 {
            self.framing_changed(changed);
        }
        if changed & SCK == 0 || self.high(CS) {
            return;
        }
        // The clock's first level is its idle level, unless a transfer has plainly begun.
        if self.unknown() != 0 && self.last.select == 0 {
            return;
        }
        if self.high(SCK) {
            self.clock_rose();
        } else {
            let Self {
                monitor,
                timing,
                last,
                ..
            } = self;
            timing.check(
                monitor,
                last.write_end,
                timing.write_pulse,
                Rule::PulseWidth,
                "the clock's high time",
            );
            last.clock_fall = monitor.now;
        }
    }

    fn framing_changed(&mut self, changed: Lines) {
        let deselected = changed & CS != 0 && self.high(CS);
        let Self {
            monitor,
            timing,
            last,
            ..
        } = self;
        if changed & RS != 0 {
            timing.check(
                monitor,
                last.byte_end,
                timing.control_hold,
                Rule::ControlHold,
                "RS hold",
            );
        }
        if deselected {
            timing.check(
                monitor,
                last.write_end,
                timing.select_hold_write,
                Rule::SelectHold,
                "CS hold",
            );
            if std::mem::take(&mut self.bits) != 0 {
                self.interrupted = Some((
                    Rule::PartialWord,
                    "CS rose in the middle of the previous byte",
                ));
            }
        }
    }

    #[inline]
    fn clock_rose(&mut self) {
        self.shift = self.shift << 1 | u32::from(self.high(MOSI));
        let Self {
            monitor,
            timing,
            last,
            ..
        } = self;
        timing.check(
            monitor,
            last.write_end,
            timing.cycle,
            Rule::CycleTime,
            "the clock period",
        );
        timing.check(
            monitor,
            last.clock_fall,
            timing.gap,
            Rule::PulseGap,
            "the clock's low time",
        );
        timing.check(
            monitor,
            last.data,
            timing.data_setup,
            Rule::DataSetup,
            "data set-up",
        );
        timing.check(
            monitor,
            last.select,
            timing.select_setup,
            Rule::SelectSetup,
            "CS set-up",
        );
        last.write_end = monitor.now;
        self.bits += 1;
        if self.bits == 8 {
            // RS is sampled with the last bit.
            timing.check(
                monitor,
                last.control,
                timing.control_setup,
                Rule::ControlSetup,
                "RS set-up",
            );
            last.byte_end = monitor.now;
            self.bits = 0;
            self.stats.spi_bytes += 1;
            let access = self.access();
            self.deliver(access, self.shift & 0xFF);
        }
    }
}
