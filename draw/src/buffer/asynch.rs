//! Sending the buffers while other work goes on.

use core::future::poll_fn;
use core::pin::pin;
use core::task::Poll;

use embedded_graphics_core::primitives::Rectangle;

use super::bands::halves;
use super::strips::Strips;
use super::{Band, Bands, FrameBuffer, Storage};
use crate::driver::Lines;
use crate::{AsyncBlit, WireColor, WrongLength};

impl<C: WireColor, W: Storage<C>> FrameBuffer<'_, C, W> {
    /// The async twin of [`flush`](Self::flush). If it is dropped, the next sends everything.
    pub async fn flush_async<D: AsyncBlit<Color = C>>(
        &mut self,
        display: &mut D,
    ) -> Result<(), D::Error> {
        self.begin_flush(display);
        for &dirty in self.dirty.areas() {
            if let Some((area, lines)) = self.visible(dirty, display) {
                display.open_area(area).await?;
                W::send(display, lines).await?;
            }
        }
        self.end_flush(display);
        Ok(())
    }
}

impl<C: WireColor, W: Storage<C>> Bands<'_, C, W> {
    /// As [`render`](Self::render), with the memory split into two bands: the scene is drawn in one
    /// while the other is being sent.
    pub async fn render_async<D: AsyncBlit<Color = C>>(
        &mut self,
        display: &mut D,
        area: &Rectangle,
        background: C,
        mut scene: impl FnMut(&mut Band<'_, C, W>) -> Result<(), WrongLength>,
    ) -> Result<(), D::Error> {
        let [mut front, mut back] = halves(self.memory);
        let mut strips = Strips::new(
            display.bounds(),
            area,
            front.len() / W::PER_PIXEL,
            background,
        );
        let mut drawn = strips.draw(front, &mut scene);
        while let Some(strip) = drawn.map_err(D::length_error)? {
            display.open_area(strip).await?;
            // A separate async block lets the compiler overlap the transfer's state with that of
            // the future above, which keeps this future small.
            drawn = async {
                let mut transfer = pin!(W::send(display, Lines::whole(strip, W::PER_PIXEL, front)));
                // The first poll starts the DMA, which runs on while the next band is drawn.
                let started = poll_fn(|context| Poll::Ready(transfer.as_mut().poll(context))).await;
                let next = strips.draw(back, &mut scene);
                match started {
                    Poll::Ready(sent) => sent.map(|()| next),
                    Poll::Pending => transfer.await.map(|()| next),
                }
            }
            .await?;
            (front, back) = (back, front);
        }
        Ok(())
    }
}
