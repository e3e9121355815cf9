//! The other end of `firmware/checker/bridge.c`, on standard input and output.

use std::io::{self, BufReader, Read, StdinLock, StdoutLock, Write};

use crate::modules::Result;

const FLASH_SIZE: usize = 128 << 10;

pub enum Request {
    Store { address: u32, value: u32 },
    Load { address: u32 },
    Sleep,
}

/// What a register reads as, and the first cycle at which time alone may have changed that. After a
/// sleep, the number of an exception and when it is taken.
pub struct Reply {
    pub value: u32,
    pub until: u64,
}

pub struct Bridge(BufReader<StdinLock<'static>>, StdoutLock<'static>);

impl Bridge {
    /// Also returns the contents of flash, which come first.
    pub fn connect() -> Result<(Self, Vec<u8>)> {
        let mut requests = BufReader::with_capacity(1 << 16, io::stdin().lock());
        let mut flash = vec![0; FLASH_SIZE];
        requests.read_exact(&mut flash)?;
        Ok((Self(requests, io::stdout().lock()), flash))
    }

    /// The next request, and the cycle in which it is made.
    pub fn receive(&mut self) -> Result<(u64, Request)> {
        let cycle = u64::from_ne_bytes(self.take()?);
        let mut word = || self.take().map(u32::from_ne_bytes);
        let (kind, address, value, _padding) = (word()?, word()?, word()?, word()?);
        let request = match kind {
            0 => Request::Store { address, value },
            1 => Request::Load { address },
            _ => Request::Sleep,
        };
        Ok((cycle, request))
    }

    pub fn reply(&mut self, Reply { value, until }: Reply) -> Result {
        self.1
            .write_all(&[&until.to_ne_bytes()[..], &value.to_ne_bytes(), &[0; 4]].concat())?;
        Ok(self.1.flush()?)
    }

    fn take<const N: usize>(&mut self) -> Result<[u8; N]> {
        let mut bytes = [0; N];
        self.0
            .read_exact(&mut bytes)
            .map_err(|_| "the program ended before its picture was complete")?;
        Ok(bytes)
    }
}
