//! The printed Rust lines compile and draw. Each folder in `printed/` holds the lines, in a block,
//! and the font file that they include; the tests check that the tool still makes both.

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::{BinaryColor, Gray4};
use embedded_graphics::prelude::*;

use crate::run::{array, make};

/// The block without its braces and its indentation.
fn lines(block: &str) -> String {
    let inner = block.lines().filter_map(|line| line.strip_prefix("    "));
    inner.flat_map(|line| [line, "\n"]).collect()
}

#[test]
fn for_a_font_of_one_bit() -> Result<(), core::convert::Infallible> {
    let made = make(array("0, 0, 2, 2, '1', 3,  1,0, 1,1, 3,1"), "");
    assert_eq!(made.printed, lines(include_str!("printed/mono/lines.rs")));
    assert_eq!(made.file, include_bytes!("printed/mono/tiny.glcf"));

    let (color, background) = (BinaryColor::On, BinaryColor::Off);
    let mut display = MockDisplay::new();
    include!("printed/mono/lines.rs");
    display.assert_pattern(&["#..##.##.", "......#.."]);
    Ok(())
}

#[test]
fn for_an_antialiased_font() -> Result<(), core::convert::Infallible> {
    let made = make(
        dejavu::sans::regular(),
        "--size 12 --chars - --tight --sample -",
    );
    assert_eq!(made.printed, lines(include_str!("printed/smooth/lines.rs")));
    assert_eq!(made.file, include_bytes!("printed/smooth/tiny.glcf"));

    let (color, background) = (Gray4::BLACK, Gray4::WHITE);
    let mut display = MockDisplay::new();
    include!("printed/smooth/lines.rs");
    assert!(made.preview.iter().any(|grey| (1..255).contains(grey)));
    for (x, y, grey) in made.preview.enumerate_pixels() {
        let point = Point::try_from((x, y)).unwrap();
        assert_eq!(display.get_pixel(point), Some(Gray4::new(grey[0] / 17)));
    }
    Ok(())
}
