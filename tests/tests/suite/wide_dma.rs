//! An 800 x 480 SSD1963 fed by DMA: which memory the DMA is given, and what is drawn meanwhile.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use embassy_futures::{block_on, yield_now};
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use glcd_bus::{AsyncBus, Bus, BusType, Chunked, LendBus, Level, Word};
use glcd_draw::{AsyncBlit, Bands, Blit, ByteOrder, FrameBuffer};
use glcd_sim::Sim;
use glcd_tests::rect;
use ssd1963::format::Lines16;
use ssd1963::{Builder, Panel, Ssd1963};

/// The address and the length of each slice of pixels, and whether one is on its way.
#[derive(Default)]
struct Log {
    slices: RefCell<Vec<(usize, usize)>>,
    words_in_flight: Cell<usize>,
}

fn place<W>(words: &[W]) -> (usize, usize) {
    (words.as_ptr().addr(), words.len())
}

/// A peripheral with nothing but `write`: it can neither swap bytes nor repeat a word.
struct Dma<W> {
    wires: glcd_sim::MemoryBus,
    log: Rc<Log>,
    /// The words of a transfer that was started while the bus was lent.
    queued: Vec<W>,
}

impl<W: Word> Dma<W> {
    fn strobe(
        &mut self,
        level: Level,
        mut words: impl Iterator<Item = W>,
    ) -> Result<(), glcd_sim::Error> {
        words.try_for_each(|word| self.wires.write_cycle(level == Level::High, word.into()))
    }

    fn note(&self, words: &[W]) {
        // No command has this many parameters.
        if words.len() > 8 {
            self.log.slices.borrow_mut().push(place(words));
        }
    }

    fn start(&mut self, words: &[W]) {
        self.note(words);
        self.log.words_in_flight.set(words.len());
        self.queued = words.to_vec();
    }

    fn finish(&mut self) -> nb::Result<(), glcd_sim::Error> {
        self.log.words_in_flight.set(0);
        let words = std::mem::take(&mut self.queued);
        Ok(self.strobe(Level::High, words.into_iter())?)
    }
}

impl<W: Word> BusType for Dma<W> {
    type Word = W;
    type Error = glcd_sim::Error;
}

impl<W: Word> Bus for Dma<W> {
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [W; N]>,
    ) -> Result<(), Self::Error> {
        self.strobe(level, groups.flatten())
    }

    fn write(&mut self, level: Level, words: &[W]) -> Result<(), Self::Error> {
        self.note(words);
        self.strobe(level, words.iter().copied())
    }
}

impl<W: Word> LendBus for Dma<W> {
    fn prepare(&mut self, _: Level) -> Result<(), Self::Error> {
        Ok(())
    }
}

impl<W: Word> AsyncBus for Dma<W> {
    async fn write(&mut self, level: Level, words: &[W]) -> Result<(), Self::Error> {
        self.log.words_in_flight.set(words.len());
        yield_now().await;
        self.log.words_in_flight.set(0);
        Bus::write(self, level, words)
    }
}

fn module<W>() -> (Sim, Dma<W>, Rc<Log>) {
    let (sim, log) = (
        Sim::new(glcd_sim::Ssd1963::new(800, 480).bgr(true)),
        Rc::<Log>::default(),
    );
    let wires = sim.memory_bus(Duration::from_nanos(400));
    (
        sim,
        Dma {
            wires,
            log: log.clone(),
            queued: Vec::new(),
        },
        log,
    )
}

type Display = Ssd1963<Dma<u16>, glcd_bus::NoPin, Rgb565, Lines16>;

fn on_16_lines() -> (Sim, Display, Rc<Log>) {
    let (sim, bus, log) = module();
    let builder = Builder::new(bus, PANEL).format(Lines16).color();
    let display = builder.init(&mut sim.delay()).unwrap();
    (sim, display, log)
}

const PANEL: Panel = Panel::BUYDISPLAY_800X480;
const SUN: Circle = Circle::new(Point::new(300, 35), 101);

fn sun<D: DrawTarget<Color = Rgb565>>(target: &mut D) -> Result<(), D::Error> {
    SUN.into_styled(PrimitiveStyle::with_fill(Rgb565::RED))
        .draw(target)
}

/// The first `rows` show the sun in a blue sky.
fn assert_sun(sim: &Sim, rows: u32) {
    let glass = sim.glass();
    for (point, &pixel) in rect(0, 0, 800, rows).points().zip(glass.pixels()) {
        let color = if SUN.contains(point) {
            Rgb888::RED
        } else {
            Rgb888::BLUE
        };
        assert_eq!(pixel, [color.r(), color.g(), color.b()], "{point}");
    }
    sim.assert_clean();
}

#[test]
fn async_bands_are_one_slice_each_and_all_but_the_last_overlap_drawing() {
    let (sim, mut display, log) = on_16_lines();
    let (mut memory, mut overlapped) = (vec![0; 2 * 800 * 10], 0);
    let mut bands = Bands::with_words(&mut memory).unwrap();
    block_on(
        bands.render_async(&mut display, &rect(0, 0, 800, 480), Rgb565::BLUE, |band| {
            overlapped += log.words_in_flight.get();
            sun(band)
        }),
    )
    .unwrap();
    assert_eq!(
        log.slices.take(),
        [place(&memory[..8000]), place(&memory[8000..])].repeat(24)
    );
    assert_eq!(overlapped, 800 * 470);
    assert_sun(&sim, 480);
}

#[test]
fn lent_bands_take_turns_from_one_frame_to_the_next() {
    let (sim, mut display, log) = on_16_lines();
    let (mut memory, mut overlapped) = (vec![0; 2 * 800 * 50], 0);
    let mut bands = Bands::with_words(&mut memory).unwrap();
    // Three bands a frame, so the second frame must begin in the second half.
    for sky in [Rgb565::GREEN, Rgb565::BLUE] {
        bands
            .render_with(
                &mut display,
                &rect(0, 0, 800, 150),
                sky,
                |band| {
                    overlapped += log.words_in_flight.get();
                    sun(band)
                },
                |display, area, words| {
                    nb::block!(display.reclaim(Dma::finish))?;
                    display.lend(area).map(|dma| dma.start(words))
                },
            )
            .unwrap();
    }
    display.reclaim(Dma::finish).unwrap();
    assert_eq!(
        log.slices.take(),
        [place(&memory[..40_000]), place(&memory[40_000..])].repeat(3)
    );
    assert_eq!(overlapped, 5 * 40_000);
    assert_sun(&sim, 150);
}

#[test]
fn blocking_bands_blits_and_every_kind_of_flush_are_uncopied() {
    let (sim, mut display, log) = on_16_lines();
    let (area, mut memory) = (rect(0, 0, 800, 140), vec![0x07E0; 800 * 140]);
    let whole = [place(&memory)];

    display
        .blit_words(&area, &memory, ByteOrder::NATIVE)
        .unwrap();
    assert_eq!(
        (&log.slices.take()[..], sim.glass().pixel(799, 139)),
        (&whole[..], [0, 255, 0])
    );

    Bands::with_words(&mut memory)
        .unwrap()
        .render(&mut display, &area, Rgb565::BLUE, |band| sun(band))
        .unwrap();
    assert_eq!(log.slices.take(), whole);
    assert_sun(&sim, 140);

    let mut frame = FrameBuffer::with_words(area, &mut memory).unwrap();
    frame.clear(Rgb565::BLACK).unwrap();
    frame.flush(&mut display).unwrap();
    frame.clear(Rgb565::BLUE).unwrap();
    block_on(frame.flush_async(&mut display)).unwrap();
    assert_eq!(log.slices.take(), whole.repeat(2));

    sun(&mut frame).unwrap();
    frame
        .flush_with(&mut display, |display, area, words| {
            nb::block!(display.reclaim(Dma::finish))?;
            display.lend(area).map(|dma| dma.start(words))
        })
        .unwrap();
    display.reclaim(Dma::finish).unwrap();
    assert_eq!(
        log.slices.take(),
        [place(&frame.as_words()[800 * 35..800 * 136])]
    );
    assert_eq!(frame.as_words()[800 * 85 + 350], 0xF800);
    assert_sun(&sim, 140);
}

#[test]
fn rgb565_on_8_lines_and_async_fills_go_in_pieces_as_large_as_the_lent_memory() {
    let (sim, bus, log) = module::<u8>();
    let mut chunk = vec![0; 3 * 800 * 10];
    let piece = place(&chunk);
    let builder = Builder::new(Chunked::new(bus, &mut chunk[..]), PANEL).color::<Rgb565>();
    block_on(async {
        let mut display = builder.init_async(&mut sim.delay()).await.unwrap();
        log.slices.take();
        display
            .fill_solid_async(&rect(0, 0, 800, 30), Rgb565::WHITE)
            .await
            .unwrap();
        assert_eq!(log.slices.take(), [piece; 3]);

        let (mut memory, mut overlapped) = (vec![0; 2 * 800 * 10], 0);
        let mut bands = Bands::with_words(&mut memory).unwrap();
        bands
            .render_async(&mut display, &rect(0, 0, 800, 140), Rgb565::BLUE, |band| {
                overlapped += log.words_in_flight.get();
                sun(band)
            })
            .await
            .unwrap();
        assert_eq!(log.slices.take(), [piece; 14]);
        assert_eq!(overlapped, 3 * 800 * 130);
    });
    assert_sun(&sim, 140);
}
