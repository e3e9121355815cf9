//! What changes the advance of a glyph: kerning, and fixed-width digits.

use super::data::File;

#[derive(Clone, Copy)]
pub(super) struct Spacing {
    fixed_width_digits: bool,
    /// The number and the advance of the glyph before, if it may be kerned.
    last: Option<(u16, u8)>,
}

impl Spacing {
    /// `None` if every glyph simply takes its own advance.
    #[inline]
    pub(super) fn new(file: &File<'_>, fixed_width_digits: bool) -> Option<Self> {
        let fixed_width_digits = fixed_width_digits && file.digit > 0;
        (fixed_width_digits || file.kerning.is_some()).then_some(Self {
            fixed_width_digits,
            last: None,
        })
    }

    /// How far right of the pen a glyph starts, and how far it moves the pen.
    #[inline]
    pub(super) fn adjust(
        &mut self,
        file: &File<'_>,
        code: u32,
        number: u16,
        advance: u8,
    ) -> (isize, isize) {
        // The digits, and the other characters that `write!` puts where a digit may stand.
        let figure = matches!(u8::try_from(code), Ok(b'0'..=b'9' | b' ' | b'+' | b'-'));
        if self.fixed_width_digits && figure {
            self.last = None;
            let digit = isize::from(file.digit);
            return ((digit - isize::from(advance)) / 2, digit);
        }
        let kern = match self.last.replace((number, advance)) {
            Some((left, room)) => isize::from(file.kern(left, number)).max(-isize::from(room)),
            None => 0,
        };
        (kern, kern + isize::from(advance))
    }
}
