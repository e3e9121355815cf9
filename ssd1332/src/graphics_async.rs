//! The async drawing primitives, on which `AsyncBlit` and the buffers are built.

use embedded_hal_async::delay::DelayNs;
use glcd_bus::driver::Group;
use glcd_bus::{AsyncBus, ErrorOf, ResetPin};
use glcd_draw::driver::{Area, AsyncSurface, Lines};
use glcd_draw::{ByteOrder, WrongLength};

use crate::color::Order;
use crate::command::PIXELS;
use crate::window::pixels;
use crate::{Color, Error, Ssd1332};

impl<B: AsyncBus<Word = u8>, T: DelayNs, RST: ResetPin, C: Color> AsyncSurface
    for Ssd1332<B, T, RST, C>
{
    type Color = C;
    type Error = ErrorOf<B, RST>;

    async fn paint_area(&mut self, area: Area, color: C) -> Result<(), Self::Error> {
        if let Some(shape) = self.state.shortcut(area, color) {
            return self
                .send_async(|state, out| state.draw::<C, _>(out, shape, area))
                .await;
        }
        let pixel = self.state.order.apply(color).to_wire();
        self.open_area(area).await?;
        self.link
            .transact_async(async |bus| Group::repeat_async(bus, PIXELS, pixel, pixels(area)).await)
            .await?;
        self.close_async().await
    }

    async fn open_area(&mut self, area: Area) -> Result<(), Self::Error> {
        self.send_async(|state, out| state.addressing.open::<C, _>(out, area))
            .await
    }

    async fn send_colors(&mut self, colors: impl Iterator<Item = C>) -> Result<(), Self::Error> {
        let order = self.state.order;
        let pixels = colors.map(|color| order.apply(color).to_wire());
        self.link
            .transact_async(async |bus| Group::stream_async(bus, PIXELS, pixels).await)
            .await?;
        self.close_async().await
    }

    async fn send_lines(&mut self, lines: Lines<'_>) -> Result<(), Self::Error> {
        if self.state.order == Order::BlueIsC {
            return self.send_colors(lines.colors(ByteOrder::BigEndian)).await;
        }
        self.link.write_slices_async(PIXELS, lines).await?;
        self.close_async().await
    }

    fn length_error(cause: WrongLength) -> Self::Error {
        Error::wrong_length(cause)
    }
}
