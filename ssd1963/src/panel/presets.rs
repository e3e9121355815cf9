//! Known modules, with the register values of their sources.

use super::{Panel, PanelError, Registers};
use crate::window::{BGR, FLIP_HORIZONTAL};

const REFERENCE_HZ: u32 = 10_000_000;

const PLL_100_MHZ: [u8; 3] = [0x1D, 0x02, 0x54];
const PLL_120_MHZ: [u8; 3] = [0x23, 0x02, 0x54];
/// What the chip has after reset: 115 MHz.
const PLL_AT_RESET: [u8; 3] = [0x2D, 0x03, 0x04];

/// GPIO0 enables the panel.
const GPIO0_HIGH: (u8, u8) = (0x0F, 0x01);

const UTFT_800: Registers = Registers {
    e2: [0x1E, 0x02, 0x54],
    e6: [0x03, 0xFF, 0xFF],
    b0: [0x20, 0x00, 0x03, 0x1F, 0x01, 0xDF, 0x00],
    b4: [0x03, 0xA0, 0x00, 0x2E, 0x30, 0x00, 0x0F, 0x00],
    b6: [0x02, 0x0D, 0x00, 0x10, 0x10, 0x00, 0x08],
};

const AT070TN92: Registers = Registers {
    e2: PLL_100_MHZ,
    e6: [0x05, 0x53, 0xF6],
    b0: [0x00, 0x00, 0x03, 0x1F, 0x01, 0xDF, 0x00],
    b4: [0x04, 0x1F, 0x00, 0x2E, 0x08, 0x00, 0x00, 0x00],
    b6: [0x02, 0x0C, 0x00, 0x17, 0x08, 0x00, 0x00],
};

/// A source's panel, slowed to the chip's limit if the source overclocks it. Only constants call
/// this, so a mistake stops the build.
const fn preset(source: Registers) -> Panel {
    let panel = match (
        Panel::from_registers(source, REFERENCE_HZ),
        source.within_limits(REFERENCE_HZ),
    ) {
        (Err(PanelError::SystemClock), Ok(slowed)) => Panel::from_registers(slowed, REFERENCE_HZ),
        (panel, _) => panel,
    };
    match panel {
        Ok(panel) => panel,
        Err(error) => panic!("{}", error.message()),
    }
}

impl Panel {
    /// The 5.7 inch, 18-bit Winstar WF57F of application note CAN-094, at 21.56 MHz.
    pub const WINSTAR_640X480: Self = preset(Registers {
        e2: PLL_AT_RESET,
        e6: [0x02, 0xFF, 0xFF],
        b0: [0x0C, 0x80, 0x02, 0x7F, 0x01, 0xDF, 0x00],
        b4: [0x02, 0xF8, 0x00, 0x44, 0x0F, 0x00, 0x00, 0x00],
        b6: [0x01, 0xF8, 0x00, 0x13, 0x07, 0x00, 0x00],
    });

    /// The 18-bit module of a Winstar-style demo, at 7.84 MHz. Its glass is wired right to left.
    pub const WINSTAR_320X240: Self = Self {
        upright: FLIP_HORIZONTAL,
        ..preset(Registers {
            e2: PLL_100_MHZ,
            e6: [0x01, 0x40, 0xFF],
            b0: [0x0C, 0x00, 0x01, 0x3F, 0x00, 0xEF, 0x00],
            b4: [0x01, 0xB8, 0x00, 0x44, 0x07, 0x00, 0x00, 0x00],
            b6: [0x01, 0x08, 0x00, 0x13, 0x07, 0x00, 0x00],
        })
    };

    /// The 4.3 inch, 24-bit LB04301 of robert-hh's driver, at 9 MHz.
    pub const LB04301_480X272: Self = preset(Registers {
        e2: PLL_100_MHZ,
        e6: [0x01, 0x70, 0xA3],
        b0: [0x20, 0x00, 0x01, 0xDF, 0x01, 0x0F, 0x00],
        b4: [0x02, 0x13, 0x00, 0x2B, 0x08, 0x00, 0x00, 0x00],
        b6: [0x01, 0x20, 0x00, 0x0E, 0x0A, 0x00, 0x00],
    });

    /// UTFT's 4.3 inch, 24-bit "480" module, at 8.44 MHz, with GPIO0 high.
    pub const UTFT_480X272: Self = Self {
        gpio: GPIO0_HIGH,
        ..preset(Registers {
            e2: PLL_120_MHZ,
            e6: [0x01, 0x1F, 0xFF],
            b4: [0x02, 0x13, 0x00, 0x08, 0x2B, 0x00, 0x02, 0x00],
            b6: [0x01, 0x20, 0x00, 0x04, 0x0C, 0x00, 0x02],
            ..Self::LB04301_480X272.registers
        })
    };

    /// UTFT's 5 inch, 24-bit "800" module, at 25.83 MHz, with GPIO0 high.
    pub const UTFT_800X480: Self = Self {
        gpio: GPIO0_HIGH,
        ..preset(UTFT_800)
    };

    /// UTFT's 7 inch, 18-bit "800ALT" module, at 34.33 MHz, with GPIO0 and GPIO2 high.
    pub const UTFT_800X480_ALT: Self = Self {
        gpio: (0x07, 0x05),
        ..preset(Registers {
            e2: PLL_120_MHZ,
            e6: [0x04, 0x93, 0xE0],
            b0: AT070TN92.b0,
            ..UTFT_800
        })
    };

    /// The 5 inch, 24-bit HSD050IDW1 with fbrausse's porches, at 33 MHz.
    pub const HSD050IDW1_800X480: Self = preset(Registers {
        e2: PLL_100_MHZ,
        e6: [0x05, 0x47, 0xAD],
        b4: [0x03, 0x9F, 0x00, 0x58, 0x2F, 0x00, 0x00, 0x00],
        b6: [0x02, 0x0C, 0x00, 0x20, 0x02, 0x00, 0x00],
        ..UTFT_800
    });

    /// The 7 inch, 18-bit AT070TN92 of robert-hh's driver, at 33.3 MHz.
    pub const AT070TN92_800X480: Self = preset(AT070TN92);

    /// The 9 inch, 24-bit AT090TN10 of robert-hh's driver, at 33.3 MHz.
    pub const AT090TN10_800X480: Self = preset(Registers {
        b0: UTFT_800.b0,
        ..AT070TN92
    });

    /// BuyDisplay's 7 inch, 24-bit module as TFT_eSPI drives it: 24 MHz, GPIO0 high, blue for red.
    pub const BUYDISPLAY_800X480: Self = Self {
        gpio: GPIO0_HIGH,
        upright: BGR,
        ..preset(Registers {
            e2: PLL_120_MHZ,
            e6: [0x03, 0x33, 0x33],
            b4: [0x04, 0x1F, 0x00, 0xD2, 0x00, 0x00, 0x00, 0x00],
            b6: [0x02, 0x0C, 0x00, 0x22, 0x00, 0x00, 0x00],
            ..UTFT_800
        })
    };
}
