//! The bus traits on a peripheral that takes ownership of itself and of its buffer for each
//! transfer, as esp-hal's `I8080` does. [`Owning`] is the adapter that such a HAL needs.

use std::convert::Infallible;
use std::time::Duration;

use embassy_futures::{block_on, select::select, yield_now};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use glcd_bus::{AsyncBus, Bus, BusType, Error, LendBus, Level, Timing};
use glcd_draw::{AsyncBlit, Bands};
use glcd_sim::Sim;
use glcd_tests::rect;
use ssd1963::format::Lines16;
use ssd1963::{Builder, Panel};

/// The mock HAL. Nothing in it is `Clone`, and nothing is borrowed across a transfer.
mod hal {
    pub struct I8080(pub glcd_sim::MemoryBus);

    /// Memory that the DMA can read, and how much of it to send.
    pub struct DmaBuffer {
        pub memory: Box<[u16]>,
        pub len: usize,
    }

    pub struct Transfer {
        peripheral: I8080,
        rs: bool,
        buffer: DmaBuffer,
        polls_left: u8,
    }

    impl I8080 {
        pub fn send(self, rs: bool, buffer: DmaBuffer) -> Transfer {
            assert_ne!(buffer.len, 0, "an empty transfer never ends");
            Transfer {
                peripheral: self,
                rs,
                buffer,
                polls_left: 2,
            }
        }
    }

    impl Transfer {
        pub fn is_done(&mut self) -> bool {
            self.polls_left = self.polls_left.saturating_sub(1);
            self.polls_left == 0
        }

        pub fn wait(mut self) -> (I8080, DmaBuffer) {
            for &word in &self.buffer.memory[..self.buffer.len] {
                self.peripheral.0.write_cycle(self.rs, word.into()).unwrap();
            }
            (self.peripheral, self.buffer)
        }
    }
}

/// The peripheral and its buffer are in one of the two fields at any time.
struct Owning {
    idle: Option<(hal::I8080, hal::DmaBuffer)>,
    transfer: Option<hal::Transfer>,
}

impl Owning {
    fn wait(&mut self) {
        if let Some(transfer) = self.transfer.take() {
            self.idle = Some(transfer.wait());
        }
    }

    /// Starts a transfer of as many of `words` as fit the buffer, unless there are none.
    fn start(
        &mut self,
        level: Level,
        words: &mut impl Iterator<Item = u16>,
    ) -> Option<&mut hal::Transfer> {
        self.wait();
        let (_, buffer) = self.idle.as_mut()?;
        buffer.len = buffer
            .memory
            .iter_mut()
            .zip(words)
            .fold(0, |len, (slot, word)| {
                *slot = word;
                len + 1
            });
        let (peripheral, buffer) = self.idle.take_if(|(_, buffer)| buffer.len != 0)?;
        Some(
            self.transfer
                .insert(peripheral.send(level == Level::High, buffer)),
        )
    }
}

impl BusType for Owning {
    type Word = u16;
    type Error = Infallible;

    /// A reset comes here first, so a transfer whose future was dropped ends before it.
    fn configure(&mut self, _: &Timing) -> Result<(), Infallible> {
        self.wait();
        Ok(())
    }
}

impl Bus for Owning {
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [u16; N]>,
    ) -> Result<(), Infallible> {
        let mut words = groups.flatten().fuse();
        while self.start(level, &mut words).is_some() {}
        Ok(())
    }
}

impl AsyncBus for Owning {
    async fn write(&mut self, level: Level, words: &[u16]) -> Result<(), Infallible> {
        let mut words = words.iter().copied();
        while let Some(transfer) = self.start(level, &mut words) {
            while !transfer.is_done() {
                yield_now().await;
            }
        }
        Ok(())
    }
}

impl LendBus for Owning {
    fn prepare(&mut self, _: Level) -> Result<(), Infallible> {
        Ok(())
    }
}

#[test]
fn blocking_lent_async_and_cancelled_transfers_all_fit() {
    let sim = Sim::new(glcd_sim::Ssd1963::new(480, 272));
    let peripheral = hal::I8080(sim.memory_bus(Duration::from_nanos(400)));
    let buffer = hal::DmaBuffer {
        memory: [0; 16].into(),
        len: 0,
    };
    let bus = Owning {
        idle: Some((peripheral, buffer)),
        transfer: None,
    };
    let builder = Builder::new(bus, Panel::LB04301_480X272)
        .format(Lines16)
        .color::<Rgb565>();
    let mut display = builder
        .reset_pin(sim.pin(glcd_sim::Signal::Rst))
        .init(&mut sim.delay())
        .unwrap();

    block_on(async {
        select(display.clear_async(Rgb565::WHITE), yield_now()).await;
        assert_eq!(
            display.clear_async(Rgb565::WHITE).await,
            Err(Error::NeedsReset)
        );
        display.reset_async(&mut sim.delay()).await.unwrap();

        let mut memory = [0; 2 * 20];
        let mut bands = Bands::with_words(&mut memory).unwrap();
        let scene = |band: &mut glcd_draw::Band<'_, Rgb565, u16>| {
            band.fill_solid(&rect(0, 1, 18, 1), Rgb565::RED)
        };
        bands
            .render_async(&mut display, &rect(0, 0, 20, 2), Rgb565::BLUE, scene)
            .await
            .unwrap();
    });
    display
        .fill_solid(&rect(1, 2, 19, 1), Rgb565::GREEN)
        .unwrap();

    let bus = display.lend(&rect(2, 3, 3, 1)).unwrap();
    bus.start(Level::High, &mut [0xFFFF; 3].into_iter());
    nb::block!(display.reclaim(
        |bus| match bus.transfer.as_mut().is_none_or(hal::Transfer::is_done) {
            true => {
                bus.wait();
                Ok(())
            }
            false => Err(nb::Error::WouldBlock),
        }
    ))
    .unwrap();

    assert_eq!(
        sim.glass().crop(0, 0, 21, 4).to_ascii(),
        [
            "BBBBBBBBBBBBBBBBBBBBK",
            "RRRRRRRRRRRRRRRRRRBBK",
            "KGGGGGGGGGGGGGGGGGGGK",
            "KKWWWKKKKKKKKKKKKKKKK",
        ]
    );
    sim.assert_clean();
}
