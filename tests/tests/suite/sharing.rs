//! An SSD1332 and an LS020 on one SPI bus.

use std::cell::{Cell, RefCell};

use embassy_futures::{block_on, join::join, yield_now};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{ErrorType, MODE_0, Operation, SpiBus};
use embedded_hal_bus::spi::RefCellDevice;
use glcd_bus::Spi;
use glcd_draw::AsyncBlit;
use glcd_sim::{Error, Interface, Pin, Signal, Sim};
use glcd_tests::rect;

/// The clock and data lines, which both modules see.
struct Both([glcd_sim::SpiBus; 2]);

impl ErrorType for Both {
    type Error = Error;
}

impl SpiBus for Both {
    fn write(&mut self, bytes: &[u8]) -> Result<(), Error> {
        self.0.iter_mut().try_for_each(|bus| bus.write(bytes))
    }

    fn flush(&mut self) -> Result<(), Error> {
        Ok(())
    }

    fn read(&mut self, _: &mut [u8]) -> Result<(), Error> {
        unreachable!("neither module has an output")
    }

    fn transfer(&mut self, read: &mut [u8], _: &[u8]) -> Result<(), Error> {
        self.read(read)
    }

    fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Result<(), Error> {
        self.read(bytes)
    }
}

fn modules() -> (Sim, Sim, RefCell<Both>) {
    let (oled, phone) = (
        Sim::new(glcd_sim::Ssd1332::new(Interface::Spi)),
        Sim::new(glcd_sim::Ls020::new()),
    );
    let bus = Both([&oled, &phone].map(|sim| sim.spi_bus(4_000_000, MODE_0)));
    (oled, phone, RefCell::new(bus))
}

/// The first 20 x 20 pixels have this letter's colour, and the others are black.
fn assert_square(sim: &Sim, letter: &str) {
    let rows = sim.glass().to_ascii();
    assert!(
        rows[..20]
            .iter()
            .all(|row| row.starts_with(&letter.repeat(20)))
    );
    assert_eq!(rows.concat().replace('K', "").len(), 400);
    sim.assert_clean();
}

#[test]
fn another_device_may_use_the_bus_between_the_chunks_of_one_drawing() {
    let (oled_sim, phone_sim, bus) = modules();
    let [oled_bus, phone_bus] = [&oled_sim, &phone_sim].map(|sim| {
        let device = RefCellDevice::new(&bus, sim.pin(Signal::Cs(0)), sim.delay()).unwrap();
        Spi::new(device, sim.pin(Signal::Rs), [0; 16])
    });
    let mut oled = ssd1332::Builder::new(oled_bus, oled_sim.delay())
        .init(&mut oled_sim.delay())
        .unwrap();
    let mut phone = ls020::Builder::new(phone_bus)
        .init(&mut phone_sim.delay())
        .unwrap();

    let (square, mut progress) = (rect(0, 0, 20, 20), Vec::new());
    let colors = square.points().map(|point| {
        Pixel(point, Rgb565::GREEN).draw(&mut phone).unwrap();
        progress.push(oled_sim.stats().spi_bytes);
        Rgb565::RED
    });
    oled.fill_contiguous(&square, colors).unwrap();

    progress.dedup();
    assert_eq!(
        progress.len(),
        400 * 2 / 16,
        "the other display was drawn on before each chunk"
    );
    assert_square(&oled_sim, "R");
    assert_square(&phone_sim, "G");
}

/// An async device behind a lock, as executors provide.
struct Shared<'a> {
    bus: &'a RefCell<Both>,
    locked: &'a Cell<bool>,
    /// How often a device has had to wait for the other.
    waits: &'a Cell<u32>,
    cs: Pin,
}

impl ErrorType for Shared<'_> {
    type Error = Error;
}

impl embedded_hal_async::spi::SpiDevice for Shared<'_> {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Error> {
        while self.locked.replace(true) {
            self.waits.set(self.waits.get() + 1);
            yield_now().await;
        }
        self.cs.set_low()?;
        for operation in operations {
            let Operation::Write(bytes) = operation else {
                unreachable!("the drivers only write")
            };
            yield_now().await;
            self.bus.borrow_mut().write(bytes)?;
        }
        self.cs.set_high()?;
        self.locked.set(false);
        yield_now().await;
        Ok(())
    }
}

#[test]
fn two_tasks_may_share_an_async_bus() {
    let ((oled_sim, phone_sim, bus), locked, waits) = (modules(), Cell::new(false), Cell::new(0));
    let [oled_bus, phone_bus] = [&oled_sim, &phone_sim].map(|sim| {
        let device = Shared {
            bus: &bus,
            locked: &locked,
            waits: &waits,
            cs: sim.pin(Signal::Cs(0)),
        };
        Spi::new(device, sim.pin(Signal::Rs), [0; 16])
    });
    block_on(async {
        let mut oled = ssd1332::Builder::new(oled_bus, oled_sim.delay())
            .init_async(&mut oled_sim.delay())
            .await
            .unwrap();
        let mut phone = ls020::Builder::new(phone_bus)
            .init_async(&mut phone_sim.delay())
            .await
            .unwrap();
        let square = rect(0, 0, 20, 20);
        let outcomes = join(
            oled.fill_contiguous_async(&square, [Rgb565::RED; 400]),
            phone.fill_solid_async(&square, Rgb565::GREEN),
        )
        .await;
        assert_eq!(outcomes, (Ok(()), Ok(())));
    });
    assert!(waits.get() >= 400 * 2 / 16, "the tasks took turns");
    assert_square(&oled_sim, "R");
    assert_square(&phone_sim, "G");
}
