//! The async drawing primitives, on which `AsyncBlit` and the buffers are built.

use glcd_bus::{AsyncBus, ErrorOf, Level, ResetPin, Word};
use glcd_draw::driver::{Area, AsyncSurface, Lines};
use glcd_draw::{ByteOrder, WrongLength};

use crate::command::WRITE_MEMORY;
use crate::format::{Color, Format};
use crate::{Error, Ssd1963};

impl<B: AsyncBus<Word = F::Word>, RST: ResetPin, C: Color, F: Format> AsyncSurface
    for Ssd1963<B, RST, C, F>
{
    type Color = C;
    type Error = ErrorOf<B, RST>;

    async fn paint_area(&mut self, area: Area, color: C) -> Result<(), Self::Error> {
        self.open_area(area).await?;
        self.link
            .transact_async(async |bus| F::fill_async(bus, color, area.pixels()).await)
            .await
    }

    fn open_area(&mut self, area: Area) -> impl Future<Output = Result<(), Self::Error>> {
        let addressing = &mut self.addressing;
        self.link
            .send_async(move |out| addressing.open(out, area, WRITE_MEMORY))
    }

    async fn send_colors(
        &mut self,
        mut colors: impl Iterator<Item = C>,
    ) -> Result<(), Self::Error> {
        // By reference, since each nested future would otherwise hold a copy of the iterator.
        self.link
            .transact_async(async |bus| F::stream_async(bus, &mut colors).await)
            .await
    }

    async fn send_lines(&mut self, lines: Lines<'_>) -> Result<(), Self::Error> {
        if F::RAW_BYTES != C::BYTES {
            return self.send_colors(lines.colors(ByteOrder::BigEndian)).await;
        }
        self.link.write_slices_async(Level::High, lines).await
    }

    async fn send_words(&mut self, lines: Lines<'_, u16>) -> Result<(), Self::Error> {
        if F::RAW_BYTES != size_of::<u16>() {
            return self.send_colors(lines.colors(ByteOrder::NATIVE)).await;
        }
        let send = async |bus: &mut B| {
            for words in lines.filter_map(F::Word::view_words) {
                bus.write(Level::High, words).await?;
            }
            Ok(())
        };
        self.link.transact_async(send).await
    }

    fn length_error(cause: WrongLength) -> Self::Error {
        Error::wrong_length(cause)
    }
}
