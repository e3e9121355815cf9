//! Stream 0 of DMA2, copying half-words from memory to the FSMC (RM0090, chapter 10).
//!
//! The core waits for the board only during a load, so only then is its RAM in a known state. The
//! stream therefore catches up when the program polls it. A band that was overwritten before that
//! poll shows as a wrong picture.

use std::{fs::File, mem, os::unix::fs::FileExt};

use glcd_boards::Result;

use crate::fsmc::{BANK, BANK_END, Fsmc};
use crate::ports::Ports;

pub const FLASH_SIZE: usize = 512 << 10;
const FLASH: u32 = 0x0800_0000;
const SRAM: u32 = 0x2000_0000;

/// Registers, by their offset.
const LISR: u32 = 0x00;
const LIFCR: u32 = 0x08;
const CR: u32 = 0x10;
const NDTR: u32 = 0x14;
const PAR: u32 = 0x18;
const M0AR: u32 = 0x1C;
pub const FCR: u32 = 0x24;

const EN: u32 = 1;
/// Every bit of CR but the channel, the priority and EN.
const MODE_BITS: u32 = 0x01FC_FFFE;
/// MSIZE and PSIZE of 16 bits, PINC, and DIR from memory to memory.
const MODE: u32 = 1 << 13 | 1 << 11 | 1 << 9 | 2 << 6;
/// TCIF0 and HTIF0.
const DONE: u32 = 3 << 4;

pub struct Dma {
    flash: Vec<u8>,
    ram: File,
    registers: [u32; 10],
    /// The address of the next word, and the cycle at which the stream was enabled.
    source: u32,
    started: u64,
    /// Until its first poll, the program is doing other work.
    polled: bool,
}

impl Dma {
    pub fn new(flash: Vec<u8>, ram: File) -> Self {
        Self {
            flash,
            ram,
            registers: [0; 10],
            source: 0,
            started: 0,
            polled: false,
        }
    }

    /// Whether the program has yet to see the transfer end.
    pub fn is_running(&self) -> bool {
        self.get(CR) & EN != 0
    }

    pub fn get(&self, offset: u32) -> u32 {
        self.registers[offset as usize / 4]
    }

    pub fn store(&mut self, cycle: u64, offset: u32, value: u32) -> Result {
        match offset {
            LIFCR => self.set(LISR, self.get(LISR) & !value),
            _ if self.is_running() => return Err("a DMA stream was changed while it ran".into()),
            NDTR => self.set(NDTR, value & 0xFFFF),
            _ => self.set(offset, value),
        }
        if offset != CR || !self.is_running() {
            return Ok(());
        }
        if value & MODE_BITS != MODE || !(BANK..BANK_END).contains(&self.get(M0AR)) {
            return Err(format!("DMA in mode {value:#x} is not a copy to the FSMC").into());
        }
        if self.get(LISR) != 0 || self.get(NDTR) == 0 || self.get(PAR) % 2 != 0 {
            return Err("DMA was enabled with a flag set, no items or an odd address".into());
        }
        (self.source, self.started, self.polled) = (self.get(PAR), cycle, false);
        Ok(())
    }

    /// Sends the words that are due at `now`. Returns the cycle at which the FSMC will take the last.
    pub fn catch_up(&mut self, now: u64, fsmc: &mut Fsmc, ports: &mut Ports) -> Result<u64> {
        if !self.is_running() {
            return Ok(now);
        }
        let drawing = !mem::replace(&mut self.polled, true);
        for bytes in self.unsent()?.chunks(2) {
            if fsmc.free_at > now {
                let words_before_last = u64::from(self.get(NDTR) - 1);
                return Ok(fsmc.free_at + words_before_last * fsmc.write_cycles());
            }
            let word = u16::from_le_bytes([bytes[0], bytes[1]]).into();
            fsmc.write(ports, self.started, (self.get(M0AR), word), drawing)?;
            self.source += 2;
            self.set(NDTR, self.get(NDTR) - 1);
        }
        self.set(CR, self.get(CR) & !EN);
        self.set(LISR, DONE);
        Ok(now)
    }

    fn unsent(&self) -> Result<Vec<u8>> {
        let mut bytes = vec![0; 2 * self.get(NDTR) as usize];
        let found = match self.source {
            SRAM.. => {
                let offset = (self.source - SRAM).into();
                self.ram.read_exact_at(&mut bytes, offset).ok()
            }
            source => {
                let offset = source.wrapping_sub(FLASH) as usize;
                let words = self.flash.get(offset..offset + bytes.len());
                words.map(|words| bytes.copy_from_slice(words))
            }
        };
        found.ok_or_else(|| format!("DMA cannot read {:#x}: not SRAM or flash", self.source))?;
        Ok(bytes)
    }

    fn set(&mut self, offset: u32, value: u32) {
        self.registers[offset as usize / 4] = value;
    }
}
