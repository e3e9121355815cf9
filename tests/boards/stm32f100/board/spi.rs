//! SPI1 as a transmitting master, and the DMA channel that can feed it.

use glcd_boards::Result;

pub const DR: u32 = 0x4001_300C;

const CPHA: u32 = 1 << 0;
const CPOL: u32 = 1 << 1;
const BAUD_RATE: u32 = 7 << 3;
/// MSTR, SPE, SSI and SSM, and nothing else: 8 bits, high bit first.
const MASTER: u32 = 1 << 2 | 1 << 6 | 1 << 8 | 1 << 9;
const TXDMAEN: u32 = 1 << 1;
const TXE: u32 = 1 << 1;
const BSY: u32 = 1 << 7;

const FLASH: u32 = 0x0800_0000;
const EN: u32 = 1 << 0;
const PRIORITY: u32 = 3 << 12;
/// DIR and MINC, and nothing else: bytes from rising addresses, with no interrupt.
const TO_PERIPHERAL: u32 = 1 << 4 | 1 << 7;

/// DMA1's channel 3. It answers a request in no time.
#[derive(Default)]
pub struct Dma {
    pub control: u32,
    pub count: u32,
    pub peripheral: u32,
    pub memory: u32,
    /// TCIF: the last byte has been handed to the peripheral, which has yet to send it.
    pub complete: bool,
}

struct Shift {
    byte: u8,
    start: u64,
    /// How many half periods have begun.
    step: u64,
}

#[derive(Default)]
pub struct Spi {
    pub cr1: u32,
    pub cr2: u32,
    pub dma: Dma,
    waiting: Option<u8>,
    shift: Option<Shift>,
    data: bool,
}

impl Spi {
    pub fn idle_clock(&self) -> bool {
        self.cr1 & CPOL != 0
    }

    /// SR, and the cycle until which it stays so.
    pub fn status(&self) -> (u32, u64) {
        let empty = if self.waiting.is_none() { TXE } else { 0 };
        match &self.shift {
            Some(shift) => (empty | BSY, shift.start + 16 * self.half_period()),
            None => (empty, u64::MAX),
        }
    }

    pub fn write(&mut self, byte: u8) -> Result {
        if self.cr1 & !(CPHA | CPOL | BAUD_RATE) != MASTER {
            return Err(format!("SPI1 is not an 8-bit master: CR1 is {:#x}", self.cr1).into());
        }
        match self.waiting.replace(byte) {
            None => Ok(()),
            Some(_) => Err("SPI1's data register was overwritten".into()),
        }
    }

    /// Fills the data register from DMA and the shift register from that, as far as there is room.
    pub fn refill(&mut self, cycle: u64, flash: &[u8]) -> Result {
        self.request(flash)?;
        if self.shift.is_none() {
            self.shift = self.waiting.take().map(|byte| Shift {
                byte,
                start: cycle,
                step: 0,
            });
        }
        self.request(flash)
    }

    /// The next change of clock or data, as (cycle, clock, data), unless it lies after `limit`.
    pub fn next_edge(&mut self, limit: u64, flash: &[u8]) -> Result<Option<(u64, bool, bool)>> {
        let (half, idle) = (self.half_period(), self.idle_clock());
        let Some(shift) = self
            .shift
            .as_mut()
            .filter(|shift| shift.start + shift.step * half <= limit)
        else {
            return Ok(None);
        };
        // Odd steps are leading edges. With CPHA the data moves on those, and else half a period before.
        let (cycle, step) = (shift.start + shift.step * half, shift.step);
        if let Some(bit @ 0..8) = step
            .checked_sub((self.cr1 & CPHA).into())
            .map(|step| step / 2)
        {
            self.data = shift.byte << bit & 0x80 != 0;
        }
        shift.step += 1;
        if step == 16 {
            self.shift = None;
            self.refill(cycle, flash)?;
        }
        Ok(Some((cycle, idle ^ (step % 2 == 1), self.data)))
    }

    fn half_period(&self) -> u64 {
        1 << ((self.cr1 & BAUD_RATE) >> 3)
    }

    fn request(&mut self, flash: &[u8]) -> Result {
        let dma = &mut self.dma;
        if self.waiting.is_some()
            || self.cr2 & TXDMAEN == 0
            || dma.control & EN == 0
            || dma.count == 0
        {
            return Ok(());
        }
        if dma.control & !(EN | PRIORITY) != TO_PERIPHERAL || dma.peripheral != DR {
            return Err("DMA is not set up to send bytes to SPI1".into());
        }
        let offset = usize::try_from(dma.memory.wrapping_sub(FLASH))?;
        let byte = *flash.get(offset).ok_or("DMA is modelled only from flash")?;
        (dma.memory, dma.count) = (dma.memory + 1, dma.count - 1);
        dma.complete |= dma.count == 0;
        self.write(byte)
    }
}
