//! The error for an invalid table of chip-select levels.

/// What is wrong with a table of select levels.
///
/// ```
/// use ks0108::{Layout, LayoutError};
///
/// assert_eq!(Layout::row(&["10", "10"]), Err(LayoutError::Duplicate));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LayoutError {
    /// There are no chips, or more than four.
    Chips,
    /// The entries differ in length, or have more than four digits.
    Lines,
    /// An entry has something other than `0` and `1`.
    Digit,
    /// Two entries are the same.
    Duplicate,
}

impl LayoutError {
    /// The rule in words, for a panic in a `const` context.
    pub const fn message(self) -> &'static str {
        match self {
            Self::Chips => "a module has one to four chips",
            Self::Lines => {
                "every entry needs one digit for each select line, and there are at most four"
            }
            Self::Digit => "a select level is 0 or 1",
            Self::Duplicate => "two entries have the same select levels",
        }
    }
}

impl core::fmt::Display for LayoutError {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str(self.message())
    }
}

impl core::error::Error for LayoutError {}
