//! A 128 x 64 KS0108 module on a bidirectional GPIO port. It polls the busy flag, and draws by
//! reading and writing back, with no buffer.
//!
//! | Module | Board |
//! |---|---|
//! | D0 to D7 | PB8 to PB15 |
//! | RS (D/I) | PA8 |
//! | R/W | PA9, and 10 kΩ to ground |
//! | E | PA10, and 10 kΩ to ground |
//! | CS1, CS2 | PA11, PA12 |
//! | RST | PC10, and 2.2 kΩ to 5 V |
//!
//! The module runs on 5 V, and drives that into the board when it is read: every pin above is 5 V
//! tolerant, which PC0 to PC5 and PA0 to PA7 are not. The chip takes 3.3 V as high on all but RST,
//! hence the open drain there. Some modules ask for 3.5 V on every input, and need a level shifter.
//!
//! If the halves of the picture are swapped, the selects are active low: use `LCD_128X64_LOW`.

#![no_std]
#![no_main]

use core::convert::Infallible;

use glcd_examples::Showcase;
use glcd_stm32vldiscovery::{CPU_HZ, sleep, start_clocks};
use ks0108::bus::{NoPin, Parallel, Pins6800, Port, ReadPort, Spin};
use ks0108::{Builder, Layout, Polled};
use stm32f1xx_hal::{pac, prelude::*, rcc::Enable};

/// PB8 to PB15, whose directions are all in one register.
struct DataLines(pac::GPIOB);

impl DataLines {
    // One field of GPIOx_CRH (RM0041). A pin tolerates 5 V only with its pull resistors off.
    const PUSH_PULL: u32 = 0b0001;
    const FLOATING_INPUT: u32 = 0b0100;

    fn configure(&mut self, mode: u32) -> Result<(), Infallible> {
        // SAFETY: both modes are valid for each of the eight fields.
        self.0
            .crh()
            .write(|w| unsafe { w.bits(mode * 0x1111_1111) });
        Ok(())
    }
}

impl Port for DataLines {
    type Word = u8;
    type Error = Infallible;

    fn write(&mut self, byte: u8) -> Result<(), Infallible> {
        // SAFETY: BSRR takes any value. Setting wins over clearing, and PB0 to PB7 are left alone.
        self.0
            .bsrr()
            .write(|w| unsafe { w.bits(0xFF00_0000 | u32::from(byte) << 8) });
        Ok(())
    }

    fn drive(&mut self) -> Result<(), Infallible> {
        self.configure(Self::PUSH_PULL)
    }
}

impl ReadPort for DataLines {
    fn release(&mut self) -> Result<(), Infallible> {
        self.configure(Self::FLOATING_INPUT)
    }

    fn read(&mut self) -> Result<u8, Infallible> {
        Ok(self.0.idr().read().bits().to_le_bytes()[1])
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let device = pac::Peripherals::take().unwrap();
    let (mut rcc, mut delay) = start_clocks(device.RCC, device.FLASH);

    let mut a = device.GPIOA.split(&mut rcc);
    let e = a.pa10.into_push_pull_output(&mut a.crh);
    let rw = a.pa9.into_push_pull_output(&mut a.crh);
    let rs = a.pa8.into_push_pull_output(&mut a.crh);
    let cs1 = a.pa11.into_push_pull_output(&mut a.crh);
    let cs2 = a.pa12.into_push_pull_output(&mut a.crh);
    let mut c = device.GPIOC.split(&mut rcc);
    let rst = c.pc10.into_open_drain_output(&mut c.crh);
    pac::GPIOB::enable(&mut rcc);
    let data = DataLines(device.GPIOB);

    let bus = Parallel::new(
        Pins6800 {
            data,
            rs,
            e,
            rw,
            cs: NoPin,
        },
        Spin::<CPU_HZ>,
    );
    let mut display = Builder::new(bus, (cs1, cs2), Layout::LCD_128X64_HIGH, Polled)
        .reset_pin(rst)
        .init(&mut delay)
        .unwrap();
    Showcase::KS0108.draw(&mut display).unwrap();
    sleep()
}
