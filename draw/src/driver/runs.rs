//! Merging single pixels into runs, since a window costs more than the pixel in it.

use embedded_graphics_core::Pixel;

use super::{Area, Surface};

/// A place on screen, y in the high half and x in the low, so that one subtraction tells whether
/// two are neighbours. No screen has x = 65,535, so rows never seem to join.
type Place = u32;

const RIGHT: u32 = 1;
const DOWN: u32 = 1 << 16;
const LEFT: u32 = RIGHT.wrapping_neg();
const UP: u32 = DOWN.wrapping_neg();

#[inline(always)]
fn coordinates(place: Place) -> (u16, u16) {
    ((place & 0xFFFF) as u16, (place >> 16) as u16)
}

/// Neighbouring pixels of one colour, in a row or a column.
#[derive(Clone, Copy)]
struct Run<C> {
    first: Place,
    last: Place,
    /// From one pixel to the next; 0 while there is only one.
    step: u32,
    color: C,
}

impl<C> Run<C> {
    #[inline(always)]
    fn new((place, color): (Place, C)) -> Self {
        Self {
            first: place,
            last: place,
            step: 0,
            color,
        }
    }

    #[inline(always)]
    fn draw<S: Surface<Color = C>>(self, surface: &mut S) -> Result<(), S::Error> {
        let (start, end) = (self.first.min(self.last), self.first.max(self.last));
        surface.fill_area(Area::new(coordinates(start), coordinates(end)), self.color)
    }
}

/// `DrawTarget::draw_iter` for any [`Surface`], with no buffer.
///
/// Neighbours of one colour become one fill, in any of the four directions. Neighbours of differing
/// colours share a window if they run to the right or downwards.
#[inline]
pub fn draw_iter<S: Surface>(
    surface: &mut S,
    pixels: impl IntoIterator<Item = Pixel<S::Color>>,
) -> Result<(), S::Error> {
    let bounds = surface.bounds();
    let mut pixels = pixels.into_iter().filter_map(|Pixel(point, color)| {
        let (x, y) = bounds.locate(point)?;
        Some((u32::from(y) << 16 | u32::from(x), color))
    });
    let mut open: Option<Run<S::Color>> = None;
    while let Some((place, color)) = pixels.next() {
        let Some(run) = &mut open else {
            open = Some(Run::new((place, color)));
            continue;
        };
        let step = place.wrapping_sub(run.last);
        let single = run.step == 0;
        let follows = if single {
            matches!(step, RIGHT | DOWN | LEFT | UP)
        } else {
            step == run.step
        };
        if follows && color == run.color {
            (run.last, run.step) = (place, step);
        } else if single && matches!(step, RIGHT | DOWN) {
            match stream(surface, *run, (place, color), &mut pixels)? {
                Some(stray) => *run = Run::new(stray),
                None => return Ok(()),
            }
        } else {
            core::mem::replace(run, Run::new((place, color))).draw(surface)?;
        }
    }
    open.map_or(Ok(()), |run| run.draw(surface))
}

/// Opens a window from `run`, a single pixel, through its neighbour `second` to the screen's edge,
/// and streams for as long as the pixels follow it. Returns the first that does not.
#[inline(always)]
fn stream<S: Surface>(
    surface: &mut S,
    run: Run<S::Color>,
    second: (Place, S::Color),
    pixels: &mut impl Iterator<Item = (Place, S::Color)>,
) -> Result<Option<(Place, S::Color)>, S::Error> {
    let (bounds, (x, y)) = (surface.bounds(), coordinates(run.first));
    let step = second.0.wrapping_sub(run.first);
    let end = if step == RIGHT {
        (bounds.right(), y)
    } else {
        (x, bounds.bottom())
    };

    // The pixels are read one ahead of the stream, so the one that ends it is left in `next`.
    let (mut current, mut next) = (Some((run.first, run.color)), Some(second));
    let colors = core::iter::from_fn(|| {
        let (place, color) = current?;
        current = next.filter(|next| next.0 == place.wrapping_add(step));
        if current.is_some() {
            next = pixels.next();
        }
        Some(color)
    });
    surface.stream_area(Area::new((x, y), end), colors)?;
    Ok(next)
}
