//! What the glass should show, worked out a pixel at a time. It shares no code with glcd-draw.

use std::convert::Infallible;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use glcd_draw::{Blanking, Rotation};

use crate::rig::{Flip, Panel};
use crate::{Depth, Noise, Op, Rig, Setting};

#[derive(Clone)]
pub(crate) struct Reference {
    rig: Rig,
    panel: Panel,
    /// The panel's rows as they show without scrolling or inversion.
    pixels: Vec<[u8; 3]>,
    look: Look,
    /// Inside a buffer or a band: what drawings are clipped to, and the size that they see.
    clip: Option<Rectangle>,
    bounds: Option<Rectangle>,
}

#[derive(Clone, Copy, Default)]
struct Look {
    off: bool,
    inverted: bool,
    blanking: Blanking,
    /// The top band, the bottom band and the offset, as the caller gave them.
    scroll: [usize; 3],
}

/// Whether the picture's axes run against the panel's, across and down.
fn reversed(rotation: Rotation) -> (bool, bool) {
    match rotation {
        Rotation::Deg0 => (false, false),
        Rotation::Deg90 => (true, false),
        Rotation::Deg180 => (true, true),
        Rotation::Deg270 => (false, true),
    }
}

/// The number of the pixel at (`x`, `y`) in `area`, row by row, if it is inside.
fn number_in(area: &Rectangle, x: i32, y: i32) -> Option<u64> {
    let column = u64::try_from(i64::from(x) - i64::from(area.top_left.x)).ok()?;
    let row = u64::try_from(i64::from(y) - i64::from(area.top_left.y)).ok()?;
    let (width, height) = (u64::from(area.size.width), u64::from(area.size.height));
    (column < width && row < height).then(|| row * width + column)
}

impl Reference {
    pub(crate) fn new(rig: &Rig) -> Self {
        let panel = rig.controller.panel();
        Self {
            pixels: vec![rig.controller.shows(rig.depth, [0; 3]); panel.width * panel.height],
            rig: rig.clone(),
            panel,
            look: Look::default(),
            clip: None,
            bounds: None,
        }
    }

    pub(crate) fn screen(&self) -> Size {
        let [width, height] =
            [self.panel.width, self.panel.height].map(|len| u32::try_from(len).unwrap());
        match self.rig.rotation {
            Rotation::Deg0 | Rotation::Deg180 => Size::new(width, height),
            Rotation::Deg90 | Rotation::Deg270 => Size::new(height, width),
        }
    }

    fn put(&mut self, x: i32, y: i32, color: Rgb888) {
        let (Ok(column), Ok(row)) = (usize::try_from(x), usize::try_from(y)) else {
            return;
        };
        let Panel { width, height, .. } = self.panel;
        let (across, down) = match self.rig.rotation {
            Rotation::Deg0 | Rotation::Deg180 => (column, row),
            Rotation::Deg90 | Rotation::Deg270 => (row, column),
        };
        if across < width
            && down < height
            && self
                .clip
                .is_none_or(|clip| number_in(&clip, x, y).is_some())
        {
            let (leftwards, upwards) = reversed(self.rig.rotation);
            let across = if leftwards {
                width - 1 - across
            } else {
                across
            };
            let down = if upwards { height - 1 - down } else { down };
            self.pixels[down * width + across] = self
                .rig
                .controller
                .shows(self.rig.depth, self.rig.depth.levels(color));
        }
    }

    /// Gives each pixel of `area` that is on screen the colour for its number, if there is one.
    fn paint(&mut self, area: &Rectangle, color: impl Fn(u64) -> Option<Rgb888>) {
        let visible = |start: i32, len: u32, screen: u32| {
            start.max(0)
                ..start
                    .saturating_add_unsigned(len)
                    .min(screen.try_into().unwrap())
        };
        let screen = self.screen();
        for y in visible(area.top_left.y, area.size.height, screen.height) {
            for x in visible(area.top_left.x, area.size.width, screen.width) {
                if let Some(color) = number_in(area, x, y).and_then(&color) {
                    self.put(x, y, color);
                }
            }
        }
    }

    pub(crate) fn follow(&mut self, op: &Op) {
        match op {
            Op::Clear(color) => self.paint(&self.bounding_box(), |_| Some(*color)),
            Op::Fill(area, color) => self.paint(area, |_| Some(*color)),
            Op::Pixels(pixels) => pixels
                .iter()
                .for_each(|&Pixel(at, color)| self.put(at.x, at.y, color)),
            Op::Stream(area, noise) => self.paint(area, |index| noise.at(index)),
            Op::Blit(area, seed, _) => self.follow(&Op::Stream(*area, Noise::endless(*seed))),
            Op::Window(area, seed, cuts) => {
                self.follow(&Op::Stream(
                    *area,
                    Noise::new(*seed, cuts.iter().map(|cut| cut.0 as u64).sum()),
                ));
            }
            Op::Art(art, at) => {
                let Ok(()) = art.draw(*at, self.rig.depth, self);
            }
            Op::Buffered(area, rounds) => {
                self.bounds = Some(*area);
                self.follow_within(area, Rgb888::BLACK, &rounds.concat());
            }
            Op::Banded {
                area,
                background,
                scene,
                ..
            } => self.follow_within(area, *background, scene),
            Op::Set(setting) => self.set(*setting),
            Op::Recolor(depth) => self.rig.depth = *depth,
        }
    }

    fn follow_within(&mut self, area: &Rectangle, background: Rgb888, scene: &[Op]) {
        self.clip = Some(*area);
        self.paint(area, |_| Some(background));
        scene.iter().for_each(|op| self.follow(op));
        (self.clip, self.bounds) = (None, None);
    }

    fn set(&mut self, setting: Setting) {
        match setting {
            Setting::Rotate(rotation) => self.rotate(rotation),
            Setting::Invert(inverted) => self.look.inverted = inverted,
            Setting::Blank(blanking) => self.look.blanking = blanking,
            Setting::Show(on) => self.look.off = !on,
            Setting::Scroll(offset) => self.set(Setting::ScrollBetween(0, 0, offset)),
            Setting::ScrollBetween(top, bottom, offset) => {
                self.look.scroll = [top, bottom, offset].map(usize::from);
            }
            Setting::Sleep => self.look.off = false,
            Setting::Reset if self.panel.has_buffer => self.look = Look::default(),
            Setting::Reset | Setting::PowerCycle => *self = Self::new(&self.rig),
            Setting::Tune(_) | Setting::RawCommand(_) | Setting::Flush | Setting::FlushSteps(_) => {
            }
        }
    }

    /// Changes the rotation. A controller that rotates by flipping its output also flips what is
    /// drawn already.
    fn rotate(&mut self, rotation: Rotation) {
        let (old, new) = (reversed(self.rig.rotation), reversed(rotation));
        self.rig.rotation = rotation;
        if self.panel.flip == Flip::Both && old.0 != new.0 {
            self.pixels
                .chunks_mut(self.panel.width)
                .for_each(<[_]>::reverse);
        }
        if self.panel.flip != Flip::Neither && old.1 != new.1 {
            self.pixels = self
                .pixels
                .rchunks(self.panel.width)
                .collect::<Vec<_>>()
                .concat();
        }
    }

    /// The row of `pixels` that shows in row `y` of the glass. A scroll is in the coordinates of
    /// the present rotation, whichever of the two was set first.
    fn scrolled(&self, y: usize) -> usize {
        let ([top, bottom, offset], rows) = (self.look.scroll, self.panel.scroll_rows);
        let from_top = |y: usize| {
            if reversed(self.rig.rotation).1 {
                rows - 1 - y
            } else {
                y
            }
        };
        let mut row = from_top(y % rows);
        if (top..rows - bottom).contains(&row) {
            row = top + (row - top + offset) % (rows - top - bottom);
        }
        y / rows * rows + from_top(row)
    }

    /// Every pixel of the glass, row by row.
    pub(crate) fn glass(&self) -> Vec<[u8; 3]> {
        let Panel { width, height, .. } = self.panel;
        let cover = match self.look.blanking {
            _ if self.look.off => self.rig.controller.shows(self.rig.depth, [0; 3]),
            Blanking::Black => [0; 3],
            Blanking::White => [0xFF; 3],
            Blanking::Off => {
                let rows = (0..height).map(|y| &self.pixels[self.scrolled(y) * width..][..width]);
                let mut glass = rows.collect::<Vec<_>>().concat();
                if self.look.inverted {
                    glass
                        .as_flattened_mut()
                        .iter_mut()
                        .for_each(|level| *level = !*level);
                }
                return glass;
            }
        };
        vec![cover; width * height]
    }

    pub(crate) fn depth(&self) -> Depth {
        self.rig.depth
    }
}

impl Dimensions for Reference {
    fn bounding_box(&self) -> Rectangle {
        self.bounds
            .unwrap_or(Rectangle::new(Point::zero(), self.screen()))
    }
}

/// Only the required method: the others are embedded-graphics' own, which define the contract.
impl DrawTarget for Reference {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(at, color) in pixels {
            self.put(at.x, at.y, color);
        }
        Ok(())
    }
}
