//! The async drawing primitives, on which `AsyncBlit` and the buffers are built.

use glcd_bus::driver::Group;
use glcd_bus::{AsyncBus, ErrorOf, ResetPin};
use glcd_draw::WrongLength;
use glcd_draw::driver::{Area, AsyncSurface, Lines};

use crate::command::PIXELS;
use crate::{Color, Error, Ls020};

impl<B: AsyncBus<Word = u8>, RST: ResetPin, C: Color> AsyncSurface for Ls020<B, RST, C> {
    type Color = C;
    type Error = ErrorOf<B, RST>;

    async fn paint_area(&mut self, area: Area, color: C) -> Result<(), Self::Error> {
        self.open_area(area).await?;
        self.link
            .transact_async(async |bus| {
                Group::repeat_async(bus, PIXELS, color.to_wire(), area.pixels()).await
            })
            .await
    }

    fn open_area(&mut self, area: Area) -> impl Future<Output = Result<(), Self::Error>> {
        let addressing = &mut self.addressing;
        self.link
            .send_async(move |out| addressing.open::<C, _>(out, area))
    }

    async fn send_colors(&mut self, colors: impl Iterator<Item = C>) -> Result<(), Self::Error> {
        self.link
            .transact_async(async |bus| {
                Group::stream_async(bus, PIXELS, colors.map(C::to_wire)).await
            })
            .await
    }

    fn send_lines(&mut self, lines: Lines<'_>) -> impl Future<Output = Result<(), Self::Error>> {
        self.link.write_slices_async(PIXELS, lines)
    }

    fn length_error(cause: WrongLength) -> Self::Error {
        Error::wrong_length(cause)
    }
}
