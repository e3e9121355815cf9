//! Constant bytes that stay in flash on AVR, where Rust copies every other constant to RAM.

/// Bytes in program memory, made by [`progmem!`](crate::progmem): `PROGMEM` and `pgm_read_byte` of
/// Arduino programs. On other processors it is a plain `&'static [u8]`.
///
/// ```
/// use glcd_font::{ProgMem, progmem};
///
/// static ARROW: ProgMem = progmem!(&[0x08, 0x1C, 0x3E]); // or `include_bytes!`
///
/// assert_eq!((ARROW.len(), ARROW.get(1), ARROW.get(3)), (3, Some(0x1C), None));
/// assert!(ARROW.iter().eq([0x08, 0x1C, 0x3E]));
/// ```
///
/// The linker puts such data first in flash, and 64 KB of it can be reached.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ProgMem(Slice);

#[cfg(not(target_arch = "avr"))]
type Slice = &'static [u8];
#[cfg(target_arch = "avr")]
use avr::Slice;

impl ProgMem {
    #[doc(hidden)]
    #[cfg(not(target_arch = "avr"))]
    pub const fn __new(bytes: &'static [u8]) -> Self {
        Self(bytes)
    }

    #[doc(hidden)]
    #[cfg(target_arch = "avr")]
    pub const fn __new(address: *const u8, len: usize) -> Self {
        Self(Slice { address, len })
    }

    /// The number of bytes.
    pub const fn len(self) -> usize {
        self.0.len()
    }

    /// Whether there are no bytes.
    pub const fn is_empty(self) -> bool {
        self.len() == 0
    }

    /// The byte at `index`, or `None` past the end.
    #[inline]
    pub fn get(self, index: usize) -> Option<u8> {
        (index < self.len()).then(|| self.read(index))
    }

    /// The bytes in order.
    #[inline]
    pub fn iter(self) -> impl ExactSizeIterator<Item = u8> + DoubleEndedIterator + Clone {
        (0..self.len()).map(move |index| self.read(index))
    }

    /// Past the end, the byte is arbitrary.
    #[inline]
    pub(crate) fn read(self, index: usize) -> u8 {
        #[cfg(target_arch = "avr")]
        return self.0.read(index);
        #[cfg(not(target_arch = "avr"))]
        return self.0.get(index).copied().unwrap_or(0);
    }
}

#[cfg(target_arch = "avr")]
#[allow(unsafe_code)]
mod avr {
    /// A raw pointer, because the compiler may read through a reference, and would read RAM.
    #[derive(Clone, Copy, Debug)]
    #[cfg_attr(feature = "defmt", derive(defmt::Format))]
    pub(super) struct Slice {
        pub(super) address: *const u8,
        pub(super) len: usize,
    }

    // SAFETY: the pointer is only ever used to read flash.
    unsafe impl Send for Slice {}
    // SAFETY: as for `Send`.
    unsafe impl Sync for Slice {}

    impl Slice {
        pub(super) const fn len(self) -> usize {
            self.len
        }

        #[inline]
        pub(super) fn read(self, index: usize) -> u8 {
            let byte;
            // SAFETY: `lpm` reads flash, which has no side effect at any address.
            unsafe {
                core::arch::asm!(
                    "lpm {}, Z",
                    out(reg) byte,
                    in("Z") self.address.wrapping_add(index),
                    options(pure, nomem, nostack, preserves_flags),
                );
            }
            byte
        }
    }
}

/// Puts a constant `&[u8]` in program memory, and gives the [`ProgMem`] that reads it.
#[cfg(not(target_arch = "avr"))]
#[macro_export]
macro_rules! progmem {
    ($bytes:expr $(,)?) => {{
        const __GLCD_BYTES: &[u8] = $bytes;
        $crate::ProgMem::__new(__GLCD_BYTES)
    }};
}

/// Puts a constant `&[u8]` in program memory, and gives the [`ProgMem`] that reads it.
#[cfg(target_arch = "avr")]
#[macro_export]
macro_rules! progmem {
    ($bytes:expr $(,)?) => {{
        const __GLCD_BYTES: &[u8] = $bytes;
        // A section for each use, so that the linker can drop the unused ones.
        #[unsafe(link_section = ::core::concat!(".progmem.data.", ::core::line!()))]
        static __GLCD_FLASH: [u8; __GLCD_BYTES.len()] = *__GLCD_BYTES.first_chunk().unwrap();
        $crate::ProgMem::__new(
            (&raw const __GLCD_FLASH).cast(),
            const { __GLCD_BYTES.len() },
        )
    }};
}
