//! Fonts that are checked at compile time.

/// Turns the constant bytes of a file from `glcd font` into a [`Font`](crate::Font), or into a
/// compile error that names the cause. On AVR the font stays in program memory.
///
/// ```
/// use glcd_font::{Font, font_file};
///
/// # macro_rules! include_bytes { ($name:literal) => { b"GLCF\x01\x01\x01\0\x1C\0\0\0\0\0\x01\0\0\0\0\0\0\0\0\0\0\0\0\0" } }
/// static SANS: Font = font_file!(include_bytes!("sans-24.glcf"));
/// ```
///
/// With a file that has lost its end, "the font file is cut short":
///
/// ```compile_fail,E0080
/// static SANS: glcd_font::Font = glcd_font::font_file!(b"GLCF\x01\x04");
/// ```
#[macro_export]
macro_rules! font_file {
    ($bytes:expr $(,)?) => {
        $crate::__in_progmem!($crate::__checked!($crate::Font::from_bytes($bytes)))
    };
}

/// Turns a constant [`Table`](crate::Table) into a [`Font`](crate::Font), or into a compile error
/// that names the cause. With `progmem` after the table, it stays in program memory on AVR.
///
/// ```
/// use glcd_font::{Font, Table, table_font};
///
/// static TABLE: [u8; 96 * 5] = [0; 96 * 5];
/// static FONT: Font = table_font!(Table::columns(&TABLE, 5));
/// static FOR_AN_UNO: Font = table_font!(Table::columns(&TABLE, 5), progmem);
/// ```
///
/// With a byte missing, "the font table's length is not a whole number of glyphs":
///
/// ```compile_fail,E0080
/// use glcd_font::{Font, Table, table_font};
///
/// static TABLE: [u8; 96 * 5 - 1] = [0; 96 * 5 - 1];
/// static FONT: Font = table_font!(Table::columns(&TABLE, 5));
/// ```
#[macro_export]
macro_rules! table_font {
    ($table:expr $(,)?) => {
        const { $crate::__checked!($crate::Table::build($table)) }
    };
    ($table:expr, progmem $(,)?) => {
        $crate::__in_progmem!($crate::__checked!($crate::Table::build($table)))
    };
}

/// Unwraps a font in a constant.
#[doc(hidden)]
#[macro_export]
macro_rules! __checked {
    ($result:expr) => {
        match $result {
            ::core::result::Result::Ok(font) => font,
            ::core::result::Result::Err(error) => ::core::panic!("{}", error.message()),
        }
    };
}

/// A constant font whose data is in program memory, which only AVR has apart from its data memory.
#[cfg(not(target_arch = "avr"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __in_progmem {
    ($font:expr) => {{
        const __GLCD_FONT: $crate::Font<'static> = $font;
        __GLCD_FONT
    }};
}

#[cfg(target_arch = "avr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __in_progmem {
    ($font:expr) => {{
        const __GLCD_FONT: $crate::Font<'static> = $font;
        const { __GLCD_FONT.__moved_to($crate::progmem!(__GLCD_FONT.__bytes())) }
    }};
}
