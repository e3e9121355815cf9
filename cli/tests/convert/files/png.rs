//! PNG, without filters or compression.

use super::{pack, u16_of, u32_of};

pub const GREY: u8 = 0;
pub const RGB: u8 = 2;
pub const PALETTE: u8 = 3;
pub const GREY_ALPHA: u8 = 4;
pub const RGBA: u8 = 6;

/// First column, first row, column step and row step of each pass.
const ADAM7: [[usize; 4]; 7] = [
    [0, 0, 8, 8],
    [4, 0, 8, 8],
    [0, 4, 4, 8],
    [2, 0, 4, 4],
    [0, 2, 2, 4],
    [1, 0, 2, 2],
    [0, 1, 1, 2],
];

#[derive(Clone, Default)]
pub struct Png {
    pub color: u8,
    pub depth: u8,
    pub interlaced: bool,
    /// Chunks in front of the pixels, and behind them.
    pub before: Vec<u8>,
    pub after: Vec<u8>,
}

impl Png {
    pub fn new(color: u8, depth: u8) -> Self {
        Self {
            color,
            depth,
            ..Self::default()
        }
    }

    pub fn with(mut self, kind: &[u8; 4], data: &[u8]) -> Self {
        self.before.extend(chunk(kind, data));
        self
    }

    pub fn interlaced(self) -> Self {
        Self {
            interlaced: true,
            ..self
        }
    }

    /// A pixel is `N` bytes; below eight bits, it is one byte that holds the value.
    pub fn file<const N: usize>(&self, width: usize, pixels: &[[u8; N]]) -> Vec<u8> {
        let passes: &[_] = if self.interlaced {
            &ADAM7
        } else {
            &[[0, 0, 1, 1]]
        };
        let mut raw = Vec::new();
        for &[x, y, dx, dy] in passes.iter().filter(|pass| pass[0] < width) {
            for row in pixels.chunks(width).skip(y).step_by(dy) {
                let row: Vec<u8> = row[x..].iter().step_by(dx).flatten().copied().collect();
                raw.push(0);
                raw.extend(pack(&row, self.depth.min(8)));
            }
        }
        self.around(width, pixels.len() / width, &raw)
    }

    /// A file that claims a size, whatever its scan lines `raw` hold.
    pub fn around(&self, width: usize, height: usize, raw: &[u8]) -> Vec<u8> {
        let size = [width, height].map(|side| u32_of(side).to_be_bytes());
        let kind = [self.depth, self.color, 0, 0, self.interlaced.into()];
        [
            b"\x89PNG\r\n\x1A\n".to_vec(),
            chunk(b"IHDR", &[size.as_flattened(), &kind].concat()),
            self.before.clone(),
            chunk(b"IDAT", &zlib(raw)),
            self.after.clone(),
            chunk(b"IEND", &[]),
        ]
        .concat()
    }
}

pub fn rgb(width: usize, pixels: &[[u8; 3]]) -> Vec<u8> {
    Png::new(RGB, 8).file(width, pixels)
}

pub fn rgba(width: usize, pixels: &[[u8; 4]]) -> Vec<u8> {
    Png::new(RGBA, 8).file(width, pixels)
}

pub fn grey(width: usize, levels: &[u8]) -> Vec<u8> {
    let pixels: Vec<_> = levels.iter().map(|&level| [level]).collect();
    Png::new(GREY, 8).file(width, &pixels)
}

pub fn chunk(kind: &[u8; 4], data: &[u8]) -> Vec<u8> {
    let body = [kind, data].concat();
    let crc = !body.iter().fold(!0, |crc: u32, &byte| {
        (0..8).fold(crc ^ u32::from(byte), |crc, _| {
            (crc >> 1) ^ ((crc & 1) * 0xEDB8_8320)
        })
    });
    [
        &u32_of(data.len()).to_be_bytes()[..],
        &body,
        &crc.to_be_bytes(),
    ]
    .concat()
}

fn zlib(raw: &[u8]) -> Vec<u8> {
    let mut stream = vec![0x78, 0x01];
    for block in raw.chunks(0xFFFF) {
        let len = u16_of(block.len());
        stream.extend([&[0][..], &len.to_le_bytes(), &(!len).to_le_bytes(), block].concat());
    }
    stream.extend([1, 0, 0, 0xFF, 0xFF]);
    let (a, b) = raw.iter().fold((1, 0), |(a, b): (u32, u32), &byte| {
        let a = (a + u32::from(byte)) % 65_521;
        (a, (a + b) % 65_521)
    });
    stream.extend(((b << 16) | a).to_be_bytes());
    stream
}
