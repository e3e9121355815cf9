//! Fixed scenes.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use glcd_draw::{Blanking, Rotation};

use crate::{Art, Form, Noise, Op, Setting, rect};

/// A colour that is on in monochrome, with three different bytes.
pub const ORANGE: Rgb888 = Rgb888::new(0xFF, 0x8C, 0x21);
/// A colour that is off in monochrome, with three different bytes.
pub const NAVY: Rgb888 = Rgb888::new(0x24, 0x38, 0x8B);

/// The width and height as coordinates.
pub fn far_corner(screen: Size) -> Point {
    Point::zero() + screen
}

/// Areas of `size` over each corner and each edge of the screen, and one in its middle.
pub fn around_the_edges(screen: Size, size: Size) -> Vec<Rectangle> {
    let (end, half) = (far_corner(screen), far_corner(size / 2));
    let places = [0, end.y / 2, end.y]
        .into_iter()
        .flat_map(|y| [0, end.x / 2, end.x].map(|x| Point::new(x, y)));
    places
        .map(|centre| Rectangle::new(centre - half, size))
        .collect()
}

/// Pixels that run in all four directions, in one colour and in many, and off the screen.
fn runs(screen: Size) -> Op {
    let (end, mut noise) = (far_corner(screen), Noise::endless(3));
    let mut pixels = Vec::new();
    for start in [Point::new(3, 4), end - Point::new(4, 3)] {
        for (step, plain) in [(1, 0), (0, 1), (-1, 0), (0, -1)]
            .into_iter()
            .flat_map(|step| [(step, true), (step, false)])
        {
            let first = start + Point::new(plain.into(), plain.into());
            let color = |noise: &mut Noise| if plain { ORANGE } else { noise.next().unwrap() };
            pixels.extend(
                (0..9).map(|index| Pixel(first + Point::from(step) * index, color(&mut noise))),
            );
        }
    }
    Op::Pixels(pixels)
}

/// Every kind of drawing call, over every edge, in groups. The drawings of a group barely overlap,
/// so none hides a mistake of another.
pub fn drawings(screen: Size) -> Vec<Vec<Op>> {
    let (end, edges) = (far_corner(screen), |width, height| {
        (0..).zip(around_the_edges(screen, Size::new(width, height)))
    });
    let forms = || Form::ALL.into_iter().cycle();
    let cuts = |seed: u64| {
        let forms = forms().skip(seed.try_into().unwrap()).map(Some);
        [1, 0, 5, 11, 27, 2, 33, 8]
            .into_iter()
            .zip(
                [None]
                    .into_iter()
                    .chain(forms.take(5))
                    .chain([None, Some(Form::Raw)]),
            )
            .collect()
    };
    let (near, far) = (Point::new(-7, -5), end - Point::new(13, 9));
    let art = |(art, other)| {
        vec![
            Op::Art(art, near),
            Op::Art(other, far),
            Op::Art(art, Point::new(21, 16)),
        ]
    };
    let mut groups = vec![
        edges(14, 11)
            .map(|(index, area)| {
                Op::Fill(
                    area,
                    [ORANGE, Rgb888::WHITE, Rgb888::BLACK, NAVY][index % 4],
                )
            })
            .chain([runs(screen)])
            .collect(),
        edges(13, 11)
            .map(|(seed, area)| Op::Stream(area, Noise::new(seed as u64, 13 * 11)))
            .collect(),
        edges(15, 13)
            .zip(forms())
            .map(|((seed, area), form)| Op::Blit(area, 10 + seed as u64, form))
            .collect(),
        edges(11, 9)
            .map(|(seed, area)| Op::Window(area, 20 + seed as u64, cuts(seed as u64)))
            .collect(),
        vec![
            Op::Blit(rect(-3, 8, screen.width + 5, 8), 30, Form::Raw),
            Op::Stream(rect(0, 19, screen.width, 3), Noise::endless(31)),
            Op::Stream(rect(5, -1, 2, screen.height + 2), Noise::endless(32)),
            Op::Stream(rect(9, 25, 17, 9), Noise::new(33, 17 * 4 + 6)),
        ],
    ];
    groups.extend(
        Art::SMALL
            .into_iter()
            .zip(Art::SMALL.into_iter().rev())
            .map(art),
    );
    groups
}

/// Drawings of every kind that overlap, for buffers and bands.
pub fn overlapping(screen: Size) -> Vec<Op> {
    let middle = far_corner(screen / 2);
    let art = Art::SMALL
        .into_iter()
        .zip(-3..)
        .map(|(art, step)| Op::Art(art, middle + Point::new(7, 5) * step));
    let under = [
        Op::Fill(Rectangle::with_center(middle, screen / 2), ORANGE),
        Op::Stream(rect(-4, -3, 30, 21), Noise::endless(40)),
        Op::Blit(
            Rectangle::new(far_corner(screen) - Point::new(20, 9), Size::new(25, 13)),
            41,
            Form::ALL[4],
        ),
        Op::Window(
            rect(11, 9, 13, 9),
            42,
            vec![(20, None), (31, Some(Form::Raw))],
        ),
        runs(screen),
    ];
    under.into_iter().chain(art).collect()
}

/// One small drawing of each kind that has a path of its own through a driver.
pub fn short() -> Vec<Op> {
    vec![
        Op::Fill(rect(1, 1, 2, 1), ORANGE),
        Op::Stream(rect(-1, 2, 3, 1), Noise::endless(50)),
        Op::Blit(rect(2, 0, 1, 2), 51, Form::Raw),
        Op::Pixels(vec![Pixel(Point::new(0, 3), ORANGE)]),
    ]
}

/// Every setting, each with a value that changes it.
pub fn settings() -> Vec<Setting> {
    let raw_commands = (0..6).map(Setting::RawCommand);
    let settings = [
        Setting::Invert(true),
        Setting::Blank(Blanking::White),
        Setting::Tune(0x35),
        Setting::Blank(Blanking::Black),
        Setting::Invert(false),
        Setting::Blank(Blanking::Off),
        Setting::Scroll(5),
        Setting::ScrollBetween(1, 2, 70),
        Setting::Show(false),
        Setting::Show(true),
        Setting::Rotate(Rotation::Deg270),
        Setting::Sleep,
        Setting::PowerCycle,
        Setting::Reset,
    ];
    raw_commands.chain(settings).collect()
}
