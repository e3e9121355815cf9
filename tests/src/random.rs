//! Random scenes, with arguments that favour the edges of the screen and of `i32`.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use fastrand::Rng;
use glcd_draw::{Blanking, Rotation};

use crate::scenes::far_corner;
use crate::{Art, Depth, Form, Noise, Op, Setting, rect};

/// A seeded source of ops.
pub struct Dice {
    rng: Rng,
    screen: Size,
}

impl Dice {
    /// The same seed gives the same ops.
    pub fn new(seed: u64) -> Self {
        Self {
            rng: Rng::with_seed(seed),
            screen: Size::zero(),
        }
    }

    /// One of `choices`.
    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())].clone()
    }

    /// Any op, for a screen of this size.
    pub fn op(&mut self, screen: Size) -> Op {
        self.screen = screen;
        match self.rng.u8(..40) {
            0..=8 => Op::Set(self.setting()),
            9..=10 => Op::Recolor(self.pick(&[Depth::Bits8, Depth::Bits16, Depth::Bits24])),
            11..=12 => {
                let area = self.small_area();
                let area = Rectangle::new(
                    area.top_left.component_max(Point::zero()),
                    area.size + Size::new(1, 1),
                );
                Op::Buffered(
                    area,
                    self.several(1..4, |dice| dice.several(0..5, Self::drawing)),
                )
            }
            13 => {
                let area = self.small_area();
                let memory = (area.size.width * area.size.height) as usize / self.rng.usize(1..3)
                    + self.rng.usize(6..100);
                Op::Banded {
                    memory,
                    area,
                    background: self.color(),
                    scene: self.several(0..3, Self::drawing),
                }
            }
            _ => self.drawing(),
        }
    }

    fn several<T>(
        &mut self,
        count: std::ops::Range<usize>,
        mut one: impl FnMut(&mut Self) -> T,
    ) -> Vec<T> {
        (0..self.rng.usize(count)).map(|_| one(self)).collect()
    }

    fn setting(&mut self) -> Setting {
        // Blanking and display-off are rare, since they hide drawing mistakes.
        let seldom = self.rng.u8(..4) == 0;
        match self.rng.u8(..28) {
            0..=6 => Setting::Rotate(self.pick(&Rotation::ALL)),
            7..=11 => Setting::RawCommand(self.rng.u8(..)),
            12..=13 => Setting::Invert(self.rng.bool()),
            14..=15 if seldom => Setting::Blank(self.pick(&[Blanking::Black, Blanking::White])),
            14..=15 => Setting::Blank(Blanking::Off),
            16 => Setting::Show(!seldom),
            17..=18 => Setting::Scroll(self.rng.u16(..)),
            19..=20 => {
                Setting::ScrollBetween(self.rng.u16(..24), self.rng.u16(..24), self.rng.u16(..))
            }
            21 => Setting::Tune(self.rng.u8(..)),
            22 => Setting::Flush,
            23..=26 => Setting::FlushSteps(self.rng.u8(..)),
            _ => self.pick(&[Setting::Sleep, Setting::PowerCycle, Setting::Reset]),
        }
    }

    fn drawing(&mut self) -> Op {
        let seed = self.rng.u64(..1_000);
        match self.rng.u8(..50) {
            0 => Op::Clear(self.color()),
            1..=12 => Op::Fill(self.area(), self.color()),
            13..=20 => Op::Pixels(self.several(0..6, Self::run).concat()),
            21..=33 => {
                let area = self.area();
                let exact = u64::from(area.size.width) * u64::from(area.size.height);
                let lengths = [
                    0,
                    1,
                    exact.saturating_sub(1),
                    exact,
                    exact,
                    exact + 1,
                    self.rng.u64(..=exact),
                    self.rng.u64(exact..),
                ];
                let noise = [
                    Noise::endless(seed),
                    Noise::new(seed, self.pick(&lengths)),
                    Noise::new(seed, self.pick(&lengths)),
                ];
                Op::Stream(area, self.pick(&noise))
            }
            34..=41 => Op::Blit(self.data_area(), seed, self.pick(&Form::ALL)),
            42..=46 => self.window(seed),
            _ => Op::Art(self.pick(&Art::SMALL), self.small_area().top_left),
        }
    }

    fn window(&mut self, seed: u64) -> Op {
        let area = self.area();
        let mut room = area.size.width.saturating_mul(area.size.height) as usize;
        let row = area.size.width.min(100) as usize;
        let cuts = self.several(0..8, |dice| {
            let lengths = [
                row,
                3 * row,
                dice.rng.usize(..=2 * row),
                dice.rng.usize(..5),
            ];
            let len = dice.pick(&lengths).min(room);
            room -= len;
            (len, dice.rng.bool().then(|| dice.pick(&Form::ALL)))
        });
        Op::Window(area, seed, cuts)
    }

    /// Neighbouring pixels that change their direction and colour now and then.
    fn run(&mut self) -> Vec<Pixel<Rgb888>> {
        let steps = [
            (1, 0),
            (0, 1),
            (-1, 0),
            (0, -1),
            (1, 0),
            (0, 1),
            (1, 1),
            (0, 0),
            (-2, 1),
        ];
        let (mut at, mut color, mut step) = (self.point(), self.color(), self.pick(&steps));
        let restless = self.pick(&[1, 3, 30]);
        self.several(1..50, |dice| {
            let pixel = Pixel(at, color);
            if dice.rng.u8(..restless) == 0 {
                color = dice.color();
            }
            if dice.rng.u8(..12) == 0 {
                step = dice.pick(&steps);
            }
            at = Point::new(at.x.wrapping_add(step.0), at.y.wrapping_add(step.1));
            pixel
        })
    }

    fn color(&mut self) -> Rgb888 {
        let [r, g, b, _] = self.rng.u32(..).to_be_bytes();
        self.pick(&[
            Rgb888::BLACK,
            Rgb888::WHITE,
            Rgb888::new(r, r, r),
            Rgb888::new(r, g, b),
            Rgb888::new(b, r, g),
        ])
    }

    fn coordinate(&mut self, len: i32) -> i32 {
        let near = self.rng.i32(-3..=3);
        match self.rng.u8(..24) {
            0 => self.rng.i32(..),
            1 => self.pick(&[i32::MIN + 3, i32::MAX - 3, 65_536, -65_536, 32_768, 256]) + near,
            2..=4 => near,
            5..=7 => len + near,
            // The edges of a KS0108's pages and chips.
            8..=10 => self.pick(&[8, 64]) * self.rng.i32(0..4),
            _ => self.rng.i32(-20..len),
        }
    }

    fn point(&mut self) -> Point {
        let end = far_corner(self.screen);
        Point::new(self.coordinate(end.x), self.coordinate(end.y))
    }

    /// A side that begins at `start`: short, as long as the screen, huge, or just reaching the screen.
    fn side(&mut self, start: i32, screen: u32) -> u32 {
        match self.rng.u8(..16) {
            _ if start < -100 && self.rng.u8(..4) != 0 => start.unsigned_abs() + self.rng.u32(..40),
            0 => self.pick(&[
                0,
                0,
                65_536,
                65_539,
                u32::MAX / 2,
                u32::MAX / 2 + 1,
                u32::MAX,
            ]),
            1 => self.rng.u32(..),
            2 => screen + self.rng.u32(..3),
            3..=4 => 1,
            5..=6 => self.pick(&[8, 16, 64]),
            _ => self.rng.u32(..40),
        }
    }

    fn area(&mut self) -> Rectangle {
        let Point { x, y } = self.point();
        rect(
            x,
            y,
            self.side(x, self.screen.width),
            self.side(y, self.screen.height),
        )
    }

    /// Anywhere, but small enough for its pixels to be held in memory.
    fn data_area(&mut self) -> Rectangle {
        let Rectangle { top_left, size } = self.area();
        Rectangle::new(
            top_left,
            size.component_min(self.pick(&[
                Size::new(330, 17),
                Size::new(17, 330),
                Size::new(48, 48),
            ])),
        )
    }

    fn small_area(&mut self) -> Rectangle {
        let end = far_corner(self.screen);
        rect(
            self.rng.i32(-30..end.x),
            self.rng.i32(-30..end.y),
            self.rng.u32(..60),
            self.rng.u32(..60),
        )
    }
}
