//! What drawing with and without a buffer have in common.

use embedded_graphics_core::geometry::{OriginDimensions, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;
use glcd_draw::driver::{Area, Clip, Screen};
use glcd_draw::{Rotation, WrongLength};

use crate::pages::{narrow, pages};
use crate::{Error, Ks0108};

impl<B, CS, W, RST, M> Screen for Ks0108<B, CS, W, RST, M> {
    #[inline]
    fn bounds(&self) -> Area {
        self.chips.layout.panel().swapped(self.rotation)
    }
}

impl<B, CS, W, RST, M> OriginDimensions for Ks0108<B, CS, W, RST, M> {
    fn size(&self) -> Size {
        self.bounds().size()
    }
}

/// A dot of the panel.
#[derive(Clone, Copy)]
pub(crate) struct Dot {
    pub(crate) page: u8,
    pub(crate) column: u8,
    pub(crate) mask: u8,
}

impl<B, CS, W, RST, M> Ks0108<B, CS, W, RST, M> {
    /// Where a part of the picture lies on the panel.
    #[inline]
    pub(crate) fn on_panel(&self, area: Area) -> Area {
        area.rotated(self.rotation, self.chips.layout.panel())
    }

    /// Where a pixel of the picture lies on the panel.
    #[inline]
    pub(crate) fn dot(&self, place: (u16, u16)) -> Dot {
        let dot = self.on_panel(Area::new(place, place));
        Dot {
            page: narrow(dot.top() / 8),
            column: narrow(dot.left()),
            mask: 1 << (dot.top() % 8),
        }
    }
}

/// Eight dots of one colour.
#[inline(always)]
pub(crate) fn solid(color: BinaryColor) -> u8 {
    if color.is_on() { u8::MAX } else { 0 }
}

/// The (x, y) of each pixel of `area`, row by row.
#[inline]
pub(crate) fn places(area: Area) -> impl Iterator<Item = (u16, u16)> {
    let (mut x, mut y) = (area.left(), area.top());
    core::iter::from_fn(move || {
        let place = (y <= area.bottom()).then_some((x, y))?;
        (x, y) = if x == area.right() {
            (area.left(), y + 1)
        } else {
            (x + 1, y)
        };
        Some(place)
    })
}

/// Checks that `bytes` holds a picture of `size` in pages.
pub(crate) fn check_length<B, P>(size: Size, bytes: &[u8]) -> Result<(), Error<B, P>> {
    WrongLength::check(size.height.div_ceil(8).saturating_mul(size.width), bytes).map_err(
        |WrongLength {
             expected, actual, ..
         }| Error::WrongLength { expected, actual },
    )
}

/// The visible part of a picture in pages.
#[derive(Clone, Copy)]
pub(crate) struct Picture<'a> {
    bytes: &'a [u8],
    width: u32,
    clip: Clip,
}

impl<'a> Picture<'a> {
    pub(crate) fn clip<B, P>(
        area: &Rectangle,
        bytes: &'a [u8],
        bounds: Area,
    ) -> Result<Option<Self>, Error<B, P>> {
        check_length(area.size, bytes)?;
        Ok(Clip::new(area, bounds).map(|clip| Self {
            bytes,
            width: area.size.width,
            clip,
        }))
    }

    pub(crate) fn area(self) -> Area {
        self.clip.area()
    }

    /// The visible bytes of the page that holds the picture's row at screen row `y`, and that row's bit.
    fn row(self, y: u16) -> (&'a [u8], u32) {
        let row = self.clip.hidden_rows() + u32::from(y - self.area().top());
        let start = usize::try_from(row / 8 * self.width + self.clip.hidden_columns()).ok();
        let bytes =
            start.and_then(|start| self.bytes.get(start..)?.get(..self.area().width().into()));
        (bytes.unwrap_or_default(), row % 8)
    }

    /// The visible pixels, row by row.
    pub(crate) fn colors(self) -> impl Iterator<Item = BinaryColor> + use<'a> {
        places(self.area()).map(move |(x, y)| {
            let (bytes, bit) = self.row(y);
            bytes
                .get(usize::from(x - self.area().left()))
                .is_some_and(|byte| byte >> bit & 1 != 0)
                .into()
        })
    }

    /// Each page and its bytes, if the picture's pages are the panel's and cover them whole.
    pub(crate) fn whole_pages(
        self,
        rotation: Rotation,
    ) -> Option<impl Iterator<Item = (u8, &'a [u8])>> {
        let area = self.area();
        let aligned =
            area.top() % 8 == 0 && area.height() % 8 == 0 && self.clip.hidden_rows() % 8 == 0;
        (aligned && rotation == Rotation::Deg0)
            .then(|| pages(area).map(move |page| (page, self.row(u16::from(page) * 8).0)))
    }
}

/// The inherent methods that both kinds of display have, given a `put_row(page, left, bytes)`.
macro_rules! raw_methods {
    () => {
        /// Draws a picture in pages, as `glcd convert --format ks0108` writes it: for each eight
        /// rows, a byte for each column, with bit 0 on top.
        ///
        /// It may go anywhere, and turns with the rotation. What is off screen is clipped. The wrong
        /// length is an error, and then nothing is drawn.
        pub fn blit_raw(
            &mut self,
            area: &Rectangle,
            bytes: &[u8],
        ) -> Result<(), Ks0108Error<B, CS, RST>> {
            let Some(picture) = $crate::graphics::Picture::clip(area, bytes, self.bounds())? else {
                return Ok(());
            };
            let left = $crate::pages::narrow(picture.area().left());
            match picture.whole_pages(self.rotation) {
                Some(mut pages) => {
                    pages.try_for_each(|(page, bytes)| self.put_row(page, left, bytes))
                }
                None => self.stream_area(picture.area(), picture.colors()),
            }
        }

        /// Opens `area`, to be filled piece by piece.
        pub fn window(&mut self, area: &Rectangle) -> glcd_draw::Window<'_, Self> {
            glcd_draw::Window::new(self, area)
        }
    };
}

pub(crate) use raw_methods;

/// Gives `put` each page of a whole `screen` for `panel`, if its length is right.
pub(crate) fn dump<B, P>(
    panel: Area,
    screen: &[u8],
    mut put: impl FnMut(u8, &[u8]) -> Result<(), Error<B, P>>,
) -> Result<(), Error<B, P>> {
    check_length(panel.size(), screen)?;
    (0..)
        .zip(screen.chunks(usize::from(panel.width()).max(1)))
        .try_for_each(|(page, bytes)| put(page, bytes))
}
