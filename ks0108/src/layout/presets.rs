//! The wirings of known modules.

use super::{Layout, LayoutError};

/// Only constants call this, so a mistake stops the build.
const fn preset(layout: Result<Layout, LayoutError>, all: Option<&str>) -> Layout {
    match (layout, all) {
        (Ok(layout), None) => layout,
        (Ok(layout), Some(all)) => preset(layout.with_all(all), None),
        (Err(error), _) => panic!("{}", error.message()),
    }
}

impl Layout {
    /// One chip with no select line. Its pins are `NoPin`.
    pub const LCD_64X64: Self = preset(Self::row(&[""]), None);
    /// One chip with a select line that is active high.
    pub const LCD_64X64_HIGH: Self = preset(Self::row(&["1"]), None);
    /// One chip with a select line that is active low.
    pub const LCD_64X64_LOW: Self = preset(Self::row(&["0"]), None);

    /// Two lines, active high, as in application note CAN-003.
    pub const LCD_128X64_HIGH: Self = preset(Self::row(&["10", "01"]), Some("11"));
    /// Two lines, active low, as on the Powertip PG12864LRS-JNN-B.
    pub const LCD_128X64_LOW: Self = preset(Self::row(&["01", "10"]), Some("00"));
    /// One line: low for the left half and high for the right.
    pub const LCD_128X64_ONE_LINE: Self = preset(Self::row(&["0", "1"]), None);

    /// Three lines, active low, as on the ERM19264.
    pub const LCD_192X64_LOW: Self = preset(Self::row(&["011", "101", "110"]), Some("000"));
    /// Three lines, active high.
    pub const LCD_192X64_HIGH: Self = preset(Self::row(&["100", "010", "001"]), Some("111"));
    /// Two decoded lines: 00, 01, 10.
    pub const LCD_192X64_TYPE_A: Self = preset(Self::row(&["00", "01", "10"]), None);
    /// Two decoded lines: 00, 10, 01. That 11 selects no chip is unverified on real modules, which
    /// matters only if another device shares the bus.
    pub const LCD_192X64_TYPE_B: Self = preset(Self::row(&["00", "10", "01"]), None);

    /// Four lines, active high.
    pub const LCD_256X64_HIGH: Self =
        preset(Self::row(&["1000", "0100", "0010", "0001"]), Some("1111"));
    /// Two decoded lines, not in binary order: 00, 10, 11, 01.
    pub const LCD_256X64_TWO_LINES: Self = preset(Self::row(&["00", "10", "11", "01"]), None);

    /// Four lines, active high, with the chips in reading order. The order is unverified: check it
    /// with the test card.
    pub const LCD_128X128_HIGH: Self =
        preset(Self::square(["1000", "0100", "0010", "0001"]), Some("1111"));
}
