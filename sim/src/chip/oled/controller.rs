//! What the SSD1331 and the SSD1332 each supply to the model that they share.

use crate::{Interface, chip::Timing, monitor::Monitor, time::Ns};

/// The shortest SPI clock phase that is only a warning: half a period at 30 MHz, at which hobby
/// drivers run both chips.
pub(in crate::chip) const TOLERATED_ON_SPI: Ns = 16;

/// One chip's datasheet, where the two differ, and the state that only this chip has.
pub(in crate::chip) trait Controller: Default + 'static {
    const NAME: &'static str;
    /// An estimate, in picoseconds, of how long a drawing command takes for each pixel.
    const PIXEL_TIME: u64;
    /// Whether lines are known to be drawn right in every direction.
    const LINES_RUN_ANY_WAY: bool;

    /// The state that a usual start-up leaves.
    fn started() -> Self {
        Self::default()
    }

    fn timing(interface: Interface) -> Timing;

    /// For a command that is not a shared one, the bits that the chip looks at in each parameter.
    /// `None` for an opcode that is forbidden.
    fn fields(opcode: u8) -> Option<&'static [u8]>;

    /// Sees every command before the shared model acts on it, and reports what the datasheet forbids.
    /// Returns whether the command is one of this chip's own that switches the display on.
    fn execute(&mut self, monitor: &mut Monitor, opcode: u8, parameters: &[u8]) -> bool;

    /// The RAM word that an 8-bit pixel is stored as.
    fn expand(byte: u8) -> u16;

    /// How many bytes a pixel has in a depth, which is bits 7 and 6 of the remap byte.
    fn pixel_bytes(depth: u8) -> usize;

    /// Whether a command lock makes the chip ignore a command, or with `None` a RAM access.
    fn locked_against(&self, _opcode: Option<u8>) -> bool {
        false
    }
}
