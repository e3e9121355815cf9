//! The bus over an `SpiDevice`.

use std::cell::RefCell;
use std::convert::Infallible;

use embedded_hal::spi::{ErrorType, Operation, SpiBus, SpiDevice};
use embedded_hal_bus::spi::RefCellDevice;
use glcd_bus::Level::{High, Low};
use glcd_bus::{Bus, BusError, BusType, LendBus, Spi};

use crate::faults::fail_each;
use crate::rig::{Fault, Rig, TIMING};
use crate::wires::Pin;

pub const BUFFER_SIZES: [usize; 8] = [0, 1, 2, 3, 4, 7, 64, 4096];

pub fn spi(rig: &Rig, buffer: usize) -> Spi<Rig, Pin, Vec<u8>> {
    Spi::new(rig.clone(), rig.pin("rs"), vec![0xEE; buffer])
}

/// `bytes` in the fewest transfers that fit `buffer` and split no pixel of three bytes.
pub fn chunked(bytes: &[u8], buffer: usize) -> Vec<Vec<u32>> {
    let widen = |chunk: &[u8]| chunk.iter().map(|&byte| byte.into()).collect();
    bytes.chunks((buffer / 3).max(1) * 3).map(widen).collect()
}

pub fn pixels(count: u8) -> impl Iterator<Item = [u8; 3]> {
    (0..count).map(|index| [index, index + 100, index + 200])
}

#[test]
fn iterators_and_fills_go_in_whole_pixels_whatever_the_buffer() {
    for size in BUFFER_SIZES {
        let rig = Rig::default();
        let mut bus = spi(&rig, size);
        for count in [0, 1, 2, 3, 20, 21, 22, 42, 50] {
            bus.write_iter(High, pixels(count)).unwrap();
            let bytes: Vec<_> = pixels(count).flatten().collect();
            assert_eq!(rig.transfers(), chunked(&bytes, size), "{count} in {size}");

            bus.write_repeated(High, [1, 2, 3], count.into()).unwrap();
            let bytes = [1, 2, 3].repeat(count.into());
            assert_eq!(rig.transfers(), chunked(&bytes, size), "{count} in {size}");
        }
    }
}

#[test]
fn the_callers_buffer_is_used_as_soon_as_it_holds_a_pixel() {
    // It may be the only memory that DMA reaches.
    let mut bus = spi(&Rig::default(), 2);
    bus.write_repeated(High, [1, 2], 1).unwrap();
    assert_eq!(bus.release().2, [1, 2]);
}

#[test]
fn short_rows_are_joined_and_long_ones_go_as_they_are() {
    let (rig, picture) = (Rig::default(), Vec::from_iter(0..40));
    let lengths = |buffer, row| {
        spi(&rig, buffer)
            .write_rows(High, picture.chunks(row))
            .unwrap();
        let transfers = rig.transfers();
        assert!(transfers.concat().into_iter().eq(0..40));
        Vec::from_iter(transfers.iter().map(Vec::len))
    };
    assert_eq!(lengths(20, 8), [18, 18, 4]);
    assert_eq!(lengths(64, 4), [40]);
    assert_eq!(lengths(64, 20), [20, 20]);
    assert_eq!(lengths(10, 10), [10; 4]);
    assert_eq!(lengths(0, 10), [10; 4]);
    assert_eq!(lengths(8, 40), [40]);
}

#[test]
fn a_false_size_hint_changes_nothing() {
    struct Hinted<I>(I, usize);
    impl<I: Iterator> Iterator for Hinted<I> {
        type Item = I::Item;

        fn next(&mut self) -> Option<I::Item> {
            self.0.next()
        }

        fn size_hint(&self) -> (usize, Option<usize>) {
            (self.1, Some(self.1))
        }
    }
    let (rig, bytes) = (Rig::default(), Vec::from_iter(pixels(50).flatten()));
    for claimed in [0, 1, 1000] {
        spi(&rig, 64)
            .write_iter(High, Hinted(pixels(50), claimed))
            .unwrap();
        assert_eq!(rig.transfers(), chunked(&bytes, 64));
        rig.separate()
            .write_iter(High, Hinted(pixels(50), claimed))
            .unwrap();
        assert_eq!(rig.latched(), crate::rig::at(High, &bytes));
    }
}

#[test]
fn a_fill_may_count_more_than_16_bits_hold() {
    let rig = Rig::default();
    spi(&rig, 4096).write_repeated(High, [9], 76_800).unwrap();
    assert_eq!(rig.transfers().concat(), [9; 76_800]);
}

#[test]
fn no_words_make_no_traffic() {
    let rig = Rig::default();
    let mut bus = spi(&rig, 8);
    bus.configure(&TIMING).unwrap();
    bus.write(High, &[]).unwrap();
    bus.write_bytes(High, &[]).unwrap();
    bus.write_repeated(High, [], u32::MAX).unwrap();
    bus.write_iter(High, [[]; 3].into_iter()).unwrap();
    assert_eq!(rig.trace(), "");
}

#[test]
fn an_iterator_is_not_asked_again_after_its_end() {
    let rig = Rig::default();
    let mut items = [Some([1]), None, Some([2])].into_iter();
    let groups = std::iter::from_fn(|| items.next().flatten());
    spi(&rig, 8).write_iter(High, groups).unwrap();
    assert_eq!(rig.trace(), "rs+ [01]");
}

#[test]
fn the_select_line_is_set_before_every_transfer() {
    let rig = Rig::default();
    let mut bus = spi(&rig, 2);
    bus.write_repeated(Low, [7], 3).unwrap();
    assert_eq!(rig.trace(), "rs- [07, 07] rs- [07]");
    bus.write(High, &[1, 2, 3]).unwrap();
    assert_eq!(rig.trace(), "rs+ [01, 02, 03]");
}

#[test]
fn a_failure_keeps_its_cause_and_ends_the_transfer() {
    for repeated in [false, true] {
        let attempt = |rig: &Rig, number| {
            rig.fail_at(number);
            match repeated {
                true => spi(rig, 3).write_repeated(High, [1, 2, 3], 3),
                false => spi(rig, 3).write_iter(High, pixels(3)),
            }
        };
        let cut_short = |rig: &Rig| assert!(rig.transfers().len() < 3);
        assert_eq!(fail_each(&attempt, &cut_short), "cdcdcd");
    }
}

#[test]
fn lending_sets_the_select_line_and_hands_out_the_device() {
    let rig = Rig::default();
    let mut bus = spi(&rig, 0);
    bus.prepare(High).unwrap();
    SpiDevice::write(bus.device_mut(), &[5]).unwrap();
    assert_eq!(rig.trace(), "rs+ [05]");
    rig.fail_at(0);
    assert_eq!(bus.prepare(Low), Err(BusError::Control(Fault(0))));
}

/// Notes where each transfer lies in memory.
struct Addresses(Vec<*const [u8]>);

impl ErrorType for Addresses {
    type Error = Infallible;
}

impl SpiDevice for Addresses {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        if let [Operation::Write(bytes)] = operations {
            self.0.push(*bytes);
        }
        Ok(())
    }
}

#[test]
fn a_slice_reaches_the_hal_uncopied() {
    static PICTURE: [u8; 100] = [1; 100];
    let mut bus = Spi::new(Addresses(Vec::new()), Rig::default().pin("rs"), [0; 4]);
    // Through a borrowed bus too.
    fn send(mut bus: impl Bus<Word = u8>) {
        assert!(bus.write(High, &PICTURE).is_ok() && bus.write_bytes(High, &PICTURE).is_ok());
    }
    send(&mut bus);
    assert_eq!(bus.release().0.0, [&raw const PICTURE[..]; 2]);
}

impl SpiBus for Rig {
    fn write(&mut self, words: &[u8]) -> Result<(), Fault> {
        self.carry(words)
    }

    fn flush(&mut self) -> Result<(), Fault> {
        Ok(())
    }

    fn read(&mut self, _: &mut [u8]) -> Result<(), Fault> {
        panic!("the bus is write-only")
    }

    fn transfer(&mut self, read: &mut [u8], _: &[u8]) -> Result<(), Fault> {
        SpiBus::read(self, read)
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Fault> {
        SpiBus::read(self, words)
    }
}

#[test]
fn another_device_may_use_the_wires_between_two_chunks() {
    let rig = Rig::default();
    let wires = RefCell::new(rig.clone());
    let device = |cs| RefCellDevice::new_no_delay(&wires, rig.pin(cs)).unwrap();
    let (mut card, mut bus) = (device("sd"), Spi::new(device("cs"), rig.pin("rs"), [0; 1]));
    rig.trace();
    let from_card = (1..=2).map(|byte| {
        card.write(&[0x51]).unwrap();
        [byte]
    });
    bus.write_iter(High, from_card).unwrap();
    assert_eq!(
        rig.trace(),
        "sd- [51] sd+ rs+ cs- [01] cs+ sd- [51] sd+ rs+ cs- [02] cs+"
    );
}
