//! Text files as Windows saves them: with a byte-order mark, or in UTF-16.
//!
//! PowerShell's `>` writes UTF-16, so even a program's own output can arrive that way.

use std::io::{self, Cursor, Read};

use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

pub type Stream = Box<dyn Read>;

/// Returns up to `len` bytes from the start of `stream`, which still yields them afterwards.
pub fn peek(stream: &mut Stream, len: u64) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    stream.take(len).read_to_end(&mut start)?;
    let rest = std::mem::replace(stream, Box::new(io::empty()));
    *stream = Box::new(Cursor::new(start.clone()).chain(rest));
    Ok(start)
}

/// Drops a byte-order mark and turns UTF-16 into UTF-8. Any other stream is passed on as it is.
pub fn utf8(mut stream: Stream) -> io::Result<Stream> {
    let unmarked = match peek(&mut stream, 4)?[..] {
        [b' '..=b'~', 0, b' '..=b'~', 0] => Some(UTF_16LE),
        [0, b' '..=b'~', 0, b' '..=b'~'] => Some(UTF_16BE),
        _ => None,
    };
    let mut decoder = DecodeReaderBytesBuilder::new();
    decoder
        .encoding(unmarked)
        .utf8_passthru(true)
        .strip_bom(true);
    Ok(Box::new(decoder.build(stream)))
}
