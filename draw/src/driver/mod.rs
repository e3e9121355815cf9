//! For authors of controller crates. Firmware needs nothing from here, but it is as stable as
//! the rest.
//!
//! A driver implements [`Surface`], whose calls are all on screen, and [`draw_target!`] builds
//! `DrawTarget` on it. [`RawSurface`] adds the raw blits and the buffers.
//!
//! ```
//! use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
//! use glcd_draw::driver::{Area, Screen, Surface, draw_target};
//!
//! struct Fills(Vec<Area>);
//!
//! impl Screen for Fills {
//!     fn bounds(&self) -> Area {
//!         Area::screen(8, 8)
//!     }
//! }
//!
//! impl OriginDimensions for Fills {
//!     fn size(&self) -> Size {
//!         self.bounds().size()
//!     }
//! }
//!
//! impl Surface for Fills {
//!     fn fill_area(&mut self, area: Area, _: BinaryColor) -> Result<(), ()> {
//!         Ok(self.0.push(area))
//!     }
//!
//!     fn stream_area(&mut self, _: Area, _: impl Iterator<Item = BinaryColor>) -> Result<(), ()> {
//!         Err(())
//!     }
//! }
//!
//! impl DrawTarget for Fills {
//!     draw_target!(BinaryColor, ());
//! }
//!
//! // The line arrives pixel by pixel, and leaves clipped and in one piece.
//! let mut fills = Fills(Vec::new());
//! let line = Line::new(Point::new(20, 3), Point::new(2, 3));
//! line.into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1)).draw(&mut fills).unwrap();
//! assert_eq!(fills.0, [Area::new((2, 3), (7, 3))]);
//! ```

mod area;
mod batch;
mod clip;
mod colors;
mod counted;
mod lines;
mod raw;
mod runs;
mod scroll;
mod surface;
mod target;

pub use area::Area;
pub use clip::Clip;
#[cfg(feature = "async")]
pub(crate) use colors::Cropped;
pub use lines::Lines;
#[cfg(feature = "async")]
pub use raw::AsyncSurface;
pub use raw::RawSurface;
pub use runs::draw_iter;
pub use scroll::Scroll;
pub use surface::{Screen, Surface};
pub use target::{fill_contiguous, fill_solid};

#[doc(inline)]
pub use crate::{__draw_target as draw_target, __raw_methods as raw_methods};
