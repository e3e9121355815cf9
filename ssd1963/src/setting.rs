//! Each setting's argument check, commands and effect on the driver's state. The blocking and async
//! methods share them.

use glcd_bus::driver::Sink;
use glcd_draw::Rotation;
use glcd_draw::driver::Scroll;

use crate::command::{self, *};
use crate::gpio::Gpio;
use crate::window::Addressing;

#[derive(Clone, Copy)]
pub(crate) enum Setting<'a> {
    Rotation(Rotation),
    Backlight(u8),
    DisplayOn(bool),
    Inverted(bool),
    Asleep(bool),
    /// The fixed rows at the top and at the bottom, and the offset.
    Scroll(u16, u16, u16),
    Tearing(Tearing),
    Gpio(u8),
    Raw(u8, &'a [u8]),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Power {
    #[default]
    Awake,
    Asleep,
    DeepSleep,
}

/// The settings that later calls depend on.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct State {
    pub(crate) gpio: Gpio,
    pub(crate) power: Power,
    scroll: PackedScroll,
}

impl State {
    /// As start-up leaves it.
    pub(crate) fn new(gpio: Gpio) -> Self {
        Self {
            gpio,
            ..Self::default()
        }
    }
}

/// A setting, and the driver's state once it is made. The driver adopts that state only when the
/// commands have been sent, so a call that is refused, fails or is dropped changes nothing.
pub(crate) struct Change<'a> {
    pub(crate) setting: Setting<'a>,
    pub(crate) addressing: Addressing,
    pub(crate) state: State,
}

impl Change<'_> {
    /// Checks the setting's arguments, and notes them.
    pub(crate) fn prepare(mut self) -> Result<Self, &'static str> {
        let (state, height) = (&mut self.state, self.addressing.panel().height());
        match self.setting {
            Setting::Asleep(true) => state.power = Power::Asleep,
            Setting::Asleep(false) => state.power = Power::Awake,
            Setting::Scroll(top, bottom, offset) => {
                state.scroll = PackedScroll::new(Scroll::new(height, top, bottom, offset)?);
            }
            Setting::Tearing(tearing) => tearing.check(height)?,
            Setting::Gpio(levels) => state.gpio = state.gpio.with_levels(levels)?,
            Setting::Raw(opcode, parameters) => {
                self.addressing.forget();
                state.gpio = state.gpio.after_raw(opcode, parameters);
                match opcode {
                    EXIT_SLEEP => state.power = Power::Awake,
                    NORMAL_MODE | SCROLL_AREA | SCROLL_START => state.scroll = PackedScroll::NONE,
                    _ => {}
                }
            }
            _ => {}
        }
        Ok(self)
    }

    pub(crate) fn send<S: Sink>(&mut self, out: &mut S, pwm_divider: u8) -> Result<(), S::Error> {
        let State { gpio, power, .. } = self.state;
        match self.setting {
            Setting::Rotation(rotation) => {
                self.addressing.rotate(out, rotation)?;
                match self.state.scroll {
                    PackedScroll::NONE => Ok(()),
                    _ => self.send_scroll(out),
                }
            }
            Setting::Backlight(duty) => command::backlight(out, pwm_divider, duty),
            Setting::DisplayOn(on) => command::display_on(out, on),
            Setting::Inverted(true) => command::send(out, ENTER_INVERT, &[]),
            Setting::Inverted(false) => command::send(out, EXIT_INVERT, &[]),
            Setting::Asleep(asleep) => {
                if gpio.drives_gpio0() {
                    gpio.send_levels(out, asleep)?;
                }
                command::send(out, if asleep { ENTER_SLEEP } else { EXIT_SLEEP }, &[])
            }
            Setting::Scroll(..) => self.send_scroll(out),
            Setting::Tearing(tearing) => tearing.send(out),
            Setting::Gpio(_) => gpio.send_levels(out, power == Power::Asleep),
            Setting::Raw(opcode, parameters) => command::send(out, opcode, parameters),
        }
    }

    /// The chip scrolls in the order in which it scans the panel. Under a vertical flip that is
    /// against the picture's rows, so the bands change places and the offset counts backwards.
    fn send_scroll<S: Sink>(&self, out: &mut S) -> Result<(), S::Error> {
        match self.state.scroll.get(self.addressing.panel().height()) {
            Some(scroll) if self.addressing.flips_rows() => {
                command::scroll(out, scroll.rotated(Rotation::Deg180))
            }
            Some(scroll) => command::scroll(out, scroll),
            None => Ok(()),
        }
    }
}

/// A [`Scroll`] in the picture's coordinates, in half its RAM. No row number has more than nine
/// bits, so one byte holds the high bits of all three numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct PackedScroll([u8; 4]);

impl PackedScroll {
    const NONE: Self = Self([0; 4]);

    fn new(scroll: Scroll) -> Self {
        let [[t1, t0], [b1, b0], [o1, o0]] =
            [scroll.top(), scroll.bottom(), scroll.offset()].map(u16::to_be_bytes);
        Self([t1 << 2 | b1 << 1 | o1, t0, b0, o0])
    }

    fn get(self, height: u16) -> Option<Scroll> {
        let [high, top, bottom, offset] = self.0;
        let rows = |bit: u8, low| u16::from_be_bytes([high >> bit & 1, low]);
        Scroll::new(height, rows(2, top), rows(1, bottom), rows(0, offset)).ok()
    }
}
