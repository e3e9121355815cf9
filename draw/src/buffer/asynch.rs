//! Sending the buffers while other work goes on.

use core::future::poll_fn;
use core::pin::pin;
use core::task::Poll;

use embedded_graphics_core::primitives::Rectangle;

use super::bands::Composer;
use super::frame::pending;
use super::{Band, Bands, FrameBuffer};
use crate::driver::Lines;
use crate::{AsyncBlit, WireColor, WrongLength};

impl<C: WireColor> FrameBuffer<'_, C> {
    /// The async twin of [`flush`](Self::flush). If it is dropped, the next sends everything.
    pub async fn flush_async<D: AsyncBlit<Color = C>>(
        &mut self,
        display: &mut D,
    ) -> Result<(), D::Error> {
        self.follow(display);
        for slot in self.dirty.slots() {
            if let Some((area, lines)) = pending(&self.canvas, *slot, display) {
                display.open_area(area).await?;
                display.send_lines(lines).await?;
            }
            *slot = None;
        }
        self.epoch = Some(display.epoch());
        Ok(())
    }
}

impl<C: WireColor> Bands<'_, C> {
    /// As [`render`](Self::render), with the memory split into two bands: the scene is drawn in one
    /// while the other is being sent.
    pub async fn render_async<D: AsyncBlit<Color = C>>(
        &mut self,
        display: &mut D,
        area: &Rectangle,
        background: C,
        scene: impl FnMut(&mut Band<'_, C>) -> Result<(), WrongLength>,
    ) -> Result<(), D::Error> {
        let half = self.memory.len() / 2;
        let (mut front, mut back) = self.memory.split_at_mut_checked(half).unwrap_or_default();
        let mut composer = Composer::new(display.bounds(), area, half, background, scene);
        let mut ready = composer.compose(front);
        while let Some(strip) = ready.map_err(D::length_error)? {
            display.open_area(strip).await?;
            let sending = display.send_lines(Lines::whole::<C>(strip, front));
            let (sent, next) = overlap(sending, || composer.compose(back)).await;
            sent?;
            (ready, front, back) = (next, back, front);
        }
        Ok(())
    }
}

/// Starts `transfer`, does `work` while it runs, and waits for it.
async fn overlap<F: Future, T>(transfer: F, work: impl FnOnce() -> T) -> (F::Output, T) {
    let mut transfer = pin!(transfer);
    let started = poll_fn(|context| Poll::Ready(transfer.as_mut().poll(context))).await;
    let done = work();
    match started {
        Poll::Ready(output) => (output, done),
        Poll::Pending => (transfer.await, done),
    }
}
