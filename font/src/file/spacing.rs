//! What changes the advance of a glyph: kerning, and fixed-width digits.

use super::data::File;

#[derive(Clone, Copy)]
pub(super) struct Spacing {
    /// False if every glyph simply takes its own advance.
    pub(super) applies: bool,
    fixed_width_digits: bool,
    /// The number and the advance of the glyph before, if it may be kerned.
    last: Option<(u16, u8)>,
}

impl Spacing {
    #[inline]
    pub(super) fn new(file: &File<'_>, fixed_width_digits: bool) -> Self {
        let fixed_width_digits = fixed_width_digits && file.digit > 0;
        Self {
            applies: fixed_width_digits || file.kerning.is_some(),
            fixed_width_digits,
            last: None,
        }
    }

    /// Whether `code` takes the width of a digit. It is then kerned on neither side.
    #[inline]
    pub(super) fn is_fixed(&mut self, code: u32) -> bool {
        // The digits, and the other characters that `write!` puts where a digit may stand.
        let is_fixed = self.fixed_width_digits
            && matches!(u8::try_from(code), Ok(b'0'..=b'9' | b' ' | b'+' | b'-'));
        if is_fixed {
            self.last = None;
        }
        is_fixed
    }

    /// What the pen moves by before glyph `number`. It goes back at most to the glyph before.
    #[inline]
    pub(super) fn kern(&mut self, file: &File<'_>, number: u16, advance: u8) -> isize {
        match self.last.replace((number, advance)) {
            Some((left, room)) => isize::from(file.kern(left, number)).max(-isize::from(room)),
            None => 0,
        }
    }
}
