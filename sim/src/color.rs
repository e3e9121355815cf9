//! Colour channels of fewer than eight bits.

pub(crate) type Rgb = [u8; 3];

pub(crate) const BLACK: Rgb = [0; 3];
pub(crate) const WHITE: Rgb = [0xFF; 3];

pub(crate) fn low_byte(word: u32) -> u8 {
    word.to_le_bytes()[0]
}

/// Widens the low `BITS` bits of `field` to a byte by repeating them.
pub(crate) fn widen<const BITS: u32>(field: u32) -> u8 {
    let mut byte = low_byte(field << (8 - BITS));
    let mut filled = BITS;
    while filled < 8 {
        byte |= byte >> filled;
        filled *= 2;
    }
    byte
}

pub(crate) fn from_332(byte: u8) -> Rgb {
    let byte = u32::from(byte);
    [
        widen::<3>(byte >> 5),
        widen::<3>(byte >> 2),
        widen::<2>(byte),
    ]
}

pub(crate) fn from_565(word: u32) -> Rgb {
    [
        widen::<5>(word >> 11),
        widen::<6>(word >> 5),
        widen::<5>(word),
    ]
}

pub(crate) fn from_666(word: u32) -> Rgb {
    [
        widen::<6>(word >> 12),
        widen::<6>(word >> 6),
        widen::<6>(word),
    ]
}

/// What 18-bit glass shows of a colour.
pub(crate) fn top_six_bits(color: Rgb) -> Rgb {
    color.map(|channel| channel & 0xFC | channel >> 6)
}

/// What an eight-colour mode shows of a colour.
pub(crate) fn top_bit(color: Rgb) -> Rgb {
    color.map(|channel| (channel >> 7) * 0xFF)
}

pub(crate) fn inverted(color: Rgb) -> Rgb {
    color.map(|channel| !channel)
}

pub(crate) fn swapped([red, green, blue]: Rgb) -> Rgb {
    [blue, green, red]
}
