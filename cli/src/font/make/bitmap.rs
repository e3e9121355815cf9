//! The two ways to store the pixels of a glyph, which docs/font-format.md defines.

/// `bits` bits for each pixel.
pub fn plain(pixels: &[u8], bits: u8) -> Vec<u8> {
    let byte = |pixels: &[u8]| {
        let shifted = pixels.iter().zip(1..).map(|(p, n)| p << (8 - n * bits));
        shifted.sum()
    };
    pixels.chunks(usize::from(8 / bits)).map(byte).collect()
}

/// Each row behind its length, with a count after each blank or solid pixel. `bits` is 2 or 4.
pub fn runs(pixels: &[u8], width: usize, bits: u8) -> Vec<u8> {
    let solid = (1 << bits) - 1;
    let mut bytes = Vec::new();
    for row in pixels.chunks(width.max(1)) {
        let inked = row.iter().rposition(|&p| p > 0).map_or(0, |last| last + 1);
        let runs = row[..inked].chunk_by(|&a, &b| a == b && (a == 0 || a == solid));
        // In units of `bits` bits, so a count is two of them in a 2-bit font.
        let mut codes = Vec::new();
        for run in runs.flat_map(|run| run.chunks(16)) {
            codes.push(run[0]);
            if run[0] == 0 || run[0] == solid {
                let more = (run.len() - 1).to_le_bytes()[0];
                codes.extend((bits == 2).then_some(more >> 2));
                codes.push(more & solid);
            }
        }
        // A pixel takes at most a byte, and a row has at most 255 of them.
        let codes = plain(&codes, bits);
        bytes.push(codes.len().to_le_bytes()[0]);
        bytes.extend(codes);
    }
    bytes
}

#[cfg(test)]
mod tests {
    use super::runs;

    #[test]
    fn rows_are_coded_as_the_manual_says() {
        let row = [0, 0, 0, 5, 15, 15, 15, 15, 10, 0, 0];
        assert_eq!(runs(&row, 11, 4), [3, 0x02, 0x5F, 0x3A]);
        // 00 0010, 01, 11 0001, 10; and a blank row.
        let rows = [[0, 0, 0, 1, 3, 3, 2], [0; 7]];
        assert_eq!(runs(rows.as_flattened(), 7, 2), [2, 0x09, 0xC6, 0]);
        assert_eq!(runs(&[15; 17], 17, 4), [2, 0xFF, 0xF0]);
    }
}
