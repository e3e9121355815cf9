//! Known modules, each with the register values of a driver that runs it.

mod boards;
mod glass;

use super::{Panel, PanelError, Registers};

const CRYSTAL_10_MHZ: u32 = 10_000_000;

// The parameters of E2, on a 10 MHz crystal.
const PLL_100_MHZ: [u8; 3] = [0x1D, 0x02, 0x54];
const PLL_120_MHZ: [u8; 3] = [0x23, 0x02, 0x54];

// The parameters of B0 for 24-bit glass that latches on the falling clock edge.
const MODE_480X272: [u8; 7] = [0x20, 0x00, 0x01, 0xDF, 0x01, 0x0F, 0x00];
const MODE_800X480: [u8; 7] = [0x20, 0x00, 0x03, 0x1F, 0x01, 0xDF, 0x00];

/// The GPIO outputs and levels that UTFT sets: GPIO0 to GPIO2 high. Boards use them for the panel's
/// enable and scan direction inputs.
const THREE_GPIOS_HIGH: (u8, u8) = (0x07, 0x0F);

/// A source's panel on a 10 MHz crystal, slowed to the chip's limit if the source overclocks it.
const fn preset(source: Registers) -> Panel {
    built(
        match (
            Panel::from_registers(source, CRYSTAL_10_MHZ),
            source.within_limits(CRYSTAL_10_MHZ),
        ) {
            (Err(PanelError::SystemClock), Ok(slowed)) => {
                Panel::from_registers(slowed, CRYSTAL_10_MHZ)
            }
            (panel, _) => panel,
        },
    )
}

/// Only constants call this, so a mistake in a preset stops the build.
const fn built(panel: Result<Panel, PanelError>) -> Panel {
    match panel {
        Ok(panel) => panel,
        Err(error) => panic!("{}", error.message()),
    }
}
