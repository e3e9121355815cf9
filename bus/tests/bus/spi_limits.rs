//! SPI devices that limit the length of a transfer, or the memory that it may come from.

use std::ops::Range;

use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use glcd_bus::Level::High;
use glcd_bus::{Bus, BusError, Spi};

use crate::rig::{Fault, Rig};
use crate::wires::Pin;

/// Refuses a transfer above `limit`, as spidev does, or from outside `ram`, as EasyDMA does.
struct Picky {
    rig: Rig,
    limit: usize,
    ram: Option<Range<*const u8>>,
}

impl ErrorType for Picky {
    type Error = Fault;
}

impl SpiDevice for Picky {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
        let [Operation::Write(bytes)] = operations else {
            panic!("not a single write");
        };
        let reachable = |ram: &Range<_>| ram.contains(&bytes.as_ptr());
        if bytes.len() > self.limit || !self.ram.as_ref().is_none_or(reachable) {
            return Err(Fault(90));
        }
        self.rig.carry(bytes)
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::spi::SpiDevice for Picky {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
        embassy_futures::yield_now().await;
        SpiDevice::transaction(self, operations)
    }
}

fn limited(rig: &Rig, limit: usize, buffer: usize) -> Spi<Picky, Pin, Vec<u8>> {
    let (ram, rs, rig) = (None, rig.pin("rs"), rig.clone());
    Spi::new(Picky { rig, limit, ram }, rs, vec![0; buffer])
}

fn picture<const N: usize>(pixels: usize) -> Vec<[u8; N]> {
    let mut bytes = (0..251).cycle();
    let pixel = |_| [0; N].map(|_| bytes.next().unwrap());
    (0..pixels).map(pixel).collect()
}

/// Checks that the transfers were `bytes` in whole pixels of `N`, and returns their number.
fn count_transfers<const N: usize>(rig: &Rig, bytes: &[[u8; N]]) -> usize {
    let transfers = rig.transfers();
    assert!(transfers.iter().all(|transfer| transfer.len() % N == 0));
    let expected = bytes.as_flattened().iter().map(|&byte| u32::from(byte));
    assert!(transfers.concat().into_iter().eq(expected));
    transfers.len()
}

/// Sends `pixels` as a slice, an iterator and a fill, blocking and async.
fn sends_whole_pixels<const N: usize>(
    rig: &Rig,
    bus: &mut Spi<Picky, Pin, impl AsMut<[u8]>>,
    count: u8,
) {
    let pixels = picture::<N>(count.into());
    let fill = vec![pixels[0]; count.into()];
    bus.write(High, pixels.as_flattened()).unwrap();
    count_transfers(rig, &pixels);
    bus.write_iter(High, pixels.iter().copied()).unwrap();
    count_transfers(rig, &pixels);
    bus.write_repeated(High, fill[0], count.into()).unwrap();
    count_transfers(rig, &fill);

    #[cfg(feature = "async")]
    {
        use embassy_futures::block_on;
        block_on(glcd_bus::AsyncBus::write_bytes(
            bus,
            High,
            pixels.as_flattened(),
        ))
        .unwrap();
        count_transfers(rig, &pixels);
        block_on(glcd_bus::AsyncBus::write_iter(
            bus,
            High,
            pixels.iter().copied(),
        ))
        .unwrap();
        count_transfers(rig, &pixels);
        block_on(glcd_bus::AsyncBus::write_repeated(
            bus,
            High,
            fill[0],
            count.into(),
        ))
        .unwrap();
        count_transfers(rig, &fill);
    }
}

#[test]
fn a_frame_passes_spidev_only_with_max_transfer() {
    let (rig, frame) = (Rig::default(), picture::<2>(132 * 176));
    let mut bus = limited(&rig, 4096, 64);
    let refused = bus.write(High, frame.as_flattened());
    assert_eq!(refused, Err(BusError::Data(Fault(90))));

    let mut bus = bus.max_transfer(4096);
    bus.write(High, frame.as_flattened()).unwrap();
    assert_eq!(count_transfers(&rig, &frame), 12);
    bus.write(High, frame[..2048].as_flattened()).unwrap();
    assert_eq!(count_transfers(&rig, &frame[..2048]), 1);
}

#[test]
fn no_transfer_passes_the_limit_or_splits_a_pixel() {
    for (limit, buffer) in [2, 3, 4, 5, 6, 7, 11, 64, 255]
        .map(|n| [(n, 13), (n, 512)])
        .concat()
    {
        for copy in [false, true] {
            let rig = Rig::default();
            let bus = limited(&rig, limit, buffer).max_transfer(limit);
            let mut bus = if copy { bus.copy_slices() } else { bus };
            for count in [1, 2, 3, 85, 128, 200] {
                sends_whole_pixels::<2>(&rig, &mut bus, count);
                if limit >= 6 {
                    sends_whole_pixels::<3>(&rig, &mut bus, count);
                }
            }
        }
    }
}

#[test]
fn a_limit_or_a_buffer_below_one_pixel_gives_a_pixel_a_transfer() {
    let rig = Rig::default();
    for size in [0, 1] {
        sends_whole_pixels::<2>(&rig, &mut limited(&rig, 2, 64).max_transfer(size), 5);
        sends_whole_pixels::<2>(&rig, &mut limited(&rig, 2, size).copy_slices(), 5);
    }
}

#[test]
fn with_copy_slices_every_transfer_comes_from_the_buffer() {
    let (rig, mut buffer) = (Rig::default(), [0; 50]);
    let device = Picky {
        rig: rig.clone(),
        limit: usize::MAX,
        ram: Some(buffer.as_ptr_range()),
    };
    let mut bus = Spi::new(device, rig.pin("rs"), &mut buffer);
    assert_eq!(bus.write(High, &[1, 2]), Err(BusError::Data(Fault(90))));

    let mut bus = bus.copy_slices();
    for count in [1, 25, 100] {
        sends_whole_pixels::<2>(&rig, &mut bus, count);
        sends_whole_pixels::<3>(&rig, &mut bus, count);
    }
}
