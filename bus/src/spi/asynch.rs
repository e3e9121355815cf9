//! The same bus over an async `SpiDevice`.

use embedded_hal::digital::OutputPin;
use embedded_hal_async::spi::SpiDevice;

use super::Spi;
use crate::pack::{Packer, repeated};
use crate::{AsyncBus, BusError, Level};

async fn transfer<DEV: SpiDevice, RS: OutputPin>(
    device: &mut DEV,
    rs: &mut RS,
    level: Level,
    bytes: &[u8],
) -> Result<(), BusError<DEV::Error, RS::Error>> {
    rs.set_state(level.into()).map_err(BusError::Control)?;
    device.write(bytes).await.map_err(BusError::Data)
}

impl<DEV: SpiDevice, RS: OutputPin, BUF: AsMut<[u8]>> AsyncBus for Spi<DEV, RS, BUF> {
    async fn write(&mut self, level: Level, mut words: &[u8]) -> Result<(), Self::Error> {
        let mut spare = [0; 2];
        while let Some(piece) = self.chunks.next_piece(&mut words, &mut spare) {
            transfer(&mut self.device, &mut self.rs, level, piece).await?;
        }
        Ok(())
    }

    async fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [u8; N]>,
    ) -> Result<(), Self::Error> {
        let mut spare = [0; N];
        let buffer = self.chunks.room(&mut spare);
        let mut groups = Packer::new(groups);
        while let Some(chunk) = groups.pack(buffer) {
            transfer(&mut self.device, &mut self.rs, level, chunk).await?;
        }
        Ok(())
    }

    async fn write_repeated<const N: usize>(
        &mut self,
        level: Level,
        pattern: [u8; N],
        count: u32,
    ) -> Result<(), Self::Error> {
        let mut spare = [0; N];
        let buffer = self.chunks.room(&mut spare);
        for chunk in repeated(buffer, pattern, count) {
            transfer(&mut self.device, &mut self.rs, level, chunk).await?;
        }
        Ok(())
    }
}
