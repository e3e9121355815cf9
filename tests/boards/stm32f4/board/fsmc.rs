//! Writes to bank 1 of the FSMC, in its asynchronous modes A, B and C (RM0090, 36.5.4).

use glcd_boards::Result;

use crate::ports::{A18, D0_TO_D15, NOE, NWE, Ports};

pub const BANK: u32 = 0x6000_0000;
pub const BANK_END: u32 = 0x6400_0000;

/// ASYNCWAIT, EXTMOD, WREN, MWID, MUXEN and MBKEN.
const CONTROL_BITS: u32 = 1 << 15 | 1 << 14 | 1 << 12 | 3 << 4 | 1 << 1 | 1;
/// Enabled and writable, 16 bits, not multiplexed, with a timing of its own for writes.
const CONTROL: u32 = 1 << 14 | 1 << 12 | 1 << 4 | 1;
const MODE_D: u32 = 3;

pub struct Fsmc {
    /// BCR1.
    pub control: u32,
    /// ADDSET and DATAST.
    wait_states: Option<(u64, u64)>,
    lost_wait_states: u64,
    /// The cycle at which the last write ends.
    pub free_at: u64,
}

impl Fsmc {
    /// As a fault, ADDSET and DATAST can each be less than what the program sets.
    pub fn new(lost_wait_states: u64) -> Self {
        Self {
            control: 0,
            wait_states: None,
            lost_wait_states,
            free_at: 0,
        }
    }

    /// A store to BWTR1. BUSTURN does not apply between two writes.
    pub fn set_write_timing(&mut self, value: u32) -> Result {
        if self.free_at > 0 {
            return Err("the wait states changed, but one setting must serve throughout".into());
        }
        if value >> 28 & 3 == MODE_D {
            return Err("mode D of the FSMC is not modelled".into());
        }
        let [addset, datast] = [value & 0xF, value >> 8 & 0xFF]
            .map(|cycles| u64::from(cycles).saturating_sub(self.lost_wait_states));
        self.wait_states = Some((addset, datast));
        Ok(())
    }

    /// The length of a write.
    pub fn write_cycles(&self) -> u64 {
        self.wait_states
            .map_or(0, |(addset, datast)| addset + datast + 1)
    }

    /// Takes a 16-bit write that is requested at `cycle`, and returns the cycle at which it starts.
    /// The write FIFO frees the requester then, before the strobe.
    pub fn write(
        &mut self,
        ports: &mut Ports,
        cycle: u64,
        (address, word): (u32, u32),
        drawing: bool,
    ) -> Result<u64> {
        let enabled = self.control & CONTROL_BITS == CONTROL;
        let wait_states = self.wait_states.filter(|_| enabled);
        let (addset, datast) = wait_states.ok_or("the FSMC is not set up for 16-bit writes")?;
        let lines = |word: u32| {
            let bits = (0..).zip(D0_TO_D15);
            let data = bits.fold(0, |pins, (bit, pin): (u32, _)| {
                pins | (word >> bit & 1) << pin
            });
            // On 16 lines, the address pins count half-words.
            data | (address >> 19 & 1) << A18 | 1 << NOE
        };
        let start = cycle.max(self.free_at);
        // The data is promised only from NWE's fall to the end of the write, so it is wrong before.
        ports.drive_fsmc(start, lines(!word) | 1 << NWE, drawing)?;
        ports.drive_fsmc(start + addset, lines(word), drawing)?;
        ports.drive_fsmc(start + addset + datast, lines(word) | 1 << NWE, drawing)?;
        self.free_at = start + self.write_cycles();
        Ok(start)
    }
}
