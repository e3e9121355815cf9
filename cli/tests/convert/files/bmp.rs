//! BMP, with any of the Windows headers.

use super::{pack, u16_of, u32_of};

pub const RLE8: u32 = 1;
pub const RLE4: u32 = 2;
pub const BITFIELDS: u32 = 3;
pub const BGRA: [u32; 4] = [0xFF_0000, 0xFF00, 0xFF, 0xFF00_0000];

#[derive(Clone, Copy, Default)]
pub struct Bmp<'a> {
    pub header: usize,
    pub bits: u8,
    pub compression: u32,
    pub top_down: bool,
    pub masks: &'a [u32],
    pub palette: &'a [[u8; 3]],
    /// Goes behind the pixels of a V5 file.
    pub profile: &'a [u8],
}

impl<'a> Bmp<'a> {
    pub fn new(header: usize, bits: u8) -> Self {
        Self {
            header,
            bits,
            ..Self::default()
        }
    }

    pub fn indexed(bits: u8, palette: &'a [[u8; 3]]) -> Self {
        Self {
            palette,
            ..Self::new(40, bits)
        }
    }

    pub fn masked(header: usize, bits: u8, masks: &'a [u32]) -> Self {
        Self {
            compression: BITFIELDS,
            masks,
            ..Self::new(header, bits)
        }
    }

    /// A pixel is `N` bytes, top row first; below eight bits, it is one byte that holds the index.
    pub fn file<const N: usize>(self, width: usize, pixels: &[[u8; N]]) -> Vec<u8> {
        let mut rows: Vec<_> = pixels
            .chunks(width)
            .map(|row| pack(row.as_flattened(), self.bits.min(8)))
            .collect();
        for row in &mut rows {
            row.resize(row.len().next_multiple_of(4), 0xAA);
        }
        if !self.top_down {
            rows.reverse();
        }
        self.around(width, rows.len(), &rows.concat())
    }

    /// A file with `data` as it is.
    pub fn around(self, width: usize, height: usize, data: &[u8]) -> Vec<u8> {
        let core = self.header == 12;
        let mut header = words(&[u32_of(self.header)]);
        if core {
            header.extend(
                [width, height, 1, self.bits.into()]
                    .map(|n| u16_of(n).to_le_bytes())
                    .concat(),
            );
        } else {
            let height = if self.top_down {
                u32_of(height).wrapping_neg()
            } else {
                u32_of(height)
            };
            header.extend(words(&[u32_of(width), height]));
            header.extend([1, 0, self.bits, 0]);
            header.extend(words(&[self.compression, u32_of(data.len()), 2835, 2835]));
            // A full palette need not be counted.
            let colors = u32_of(self.palette.len()) % (1 << self.bits.min(8));
            header.extend(words(&[colors, 0]));
            header.extend(words(self.masks));
            header.resize(header.len().max(self.header), 0);
        }
        for &[r, g, b] in self.palette {
            header.extend(&[b, g, r, 0][..if core { 3 } else { 4 }]);
        }
        let end = header.len() + data.len();
        if !self.profile.is_empty() {
            header[56..60].copy_from_slice(b"DEBM");
            header[112..120].copy_from_slice(&words(&[u32_of(end), u32_of(self.profile.len())]));
        }
        let sizes = words(&[
            u32_of(14 + end + self.profile.len()),
            0,
            u32_of(14 + header.len()),
        ]);
        [&b"BM"[..], &sizes, &header, data, self.profile].concat()
    }
}

fn words(words: &[u32]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}
