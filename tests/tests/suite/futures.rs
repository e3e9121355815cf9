//! Futures are `Send` when their parts are, so that `tokio::spawn` takes them, and they are small.
//! `--nocapture` prints their sizes.

use std::convert::Infallible;
use std::marker::PhantomData;

use embassy_futures::{block_on, yield_now};
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_hal::spi::{ErrorType, Operation};
use glcd_bus::{AsyncBus, BusType, Chunked, Level, Spi, Word};
use glcd_draw::{AsyncBlit, Bands, Blanking, ByteOrder, FrameBuffer, Rotation, WireColor};
use glcd_tests::rect;
use ssd1963::format::{Lines16, Packed16};
use ssd1963::{Panel, Tearing};

/// The limit for any future on a 64-bit host, where pointers take twice what they do in firmware.
const LIMIT: usize = 1024;

/// A peripheral, an SPI device, a pin and a timer that do nothing but yield.
#[derive(Default)]
struct Idle<W = u8>(PhantomData<W>);

impl<W: Word> BusType for Idle<W> {
    type Word = W;
    type Error = Infallible;
}

impl<W: Word> AsyncBus for Idle<W> {
    async fn write(&mut self, _: Level, _: &[W]) -> Result<(), Infallible> {
        yield_now().await;
        Ok(())
    }
}

impl ErrorType for Idle {
    type Error = Infallible;
}

impl embedded_hal_async::spi::SpiDevice for Idle {
    async fn transaction(&mut self, _: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        yield_now().await;
        Ok(())
    }

    async fn write(&mut self, _: &[u8]) -> Result<(), Infallible> {
        yield_now().await;
        Ok(())
    }
}

impl embedded_hal::digital::ErrorType for Idle {
    type Error = Infallible;
}

impl embedded_hal::digital::OutputPin for Idle {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl embedded_hal_async::delay::DelayNs for Idle {
    async fn delay_ns(&mut self, _: u32) {}

    async fn delay_us(&mut self, _: u32) {}
}

const IDLE: Idle = Idle(PhantomData);

/// Runs `task` on another thread, with the bounds of `tokio::spawn`.
fn spawn(task: impl Future<Output = ()> + Send + 'static) {
    std::thread::spawn(|| block_on(task)).join().unwrap();
}

fn measured<F>(call: &str, future: F) -> F {
    let size = size_of::<F>();
    println!("{size:5} {}", call.split('(').next().unwrap());
    assert!(size <= LIMIT, "{call} takes {size} bytes");
    future
}

/// Awaits each call, and gives what the last returned.
macro_rules! run {
    ($($call:expr);+ $(;)?) => {{
        $(measured(stringify!($call), $call).await.unwrap());+
    }};
}

/// Everything that the three drivers share. A macro, since `Send` is known only for concrete types.
macro_rules! draw {
    ($display:ident, $color:ty) => {
        let (area, mut timer) = (rect(-1, 0, 4, 2), IDLE);
        let mut memory = [0; 8 * <$color>::BYTES];
        run! {
            $display.reset_async(&mut timer);
            $display.set_rotation_async(Rotation::Deg90);
            $display.set_inverted_async(true);
            $display.set_scroll_async(3);
            $display.clear_async(<$color>::RED);
            $display.fill_solid_async(&area, <$color>::RED);
            $display.fill_contiguous_async(&area, [<$color>::RED; 8]);
            $display.blit_raw_async(&area, &memory);
            $display.blit_bytes_async(&area, &memory, ByteOrder::LittleEndian);
        }
        let mut frame = FrameBuffer::new(rect(0, 0, 4, 2), &mut memory).unwrap();
        run!(frame.flush_async(&mut $display));
        let mut bands = Bands::new(&mut memory).unwrap();
        run!(
            bands.render_async(&mut $display, &area, <$color>::RED, |band| band
                .clear(<$color>::BLUE))
        );
    };
}

macro_rules! draw_words {
    ($display:ident) => {
        let (area, mut memory) = (rect(0, 0, 4, 2), [0; 8]);
        run!($display.blit_words_async(&area, &memory, ByteOrder::NATIVE));
        let mut frame = FrameBuffer::with_words(area, &mut memory).unwrap();
        run!(frame.flush_async(&mut $display));
        let mut bands = Bands::with_words(&mut memory).unwrap();
        run!(
            bands.render_async(&mut $display, &area, Rgb565::RED, |band| band
                .clear(Rgb565::BLUE))
        );
    };
}

#[test]
fn ls020() {
    spawn(async {
        let (builder, mut timer) = (ls020::Builder::new(Spi::new(IDLE, IDLE, vec![0; 64])), IDLE);
        let mut display = run!(builder.init_async(&mut timer));
        draw!(display, Rgb565);
        draw_words!(display);
        run! {
            display.send_command_async(&[0xEF90]);
            display.set_blanking_async(Blanking::Off);
            display.set_contrast_async(1);
            display.power_off_async();
            display.wake_async(&mut timer);
        }
    });
}

#[test]
fn ssd1332() {
    spawn(async {
        let (builder, mut timer) = (
            ssd1332::Builder::new(Spi::new(IDLE, IDLE, vec![0; 64]), IDLE),
            IDLE,
        );
        let mut display = run!(builder.init_async(&mut timer));
        draw!(display, Rgb565);
        draw_words!(display);
        run! {
            display.send_command_async(0xE3, &[]);
            display.set_blanking_async(Blanking::Off);
            display.set_contrast_async(1, 2, 3);
            display.set_master_current_async(1);
            display.set_gray_table_async(None);
            display.set_power_save_async(true);
            display.set_display_on_async(true);
        }
    });
}

#[test]
fn ssd1963_on_16_lines() {
    spawn(async {
        let builder = ssd1963::Builder::new(Idle::<u16>::default(), Panel::WINSTAR_320X240);
        let (builder, mut timer) = (builder.format(Lines16).color::<Rgb565>(), IDLE);
        let mut display = run!(builder.init_async(&mut timer));
        draw!(display, Rgb565);
        draw_words!(display);
        run! {
            display.send_command_async(0x00, &[]);
            display.set_backlight_async(1);
            display.set_tearing_async(Tearing::Off);
            display.set_display_on_async(true);
            display.sleep_async(&mut timer);
            display.wake_async(&mut timer);
        }
    });
}

#[test]
fn ssd1963_packed_through_a_chunk_buffer() {
    spawn(async {
        let bus = Chunked::new(Idle::<u16>::default(), vec![0; 900]);
        let (builder, mut timer) = (
            ssd1963::Builder::new(bus, Panel::WINSTAR_320X240).format(Packed16),
            IDLE,
        );
        let mut display = run!(builder.init_async(&mut timer));
        draw!(display, Rgb888);
    });
}
