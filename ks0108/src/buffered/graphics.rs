//! Drawing in the buffer. Nothing here touches a pin.

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::image::GetPixel;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;
use glcd_bus::{BusType, PinSet, ResetPin};
use glcd_draw::Rotation;
use glcd_draw::driver::{Area, Surface};

use crate::cell::Cell;
use crate::error::Outcome;
use crate::graphics::{check_screen, raw_methods, surface};
use crate::patch::{Patch, solid};
use crate::picture::Picture;
use crate::raster::Raster;
use crate::source::{Row, Source};
use crate::transfer::transfer;
use crate::{Buffered, ErrorOf, Ks0108};

impl<B: BusType, CS: PinSet, W, RST: ResetPin, BUF: AsRef<[u8]> + AsMut<[u8]>>
    Ks0108<B, CS, W, RST, Buffered<BUF>>
{
    raw_methods!();

    /// Replaces the buffer's picture with a whole screen in the format of application note CAN-003:
    /// page by page, each from left to right across all chips. The rotation does not apply.
    pub fn dump(&mut self, screen: &[u8]) -> Result<(), ErrorOf<B, CS, RST>> {
        check_screen(&self.view, screen)?;
        let panel = self.view.panel();
        let area = Rectangle::new(Point::zero(), Size::new(u32::from(panel.right) + 1, 0));
        let byte = |index| screen.get(index).copied().unwrap_or_default();
        Ok(self.paint(
            &panel,
            &Picture::new(self.memory.panel, &area, screen.len(), byte),
        )?)
    }

    /// The buffer's picture, in the format of [`dump`](Self::dump).
    pub fn as_bytes(&self) -> &[u8] {
        self.memory.screen()
    }

    /// Whether a flush has anything to send.
    pub fn is_dirty(&self) -> bool {
        self.memory.is_dirty()
    }

    /// Makes the next flush send the whole buffer. Use it when electrical noise may have corrupted
    /// the module's display RAM.
    pub fn invalidate(&mut self) {
        // The error can be ignored: it means that the display needs a reset, which forgets the
        // cached addresses too.
        _ = transfer(&mut self.link, |chips| {
            chips.forget_addresses();
            Ok(())
        });
        self.memory.mark_from(0);
    }

    /// Paints `patch` into the buffer. This cannot fail; it returns a `Result` to match the
    /// unbuffered `paint`, since the same macros call both.
    fn paint(&mut self, patch: &Patch, source: &impl Source) -> Outcome<B, CS> {
        for page in patch.pages() {
            if let Some(row) = &mut self.memory.row(patch, page) {
                source.draw(row, patch.left, page, patch.mask(page));
            }
        }
        if *patch == self.view.panel() {
            self.memory.in_sync = true;
        }
        Ok(())
    }

    /// `fill_contiguous`. It ends with `None` after the last row, or when the colours run out.
    // Inlined, it takes 210 bytes more flash on an Uno.
    #[cfg_attr(target_arch = "avr", inline(never))]
    fn stream(
        &mut self,
        area: &Rectangle,
        colors: &mut impl Iterator<Item = BinaryColor>,
    ) -> Option<()> {
        let mut raster = Raster::new(area, &self.view);
        loop {
            let y = raster.next_row();
            raster.skip(colors)?;
            let (y, visible) = (y?, &raster.visible);
            if self.view.rotation() == Rotation::Deg0 {
                let mut row = self.memory.row(visible, y / 8)?;
                row.merge(1 << (y % 8), || colors.next().map(solid))
                    .then_some(())?;
            } else {
                for x in visible.left..=visible.right {
                    let dot = self.view.on_panel(&Patch::dot(x, y));
                    self.memory.set(dot.left, dot.top, colors.next()?);
                }
            }
        }
    }
}

impl<B: BusType, CS: PinSet, W, RST: ResetPin, BUF: AsRef<[u8]> + AsMut<[u8]>> DrawTarget
    for Ks0108<B, CS, W, RST, Buffered<BUF>>
{
    type Color = BinaryColor;
    type Error = ErrorOf<B, CS, RST>;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Self::Error> {
        for Pixel(point, color) in pixels {
            if let Some((x, y)) = self.view.locate(point) {
                self.memory.set(x, y, color);
            }
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Self::Error> {
        self.stream(area, &mut colors.into_iter());
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Self::Error> {
        let visible = self.view.clip(area);
        if visible.is_empty() {
            return Ok(());
        }
        Ok(self.paint(&self.view.on_panel(&visible), &color)?)
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Self::Error> {
        Ok(self.paint(&self.view.panel(), &color)?)
    }
}

impl<B: BusType, CS: PinSet, W, RST: ResetPin, BUF: AsRef<[u8]> + AsMut<[u8]>> Surface
    for Ks0108<B, CS, W, RST, Buffered<BUF>>
{
    surface!();
}

impl<B, CS, W, RST, BUF: AsRef<[u8]> + AsMut<[u8]>> GetPixel
    for Ks0108<B, CS, W, RST, Buffered<BUF>>
{
    type Color = BinaryColor;

    fn pixel(&self, point: Point) -> Option<BinaryColor> {
        let (x, y) = self.view.locate(point)?;
        Some((self.memory.byte(Cell::at(x, y)) >> (y % 8) & 1 != 0).into())
    }
}
