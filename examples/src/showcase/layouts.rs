//! Where everything goes on each panel.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use glcd_font::{FONT_5X7, FONT_6X8, FONT_8X8, FONT_8X16, FONT_12X16, Font, FontStyle};

use super::{Label, Showcase};
use crate::palette::{AMBER, CORAL, INK, MUTED, TEAL, VIOLET};

const fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

const fn label(x: i32, y: i32, font: &'static Font, color: Rgb888, text: &'static str) -> Label {
    Label(Point::new(x, y), FontStyle::new(font, color), text)
}

impl Label {
    const fn scaled(self, scale: u8) -> Self {
        Self(self.0, self.1.with_scale(scale), self.2)
    }
}

impl Showcase {
    /// For 640 x 480.
    pub const SSD1963: Self = Self {
        stroke: 3,
        bmp: include_bytes!("../../pictures/lake-288x216.bmp"),
        picture: Point::new(20, 84),
        plot: area(324, 84, 296, 216),
        shapes: area(20, 316, 288, 144),
        notes: Some(area(324, 316, 296, 144)),
        labels: &[
            label(18, 18, &FONT_12X16, INK, "glcd").scaled(3),
            label(454, 18, &FONT_12X16, AMBER, "SSD1963").scaled(2),
            label(396, 54, &FONT_8X16, MUTED, "640 x 480 TFT on an 8080 bus"),
            label(510, 108, &FONT_12X16, TEAL, "sin x"),
            label(510, 132, &FONT_12X16, AMBER, "sin 3x"),
            label(342, 330, &FONT_12X16, INK, "23.5°C").scaled(2),
            label(506, 344, &FONT_12X16, MUTED, "47µF 8Ω"),
            label(344, 376, &FONT_8X16, CORAL, "¡Hola! ¿Qué tal, señor píxel?"),
            label(344, 400, &FONT_8X16, TEAL, "Cześć! Żółty wyświetlacz."),
            label(344, 424, &FONT_8X16, VIOLET, "Привет! Цветной дисплей."),
        ],
    };

    /// For 320 x 240. The picture keeps to the 256 colours of the panel.
    pub const TFT320240C256: Self = Self {
        stroke: 2,
        bmp: include_bytes!("../../pictures/lake-144x108.bmp"),
        picture: Point::new(10, 44),
        plot: area(162, 44, 148, 108),
        shapes: area(10, 160, 144, 72),
        notes: Some(area(162, 160, 148, 72)),
        labels: &[
            label(9, 6, &FONT_12X16, INK, "glcd").scaled(2),
            label(155, 9, &FONT_12X16, AMBER, "TFT320240C256"),
            label(179, 28, &FONT_6X8, MUTED, "320 x 240, 256 colours"),
            label(256, 55, &FONT_6X8, TEAL, "sin x"),
            label(256, 65, &FONT_6X8, AMBER, "sin 3x"),
            label(170, 168, &FONT_12X16, INK, "23.5°C"),
            label(258, 174, &FONT_6X8, MUTED, "47µF 8Ω"),
            label(171, 191, &FONT_6X8, CORAL, "¡Hola, señor píxel!"),
            label(171, 203, &FONT_6X8, TEAL, "Cześć, wyświetlaczu!"),
            label(171, 215, &FONT_6X8, VIOLET, "Привет, дисплей!"),
        ],
    };

    /// For 132 x 176.
    pub const LS020: Self = Self {
        stroke: 1,
        bmp: include_bytes!("../../pictures/lake-124x60.bmp"),
        picture: Point::new(4, 22),
        plot: area(4, 85, 124, 45),
        shapes: area(4, 133, 124, 27),
        notes: None,
        labels: &[
            label(4, 3, &FONT_12X16, INK, "glcd"),
            label(88, 4, &FONT_8X16, AMBER, "LS020"),
            label(5, 164, &FONT_6X8, VIOLET, "Привет!"),
            label(92, 164, &FONT_6X8, MUTED, "23.5°C"),
        ],
    };

    /// For 96 x 64.
    pub const SSD1332: Self = Self {
        stroke: 1,
        bmp: include_bytes!("../../pictures/lake-44x36.bmp"),
        picture: Point::new(1, 11),
        plot: area(47, 11, 48, 36),
        shapes: area(1, 49, 58, 14),
        notes: None,
        labels: &[
            label(1, 1, &FONT_8X8, INK, "glcd"),
            label(54, 1, &FONT_5X7, AMBER, "SSD1332"),
            label(61, 52, &FONT_6X8, MUTED, "¡Hola!"),
        ],
    };

    /// For 128 x 64. White in the picture is a dot that is on, as embedded-graphics has it.
    pub const KS0108: Self = Self {
        stroke: 1,
        bmp: include_bytes!("../../pictures/lake-54x36.bmp"),
        picture: Point::new(2, 12),
        plot: area(58, 12, 68, 36),
        shapes: area(0, 49, 66, 15),
        notes: None,
        labels: &[
            label(2, 2, &FONT_8X8, INK, "glcd"),
            label(91, 2, &FONT_5X7, INK, "KS0108"),
            label(95, 15, &FONT_5X7, INK, "sin x"),
            label(91, 53, &FONT_5X7, INK, "23.5°C"),
        ],
    };
}
