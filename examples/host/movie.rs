//! The LS020 article's animation, as firmware without an executor plays it.

use std::time::Duration;

use embedded_hal::spi::SpiDevice;
use glcd_bus::BusError;
use glcd_examples::animation::{AREA, FRAME_MS, FRAMES, frame};
use glcd_sim::{Glass, Sim};

use crate::modules::{Ls020, Result};

/// The bytes that the simulated DMA sends between two polls.
const BURST: usize = 256;

/// Lends the bus for each frame, and returns the glass as it stands at each tick of the timer.
pub fn play(sim: &Sim, display: &mut Ls020) -> Result<Vec<Glass>> {
    let period = Duration::from_millis(FRAME_MS.into());
    (0..FRAMES)
        .map(|number| {
            let tick = sim.now() + period;
            display.lend(&AREA)?;
            let mut bursts = frame(number).chunks(BURST);
            nb::block!(display.reclaim(|bus| match bursts.next() {
                Some(burst) => {
                    bus.device_mut().write(burst).map_err(BusError::Data)?;
                    Err(nb::Error::WouldBlock)
                }
                None => Ok(()),
            }))?;
            sim.advance(
                tick.checked_sub(sim.now())
                    .ok_or("a frame outlasted its period")?,
            );
            Ok(sim.glass())
        })
        .collect()
}
