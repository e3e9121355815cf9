//! From a [`Call`] to the method of that name. This is the only drawing code built for each driver.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use glcd_draw::{
    AsyncBlit, Band, Bands, Blit, ByteOrder, FrameBuffer, Rgb332, Window, WireColor, WrongLength,
};

use crate::ink::{Ink, Inked};
use crate::{Call, Data, Fail, Frame, Op, Outcome, Piece, Style};

/// A drawing colour of the colour panels. Only `Rgb565` implements the methods for 16-bit words.
pub(crate) trait ColorInk: Ink + WireColor {
    fn buffer<'a, 'memory>(frame: &'a mut Frame<'memory>) -> &'a mut FrameBuffer<'memory, Self>;

    fn blit_words<T: Blit<Color = Self>>(
        _: &mut T,
        _: &Rectangle,
        _: &[u16],
        _: ByteOrder,
    ) -> Result<(), T::Error> {
        unreachable!("words are RGB565")
    }

    fn write_words<T: Blit<Color = Self>>(
        _: &mut Window<'_, T>,
        _: &[u16],
        _: ByteOrder,
    ) -> Result<(), T::Error> {
        unreachable!("words are RGB565")
    }

    async fn blit_words_async<T: AsyncBlit<Color = Self>>(
        _: &mut T,
        _: &Rectangle,
        _: &[u16],
        _: ByteOrder,
    ) -> Result<(), T::Error> {
        unreachable!("words are RGB565")
    }
}

macro_rules! buffer {
    ($variant:ident) => {
        fn buffer<'a, 'memory>(
            frame: &'a mut Frame<'memory>,
        ) -> &'a mut FrameBuffer<'memory, Self> {
            match frame {
                Frame::$variant(buffer) => buffer,
                _ => panic!("the frame has another colour than the display"),
            }
        }
    };
}

impl ColorInk for Rgb332 {
    buffer!(Bits8);
}

impl ColorInk for Rgb888 {
    buffer!(Bits24);
}

impl ColorInk for Rgb565 {
    buffer!(Bits16);

    fn blit_words<T: Blit<Color = Self>>(
        target: &mut T,
        area: &Rectangle,
        words: &[u16],
        order: ByteOrder,
    ) -> Result<(), T::Error> {
        target.blit_words(area, words, order)
    }

    fn write_words<T: Blit<Color = Self>>(
        window: &mut Window<'_, T>,
        words: &[u16],
        order: ByteOrder,
    ) -> Result<(), T::Error> {
        window.write_words(words, order)
    }

    async fn blit_words_async<T: AsyncBlit<Color = Self>>(
        target: &mut T,
        area: &Rectangle,
        words: &[u16],
        order: ByteOrder,
    ) -> Result<(), T::Error> {
        target.blit_words_async(area, words, order).await
    }
}

/// The calls that any `DrawTarget` takes.
pub(crate) fn basic<T: DrawTarget<Color: Ink, Error: Into<Fail>>>(
    target: &mut T,
    call: Call<'_, '_>,
) -> Outcome {
    match call {
        Call::Clear(color) => target.clear(Ink::of(color)),
        Call::Fill(area, color) => target.fill_solid(&area, Ink::of(color)),
        Call::Pixels(pixels) => {
            target.draw_iter(pixels.map(|Pixel(at, color)| Pixel(at, Ink::of(color))))
        }
        Call::Stream(area, colors) => target.fill_contiguous(&area, Inked::new(colors)),
        _ => return Err(Fail::Unsupported),
    }
    .map_err(Into::into)
}

/// The calls that any colour display or buffer takes.
pub(crate) fn color<C: ColorInk, T: Blit<Color = C, Error: Into<Fail>>>(
    target: &mut T,
    call: Call<'_, '_>,
) -> Outcome {
    match call {
        Call::Blit(area, Data::Raw(bytes)) => target.blit_raw(&area, bytes),
        Call::Blit(area, Data::Bytes(bytes, order)) => target.blit_bytes(&area, bytes, *order),
        Call::Blit(area, Data::Words(words, order)) => C::blit_words(target, &area, words, *order),
        Call::Window(area, pieces) => {
            let mut window = Window::new(target, &area);
            pieces.iter().try_for_each(|piece| match piece {
                Piece::Colors(colors) => window.write(colors.iter().copied().map(C::of)),
                Piece::Data(Data::Raw(bytes)) => window.write_raw(bytes),
                Piece::Data(Data::Bytes(bytes, order)) => window.write_bytes(bytes, *order),
                Piece::Data(Data::Words(words, order)) => {
                    C::write_words(&mut window, words, *order)
                }
            })
        }
        Call::Flush(frame) => C::buffer(frame).flush(target),
        Call::Render(memory, area, background, scene) => {
            bands(memory).render(target, &area, C::of(background), playing(scene))
        }
        _ => return basic(target, call),
    }
    .map_err(Into::into)
}

/// The calls of a display that has async twins.
pub(crate) async fn twin<C: ColorInk, E: Into<Fail>, T>(
    target: &mut T,
    call: Call<'_, '_>,
    style: Style,
) -> Outcome
where
    T: Blit<Color = C, Error = E> + AsyncBlit<Color = C, Error = E>,
{
    match call {
        _ if style == Style::Blocking => return color(target, call),
        Call::Clear(color) => target.clear_async(C::of(color)).await,
        Call::Fill(area, color) => target.fill_solid_async(&area, C::of(color)).await,
        Call::Stream(area, colors) => {
            target
                .fill_contiguous_async(&area, Inked::new(colors))
                .await
        }
        Call::Blit(area, Data::Raw(bytes)) => target.blit_raw_async(&area, bytes).await,
        Call::Blit(area, Data::Bytes(bytes, order)) => {
            target.blit_bytes_async(&area, bytes, *order).await
        }
        Call::Blit(area, Data::Words(words, order)) => {
            C::blit_words_async(target, &area, words, *order).await
        }
        Call::Flush(frame) => C::buffer(frame).flush_async(target).await,
        Call::Render(memory, area, background, scene) => {
            bands(memory)
                .render_async(target, &area, C::of(background), playing(scene))
                .await
        }
        _ => return color(target, call),
    }
    .map_err(Into::into)
}

fn bands<C: ColorInk>(memory: &mut [u8]) -> Bands<'_, C> {
    Bands::new(memory).expect("the scene lends room for two pixels")
}

fn playing<C: ColorInk>(scene: &[Op]) -> impl FnMut(&mut Band<'_, C>) -> Result<(), WrongLength> {
    |band| {
        scene
            .iter()
            .for_each(|op| op.play(band).expect("a band takes every drawing"));
        Ok(())
    }
}
