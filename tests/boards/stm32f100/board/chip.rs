//! The STM32F100's register map (RM0041), as far as the programs use it. Any other address is an
//! error, and so is a peripheral whose clock is off.

use std::{collections::BTreeMap, mem, time::Duration};

use glcd_boards::unicorn::{Reply, bit_band};
use glcd_boards::{Display, Result};

use crate::gpio::Gpio;
use crate::spi::{DR as SPI_DR, Spi};
use crate::timer::Timer;

pub const CPU_HZ: u64 = 24_000_000;
pub const FLASH_SIZE: usize = 128 << 10;

const TIM_CR1: u32 = 0x4000_0000;
const TIM_DIER: u32 = 0x4000_000C;
const TIM_SR: u32 = 0x4000_0010;
const TIM_PSC: u32 = 0x4000_0028;
const TIM_ARR: u32 = 0x4000_002C;
const GPIO: u32 = 0x4001_0800;
const GPIO_END: u32 = 0x4001_1400;
const SPI_CR1: u32 = 0x4001_3000;
const SPI_CR2: u32 = 0x4001_3004;
const SPI_SR: u32 = 0x4001_3008;
const DMA_ISR: u32 = 0x4002_0000;
const DMA_IFCR: u32 = 0x4002_0004;
const DMA_CCR3: u32 = 0x4002_0030;
const DMA_CNDTR3: u32 = 0x4002_0034;
const DMA_CPAR3: u32 = 0x4002_0038;
const DMA_CMAR3: u32 = 0x4002_003C;
const DMA_CMAR7: u32 = 0x4002_008C;
const RCC_CR: u32 = 0x4002_1000;
const RCC_CFGR: u32 = 0x4002_1004;
const RCC_AHBENR: u32 = 0x4002_1014;
const RCC_APB2ENR: u32 = 0x4002_1018;
const RCC_APB1ENR: u32 = 0x4002_101C;
const FLASH_ACR: u32 = 0x4002_2000;
const SYST_CSR: u32 = 0xE000_E010;
const SYST_RVR: u32 = 0xE000_E014;
const SYST_CVR: u32 = 0xE000_E018;
const NVIC_ISER0: u32 = 0xE000_E100;

const TIM2_IRQ: u32 = 28;
/// GIF3 and TCIF3.
const DMA_DONE: u32 = 3 << 8;
/// HSEON and PLLON, each with its ready flag one bit higher.
const OSCILLATORS: u32 = 1 << 16 | 1 << 24;
/// PLLMUL, PLLSRC, the top bit of each bus prescaler, and SW.
const CLOCK_TREE: u32 = 0xF << 18 | 1 << 16 | 1 << 13 | 1 << 10 | 1 << 7 | 3;
/// The 8 MHz crystal times three, undivided.
const AT_24_MHZ: u32 = 1 << 18 | 1 << 16 | 2;

pub struct Chip {
    /// What was last stored in each register outside the GPIO ports.
    stored: BTreeMap<u32, u32>,
    /// RCC_APB2ENR while the clock is right, kept apart since every pin write needs it.
    apb2_clocks: u32,
    gpio: Gpio,
    spi: Spi,
    systick: Timer,
    tim2: Timer,
    flash: Vec<u8>,
    cycle: u64,
    hz: u64,
}

impl Chip {
    pub fn new(display: Display, flash: Vec<u8>, hz: u64) -> Self {
        Self {
            stored: BTreeMap::new(),
            apb2_clocks: 0,
            gpio: Gpio::new(display),
            spi: Spi::default(),
            systick: Timer::default(),
            tim2: Timer::default(),
            flash,
            cycle: 0,
            hz,
        }
    }

    pub fn display(&mut self) -> &mut Display {
        &mut self.gpio.display
    }

    pub fn now(&self) -> Duration {
        self.time(self.cycle)
    }

    pub fn run_until(&mut self, cycle: u64) -> Result {
        while let Some((cycle, clock, data)) = self.spi.next_edge(cycle, &self.flash)? {
            self.gpio.set_spi(self.time(cycle), clock, data)?;
        }
        self.systick.run_until(cycle);
        self.tim2.run_until(cycle);
        self.cycle = cycle;
        Ok(())
    }

    pub fn store(&mut self, address: u32, value: u32) -> Result {
        if let Some((address, bit)) = bit_band(address) {
            let word = self.load(address)?.value;
            return self.store(address, word & !(1 << bit) | (value & 1) << bit);
        }
        self.check(address)?;
        let (cycle, time) = (self.cycle, self.time(self.cycle));
        if let Some((port, offset)) = port_of(address) {
            return self.gpio.store(time, port, offset, value);
        }
        self.stored.insert(address, value);
        match address {
            RCC_CFGR | RCC_APB2ENR if self.get(RCC_CFGR) & CLOCK_TREE == AT_24_MHZ => {
                self.apb2_clocks = self.get(RCC_APB2ENR);
            }
            SYST_CSR => {
                let divider = if value & 4 != 0 { 1 } else { 8 };
                let period = divider * (u64::from(self.get(SYST_RVR)) + 1);
                self.systick.set_running(value & 1 != 0, cycle, period);
            }
            SYST_CVR => self.systick.flag = false,
            TIM_CR1 => {
                let [prescaler, top] = [TIM_PSC, TIM_ARR].map(|at| u64::from(self.get(at)) + 1);
                self.tim2
                    .set_running(value & 1 != 0, cycle, prescaler * top);
            }
            TIM_SR => self.tim2.flag &= value & 1 != 0,
            SPI_CR1 => {
                self.spi.cr1 = value;
                self.gpio.set_spi(time, self.spi.idle_clock(), false)?;
            }
            SPI_CR2 => self.spi.cr2 = value,
            SPI_DR => self.spi.write(value.to_le_bytes()[0])?,
            DMA_IFCR => self.spi.dma.complete &= value & DMA_DONE == 0,
            DMA_CCR3 => self.spi.dma.control = value,
            DMA_CNDTR3 => self.spi.dma.count = value,
            DMA_CPAR3 => self.spi.dma.peripheral = value,
            DMA_CMAR3 => self.spi.dma.memory = value,
            _ => {}
        }
        self.spi.refill(cycle, &self.flash)
    }

    pub fn load(&mut self, address: u32) -> Result<Reply> {
        self.check(address)?;
        let (stored, now) = (self.get(address), self.cycle);
        let (value, until) = match (address, port_of(address)) {
            (_, Some((port, offset))) => (self.gpio.load(self.time(now), port, offset)?, now),
            (RCC_CR, _) => (stored | (stored & OSCILLATORS) << 1, now),
            (SYST_CSR, _) if mem::take(&mut self.systick.flag) => (stored | 1 << 16, now),
            (SYST_CSR, _) => (stored & !(1 << 16), self.systick.next().unwrap_or(now)),
            (TIM_SR, _) => (self.tim2.flag.into(), now),
            (SPI_SR, _) => self.spi.status(),
            (DMA_ISR, _) => (u32::from(self.spi.dma.complete) * DMA_DONE, now),
            (DMA_CNDTR3, _) => (self.spi.dma.count, now),
            _ => (stored, now),
        };
        Ok(Reply { value, until })
    }

    /// Lets time pass up to the next interrupt, if one is going to come.
    pub fn sleep(&mut self) -> Result<Option<Reply>> {
        let enabled = self.get(TIM_DIER) & 1 != 0 && self.get(NVIC_ISER0) >> TIM2_IRQ & 1 != 0;
        let due = if self.tim2.flag {
            Some(self.cycle)
        } else {
            self.tim2.next()
        };
        let Some(until) = due.filter(|_| enabled) else {
            return Ok(None);
        };
        self.run_until(until)?;
        Ok(Some(Reply {
            value: 16 + TIM2_IRQ,
            until,
        }))
    }

    fn check(&self, address: u32) -> Result {
        let clocks = match (address, port_of(address)) {
            (_, Some((port, _))) => self.apb2_clocks >> (2 + port),
            (SPI_CR1..=SPI_DR, _) => self.apb2_clocks >> 12,
            (TIM_CR1..=TIM_ARR, _) => self.get(RCC_APB1ENR),
            (DMA_ISR..=DMA_CMAR7, _) => self.get(RCC_AHBENR),
            (RCC_CR..=RCC_APB1ENR | FLASH_ACR | SYST_CSR..=SYST_CVR | NVIC_ISER0, _) => 1,
            _ => return Err(format!("no register is modelled at {address:#x}").into()),
        };
        match clocks & 1 {
            0 => Err(format!("the peripheral at {address:#x} has no clock of 24 MHz").into()),
            _ => Ok(()),
        }
    }

    fn get(&self, address: u32) -> u32 {
        self.stored.get(&address).copied().unwrap_or(0)
    }

    fn time(&self, cycle: u64) -> Duration {
        Duration::from_nanos(cycle * 1_000_000_000 / self.hz)
    }
}

/// The GPIO port that an address lies in, and the offset there.
fn port_of(address: u32) -> Option<(usize, u32)> {
    let offset = (GPIO..GPIO_END)
        .contains(&address)
        .then(|| address - GPIO)?;
    Some((usize::try_from(offset / 0x400).ok()?, offset % 0x400))
}
