//! Keeps the code for rotation, broadcast and wide modules out of an AVR program that has none.
//!
//! They are run-time settings, so the compiler cannot tell from a display that they are off. But
//! link-time optimisation does see a static that is never written, and drops what it guards. On
//! an Uno that saves 2 to 3 KB of flash, and 180 bytes of RAM without a buffer.

#[cfg(target_arch = "avr")]
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

pub(crate) static ROTATION: Usage = Usage::new();
pub(crate) static BROADCAST: Usage = Usage::new();
/// More than 128 columns.
pub(crate) static WIDE: Usage = Usage::new();

/// A global flag: whether any display in the program may use a setting. Except on AVR, it is always
/// true.
pub(crate) struct Usage(#[cfg(target_arch = "avr")] AtomicBool);

#[cfg(target_arch = "avr")]
impl Usage {
    const fn new() -> Self {
        Self(AtomicBool::new(false))
    }

    #[inline]
    pub(crate) fn note(&self, on: bool) {
        if on {
            self.0.store(true, Relaxed);
        }
    }

    #[inline]
    pub(crate) fn is_possible(&self) -> bool {
        self.0.load(Relaxed)
    }
}

#[cfg(not(target_arch = "avr"))]
impl Usage {
    const fn new() -> Self {
        Self()
    }

    pub(crate) fn note(&self, _on: bool) {}

    pub(crate) fn is_possible(&self) -> bool {
        true
    }
}
