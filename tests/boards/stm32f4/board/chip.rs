//! The STM32F407's register map (RM0090), as far as the program uses it. Any other address is an
//! error, and so is a peripheral whose clock is off.

use std::collections::BTreeMap;

use glcd_boards::Result;
use glcd_boards::unicorn::{Reply, bit_band};

use crate::dma::{self, Dma};
use crate::fsmc::{BANK, BANK_END, Fsmc};
use crate::ports::{CPU_HZ, Ports};

const GPIOD: u32 = 0x4002_0C00;
const GPIOD_AFRH: u32 = 0x4002_0C24;
const GPIOE: u32 = 0x4002_1000;
const GPIOE_AFRH: u32 = 0x4002_1024;
const RCC_CR: u32 = 0x4002_3800;
const RCC_PLLCFGR: u32 = 0x4002_3804;
const RCC_CFGR: u32 = 0x4002_3808;
const RCC_AHB1ENR: u32 = 0x4002_3830;
const RCC_AHB3ENR: u32 = 0x4002_3838;
const RCC_PLLI2SCFGR: u32 = 0x4002_3884;
const FLASH_ACR: u32 = 0x4002_3C00;
const DMA2: u32 = 0x4002_6400;
const DMA2_S0FCR: u32 = DMA2 + dma::FCR;
const FSMC_BCR1: u32 = 0xA000_0000;
const FSMC_BWTR1: u32 = 0xA000_0104;
const FSMC_BWTR4: u32 = 0xA000_011C;
const CPACR: u32 = 0xE000_ED88;

const CRYSTAL_HZ: u64 = 8_000_000;
/// HSEON and PLLON, each with its ready flag one bit higher.
const OSCILLATORS: u32 = 1 << 16 | 1 << 24;

pub struct Chip {
    pub ports: Ports,
    fsmc: Fsmc,
    dma: Dma,
    /// What was last stored in each other register.
    stored: BTreeMap<u32, u32>,
    /// The cycles for which the FSMC has held the core up. The core's own count leaves them out.
    stalled: u64,
}

impl Chip {
    pub fn new(ports: Ports, fsmc: Fsmc, dma: Dma) -> Self {
        Self {
            ports,
            fsmc,
            dma,
            stored: BTreeMap::new(),
            stalled: 0,
        }
    }

    pub fn store(&mut self, core_cycle: u64, address: u32, value: u32) -> Result {
        if let Some((address, bit)) = bit_band(address) {
            let word = self.load(core_cycle, address)?.value;
            return self.store(core_cycle, address, word & !(1 << bit) | (value & 1) << bit);
        }
        self.check(address)?;
        let now = core_cycle + self.stalled;
        match address {
            BANK..BANK_END if self.dma.is_running() => {
                return Err("the processor wrote to the display during DMA".into());
            }
            BANK..BANK_END => {
                self.stalled += self
                    .fsmc
                    .write(&mut self.ports, now, (address, value), false)?
                    - now;
            }
            GPIOD..=GPIOE_AFRH if self.dma.is_running() || now < self.fsmc.free_at => {
                return Err("a GPIO pin changed before the FSMC had finished its writes".into());
            }
            GPIOD..=GPIOE_AFRH => self.ports.store(now, address - GPIOD, value)?,
            DMA2..=DMA2_S0FCR => self.dma.store(now, address - DMA2, value)?,
            FSMC_BCR1 => self.fsmc.control = value,
            FSMC_BWTR1 => self.fsmc.set_write_timing(value)?,
            _ => drop(self.stored.insert(address, value)),
        }
        Ok(())
    }

    pub fn load(&mut self, core_cycle: u64, address: u32) -> Result<Reply> {
        if let Some((address, bit)) = bit_band(address) {
            let word = self.load(core_cycle, address)?;
            let value = word.value >> bit & 1;
            return Ok(Reply { value, ..word });
        }
        self.check(address)?;
        let (stored, mut until) = (self.get(address), core_cycle);
        let value = match address {
            BANK..BANK_END => return Err("reads through the FSMC are not modelled".into()),
            GPIOD..=GPIOE_AFRH => self.ports.load(address - GPIOD),
            DMA2..=DMA2_S0FCR => {
                let now = core_cycle + self.stalled;
                until = self.dma.catch_up(now, &mut self.fsmc, &mut self.ports)? - self.stalled;
                self.dma.get(address - DMA2)
            }
            RCC_CR => stored | (stored & OSCILLATORS) << 1,
            _ => stored,
        };
        Ok(Reply { value, until })
    }

    fn check(&self, address: u32) -> Result {
        let clocks = match address {
            GPIOD..=GPIOD_AFRH => self.get(RCC_AHB1ENR) >> 3,
            GPIOE..=GPIOE_AFRH => self.get(RCC_AHB1ENR) >> 4,
            DMA2..=DMA2_S0FCR => self.get(RCC_AHB1ENR) >> 22,
            BANK..BANK_END | FSMC_BCR1..=FSMC_BWTR4 => self.get(RCC_AHB3ENR),
            RCC_CR..=RCC_PLLI2SCFGR | FLASH_ACR | CPACR => return Ok(()),
            _ => return Err(format!("no register is modelled at {address:#x}").into()),
        };
        if clocks & 1 == 0 || self.hclk_hz() != Some(CPU_HZ) {
            return Err(format!("the peripheral at {address:#x} has no clock of 168 MHz").into());
        }
        Ok(())
    }

    /// HCLK, if it is the undivided output of the PLL, and that runs from the crystal.
    fn hclk_hz(&self) -> Option<u64> {
        let pll = u64::from(self.get(RCC_PLLCFGR));
        let (m, n, p) = (pll & 0x3F, pll >> 6 & 0x1FF, 2 * ((pll >> 16 & 3) + 1));
        let selected = self.get(RCC_CFGR) & (1 << 7 | 3) == 2 && pll >> 22 & 1 != 0;
        (CRYSTAL_HZ * n).checked_div(m * p).filter(|_| selected)
    }

    fn get(&self, address: u32) -> u32 {
        self.stored.get(&address).copied().unwrap_or(0)
    }
}
