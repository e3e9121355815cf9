//! Turning colours into bus words without losing their iterator's own loop.

/// As `Iterator::map`, but it forwards `Iterator::all`. A bus on a whole port takes its pixels
/// through `all`, for which `fill_contiguous` and glcd-font have fast loops.
#[doc(hidden)]
#[derive(Debug)]
pub struct Encoded<I, F>(I, F);

impl<I: Iterator, F: Fn(I::Item) -> T, T> Encoded<I, F> {
    /// Passes each of `colors` through `encode`.
    #[inline]
    pub fn new(colors: I, encode: F) -> Self {
        Self(colors, encode)
    }
}

impl<I: Iterator, F: Fn(I::Item) -> T, T> Iterator for Encoded<I, F> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.0.next().map(&self.1)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    #[inline]
    fn all<G: FnMut(T) -> bool>(&mut self, mut send: G) -> bool {
        self.0.all(|color| send(self.1(color)))
    }
}
