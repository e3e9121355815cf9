//! Sending pixels from code that is generic over their size.

#[cfg(feature = "async")]
use crate::AsyncBus;
use crate::{Bus, Level, Word};

mod sealed {
    pub trait Sealed {}
    impl<W, const N: usize> Sealed for [W; N] {}
}

/// The bus words of one pixel: any array of `W`.
///
/// A bus takes pixels as `[W; N]`, so a driver that is generic over its colour would have to carry
/// `N` in every signature. With this bound on the colour's bytes it need not name it.
#[doc(hidden)]
pub trait Group<W: Word>: sealed::Sealed + Copy {
    /// Calls [`Bus::write_iter`].
    fn stream<B: Bus<Word = W>>(
        bus: &mut B,
        level: Level,
        pixels: impl Iterator<Item = Self>,
    ) -> Result<(), B::Error>;

    /// Calls [`Bus::write_repeated`].
    fn repeat<B: Bus<Word = W>>(
        bus: &mut B,
        level: Level,
        pixel: Self,
        count: u32,
    ) -> Result<(), B::Error>;

    /// Calls [`AsyncBus::write_iter`].
    #[cfg(feature = "async")]
    fn stream_async<B: AsyncBus<Word = W>>(
        bus: &mut B,
        level: Level,
        pixels: impl Iterator<Item = Self>,
    ) -> impl Future<Output = Result<(), B::Error>>;

    /// Calls [`AsyncBus::write_repeated`].
    #[cfg(feature = "async")]
    fn repeat_async<B: AsyncBus<Word = W>>(
        bus: &mut B,
        level: Level,
        pixel: Self,
        count: u32,
    ) -> impl Future<Output = Result<(), B::Error>>;
}

impl<W: Word, const N: usize> Group<W> for [W; N] {
    fn stream<B: Bus<Word = W>>(
        bus: &mut B,
        level: Level,
        pixels: impl Iterator<Item = Self>,
    ) -> Result<(), B::Error> {
        bus.write_iter(level, pixels)
    }

    fn repeat<B: Bus<Word = W>>(
        bus: &mut B,
        level: Level,
        pixel: Self,
        count: u32,
    ) -> Result<(), B::Error> {
        bus.write_repeated(level, pixel, count)
    }

    #[cfg(feature = "async")]
    fn stream_async<B: AsyncBus<Word = W>>(
        bus: &mut B,
        level: Level,
        pixels: impl Iterator<Item = Self>,
    ) -> impl Future<Output = Result<(), B::Error>> {
        bus.write_iter(level, pixels)
    }

    #[cfg(feature = "async")]
    fn repeat_async<B: AsyncBus<Word = W>>(
        bus: &mut B,
        level: Level,
        pixel: Self,
        count: u32,
    ) -> impl Future<Output = Result<(), B::Error>> {
        bus.write_repeated(level, pixel, count)
    }
}
