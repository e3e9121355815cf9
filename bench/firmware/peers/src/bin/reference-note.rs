//! The reference pictures of the nine workloads.

#![no_std]
#![no_main]

use bench_shared::{note, reference};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    note::run(reference::Reference::default(), reference::blit_raw)
}
