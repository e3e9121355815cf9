//! Each setting's argument check, commands and effect on the driver's state. The blocking and async
//! methods share them.

use glcd_bus::driver::Sink;
use glcd_draw::driver::Scroll;
use glcd_draw::{Blanking, Rotation};

use crate::command::{self, *};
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
                self.scroll
                    .map_or(Ok(()), |scroll| send_scroll(out, scroll.rotated(rotation)))
            }
            Setting::Inverted(inverted) => {
                let polarity = if inverted { INVERTED } else { NORMAL };
                self.send_latched(out, &[BANK_B0, word(POLARITY, polarity), BANK_90])
            }
            Setting::Blanking(blanking) => command::blanking(out, blanking),
            Setting::Contrast(level) => self.send_latched(out, &[BANK_90, word(CONTRAST, level)]),
            Setting::Scroll(scroll) => send_scroll(out, scroll.rotated(rotation)),
            Setting::Raw(words) => send(out, words),
        }
    }

    /// Sends `words` and then `0000`. Working drivers end a setting with that word, which may be what
    /// latches it. It also turns blanking off, so blanking is sent again if it was on.
    fn send_latched<S: Sink>(&self, out: &mut S, words: &[u16]) -> Result<(), S::Error> {
        send(out, words)?;
        send(out, &[word(BLANKING, SHOW_MEMORY)])?;
        match self.blanking {
            Blanking::Off => Ok(()),
            blanking => command::blanking(out, blanking),
        }
    }

    /// Remembers a setting that has been sent.
    pub(crate) fn note(&mut self, setting: Setting<'_>) {
        match setting {
            Setting::Blanking(blanking) => self.blanking = blanking,
            Setting::Scroll(scroll) => self.scroll = Some(scroll),
            Setting::Raw(words) => self.note_raw(words),
            _ => {}
        }
    }

    /// Follows the caller's own command words, which may set the blanking or replace the scroll. They
    /// begin in bank 90, where each of the driver's sequences ends.
    fn note_raw(&mut self, words: &[u16]) {
        let mut bank = BANK_90;
        for &word in words {
            match (bank, word.to_be_bytes()) {
                (_, [BANK, _]) => bank = word,
                (BANK_90, [BLANKING, value]) => self.blanking = blanking_of(value),
                (BANK_90, [SCROLL_START..=SCROLL_OFFSET, _]) => self.scroll = None,
                _ => {}
            }
        }
    }
}

fn send_scroll<S: Sink>(out: &mut S, scroll: Scroll) -> Result<(), S::Error> {
    let start = word(SCROLL_START, scroll.top());
    let length = word(SCROLL_LENGTH, scroll.moving());
    let offset = word(SCROLL_OFFSET, scroll.offset());
    send(out, &[BANK_90, start, length, offset])
}
