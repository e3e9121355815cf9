//! Bits on four-wire SPI.

use super::{Board, limit::Limit};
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
        // The first level that SCK is given is its idle level, not an edge, unless CS has moved.
        if self.unknown() != 0 && self.last.select == 0 {
            return;
        }
        if self.high(SCK) {
            self.clock_rose();
        } else {
            self.check(Limit::ClockHigh);
            self.last.clock_fall = self.monitor.now;
        }
    }

    fn framing_changed(&mut self, changed: Lines) {
        if changed & RS != 0 {
            self.check(Limit::RsHold);
        }
        if changed & CS != 0 && self.high(CS) {
            self.check(Limit::SelectHold);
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
        self.check(Limit::ClockPeriod);
        self.check(Limit::ClockLow);
        self.check(Limit::DataSetup);
        self.check(Limit::SelectSetup);
        self.last.write_end = self.monitor.now;
        self.bits += 1;
        if self.bits == 8 {
            // RS is sampled with the last bit.
            self.check(Limit::RsSetup);
            self.last.byte_end = self.monitor.now;
            self.bits = 0;
            self.stats.spi_bytes += 1;
            let access = self.access();
            self.deliver(access, self.shift & 0xFF);
        }
    }
}
