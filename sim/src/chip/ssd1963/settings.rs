//! The state that commands set and a soft reset clears.

use super::{format::Format, window::Cursor};

pub(super) struct Settings {
    pub(super) on: bool,
    /// `None` after a reset: the status says asleep, yet "display on" works without a wake command.
    pub(super) awake: Option<bool>,
    pub(super) inverted: bool,
    pub(super) idle: bool,
    pub(super) partial: bool,
    pub(super) address_mode: u8,
    pub(super) format: Format,
    pub(super) columns: [u16; 2],
    pub(super) pages: [u16; 2],
    pub(super) cursor: Option<Cursor>,
    /// The number of rows above the scrolling band, and below it.
    pub(super) fixed_rows: [usize; 2],
    pub(super) scroll_start: Option<usize>,
    pub(super) tearing: Tearing,
    pub(super) tear_line: u16,
    pub(super) panel_checked: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            on: false,
            awake: None,
            inverted: false,
            idle: false,
            partial: false,
            address_mode: 0,
            format: Format::Lines24,
            columns: [0; 2],
            pages: [0; 2],
            cursor: None,
            fixed_rows: [0; 2],
            scroll_start: None,
            tearing: Tearing::Off,
            tear_line: 0,
            panel_checked: false,
        }
    }
}

/// What the TE pin signals.
#[derive(Clone, Copy)]
pub(super) enum Tearing {
    Off,
    Vertical,
    /// From the line that command `44` last gave, or without one in every horizontal blanking too.
    ByLine,
}

impl Tearing {
    pub(super) fn is_on(self) -> bool {
        !matches!(self, Self::Off)
    }
}
