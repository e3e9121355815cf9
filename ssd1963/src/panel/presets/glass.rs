//! Presets that are named after their glass.

use super::*;
use crate::window::FLIP_HORIZONTAL;

/// The parameters of E2 after reset: 115 MHz on a 10 MHz crystal.
const PLL_AT_RESET: [u8; 3] = [0x2D, 0x03, 0x04];
/// The parameters of E2 for 96 MHz on the 12 MHz crystal of ITEAD's boards.
const PLL_ITEAD: [u8; 3] = [0x27, 0x04, 0x54];

const AT090TN10: Registers = Registers {
    e2: PLL_100_MHZ,
    e6: [0x05, 0x53, 0xF6],
    b0: MODE_800X480,
    b4: [0x04, 0x1F, 0x00, 0x2E, 0x08, 0x00, 0x00, 0x00],
    b6: [0x02, 0x0C, 0x00, 0x17, 0x08, 0x00, 0x00],
};

/// A panel on an ITDB02 board. Other boards carry the same glass with a 10 MHz crystal, which
/// gives a slower system clock, so the bus is timed for that.
const fn itead(source: Registers) -> Panel {
    Panel {
        clock_ns: preset(source).clock_ns,
        ..built(Panel::from_registers(source, 12_000_000))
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

    /// The 4.3 inch, 24-bit LB04301 of robert-hh's driver, at 9 MHz, with GPIO0 to GPIO2 high.
    pub const LB04301_480X272: Self = Self {
        gpio: THREE_GPIOS_HIGH,
        ..preset(Registers {
            e2: PLL_100_MHZ,
            e6: [0x01, 0x70, 0xA3],
            b0: MODE_480X272,
            b4: [0x02, 0x13, 0x00, 0x2B, 0x08, 0x00, 0x00, 0x00],
            b6: [0x01, 0x20, 0x00, 0x0E, 0x0A, 0x00, 0x00],
        })
    };

    /// The 7 inch, 18-bit AT070TN92 of robert-hh's driver, at 33.3 MHz, with GPIO0 to GPIO2 high.
    pub const AT070TN92_800X480: Self = Self {
        gpio: THREE_GPIOS_HIGH,
        ..preset(Registers {
            b0: [0x00, 0x00, 0x03, 0x1F, 0x01, 0xDF, 0x00],
            ..AT090TN10
        })
    };

    /// The 9 inch, 24-bit AT090TN10 of robert-hh's driver, at 33.3 MHz, with GPIO0 to GPIO2 high.
    pub const AT090TN10_800X480: Self = Self {
        gpio: THREE_GPIOS_HIGH,
        ..preset(AT090TN10)
    };

    /// The 24-bit HSD043I9W1 of ITEAD's ITDB02-4.3, as fbrausse drives it: 9 MHz from the board's
    /// **12 MHz** crystal.
    pub const HSD043I9W1_480X272: Self = itead(Registers {
        e2: PLL_ITEAD,
        e6: [0x01, 0x7F, 0xFF],
        b0: MODE_480X272,
        b4: [0x02, 0x0C, 0x00, 0x28, 0x07, 0x00, 0x00, 0x00],
        b6: [0x01, 0x1F, 0x00, 0x08, 0x00, 0x00, 0x00],
    });

    /// The 24-bit HSD050IDW1 of ITEAD's ITDB02-5.0, as fbrausse drives it: 33 MHz from the board's
    /// **12 MHz** crystal. On a 10 MHz crystal it runs a sixth slower.
    pub const HSD050IDW1_800X480: Self = itead(Registers {
        e2: PLL_ITEAD,
        e6: [0x05, 0x7F, 0xFF],
        b0: MODE_800X480,
        b4: [0x03, 0x9F, 0x00, 0x58, 0x2F, 0x00, 0x00, 0x00],
        b6: [0x02, 0x0C, 0x00, 0x20, 0x02, 0x00, 0x00],
    });
}
