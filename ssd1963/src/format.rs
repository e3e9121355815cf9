//! How pixels cross the bus: one type for each width that the chip supports.
//!
//! | Format | Data lines | Bus word | Strobes a pixel | Bits kept |
//! |---|---|---|---|---|
//! | [`Lines8`] | 8 | `u8` | 3 | 8, 8, 8 |
//! | [`Lines9`] | 9 | `u16` | 2 | 6, 6, 6 |
//! | [`Lines12`] | 12 | `u16` | 2 | 8, 8, 8 |
//! | [`Lines16`] | 16 | `u16` | 1 | 5, 6, 5 |
//! | [`Packed16`] | 16 | `u16` | 1.5 | 8, 8, 8 |
//! | [`Lines18`] | 18 | `u32` | 1 | 6, 6, 6 |
//! | [`Lines24`] | 24 | `u32` | 1 | 8, 8, 8 |
//!
//! Any drawing colour goes with any format. A narrower format keeps a colour's top bits.

use core::iter::once;

use embedded_graphics_core::pixelcolor::{Rgb565, Rgb888};
#[cfg(feature = "async")]
use glcd_bus::AsyncBus;
use glcd_bus::driver::Encoded;
use glcd_bus::{Bus, Level, ReadBus, Word};
use glcd_draw::WireColor;

pub use crate::encode::Color;
use crate::encode::*;

mod sealed {
    pub trait Sealed {}
}

/// One of the seven formats of this module.
#[allow(async_fn_in_trait)] // Sealed, and firmware executors need no `Send`.
pub trait Format: sealed::Sealed {
    /// The word of the bus that it needs.
    type Word: Word;

    /// The parameter of the pixel format command.
    #[doc(hidden)]
    const CODE: u8;
    /// The bytes a pixel of the colour type whose raw data this format sends without conversion, or
    /// 0 if there is none.
    #[doc(hidden)]
    const RAW_BYTES: usize;
    /// Whether two pixels share a word.
    #[doc(hidden)]
    const PAIRS: bool;

    #[doc(hidden)]
    fn fill<B: Bus<Word = Self::Word>>(
        bus: &mut B,
        color: impl Color,
        count: u32,
    ) -> Result<(), B::Error>;
    #[doc(hidden)]
    fn stream<B: Bus<Word = Self::Word>>(
        bus: &mut B,
        colors: impl Iterator<Item: Color>,
    ) -> Result<(), B::Error>;
    #[doc(hidden)]
    #[cfg(feature = "async")]
    async fn fill_async<B: AsyncBus<Word = Self::Word>>(
        bus: &mut B,
        color: impl Color,
        count: u32,
    ) -> Result<(), B::Error>;
    #[doc(hidden)]
    #[cfg(feature = "async")]
    async fn stream_async<B: AsyncBus<Word = Self::Word>>(
        bus: &mut B,
        colors: impl Iterator<Item: Color>,
    ) -> Result<(), B::Error>;
}

/// A format in which working drivers are known to read pixels back: [`Lines8`] and [`Lines16`].
pub trait ReadFormat: Format {
    #[doc(hidden)]
    fn read<B: ReadBus<Word = Self::Word>>(bus: &mut B) -> Result<Rgb888, B::Error>;
}

#[inline]
fn has_remainder(count: u32, pixels: u32) -> bool {
    count % pixels != 0
}

/// Declares a format. `$groups` turns colours into groups of words, and `$pattern` gives the words
/// of `$pixels` pixels of one colour.
macro_rules! format {
    ($(#[$doc:meta])* $name:ident, $word:ty, code $code:literal, raw $raw:literal, $encode:ident) => {
        format!($(#[$doc])* $name, $word, code $code, raw $raw, |colors| Encoded::new(colors, $encode), $encode / 1);
    };
    ($(#[$doc:meta])* $name:ident, $word:ty, code $code:literal, raw $raw:literal, $groups:expr, $pattern:ident / $pixels:literal) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name;

        impl sealed::Sealed for $name {}

        impl Format for $name {
            type Word = $word;

            const CODE: u8 = $code;
            const RAW_BYTES: usize = $raw;
            const PAIRS: bool = $pixels == 2;

            #[inline]
            fn fill<B: Bus<Word = $word>>(bus: &mut B, color: impl Color, count: u32) -> Result<(), B::Error> {
                bus.write_repeated(Level::High, $pattern(color), count / $pixels)?;
                if has_remainder(count, $pixels) { Self::stream(bus, once(color)) } else { Ok(()) }
            }

            #[inline]
            fn stream<B: Bus<Word = $word>>(bus: &mut B, colors: impl Iterator<Item: Color>) -> Result<(), B::Error> {
                bus.write_iter(Level::High, $groups(colors))
            }

            #[cfg(feature = "async")]
            async fn fill_async<B: AsyncBus<Word = $word>>(bus: &mut B, color: impl Color, count: u32) -> Result<(), B::Error> {
                bus.write_repeated(Level::High, $pattern(color), count / $pixels).await?;
                if has_remainder(count, $pixels) { Self::stream_async(bus, once(color)).await } else { Ok(()) }
            }

            #[cfg(feature = "async")]
            async fn stream_async<B: AsyncBus<Word = $word>>(bus: &mut B, colors: impl Iterator<Item: Color>) -> Result<(), B::Error> {
                bus.write_iter(Level::High, $groups(colors)).await
            }
        }
    };
}

format!(
    /// Red, green and blue, a byte each. The chip has no two-byte format on 8 lines.
    Lines8, u8, code 0, raw 3, bytes
);
format!(
    /// 18 bits in two halves.
    Lines9, u16, code 6, raw 0, halves_of_18
);
format!(
    /// 24 bits in two halves.
    Lines12, u16, code 1, raw 0, halves_of_24
);
format!(
    /// RGB565.
    Lines16, u16, code 3, raw 2, word_of_16
);
format!(
    /// Two pixels of 24 bits in three words.
    Packed16, u16, code 2, raw 0, packed, packed_pair / 2
);
format!(
    /// RGB666.
    Lines18, u32, code 4, raw 0, word_of_18
);
format!(
    /// RGB888.
    Lines24, u32, code 5, raw 0, word_of_24
);

impl ReadFormat for Lines8 {
    fn read<B: ReadBus<Word = u8>>(bus: &mut B) -> Result<Rgb888, B::Error> {
        let mut bytes = [0; 3];
        bus.read(Level::High, &mut bytes)?;
        Ok(Rgb888::from_wire(bytes))
    }
}

impl ReadFormat for Lines16 {
    fn read<B: ReadBus<Word = u16>>(bus: &mut B) -> Result<Rgb888, B::Error> {
        let mut word = [0];
        bus.read(Level::High, &mut word)?;
        Ok(Rgb565::from_wire(word[0].to_be_bytes()).into())
    }
}
