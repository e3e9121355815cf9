//! `fill_contiguous` draws and consumes what embedded-graphics' default does, on every target.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use glcd_draw::{Band, Bands, FrameBuffer};
use glcd_tests::controllers::{self, Ssd1963};
use glcd_tests::scenes::around_the_edges;
use glcd_tests::{Bench, Call, Canvas, Frame, Noise, Op, Pen, Rig, rect};

/// Endless noise that counts what is taken from it, and gives `hint` as its `size_hint`.
struct Decoder {
    taken: u64,
    hint: (usize, Option<usize>),
}

fn noise() -> Noise {
    Noise::endless(7)
}

impl Decoder {
    fn new() -> Self {
        Self {
            taken: 0,
            hint: (0, None),
        }
    }
}

impl Iterator for Decoder {
    type Item = Rgb888;

    fn next(&mut self) -> Option<Rgb888> {
        self.taken += 1;
        assert!(
            self.taken < 1 << 20,
            "an endless iterator is run to its end"
        );
        noise().at(self.taken - 1)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.hint
    }
}

/// A target with only `draw_iter`, so that its fills are embedded-graphics' defaults.
struct Defaults(Vec<Pixel<Rgb888>>);

impl OriginDimensions for Defaults {
    fn size(&self) -> Size {
        Size::zero()
    }
}

impl DrawTarget for Defaults {
    type Color = Rgb888;
    type Error = ();

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(&mut self, pixels: I) -> Result<(), ()> {
        self.0.extend(pixels);
        Ok(())
    }
}

/// Strips from one decoder: inside, over each edge and corner, wholly hidden, and empty.
fn strips(screen: Size) -> Vec<Rectangle> {
    let hidden = [rect(-40, 3, 16, 8), rect(3, 5000, 16, 8), rect(4, 4, 0, 9)];
    let edges = around_the_edges(screen, Size::new(16, 8));
    let inside = [rect(9, 9, 16, 8), rect(9, 17, 16, 8)];
    edges.into_iter().chain(hidden).chain(inside).collect()
}

/// Draws the strips from one decoder. Returns how much of it was taken after each.
fn draw_strips<D: DrawTarget<Color = Rgb888>>(target: &mut D, screen: Size) -> Vec<u64> {
    let mut decoder = Decoder::new();
    let draw = |area: &Rectangle| {
        assert!(target.fill_contiguous(area, decoder.by_ref()).is_ok());
        decoder.taken
    };
    strips(screen).iter().map(draw).collect()
}

fn expected(screen: Size) -> (Vec<u64>, Op) {
    let mut defaults = Defaults(Vec::new());
    (draw_strips(&mut defaults, screen), Op::Pixels(defaults.0))
}

fn rigs() -> impl Iterator<Item = Rig> {
    let twins = controllers::with_async()
        .into_iter()
        .map(|rig| rig.asynch());
    controllers::usual().into_iter().chain(twins)
}

#[test]
fn strips_from_one_decoder_are_drawn_directly_as_by_default() {
    for rig in rigs().flat_map(|rig| rig.rotations().into_iter().take(2)) {
        let mut bench = rig.start();
        let screen = bench.area().size;
        let (taken, pixels) = expected(screen);
        assert_eq!(draw_strips(&mut Pen(&mut bench), screen), taken, "{rig:?}");
        bench.expect(&pixels);
        bench.check(&"strips");
    }
}

#[test]
fn strips_from_one_decoder_are_drawn_in_a_frame_buffer_as_by_default() {
    for rig in controllers::in_color() {
        let (mut bench, mut memory) = (rig.start(), Vec::new());
        let screen = bench.area();
        let (taken, pixels) = expected(screen.size);
        let mut frame = Frame::new(rig.depth, screen, &mut memory).unwrap();
        assert_eq!(draw_strips(&mut Pen(&mut frame), screen.size), taken);
        bench.call(Call::Flush(&mut frame)).unwrap();
        bench.expect(&pixels);
        bench.check(&"buffered strips");
    }
}

#[test]
fn strips_from_one_decoder_are_drawn_in_bands_as_by_default() {
    let screen = rect(0, 0, 48, 40);
    let (taken, Op::Pixels(pixels)) = expected(screen.size) else {
        unreachable!()
    };
    let [mut banded, mut direct] = [[0_u8; 48 * 40 * 3]; 2];
    let mut frame = FrameBuffer::new(screen, &mut direct).unwrap();
    frame.draw_iter(pixels).unwrap();

    // Bands of three rows, and bands that are a part of one.
    for bytes in [48 * 3 * 3, 100] {
        let mut display = FrameBuffer::new(screen, &mut banded).unwrap();
        display.clear(Rgb888::RED).unwrap();
        let mut memory = vec![0_u8; bytes];
        let mut bands = Bands::new(&mut memory).unwrap();
        let scene = |band: &mut Band<'_, Rgb888>| {
            assert_eq!(draw_strips(band, screen.size), taken);
            Ok(())
        };
        bands
            .render(&mut display, &screen, Rgb888::BLACK, scene)
            .unwrap();
        assert_eq!(display.as_bytes(), frame.as_bytes());
    }
}

fn fills_despite_false_hints(bench: &mut Bench) {
    for area in [rect(3, 4, 7, 5), rect(-2, 12, 7, 5)] {
        for claimed in [0, 1, 35, 1000] {
            let mut decoder = Decoder::new();
            decoder.hint = (claimed, Some(claimed));
            bench.call(Call::Stream(area, &mut decoder)).unwrap();
            assert_eq!(decoder.taken, 35, "{:?}", bench.rig);
            bench.expect(&Op::Stream(area, noise()));
        }
    }
    bench.check(&"false hints");
}

#[test]
fn a_false_size_hint_changes_nothing() {
    let wirings = Rig::new(Ssd1963::TINY).wirings();
    for rig in rigs().chain(wirings) {
        fills_despite_false_hints(&mut rig.start());
    }
}
