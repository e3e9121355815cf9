//! Lending the bus.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal::spi::SpiDevice;
use ls020::bus::BusError;
use ls020::{Error, Rotation};

use crate::bench::{BLACK, BLUE, GREEN, Picture, RED, rect, started};

#[test]
fn a_lent_bus_fills_its_window_and_blocks_all_else() {
    let (sim, mut display) = started();
    let (area, mut picture) = (rect(5, 9, 2, 3), Picture::plain(BLACK));
    for rotation in Rotation::ALL {
        display.set_rotation(rotation).unwrap();
        let device = display.lend(&area).unwrap().device_mut();
        device
            .write(&[0xF8, 0, 0x07, 0xE0, 0, 0x1F].repeat(2))
            .unwrap();
        picture.paint(rotation, area, [RED, GREEN, BLUE].repeat(2));

        assert_eq!(
            display.reclaim(|_| Err(nb::Error::WouldBlock)),
            Err(nb::Error::WouldBlock)
        );
        assert_eq!(display.clear(Rgb565::RED), Err(Error::BusLent));
        assert_eq!(display.lend(&area).err(), Some(Error::BusLent));
        assert_eq!(display.power_off(), Err(Error::BusLent));
        assert_eq!(display.reset(&mut sim.delay()), Err(Error::BusLent));
        assert_eq!(display.reclaim(|_| Ok(())), Ok(()));
    }
    picture.assert_shown(&sim);
    assert_eq!(display.reclaim(|_| Err(nb::Error::WouldBlock)), Ok(()));
}

#[test]
fn a_window_for_dma_is_not_clipped_and_a_failed_transfer_needs_a_reset() {
    let (_sim, mut display) = started();
    let error = Error::Invalid("a window for DMA must be wholly on screen, and not empty");
    assert_eq!(display.lend(&rect(131, 0, 2, 1)).err(), Some(error));

    display.lend(&rect(131, 0, 1, 1)).unwrap();
    let cause = BusError::Data(glcd_sim::Error);
    assert_eq!(
        display.reclaim(|_| Err(cause.into())),
        Err(Error::Bus(cause).into())
    );
    assert_eq!(display.clear(Rgb565::RED), Err(Error::NeedsReset));
}
