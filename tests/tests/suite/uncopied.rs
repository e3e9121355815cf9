//! Slices reach the HAL as they are, so that its DMA can take them while the processor draws.

use std::fmt::Debug;

use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use glcd_draw::{AsyncBlit, Bands, Blit, ByteOrder, FrameBuffer};
use glcd_sim::{Interface, Sim};
use glcd_tests::rect;
use ssd1963::{Panel, format::Lines16};

use crate::spy::{self, Seen};

const RED: [u8; 3] = [0xFF, 0, 0];

fn ls020() -> Sim {
    Sim::new(glcd_sim::Ls020::new().strict_pauses(true))
}

fn ssd1332() -> Sim {
    Sim::new(glcd_sim::Ssd1332::new(Interface::Spi))
}

fn red_bytes(pixels: usize) -> Vec<u8> {
    [0xF8, 0x00].repeat(pixels)
}

fn blit_is_one_write(
    display: &mut impl Blit<Color = Rgb565, Error: Debug>,
    sim: &Sim,
    seen: &Seen,
) {
    let screen = display.bounding_box();
    let frame = red_bytes(screen.points().count());
    display.blit_raw(&screen, &frame).unwrap();
    assert_eq!(seen.times(&frame), 1);
    assert!(sim.glass().pixels().iter().all(|&pixel| pixel == RED));
    sim.assert_clean();
}

#[test]
fn a_blocking_raw_blit_is_one_uncopied_spi_write() {
    let sim = ls020();
    let (bus, seen) = spy::spi::<false>(&sim);
    blit_is_one_write(
        &mut ls020::Builder::new(bus).init(&mut sim.delay()).unwrap(),
        &sim,
        &seen,
    );

    let sim = ssd1332();
    let (bus, seen) = spy::spi::<false>(&sim);
    blit_is_one_write(
        &mut ssd1332::Builder::new(bus, sim.delay())
            .init(&mut sim.delay())
            .unwrap(),
        &sim,
        &seen,
    );
}

/// A blit, a clipped blit and a flush are uncopied, and bands are drawn while others are sent.
async fn suits_dma(
    display: &mut impl AsyncBlit<Color = Rgb565, Error: Debug>,
    sim: &Sim,
    seen: &Seen,
) {
    let picture = red_bytes(8 * 3);
    display
        .blit_raw_async(&rect(1, 1, 8, 3), &picture)
        .await
        .unwrap();
    assert_eq!(seen.times(&picture), 1);
    display
        .blit_raw_async(&rect(-2, 5, 8, 3), &picture)
        .await
        .unwrap();
    assert!(picture.chunks(16).all(|row| seen.times(&row[4..]) == 1));

    let mut memory = red_bytes(8 * 3);
    let mut frame = FrameBuffer::new(rect(20, 1, 8, 3), &mut memory).unwrap();
    frame.flush_async(display).await.unwrap();
    assert_eq!(seen.times(frame.as_bytes()), 1);

    let (mut memory, mut overlapped) = ([0; 2 * 16], Vec::new());
    let scene = |_: &mut glcd_draw::Band<'_, Rgb565>| {
        overlapped.push(seen.sending.get());
        Ok(())
    };
    Bands::new(&mut memory)
        .unwrap()
        .render_async(display, &rect(30, 0, 8, 4), Rgb565::RED, scene)
        .await
        .unwrap();
    assert_eq!(overlapped, [false, true, true, true]);
    assert_eq!(
        [seen.times(&memory[..16]), seen.times(&memory[16..])],
        [2, 2]
    );

    assert_eq!(
        sim.glass()
            .pixels()
            .iter()
            .filter(|&&pixel| pixel == RED)
            .count(),
        24 + 18 + 24 + 32
    );
    sim.assert_clean();
}

#[test]
fn async_only_spi_gets_slices_uncopied_and_overlaps_drawing() {
    block_on(async {
        let sim = ls020();
        let (bus, seen) = spy::spi::<true>(&sim);
        suits_dma(
            &mut ls020::Builder::new(bus)
                .init_async(&mut sim.delay())
                .await
                .unwrap(),
            &sim,
            &seen,
        )
        .await;

        let sim = ssd1332();
        let (bus, seen) = spy::spi::<true>(&sim);
        suits_dma(
            &mut ssd1332::Builder::new(bus, sim.delay())
                .init_async(&mut sim.delay())
                .await
                .unwrap(),
            &sim,
            &seen,
        )
        .await;
    });
}

#[test]
fn an_async_bus_of_16_lines_gets_bytes_and_words_uncopied_and_overlaps_drawing() {
    block_on(async {
        let sim = Sim::new(glcd_sim::Ssd1963::new(480, 272));
        let (bus, seen) = spy::peripheral::<u16>(&sim);
        let builder = ssd1963::Builder::new(bus, Panel::LB04301_480X272)
            .format(Lines16)
            .color::<Rgb565>();
        let mut display = builder.init_async(&mut sim.delay()).await.unwrap();
        suits_dma(&mut display, &sim, &seen).await;

        let words = [0x07E0, 0x001F];
        display
            .blit_words_async(&rect(0, 20, 2, 1), &words, ByteOrder::NATIVE)
            .await
            .unwrap();
        assert_eq!(seen.times(&words), 1);
        assert_eq!(sim.glass().crop(0, 20, 3, 1).to_ascii(), ["GBK"]);
    });
}

#[test]
fn an_async_bus_of_8_lines_gets_rgb888_uncopied() {
    block_on(async {
        let sim = Sim::new(glcd_sim::Ssd1963::new(320, 240).mirror_x(true));
        let (bus, seen) = spy::peripheral::<u8>(&sim);
        let mut display = ssd1963::Builder::new(bus, Panel::WINSTAR_320X240)
            .init_async(&mut sim.delay())
            .await
            .unwrap();
        let bytes = [0, 0xFF, 0, 0, 0, 0xFF];
        display
            .blit_raw_async(&rect(0, 0, 2, 1), &bytes)
            .await
            .unwrap();
        assert_eq!(seen.times(&bytes), 1);
        assert_eq!(sim.glass().crop(0, 0, 3, 1).to_ascii(), ["GBK"]);
        sim.assert_clean();
    });
}
