//! GIF, with a clear code before each pixel so that the LZW table never grows.

use super::u16_of;

pub const KEEP: u8 = 1;
pub const TO_BACKGROUND: u8 = 2;
pub const TO_PREVIOUS: u8 = 3;

#[derive(Clone, Copy, Default)]
pub struct Frame<'a> {
    pub corner: [usize; 2],
    pub width: usize,
    pub indices: &'a [u8],
    pub centiseconds: u8,
    pub disposal: u8,
    pub transparent: Option<u8>,
    pub interlaced: bool,
}

impl<'a> Frame<'a> {
    pub fn new(width: usize, indices: &'a [u8]) -> Self {
        Self {
            width,
            indices,
            ..Self::default()
        }
    }
}

/// `palette` has up to eight colours.
pub fn file(size: [usize; 2], palette: &[[u8; 3]], frames: &[Frame<'_>]) -> Vec<u8> {
    let pair = |pair: [usize; 2]| pair.map(|n| u16_of(n).to_le_bytes()).concat();
    let mut gif = [
        &b"GIF89a"[..],
        &pair(size),
        &[0x82, 0, 0],
        palette.as_flattened(),
    ]
    .concat();
    gif.resize(13 + 8 * 3, 0);
    for frame in frames {
        let flags = (frame.disposal << 2) | u8::from(frame.transparent.is_some());
        gif.extend([
            0x21,
            0xF9,
            4,
            flags,
            frame.centiseconds,
            0,
            frame.transparent.unwrap_or(0),
            0,
        ]);

        let mut rows: Vec<_> = frame.indices.chunks(frame.width).enumerate().collect();
        if frame.interlaced {
            rows.sort_by_key(|(y, _)| [0, 3, 2, 3, 1, 3, 2, 3][y % 8]);
        }
        gif.push(0x2C);
        gif.extend([pair(frame.corner), pair([frame.width, rows.len()])].concat());
        // With a code size of 7, each code is a byte: 0x80 clears and 0x81 ends.
        gif.extend([u8::from(frame.interlaced) << 6, 7]);
        for &index in rows.iter().flat_map(|(_, row)| *row) {
            gif.extend([2, 0x80, index]);
        }
        gif.extend([1, 0x81, 0]);
    }
    gif.push(0x3B);
    gif
}
