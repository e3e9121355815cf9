//! Compares the AVR text path with the general one, since no other host test reaches it.

use core::num::NonZeroU8;

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;

use crate::cells::data::RowReader;
use crate::font::Glyphs;
use crate::pen::Pen;
use crate::{FONT_5X7, FONT_12X16, FontStyle, Table, table_font};

#[test]
fn it_draws_what_the_general_code_draws() {
    const TEXT: &str = "Wé€😀!g\r\n\n!@ñ";
    let columns = table_font!(Table::columns(&[0x81, 0x7E, 0x13, 0xF0], 2).spacing(8));
    for font in [&FONT_5X7, &FONT_12X16, &columns] {
        let Glyphs::Cells(cells) = &font.glyphs else {
            unreachable!();
        };
        let (glyphs, cell) = (RowReader::new(cells), [cells.width.get(), cells.height]);
        for scale in (1..=3).filter_map(NonZeroU8::new) {
            for (x, y) in [
                (0, 0),
                (-1, -3),
                (-12, 50),
                (-37, -17),
                (55, 9),
                (64, 0),
                (-900, 0),
            ] {
                let (mut general, mut small) = (MockDisplay::new(), MockDisplay::new());
                let style = FontStyle::new(font, On)
                    .with_background(Off)
                    .with_scale(scale.get());
                let end = style.draw(TEXT, Point::new(x, y), &mut general);

                let paint = match scale.get() {
                    1 => super::paint::<_, false>,
                    _ => super::paint::<_, true>,
                };
                let mut pen = Pen::new(Point::new(x, y), Some(x));
                paint(
                    glyphs,
                    cell,
                    scale,
                    [Off, On],
                    TEXT.as_bytes(),
                    &mut pen,
                    &mut small,
                )
                .unwrap();
                assert!(small == general, "{font:?} at ({x}, {y}), scale {scale}");
                assert_eq!(Ok(pen.position), end);
            }
        }
    }
}
