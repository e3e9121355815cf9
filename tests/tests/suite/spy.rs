//! HALs that note which memory they are handed. The async ones have no blocking side.

use std::cell::{Cell, RefCell};
use std::{marker::PhantomData, ops::Range, rc::Rc, time::Duration};

use embassy_futures::yield_now;
use embedded_hal::spi::{ErrorType, MODE_0, Operation};
use glcd_bus::{AsyncBus, BusType, Level, Spi, Word};
use glcd_sim::{Pin, Signal, Sim};

#[derive(Default)]
pub struct Seen {
    slices: RefCell<Vec<Range<usize>>>,
    /// Whether an async transfer has begun and not ended.
    pub sending: Cell<bool>,
}

fn addresses<T>(slice: &[T]) -> Range<usize> {
    slice.as_ptr_range().start.addr()..slice.as_ptr_range().end.addr()
}

impl Seen {
    /// How many of the writes so far were exactly this memory.
    pub fn times<T>(&self, slice: &[T]) -> usize {
        self.slices
            .borrow()
            .iter()
            .filter(|seen| **seen == addresses(slice))
            .count()
    }

    fn note(&self, operations: &[Operation<'_, u8>]) {
        for operation in operations {
            if let Operation::Write(bytes) = operation {
                self.slices.borrow_mut().push(addresses(bytes));
            }
        }
    }

    async fn during<T>(&self, transfer: impl Future<Output = T>) -> T {
        self.sending.set(true);
        let outcome = transfer.await;
        self.sending.set(false);
        outcome
    }
}

/// An SPI device that is either async or blocking.
pub struct Device<const ASYNC: bool>(glcd_sim::Spi, Rc<Seen>);

/// A bus over a new [`Device`], at a rate that both serial controllers take.
pub fn spi<const ASYNC: bool>(sim: &Sim) -> (Spi<Device<ASYNC>, Pin>, Rc<Seen>) {
    let seen = Rc::<Seen>::default();
    (
        Spi::new(
            Device(sim.spi(4_000_000, MODE_0), seen.clone()),
            sim.pin(Signal::Rs),
            [0; 64],
        ),
        seen,
    )
}

impl<const ASYNC: bool> ErrorType for Device<ASYNC> {
    type Error = glcd_sim::Error;
}

impl embedded_hal::spi::SpiDevice for Device<false> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Self::Error> {
        self.1.note(operations);
        self.0.transaction(operations)
    }
}

impl embedded_hal_async::spi::SpiDevice for Device<true> {
    async fn transaction(
        &mut self,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), Self::Error> {
        self.1.note(operations);
        self.1.during(self.0.transaction(operations)).await
    }
}

/// An LCD peripheral whose DMA can also take words as pairs of bytes.
pub struct Peripheral<W>(glcd_sim::MemoryBus, Rc<Seen>, PhantomData<W>);

pub fn peripheral<W>(sim: &Sim) -> (Peripheral<W>, Rc<Seen>) {
    let seen = Rc::<Seen>::default();
    (
        Peripheral(
            sim.memory_bus(Duration::from_nanos(400)),
            seen.clone(),
            PhantomData,
        ),
        seen,
    )
}

impl<W> Peripheral<W> {
    async fn send(
        &mut self,
        level: Level,
        memory: Range<usize>,
        mut words: impl Iterator<Item = u32>,
    ) -> Result<(), glcd_sim::Error> {
        self.1.slices.borrow_mut().push(memory);
        self.1.during(yield_now()).await;
        words.try_for_each(|word| self.0.write_cycle(level == Level::High, word))
    }
}

impl<W: Word> BusType for Peripheral<W> {
    type Word = W;
    type Error = glcd_sim::Error;
}

impl<W: Word> AsyncBus for Peripheral<W> {
    async fn write(&mut self, level: Level, words: &[W]) -> Result<(), Self::Error> {
        self.send(
            level,
            addresses(words),
            words.iter().map(|&word| word.into()),
        )
        .await
    }

    async fn write_bytes(&mut self, level: Level, bytes: &[u8]) -> Result<(), Self::Error> {
        let word = |bytes: &[u8]| {
            bytes
                .iter()
                .fold(0, |high, &low| high << 8 | u32::from(low))
        };
        self.send(
            level,
            addresses(bytes),
            bytes.chunks(size_of::<W>()).map(word),
        )
        .await
    }
}
