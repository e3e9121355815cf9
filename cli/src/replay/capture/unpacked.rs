//! The limit on what a compressed file unpacks to. It bounds the time that a small file can take.

use std::io::{self, Read};

const LIMIT_GIB: u64 = 64;

pub fn check(bytes: u64) -> io::Result<()> {
    if bytes > LIMIT_GIB << 30 {
        let cause = format!("it unpacks to more than {LIMIT_GIB} GiB, the limit for an archive");
        return Err(io::Error::other(cause));
    }
    Ok(())
}

/// A reader that fails beyond the limit.
pub struct Limited<R> {
    reader: R,
    done: u64,
}

impl<R> Limited<R> {
    pub fn new(reader: R) -> Self {
        Self { reader, done: 0 }
    }
}

impl<R: Read> Read for Limited<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.reader.read(buffer)?;
        self.done += count as u64;
        check(self.done).map(|()| count)
    }
}
