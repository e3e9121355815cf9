//! Presets that are named after a board, its vendor, or the library that drives it.

use super::*;
use crate::window::{BGR, FLIP_HORIZONTAL, FLIP_VERTICAL};

/// All four GPIOs are outputs, and only GPIO0, the panel's enable, is high.
const GPIO0_HIGH: (u8, u8) = (0x0F, 0x01);

/// As `MODE_800X480`, but latching on the rising clock edge.
const MODE_800X480_RISING: [u8; 7] = [0x24, 0x00, 0x03, 0x1F, 0x01, 0xDF, 0x00];

const UTFT_800: Registers = Registers {
    e2: [0x1E, 0x02, 0x54],
    e6: [0x03, 0xFF, 0xFF],
    b0: MODE_800X480_RISING,
    b4: [0x03, 0xA0, 0x00, 0x2E, 0x30, 0x00, 0x0F, 0x00],
    b6: [0x02, 0x0D, 0x00, 0x10, 0x10, 0x00, 0x08],
};

const BUYDISPLAY_7IN: Registers = Registers {
    e2: PLL_120_MHZ,
    e6: [0x03, 0x33, 0x33],
    b0: MODE_800X480,
    b4: [0x04, 0x1F, 0x00, 0xD2, 0x00, 0x00, 0x00, 0x00],
    b6: [0x02, 0x0C, 0x00, 0x22, 0x00, 0x00, 0x00],
};

const MIKROE_800: Registers = Registers {
    e2: PLL_120_MHZ,
    e6: [0x04, 0x3A, 0x60],
    b0: [0x28, 0x20, 0x03, 0x1F, 0x01, 0xDF, 0x00],
    b4: [0x04, 0x20, 0x00, 0x30, 0x30, 0x00, 0x00, 0x00],
    b6: [0x02, 0x0D, 0x00, 0x16, 0x04, 0x00, 0x00],
};
const MIKROE_MODE_480X272: [u8; 7] = [0x28, 0x20, 0x01, 0xDF, 0x01, 0x0F, 0x00];

/// MikroElektronika mounts its glass upside down, and mikroSDK turns every drawing round.
const fn mikroe(source: Registers) -> Panel {
    Panel {
        upright: FLIP_HORIZONTAL | FLIP_VERTICAL,
        ..preset(source)
    }
}

impl Panel {
    /// UTFT's "480" exactly, for the 4.3 inch, 24-bit TFT01_43: 8.44 MHz, GPIO0 to GPIO2 high.
    pub const TFT01_480X272: Self = Self {
        gpio: THREE_GPIOS_HIGH,
        ..preset(Registers {
            e2: PLL_120_MHZ,
            e6: [0x01, 0x1F, 0xFF],
            b0: MODE_480X272,
            b4: [0x02, 0x13, 0x00, 0x08, 0x2B, 0x00, 0x02, 0x00],
            b6: [0x01, 0x20, 0x00, 0x04, 0x0C, 0x00, 0x02],
        })
    };

    /// UTFT's "800" exactly, for the 5 inch, 24-bit CTE50 and TFT01_50: 25.83 MHz, GPIO0 to GPIO2
    /// high.
    pub const CTE50_800X480: Self = Self {
        gpio: THREE_GPIOS_HIGH,
        ..preset(UTFT_800)
    };

    /// TFT_eSPI's variant of [`TFT01_480X272`](Self::TFT01_480X272), with only GPIO0 high.
    pub const UTFT_480X272: Self = Self {
        gpio: GPIO0_HIGH,
        ..Self::TFT01_480X272
    };

    /// TFT_eSPI's variant of [`CTE50_800X480`](Self::CTE50_800X480), with the other clock edge and
    /// only GPIO0 high.
    pub const UTFT_800X480: Self = Self {
        gpio: GPIO0_HIGH,
        ..preset(Registers {
            b0: MODE_800X480,
            ..UTFT_800
        })
    };

    /// UTFT's "800ALT" exactly, for the 7 inch, 18-bit CTE70 and TFT01_70: 34.33 MHz, GPIO0 and
    /// GPIO2 high.
    pub const UTFT_800X480_ALT: Self = Self {
        gpio: (0x07, 0x05),
        ..preset(Registers {
            e2: PLL_120_MHZ,
            e6: [0x04, 0x93, 0xE0],
            b0: [0x00, 0x00, 0x03, 0x1F, 0x01, 0xDF, 0x00],
            ..UTFT_800
        })
    };

    /// BuyDisplay's 4.3 inch, 480 x 272 module as MCUFRIEND_kbv drives it:
    /// [`TFT01_480X272`](Self::TFT01_480X272) with red and blue swapped.
    pub const BUYDISPLAY_480X272: Self = Self {
        upright: BGR,
        ..Self::TFT01_480X272
    };

    /// BuyDisplay's 5 inch, 24-bit module as MMBasic drives it: 30 MHz, GPIO0 high, red and blue
    /// swapped.
    pub const BUYDISPLAY_5IN_800X480: Self = Self {
        gpio: GPIO0_HIGH,
        upright: BGR,
        ..preset(Registers {
            e2: PLL_120_MHZ,
            e6: [0x03, 0xFF, 0xFF],
            b0: MODE_800X480_RISING,
            b4: [0x04, 0x1F, 0x00, 0xD7, 0x7F, 0x00, 0x00, 0x00],
            b6: [0x02, 0x0C, 0x00, 0x1A, 0x01, 0x00, 0x00],
        })
    };

    /// BuyDisplay's 7 inch, 24-bit module as TFT_eSPI drives it, and its 4.3 inch one of 800 x 480:
    /// 24 MHz, GPIO0 high, red and blue swapped.
    pub const BUYDISPLAY_800X480: Self = Self {
        gpio: GPIO0_HIGH,
        upright: BGR,
        ..preset(BUYDISPLAY_7IN)
    };

    /// BuyDisplay's 8 and 9 inch, 24-bit modules as MMBasic drives them: 30 MHz, GPIO0 high.
    pub const BUYDISPLAY_8IN_800X480: Self = Self {
        gpio: GPIO0_HIGH,
        ..preset(Registers {
            e6: [0x03, 0xFF, 0xFF],
            ..BUYDISPLAY_7IN
        })
    };

    /// Newhaven's 5 inch, 18-bit module as MCUFRIEND_kbv has it, at 18.75 MHz.
    pub const NEWHAVEN_800X480: Self = preset(Registers {
        e2: PLL_100_MHZ,
        e6: [0x02, 0xFF, 0xFF],
        b0: [0x08, 0x80, 0x03, 0x1F, 0x01, 0xDF, 0x00],
        b4: [0x04, 0x20, 0x00, 0x58, 0x80, 0x00, 0x00, 0x00],
        b6: [0x02, 0x0D, 0x00, 0x20, 0x01, 0x00, 0x00],
    });

    /// MikroElektronika's TFT Board 3 and mikromedia 3, as mikroSDK drives them: 10 MHz.
    pub const MIKROE_320X240: Self = mikroe(Registers {
        e2: PLL_120_MHZ,
        e6: [0x01, 0x55, 0x55],
        b0: [0x2C, 0x20, 0x01, 0x3F, 0x00, 0xEF, 0x00],
        b4: [0x01, 0x98, 0x00, 0x44, 0x28, 0x00, 0x00, 0x00],
        b6: [0x01, 0x06, 0x00, 0x12, 0x0A, 0x00, 0x00],
    });

    /// MikroElektronika's TFT Board 4 Resistive, as mikroSDK drives it: 9.53 MHz.
    pub const MIKROE_RESISTIVE_480X272: Self = mikroe(Registers {
        e2: PLL_120_MHZ,
        e6: [0x01, 0x45, 0x47],
        b0: MIKROE_MODE_480X272,
        b4: [0x02, 0x0D, 0x00, 0x2B, 0x28, 0x00, 0x00, 0x00],
        b6: [0x01, 0x1D, 0x00, 0x0C, 0x09, 0x00, 0x00],
    });

    /// MikroElektronika's TFT Board 4 Capacitive, as mikroSDK drives it: 31.72 MHz.
    pub const MIKROE_CAPACITIVE_480X272: Self = mikroe(Registers {
        e6: [0x04, 0x3A, 0xB6],
        b0: MIKROE_MODE_480X272,
        ..MIKROE_800
    });

    /// MikroElektronika's TFT Boards 5 and 7, as mikroSDK drives them: 31.71 MHz.
    pub const MIKROE_800X480: Self = mikroe(MIKROE_800);
}
