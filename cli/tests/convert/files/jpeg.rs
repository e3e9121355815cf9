//! JPEG of flat 8x8 blocks, which every decoder reproduces exactly.

use super::{pack, u16_of};

#[derive(Clone, Copy, PartialEq)]
pub enum Scans {
    Baseline,
    Progressive,
    OnePerComponent,
}

/// `blocks` holds Y, or Y, Cb and Cr, for rows of `columns` blocks. `metadata` is whole segments.
pub fn file<const N: usize>(
    scans: Scans,
    columns: usize,
    blocks: &[[u8; N]],
    metadata: &[u8],
) -> Vec<u8> {
    let all: Vec<u8> = (0..).take(N).collect();
    let mut frame = vec![8];
    frame.extend(
        [blocks.len() / columns, columns]
            .map(|n| u16_of(n * 8).to_be_bytes())
            .concat(),
    );
    frame.push(N.try_into().unwrap());
    frame.extend(all.iter().flat_map(|c| [c + 1, 0x11, 0]));

    // DC: the nine magnitude classes, each coded as its number in four bits. AC: 0 ends a block.
    let dc = [
        &[0x00, 0, 0, 0, 9][..],
        &[0; 12],
        &[0, 1, 2, 3, 4, 5, 6, 7, 8],
    ]
    .concat();
    let ac = [&[0x10, 1][..], &[0; 15], &[0]].concat();
    let mut jpeg = [
        &[0xFF, 0xD8][..],
        metadata,
        // A step of 8 makes the DC coefficient the block's level less 128.
        &segment(0xDB, &[&[0][..], &[8; 64]].concat()),
        &segment(
            if scans == Scans::Progressive {
                0xC2
            } else {
                0xC0
            },
            &frame,
        ),
        &segment(0xC4, &dc),
        &segment(0xC4, &ac),
    ]
    .concat();
    let each = |first| all.iter().flat_map(move |&c| scan(blocks, &[c], first, 63));
    match scans {
        Scans::Baseline => jpeg.extend(scan(blocks, &all, 0, 63)),
        Scans::Progressive => jpeg.extend(scan(blocks, &all, 0, 0).into_iter().chain(each(1))),
        Scans::OnePerComponent => jpeg.extend(each(0)),
    }
    jpeg.extend([0xFF, 0xD9]);
    jpeg
}

/// An EXIF segment, with a whole JPEG file inside as cameras write it.
pub fn exif(orientation: u8) -> Vec<u8> {
    let thumbnail = file(Scans::Baseline, 1, &[[0]], &[]);
    segment(
        0xE1,
        &[&b"Exif\0\0"[..], &super::exif(orientation), &thumbnail].concat(),
    )
}

fn segment(marker: u8, data: &[u8]) -> Vec<u8> {
    [&[0xFF, marker], &u16_of(data.len() + 2).to_be_bytes(), data].concat()
}

/// The coefficients `first` to `last` of `components`.
fn scan<const N: usize>(blocks: &[[u8; N]], components: &[u8], first: u8, last: u8) -> Vec<u8> {
    let mut bits = Vec::new();
    let mut put =
        |value: i32, len: u32| bits.extend((0..len).rev().map(|n| u8::from((value >> n) & 1 == 1)));
    let mut previous = [128; N];
    for block in blocks {
        for c in components.iter().map(|&c| usize::from(c)) {
            if first == 0 {
                let step = i32::from(block[c]) - i32::from(previous[c]);
                let class = 32 - step.abs().leading_zeros();
                put(class.try_into().unwrap(), 4);
                put(step - i32::from(step < 0), class);
                previous[c] = block[c];
            }
            put(0, (last > 0).into());
        }
    }
    bits.resize(bits.len().next_multiple_of(8), 1);

    let mut header = vec![components.len().try_into().unwrap()];
    header.extend(
        components
            .iter()
            .flat_map(|c| [c + 1, 0])
            .chain([first, last, 0]),
    );
    let mut scan = segment(0xDA, &header);
    for byte in pack(&bits, 1) {
        scan.push(byte);
        scan.extend((byte == 0xFF).then_some(0));
    }
    scan
}
