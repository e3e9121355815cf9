//! Checks that there is memory for a conversion before it starts.
//!
//! A failed allocation aborts a Rust program, and the decoders allocate for themselves. So the most
//! that they will need is asked for once, in a way that can fail, and handed back.

use super::problem::Problem;

const MIB: u64 = 1 << 20;
/// For the decoders' tables and row buffers.
const OVERHEAD: u64 = 8 * MIB;

pub fn check(bytes: u64) -> Result<(), Problem> {
    let bytes = bytes + OVERHEAD;
    let mut block = Vec::<u8>::new();
    let reserved = usize::try_from(bytes).is_ok_and(|len| block.try_reserve_exact(len).is_ok());
    // The optimiser may otherwise drop an allocation that nothing uses.
    std::hint::black_box(&block);
    if reserved {
        Ok(())
    } else {
        Err(Problem::OutOfMemory(Some(bytes.div_ceil(MIB))))
    }
}
