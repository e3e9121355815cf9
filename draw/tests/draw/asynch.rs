//! The async twins: the same pictures, cancellation, and drawing while a band is sent.

use std::cell::Cell;
use std::pin::pin;
use std::task::{Context, Waker};

use embassy_futures::{block_on, yield_now};
use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use glcd_draw::ByteOrder::{self, BigEndian, LittleEndian};
use glcd_draw::driver::{Area, AsyncSurface, Lines, RawSurface, Screen, Surface};
use glcd_draw::{AsyncBlit, Band, Bands, Blit, WrongLength};

use crate::bands::{AREAS, MEMORY_SIZES, broken, expected, scene};
use crate::blit::numbered_in;
use crate::clipping::counter;
use crate::dirty::{FAR_APART, fill, flush, with_flushed};
use crate::panel::{Failure, Panel, small};
use crate::reference::{nearby, rect};

/// A [`Panel`] behind a bus that yields once in every transfer, and takes the data after that.
struct Dma<'a> {
    panel: &'a mut Panel,
    sending: &'a Cell<bool>,
}

impl Dma<'_> {
    async fn transfer(&mut self, name: &'static str) -> Result<Area, Failure> {
        self.sending.set(true);
        yield_now().await;
        self.sending.set(false);
        let (_, area) = self
            .panel
            .calls
            .pop()
            .filter(|call| call.0 == "open")
            .unwrap();
        self.panel.call(name, area).map(|()| area)
    }
}

impl Screen for Dma<'_> {
    fn bounds(&self) -> Area {
        self.panel.bounds
    }

    fn epoch(&self) -> u16 {
        self.panel.epoch
    }
}

impl AsyncSurface for Dma<'_> {
    type Color = Rgb565;
    type Error = Failure;

    async fn paint_area(&mut self, area: Area, color: Rgb565) -> Result<(), Failure> {
        self.panel.fill_area(area, color)
    }

    async fn open_area(&mut self, area: Area) -> Result<(), Failure> {
        yield_now().await;
        self.panel.call("open", area)
    }

    async fn send_colors(
        &mut self,
        mut colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), Failure> {
        let area = self.transfer("stream").await?;
        self.panel.put_all(area, &mut colors);
        Ok(())
    }

    async fn send_lines(&mut self, lines: Lines<'_>) -> Result<(), Failure> {
        let area = self.transfer("copy").await?;
        self.panel.put_lines(area, lines);
        Ok(())
    }

    fn length_error(cause: WrongLength) -> Failure {
        <Panel>::wrong_length(cause)
    }
}

fn run<T>(panel: &mut Panel, task: impl AsyncFnOnce(&mut Dma<'_>) -> T) -> T {
    block_on(task(&mut Dma {
        panel,
        sending: &Cell::new(false),
    }))
}

/// Draws blocking on the first display, and async on the second.
type Twins<'a> = &'a dyn Fn(&mut Panel, &mut Panel) -> [Result<(), Failure>; 2];

#[test]
fn every_drawing_makes_the_calls_of_its_blocking_twin() {
    for area in nearby() {
        let (bytes, words) = numbered_in(BigEndian, area.size.width * area.size.height);
        let (mut blocking, mut twin) = (small(), small());
        let mut agree = |draw: Twins<'_>| {
            assert_eq!(draw(&mut blocking, &mut twin), [Ok(()); 2]);
            assert_eq!(
                (&twin.glass, &twin.calls),
                (&blocking.glass, &blocking.calls),
                "{area:?}"
            );
            assert_eq!(twin.slices, blocking.slices);
        };
        let (blue, red) = (Rgb565::BLUE, Rgb565::RED);
        agree(&|a, b| [a.clear(blue), run(b, async |b| b.clear_async(blue).await)]);
        agree(&|a, b| {
            [
                a.fill_solid(&area, red),
                run(b, async |b| b.fill_solid_async(&area, red).await),
            ]
        });
        agree(&|a, b| {
            [
                a.blit_raw(&area, &bytes),
                run(b, async |b| b.blit_raw_async(&area, &bytes).await),
            ]
        });
        for order in [LittleEndian, BigEndian] {
            agree(&|a, b| {
                let twin = run(b, async |b| b.blit_bytes_async(&area, &bytes, order).await);
                [a.blit_bytes(&area, &bytes, order), twin]
            });
        }
        for order in [LittleEndian, BigEndian] {
            agree(&|a, b| {
                let twin = run(b, async |b| b.blit_words_async(&area, &words, order).await);
                [a.blit_words(&area, &words, order), twin]
            });
        }
        agree(&|a, b| {
            let (mut first, mut second) = (counter(40), counter(40));
            let twin = run(b, async |b| {
                b.fill_contiguous_async(&area, &mut second).await
            });
            let outcomes = [a.fill_contiguous(&area, &mut first), twin];
            assert_eq!(second.next, first.next);
            outcomes
        });
    }
}

#[test]
fn the_wrong_length_is_an_error() {
    let (mut panel, area) = (small(), rect(0, 0, 3, 2));
    let outcomes = run(&mut panel, async |dma| {
        let words = dma
            .blit_words_async(&area, &[0; 5], ByteOrder::NATIVE)
            .await;
        [dma.blit_raw_async(&area, &[0; 5]).await, words]
    });
    assert_eq!(
        outcomes,
        [12, 6].map(|expected| Err(Failure::Length {
            expected,
            actual: 5
        }))
    );
    assert_eq!(panel.trace(), "");
}

#[test]
fn a_flush_that_is_dropped_or_fails_anywhere_loses_nothing() {
    // Each of the three areas has two awaits, and two calls that can fail.
    for (step, dropped) in (0..=6).flat_map(|step| [(step, true), (step, false)]) {
        with_flushed(|frame, panel| {
            fill(frame, &FAR_APART);
            if dropped {
                let mut dma = Dma {
                    panel,
                    sending: &Cell::new(false),
                };
                let mut flushing = pin!(frame.flush_async(&mut dma));
                for _ in 0..=step {
                    let _ = flushing
                        .as_mut()
                        .poll(&mut Context::from_waker(Waker::noop()));
                }
            } else {
                panel.fails_after = Some(step);
                assert_eq!(
                    run(panel, async |dma| frame.flush_async(dma).await).is_ok(),
                    step == 6
                );
                panel.fails_after = None;
            }
            assert_eq!(frame.is_dirty(), step < 6);
            let (sent, next) = (panel.trace(), flush(frame, panel));
            if step == 6 {
                assert_eq!(sent, "copy 0,0-1,1; copy 50,20-51,21; copy 98,38-99,39");
            }
            assert_eq!(next, if step < 6 { "copy 0,0-99,39" } else { "" });
        });
    }
}

#[test]
fn a_flush_after_a_reset_sends_everything() {
    with_flushed(|frame, panel| {
        panel.epoch = 1;
        run(panel, async |dma| frame.flush_async(dma).await).unwrap();
        assert_eq!(panel.trace(), "copy 0,0-99,39");
    });
}

#[test]
fn every_band_but_the_first_is_drawn_while_another_is_sent() {
    for (area, len) in AREAS[1..]
        .iter()
        .flat_map(|area| MEMORY_SIZES.map(|len| (area, len)))
    {
        let (mut panel, mut memory) = (Panel::new(24, 16), vec![0xEE; len]);
        let (sending, mut overlapped) = (&Cell::new(false), Vec::new());
        let watched = |band: &mut Band<'_, Rgb565>| {
            overlapped.push(sending.get());
            scene(band)
        };
        let (mut bands, mut dma) = (
            Bands::new(&mut memory).unwrap(),
            Dma {
                panel: &mut panel,
                sending,
            },
        );
        block_on(bands.render_async(&mut dma, area, Rgb565::BLUE, watched)).unwrap();
        assert_eq!(panel.glass, expected(area), "{area:?} in {len} bytes");
        assert_eq!(panel.pixels, panel.glass.drawn());
        assert!((0..panel.calls.len()).map(|band| band > 0).eq(overlapped));
    }
}

#[test]
fn an_error_stops_the_render_after_the_band_that_is_on_its_way() {
    let (mut panel, mut memory, area) = (small(), [0; 20], rect(0, 0, 5, 4));
    let mut bands = Bands::new(&mut memory).unwrap();
    let mut render = |panel: &mut Panel| {
        run(panel, async |dma| {
            bands.render_async(dma, &area, Rgb565::RED, broken).await
        })
    };
    assert_eq!(
        render(&mut panel),
        Err(Failure::Length {
            expected: 2,
            actual: 3
        })
    );
    assert_eq!(panel.trace(), "copy 0,0-4,0");
    for calls in 0..2 {
        panel.fails_after = Some(calls);
        assert_eq!((render(&mut panel), panel.pixels), (Err(Failure::Bus), 0));
    }
}
