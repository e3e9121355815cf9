//! The bus over a HAL's `SpiDevice`.

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{ErrorType, SpiDevice};

use super::chunks::Chunks;
use crate::pack::{Packer, repeated};
use crate::{Bus, BusError, BusType, LendBus, Level};

/// A bus over an `SpiDevice`, blocking or async, and a register-select pin.
///
/// The device owns chip select, so other devices can share the SPI bus, even between the chunks of
/// one drawing. Set its mode and clock rate as the controller's page says.
///
/// The select pin is set before the device locks the SPI bus. Do not share that pin with a device
/// that another task or an interrupt drives.
///
/// Slices go to the HAL as they are, in one transfer, unless you ask for
/// [`max_transfer`](Self::max_transfer) or [`copy_slices`](Self::copy_slices). Fills and iterators
/// are gathered in `BUF`, an array or a borrowed slice of any length: each transfer costs a
/// chip-select pulse, so use at least 64 bytes, or 512 with DMA. No transfer is ever empty.
///
/// ```
/// use embedded_hal_mock::eh1::{digital, spi};
/// use glcd_bus::{Bus, Level, Spi};
///
/// let device = spi::Mock::new(&[
///     spi::Transaction::transaction_start(),
///     spi::Transaction::write_vec(vec![0xF8, 0x00, 0xF8, 0x00]),
///     spi::Transaction::transaction_end(),
/// ]);
/// let rs = digital::Mock::new(&[digital::Transaction::set(digital::State::High)]);
///
/// let mut bus = Spi::new(device, rs, [0; 64]);
/// bus.write_repeated(Level::High, [0xF8, 0x00], 2).unwrap();
///
/// let (mut device, mut rs, _) = bus.release();
/// device.done();
/// rs.done();
/// ```
#[derive(Debug)]
pub struct Spi<DEV, RS, BUF = [u8; 64]> {
    pub(super) device: DEV,
    pub(super) rs: RS,
    pub(super) chunks: Chunks<BUF>,
}

impl<DEV: ErrorType, RS: OutputPin, BUF: AsMut<[u8]>> Spi<DEV, RS, BUF> {
    /// Takes the device, the register-select pin and the chunk buffer, and touches none.
    pub const fn new(device: DEV, rs: RS, buffer: BUF) -> Self {
        let chunks = Chunks {
            buffer,
            limit: usize::MAX,
            uncopied: usize::MAX,
        };
        Self { device, rs, chunks }
    }

    /// Makes no transfer longer than `bytes`, for a device that has a limit. Linux's spidev takes
    /// 4,096 bytes unless its `bufsiz` is raised.
    ///
    /// No transfer splits a pixel. Slices are cut at multiples of six bytes, which suits pixels of
    /// two and of three, or at even lengths for a limit below six. If the limit is less than one
    /// pixel, a transfer carries one pixel all the same.
    #[must_use]
    pub const fn max_transfer(mut self, bytes: usize) -> Self {
        self.chunks.limit = bytes;
        if self.chunks.uncopied != 0 {
            self.chunks.uncopied = bytes;
        }
        self
    }

    /// Copies slices through the chunk buffer too, so that the device never sees a slice in flash.
    ///
    /// Use it where DMA can read only RAM, as the nRF's EasyDMA, or only a part of RAM: put the
    /// buffer there. A picture then takes a transfer for each bufferful.
    #[must_use]
    pub const fn copy_slices(mut self) -> Self {
        self.chunks.uncopied = 0;
        self
    }

    /// The device, for your own DMA while a display has lent you its bus.
    pub fn device_mut(&mut self) -> &mut DEV {
        &mut self.device
    }

    /// Gives the parts back.
    pub fn release(self) -> (DEV, RS, BUF) {
        (self.device, self.rs, self.chunks.buffer)
    }
}

impl<DEV: ErrorType, RS: OutputPin, BUF> BusType for Spi<DEV, RS, BUF> {
    type Word = u8;
    type Error = BusError<DEV::Error, RS::Error>;

    const SERIAL: bool = true;
}

/// The select line is set for every transfer, since a device that shares it may have moved it.
fn transfer<DEV: SpiDevice, RS: OutputPin>(
    device: &mut DEV,
    rs: &mut RS,
    level: Level,
    bytes: &[u8],
) -> Result<(), BusError<DEV::Error, RS::Error>> {
    rs.set_state(level.into()).map_err(BusError::Control)?;
    device.write(bytes).map_err(BusError::Data)
}

impl<DEV: SpiDevice, RS: OutputPin, BUF: AsMut<[u8]>> Spi<DEV, RS, BUF> {
    /// Sends a slice that must be cut or copied. As a cold call it keeps `write` short.
    #[cold]
    fn write_pieces(
        &mut self,
        level: Level,
        mut bytes: &[u8],
    ) -> Result<(), <Self as BusType>::Error> {
        let mut spare = [0; 2];
        while let Some(piece) = self.chunks.next_piece(&mut bytes, &mut spare) {
            transfer(&mut self.device, &mut self.rs, level, piece)?;
        }
        Ok(())
    }
}

impl<DEV: SpiDevice, RS: OutputPin, BUF: AsMut<[u8]>> Bus for Spi<DEV, RS, BUF> {
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [u8; N]>,
    ) -> Result<(), Self::Error> {
        let mut spare = [0; N];
        let buffer = self.chunks.room(&mut spare);
        let mut groups = Packer::new(groups);
        while let Some(chunk) = groups.pack(buffer) {
            transfer(&mut self.device, &mut self.rs, level, chunk)?;
        }
        Ok(())
    }

    #[inline]
    fn write(&mut self, level: Level, words: &[u8]) -> Result<(), Self::Error> {
        match words.len() {
            len @ 1.. if len <= self.chunks.uncopied => {
                transfer(&mut self.device, &mut self.rs, level, words)
            }
            _ => self.write_pieces(level, words),
        }
    }

    /// Three or more rows that are shorter than the buffer are gathered in it, to save transfers.
    fn write_rows<'a>(
        &mut self,
        level: Level,
        rows: impl Iterator<Item = &'a [u8]>,
    ) -> Result<(), Self::Error> {
        let mut rows = rows.fuse();
        let (mut first, second, third) =
            (rows.next().unwrap_or_default(), rows.next(), rows.next());
        let (mut spare, mut rest) = ([0; 2], second.into_iter().chain(third).chain(rows));
        if third.is_none() || first.len() >= self.chunks.room(&mut spare).len() {
            self.write(level, first)?;
            return rest.try_for_each(|row| self.write(level, row));
        }
        while let Some(chunk) = self.chunks.gather(&mut first, &mut rest, &mut spare) {
            transfer(&mut self.device, &mut self.rs, level, chunk)?;
        }
        Ok(())
    }

    fn write_repeated<const N: usize>(
        &mut self,
        level: Level,
        pattern: [u8; N],
        count: u32,
    ) -> Result<(), Self::Error> {
        let mut spare = [0; N];
        let buffer = self.chunks.room(&mut spare);
        repeated(buffer, pattern, count)
            .try_for_each(|chunk| transfer(&mut self.device, &mut self.rs, level, chunk))
    }
}

impl<DEV: SpiDevice, RS: OutputPin, BUF: AsMut<[u8]>> LendBus for Spi<DEV, RS, BUF> {
    fn prepare(&mut self, level: Level) -> Result<(), Self::Error> {
        self.rs.set_state(level.into()).map_err(BusError::Control)
    }
}
