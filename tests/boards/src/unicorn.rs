//! Serves a Cortex-M core in Unicorn, on standard input and output. The board models every
//! peripheral. The other end is `tools/emulator/bridge.c`.

use std::io::{self, BufReader, Read, StdinLock, StdoutLock, Write};

use crate::modules::Result;

/// What the core asks of its peripherals.
#[allow(missing_docs)]
pub enum Request {
    Store {
        address: u32,
        value: u32,
    },
    Load {
        address: u32,
    },
    /// The core has executed `wfi`.
    Sleep,
}

/// The answer to a load or a sleep.
pub struct Reply {
    /// The register's value. After a sleep, the number of the exception that ends it.
    pub value: u32,
    /// The core reuses `value` until this cycle, unless it stores first. A sleep ends at this cycle.
    pub until: u64,
}

/// The connection to the core.
pub struct Bridge(BufReader<StdinLock<'static>>, StdoutLock<'static>);

impl Bridge {
    /// Also returns the contents of flash, which come first.
    pub fn connect(flash_size: usize) -> Result<(Self, Vec<u8>)> {
        let mut requests = BufReader::with_capacity(1 << 16, io::stdin().lock());
        let mut flash = vec![0; flash_size];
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

    /// Answers the last load or sleep.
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

/// The register and the bit that an address in the bit-band alias stands for.
pub fn bit_band(address: u32) -> Option<(u32, u32)> {
    let bit = (0x4200_0000..0x4400_0000)
        .contains(&address)
        .then(|| (address - 0x4200_0000) / 4)?;
    Some((0x4000_0000 + bit / 32 * 4, bit % 32))
}
