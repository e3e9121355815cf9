//! Pictures in flash that a 16-bit DMA can read.

/// Includes a file of little-endian words, such as `glcd convert --format rgb565le` writes, as a
/// `&'static [u16]`.
///
/// Unlike the bytes of `include_bytes!`, the words are aligned and in the processor's own order. So
/// `blit_words(&area, PICTURE, ByteOrder::NATIVE)` hands them to a 16-bit bus straight from flash.
/// A file of odd length does not compile.
///
/// ```
/// # macro_rules! include_bytes { ($path:expr) => { &[0x00_u8, 0xF8, 0x1F, 0x00] } }
/// static LOGO: &[u16] = glcd_draw::include_words!("logo.rgb565le");
/// # assert_eq!(LOGO, [0xF800, 0x001F]);
/// ```
#[macro_export]
macro_rules! include_words {
    ($path:expr $(,)?) => {{
        static WORDS: [u16; include_bytes!($path).len() / 2] = {
            assert!(
                include_bytes!($path).len() % 2 == 0,
                "the file's length is odd, so it does not hold 16-bit words"
            );
            $crate::__words_from_le_bytes(include_bytes!($path))
        };
        WORDS.as_slice()
    }};
}

/// The words of a file, for [`include_words!`].
pub const fn from_le_bytes<const BYTES: usize, const WORDS: usize>(
    bytes: &[u8; BYTES],
) -> [u16; WORDS] {
    // One cast, since a loop over a full screen takes the compiler many seconds.
    let mut words: [u16; WORDS] = bytemuck::must_cast(*bytes);
    let mut index = 0;
    while cfg!(target_endian = "big") && index < WORDS {
        words[index] = words[index].swap_bytes();
        index += 1;
    }
    words
}
