//! Drawing while other tasks run.

use embedded_graphics_core::pixelcolor::Rgb565;
use embedded_graphics_core::primitives::Rectangle;

use crate::driver::{AsyncSurface, Clip, Cropped, Lines};
use crate::{ByteOrder, WireColor};

/// The async twins of `DrawTarget`'s fills and of [`Blit`](crate::Blit), with the same rules and the
/// same words on the wire.
///
/// If a future is dropped in the middle of a transfer, the next call says that the display needs a
/// reset. For shapes and text, draw on a [`FrameBuffer`](crate::FrameBuffer) or in
/// [`Bands`](crate::Bands). Code that is generic over this trait and `DrawTarget` at once must say
/// whose types it means: `<D as DrawTarget>::Error`.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
/// use glcd_draw::AsyncBlit;
///
/// async fn splash<D: AsyncBlit<Color = Rgb565>>(display: &mut D, logo: &[u8]) -> Result<(), D::Error> {
///     display.clear_async(Rgb565::WHITE).await?;
///     display.blit_raw_async(&Rectangle::new(Point::new(8, 8), Size::new(30, 52)), logo).await
/// }
/// ```
#[allow(async_fn_in_trait)] // As in embedded-hal-async: firmware executors need no `Send`.
pub trait AsyncBlit: AsyncSurface {
    /// Paints the whole screen in one colour.
    async fn clear_async(&mut self, color: Self::Color) -> Result<(), Self::Error> {
        self.paint_area(self.bounds(), color).await
    }

    /// Paints `area` in one colour.
    async fn fill_solid_async(
        &mut self,
        area: &Rectangle,
        color: Self::Color,
    ) -> Result<(), Self::Error> {
        match Clip::new(area, self.bounds()) {
            Some(clip) => self.paint_area(clip.area(), color).await,
            None => Ok(()),
        }
    }

    /// Paints `area` row by row.
    async fn fill_contiguous_async(
        &mut self,
        area: &Rectangle,
        colors: impl IntoIterator<Item = Self::Color>,
    ) -> Result<(), Self::Error> {
        let (visible, mut colors) = Cropped::new(colors.into_iter(), area, self.bounds());
        if let Some(area) = visible {
            self.open_area(area).await?;
            self.send_colors(colors.visible()).await?;
        }
        colors.finish();
        Ok(())
    }

    /// Draws bytes in the format of [`WireColor`]. Where the bus takes them as they are, the slice
    /// reaches the HAL uncopied: in one piece, or row by row if columns are clipped.
    async fn blit_raw_async(&mut self, area: &Rectangle, bytes: &[u8]) -> Result<(), Self::Error> {
        self.blit_bytes_async(area, bytes, ByteOrder::BigEndian)
            .await
    }

    /// Draws pixels that are stored in the byte order `order`.
    async fn blit_bytes_async(
        &mut self,
        area: &Rectangle,
        bytes: &[u8],
        order: ByteOrder,
    ) -> Result<(), Self::Error> {
        let visible = Lines::clip(area, bytes, Self::Color::BYTES, self.bounds());
        let Some((area, lines)) = visible.map_err(Self::length_error)? else {
            return Ok(());
        };
        self.open_area(area).await?;
        match order {
            ByteOrder::BigEndian => self.send_lines(lines).await,
            ByteOrder::LittleEndian => self.send_colors(lines.colors(order)).await,
        }
    }

    /// Draws RGB565 words that are stored in the byte order `order`. Native words reach a 16-bit
    /// bus uncopied.
    async fn blit_words_async(
        &mut self,
        area: &Rectangle,
        words: &[u16],
        order: ByteOrder,
    ) -> Result<(), Self::Error>
    where
        Self: AsyncSurface<Color = Rgb565>,
    {
        let visible = Lines::clip(area, words, 1, self.bounds());
        let Some((area, lines)) = visible.map_err(Self::length_error)? else {
            return Ok(());
        };
        self.open_area(area).await?;
        if order == ByteOrder::NATIVE {
            self.send_words(lines).await
        } else {
            self.send_colors(lines.colors(order)).await
        }
    }
}

impl<S: AsyncSurface> AsyncBlit for S {}
