//! Large transfers for a bus whose DMA takes only slices.

use crate::pack::{Packer, repeated, room};
use crate::{Bus, BusType, LendBus, Level, ReadBus, Timing};

/// Gives your own bus a chunk buffer, so that its DMA gets few, long slices.
///
/// Fills, and colours that must be converted on their way, such as `Rgb565` for an SSD1963 on 8
/// lines, are gathered in `BUF` and reach the bus's `write` in pieces of that size. A fill prepares
/// the buffer once. Slices that need no conversion still pass uncopied. `BUF` is an array or a
/// borrowed slice of the bus's words, and the bus may be blocking or async.
///
/// [`Spi`](crate::Spi) has such a buffer already.
///
/// ```
/// # use glcd_bus::{Bus, BusType, Chunked, Level};
/// # struct Dma(Vec<usize>);
/// # impl BusType for Dma { type Word = u16; type Error = (); }
/// # impl Bus for Dma {
/// #     fn write_iter<const N: usize>(&mut self, _: Level, _: impl Iterator<Item = [u16; N]>) -> Result<(), ()> { Err(()) }
/// #     fn write(&mut self, _: Level, words: &[u16]) -> Result<(), ()> { Ok(self.0.push(words.len())) }
/// # }
/// # let dma = Dma(Vec::new());
/// let mut bus = Chunked::new(dma, [0; 800]);
/// bus.write_repeated(Level::High, [0xF800], 2000).unwrap();
/// # let transfer_lengths = bus.release().0.0;
/// assert_eq!(transfer_lengths, [800, 800, 400]);
/// ```
#[derive(Debug)]
pub struct Chunked<B, BUF> {
    bus: B,
    buffer: BUF,
}

impl<B: BusType, BUF: AsMut<[B::Word]>> Chunked<B, BUF> {
    /// Takes the bus and the buffer. With a buffer too short for one pixel, pixels go one by one.
    pub const fn new(bus: B, buffer: BUF) -> Self {
        Self { bus, buffer }
    }

    /// The bus inside, for your own DMA while a display has lent it to you.
    pub fn bus_mut(&mut self) -> &mut B {
        &mut self.bus
    }

    /// Gives the bus and the buffer back.
    pub fn release(self) -> (B, BUF) {
        (self.bus, self.buffer)
    }
}

impl<B: BusType, BUF> BusType for Chunked<B, BUF> {
    type Word = B::Word;
    type Error = B::Error;

    const SERIAL: bool = B::SERIAL;

    fn configure(&mut self, timing: &Timing) -> Result<(), B::Error> {
        self.bus.configure(timing)
    }

    fn set_exclusive(&mut self, exclusive: bool) {
        self.bus.set_exclusive(exclusive);
    }
}

impl<B: Bus, BUF: AsMut<[B::Word]>> Bus for Chunked<B, BUF> {
    fn write(&mut self, level: Level, words: &[B::Word]) -> Result<(), B::Error> {
        self.bus.write(level, words)
    }

    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [B::Word; N]>,
    ) -> Result<(), B::Error> {
        let (mut spare, mut groups) = ([B::Word::default(); N], Packer::new(groups));
        let buffer = room(self.buffer.as_mut(), &mut spare);
        while let Some(chunk) = groups.pack(buffer) {
            self.bus.write(level, chunk)?;
        }
        Ok(())
    }

    fn write_repeated<const N: usize>(
        &mut self,
        level: Level,
        pattern: [B::Word; N],
        count: u32,
    ) -> Result<(), B::Error> {
        let mut spare = pattern;
        repeated(room(self.buffer.as_mut(), &mut spare), pattern, count)
            .try_for_each(|chunk| self.bus.write(level, chunk))
    }

    fn finish_writes(&mut self, level: Level) -> Result<Option<B::Word>, B::Error> {
        self.bus.finish_writes(level)
    }
}

#[cfg(feature = "async")]
impl<B: crate::AsyncBus, BUF: AsMut<[B::Word]>> crate::AsyncBus for Chunked<B, BUF> {
    fn write(
        &mut self,
        level: Level,
        words: &[B::Word],
    ) -> impl Future<Output = Result<(), B::Error>> {
        self.bus.write(level, words)
    }

    async fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [B::Word; N]>,
    ) -> Result<(), B::Error> {
        let (mut spare, mut groups) = ([B::Word::default(); N], Packer::new(groups));
        let buffer = room(self.buffer.as_mut(), &mut spare);
        while let Some(chunk) = groups.pack(buffer) {
            self.bus.write(level, chunk).await?;
        }
        Ok(())
    }

    async fn write_repeated<const N: usize>(
        &mut self,
        level: Level,
        pattern: [B::Word; N],
        count: u32,
    ) -> Result<(), B::Error> {
        let mut spare = pattern;
        for chunk in repeated(room(self.buffer.as_mut(), &mut spare), pattern, count) {
            self.bus.write(level, chunk).await?;
        }
        Ok(())
    }
}

impl<B: ReadBus, BUF: AsMut<[B::Word]>> ReadBus for Chunked<B, BUF> {
    fn read(&mut self, level: Level, words: &mut [B::Word]) -> Result<(), B::Error> {
        self.bus.read(level, words)
    }
}

impl<B: LendBus, BUF: AsMut<[B::Word]>> LendBus for Chunked<B, BUF> {
    fn prepare(&mut self, level: Level) -> Result<(), B::Error> {
        self.bus.prepare(level)
    }
}
