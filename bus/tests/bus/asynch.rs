//! The async buses.

use embassy_futures::{block_on, yield_now};
use embedded_hal::spi::Operation;
use glcd_bus::Level::{High, Low};
use glcd_bus::{AsyncBus, Level, Word};

use crate::faults::fail_each;
use crate::rig::{Fault, Rig};
use crate::spi::{BUFFER_SIZES, chunked, pixels, spi};
use crate::wires::Plain;

impl embedded_hal_async::spi::SpiDevice for Rig {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
        yield_now().await;
        embedded_hal::spi::SpiDevice::transaction(self, operations)
    }
}

impl embedded_hal_async::delay::DelayNs for Rig {
    async fn delay_ns(&mut self, ns: u32) {
        yield_now().await;
        self.wait(ns);
    }
}

impl<W: Word> AsyncBus for Plain<W> {
    async fn write(&mut self, level: Level, words: &[W]) -> Result<(), Fault> {
        self.0.select(level)?;
        yield_now().await;
        self.0.carry(words)
    }
}

#[test]
fn spi_makes_the_same_chunks_as_when_it_blocks() {
    for size in BUFFER_SIZES {
        let rig = Rig::default();
        let mut bus = spi(&rig, size);
        for count in [0, 1, 2, 21, 22, 50] {
            block_on(bus.write_iter(High, pixels(count))).unwrap();
            let bytes: Vec<_> = pixels(count).flatten().collect();
            assert_eq!(rig.transfers(), chunked(&bytes, size), "{count} in {size}");

            block_on(bus.write_repeated(High, [1, 2, 3], count.into())).unwrap();
            assert_eq!(
                rig.transfers(),
                chunked(&[1, 2, 3].repeat(count.into()), size)
            );
        }
    }
}

#[test]
fn a_borrowed_spi_bus_keeps_slices_whole_and_its_own_chunks() {
    async fn drive<B: AsyncBus<Word = u8>>(mut bus: B) -> Result<(), B::Error> {
        bus.write(Low, &[]).await?;
        bus.write(Low, &[1, 2]).await?;
        bus.write_bytes(High, &[3, 4]).await?;
        bus.write_iter(Low, [[5], [6]].into_iter()).await?;
        bus.write_repeated(High, [7], 2).await
    }
    let rig = Rig::default();
    block_on(drive(&mut spi(&rig, 1))).unwrap();
    assert_eq!(
        rig.trace(),
        "rs- [01, 02] rs+ [03, 04] rs- [05] rs- [06] rs+ [07] rs+ [07]"
    );
}

#[test]
fn an_spi_failure_keeps_its_cause_and_ends_the_transfer() {
    for repeated in [false, true] {
        let attempt = |rig: &Rig, number| {
            rig.fail_at(number);
            match repeated {
                true => block_on(spi(rig, 3).write_repeated(High, [1, 2, 3], 2)),
                false => block_on(spi(rig, 3).write_iter(High, pixels(2))),
            }
        };
        let cut_short = |rig: &Rig| assert!(rig.transfers().len() < 2);
        assert_eq!(fail_each(&attempt, &cut_short), "cdcd");
    }
}

#[test]
fn provided_methods_gather_words_and_never_write_none() {
    let rig = Rig::default();
    let mut bus = rig.plain::<u8>();
    for count in [0, 1, 32, 33, 55] {
        block_on(bus.write_iter(High, pixels(count))).unwrap();
        assert_eq!(
            rig.transfers(),
            chunked(&pixels(count).flatten().collect::<Vec<_>>(), 96)
        );
        block_on(bus.write_repeated(High, [1, 2, 3], count.into())).unwrap();
        assert_eq!(
            rig.transfers(),
            chunked(&[1, 2, 3].repeat(count.into()), 96)
        );
    }
    rig.fail_at(1);
    assert_eq!(block_on(bus.write_iter(High, pixels(55))), Err(Fault(1)));
    assert_eq!(rig.trace(), "rs+");
}

#[test]
fn bytes_go_in_one_piece_on_eight_lines_and_as_words_on_more() {
    let rig = Rig::default();
    block_on(rig.plain::<u8>().write_bytes(High, &[])).unwrap();
    block_on(rig.plain::<u8>().write_bytes(High, &[7; 500])).unwrap();
    assert_eq!(rig.transfers(), [[7; 500]]);
    block_on(rig.plain::<u16>().write_bytes(Low, &[0x12])).unwrap();
    block_on(rig.plain::<u16>().write_bytes(Low, &[0x12, 0x34, 0x56])).unwrap();
    assert_eq!(rig.trace(), "rs- [1234]");
}
