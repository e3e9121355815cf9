//! Each setting's argument check, commands and effect on the driver's state. The blocking and async
//! methods share them.

use glcd_bus::driver::Sink;
use glcd_draw::driver::Scroll;
use glcd_draw::{Blanking, Rotation};

use crate::command;
use crate::window::{self, PANEL};

#[derive(Clone, Copy)]
pub(crate) enum Setting<'a> {
    Rotation(Rotation),
    Inverted(bool),
    Blanking(Blanking),
    Contrast(u8),
    Scroll(Scroll),
    Raw(&'a [u16]),
}

impl Setting<'_> {
    pub(crate) fn scroll(top: u16, bottom: u16, offset: u16) -> Result<Self, &'static str> {
        Scroll::new(PANEL.height(), top, bottom, offset).map(Self::Scroll)
    }
}

/// The settings that later calls depend on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct State {
    blanking: Blanking,
    /// In the picture's coordinates.
    scroll: Option<Scroll>,
}

impl State {
    pub(crate) const STARTED: Self = Self {
        blanking: Blanking::Off,
        scroll: None,
    };

    /// Sends `setting` to a panel whose picture is at `rotation`.
    pub(crate) fn send<S: Sink>(
        &self,
        out: &mut S,
        setting: Setting<'_>,
        rotation: Rotation,
    ) -> Result<(), S::Error> {
        match setting {
            Setting::Rotation(rotation) => {
                window::rotate(out, rotation)?;
                let scroll = self.scroll.map(|scroll| scroll.rotated(rotation));
                scroll.map_or(Ok(()), |scroll| command::scroll(out, scroll))
            }
            Setting::Inverted(inverted) => command::invert(out, inverted, self.blanking),
            Setting::Blanking(blanking) => command::blanking(out, blanking),
            Setting::Contrast(contrast) => command::contrast(out, contrast, self.blanking),
            Setting::Scroll(scroll) => command::scroll(out, scroll.rotated(rotation)),
            Setting::Raw(words) => command::send(out, words),
        }
    }

    /// Notes a setting that has been sent.
    pub(crate) fn note(&mut self, setting: Setting<'_>) {
        match setting {
            Setting::Blanking(blanking) => self.blanking = blanking,
            Setting::Scroll(scroll) => self.scroll = Some(scroll),
            Setting::Raw(words) => {
                for [register, value] in command::in_bank_90(words) {
                    match register {
                        command::BLANKING => self.blanking = command::blanking_of(value),
                        command::SCROLL_START..=command::SCROLL_OFFSET => self.scroll = None,
                        _ => {}
                    }
                }
            }
            _ => {}
        }
    }
}
