//! Small encoders, written from the specifications, that share nothing with the decoders.

pub mod bmp;
pub mod gif;
pub mod jpeg;
pub mod png;

/// An EXIF block that holds only an orientation.
pub fn exif(orientation: u8) -> Vec<u8> {
    let entry = [0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0];
    [b"MM\0\x2A\0\0\0\x08\0\x01", &entry[..], &[0; 4]].concat()
}

/// Packs the low `bits` of each value, leftmost in the high bits, and pads the last byte with 0.
fn pack(values: &[u8], bits: u8) -> Vec<u8> {
    let bits = usize::from(bits);
    let byte = |values: &[u8]| {
        (1..)
            .zip(values)
            .map(|(n, value)| value << (8 - n * bits))
            .sum()
    };
    values.chunks(8 / bits).map(byte).collect()
}

fn u32_of(len: usize) -> u32 {
    len.try_into().unwrap()
}

fn u16_of(len: usize) -> u16 {
    len.try_into().unwrap()
}
