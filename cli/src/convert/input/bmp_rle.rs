//! Decodes the run-length coding (RLE4 and RLE8) of BMP files.
//!
//! The `image` crate's decoder is not used for it: that accepts a file without its end marker,
//! refuses runs that reach into the padding of an odd-width row, and paints skipped pixels black
//! where their writer meant palette entry 0.

use super::reader::Reader;
use crate::convert::problem::Problem;

const ESCAPE: u8 = 0;
const END_OF_LINE: u8 = 0;
const END_OF_BITMAP: u8 = 1;
const DELTA: u8 = 2;

/// Returns the rows of an uncompressed 8-bit BMP. `nibbles` selects RLE4 over RLE8.
pub fn expand(
    mut runs: Reader<'_>,
    width: usize,
    height: usize,
    nibbles: bool,
) -> Result<Vec<u8>, Problem> {
    let stride = width.next_multiple_of(4);
    let mut rows = vec![0; stride * height];
    let per_byte = if nibbles { 2 } else { 1 };
    let (mut x, mut y) = (0, 0);
    loop {
        let repeated;
        let (count, bytes) = match runs.array()? {
            [ESCAPE, END_OF_BITMAP] => return Ok(rows),
            [ESCAPE, END_OF_LINE] => {
                (x, y) = (0, y + 1);
                continue;
            }
            [ESCAPE, DELTA] => {
                let [right, up] = runs.array()?.map(usize::from);
                (x, y) = (x + right, y + up);
                continue;
            }
            [ESCAPE, count] => {
                let len = usize::from(count).div_ceil(per_byte).next_multiple_of(2);
                (usize::from(count), runs.take(len)?)
            }
            [count, byte] => {
                repeated = [byte];
                (usize::from(count), repeated.as_slice())
            }
        };
        // A row of 4-bit pixels is padded to a multiple of eight.
        if y >= height || x + count > width.next_multiple_of(4 * per_byte) {
            return Err(Problem::Damaged(
                "a run of pixels leaves the picture".into(),
            ));
        }
        for i in 0..count.min(width.saturating_sub(x)) {
            let byte = bytes[i / per_byte % bytes.len()];
            rows[y * stride + x + i] = match (nibbles, i % 2) {
                (false, _) => byte,
                (true, 0) => byte >> 4,
                (true, _) => byte & 0x0F,
            };
        }
        x += count;
    }
}
