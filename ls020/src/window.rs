//! Rotation, colour depth and windows, free of I/O.

use glcd_bus::driver::Sink;
use glcd_draw::Rotation;
use glcd_draw::driver::Area;

use crate::Color;
use crate::command::*;

/// Portrait. Columns are the short axis, whatever the Habr article says.
pub(crate) const PANEL: Area = Area::screen(132, 176);

const COLUMNS_DOWN: u8 = 1 << 7;
const ROWS_DOWN: u8 = 1 << 6;
const ROWS_FIRST: u8 = 1 << 2;

const RGB565: u8 = 0x0F;
const RGB332: u8 = 0x00;

/// Sets the order in which pixels fill a window.
pub(crate) fn rotate<S: Sink>(out: &mut S, rotation: Rotation) -> Result<(), S::Error> {
    let (direction, fast_axis) = match rotation {
        Rotation::Deg0 => (0, 0),
        Rotation::Deg90 => (COLUMNS_DOWN, ROWS_FIRST),
        Rotation::Deg180 => (COLUMNS_DOWN + ROWS_DOWN, 0),
        Rotation::Deg270 => (ROWS_DOWN, ROWS_FIRST),
    };
    send(
        out,
        &[
            BANK_90,
            word(DIRECTION, direction),
            word(FAST_AXIS, fast_axis),
        ],
    )
}

/// The rotation, and a cache of the addressing registers that the panel was last sent.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Addressing {
    pub(crate) rotation: Rotation,
    rotation_sent: bool,
    format: Option<u8>,
}

impl Addressing {
    pub(crate) const fn new(rotation: Rotation) -> Self {
        Self {
            rotation,
            rotation_sent: false,
            format: None,
        }
    }

    /// Makes the next window send everything that it depends on.
    pub(crate) fn forget(&mut self) {
        *self = Self::new(self.rotation);
    }

    /// Records the panel's state after the start-up sequence.
    pub(crate) fn started(&mut self) {
        self.forget();
        self.format = Some(RGB565);
    }

    /// Notes that the words of [`rotate`] have been sent.
    pub(crate) fn rotated(&mut self, rotation: Rotation) {
        (self.rotation, self.rotation_sent) = (rotation, true);
    }

    /// Opens `area` for pixels of colour `C`, which need no command of their own.
    pub(crate) fn open<C: Color, S: Sink>(
        &mut self,
        out: &mut S,
        area: Area,
    ) -> Result<(), S::Error> {
        // "Start" is where the first pixel lands, so it is the larger end on an axis that counts down.
        let area = area.swapped(self.rotation);
        let ends = |start: u16, end: u16, last: u16, down| match down {
            true => (last.wrapping_sub(start), last.wrapping_sub(end)),
            false => (start, end),
        };
        let (left, up) = (
            self.rotation.reverses_columns(),
            self.rotation.reverses_rows(),
        );
        let columns = ends(area.left(), area.right(), PANEL.right(), left);
        let rows = ends(area.top(), area.bottom(), PANEL.bottom(), up);
        // Set the cursor as well as the window, as does the only known driver that uses
        // decrementing addresses.
        let words = [
            BANK_90,
            word(COLUMN_START, columns.0),
            word(COLUMN_END, columns.1),
            word(ROW_START, rows.0),
            word(ROW_END, rows.1),
            word(CURSOR_COLUMN, columns.0),
            word(CURSOR_ROW, rows.0),
        ];
        // Working drivers hold chip select over a list of commands, so this is one transfer.
        let window = words.map(u16::to_be_bytes);
        let format = if C::BYTES == 1 { RGB332 } else { RGB565 };
        if self.rotation_sent && self.format == Some(format) {
            return out.send(COMMAND, window.as_flattened());
        }
        self.set_up(out, format)?;
        out.send(COMMAND, window[1..].as_flattened())
    }

    /// Selects the bank, and sends whichever of the rotation and the colour depth the panel lacks.
    #[cold]
    fn set_up<S: Sink>(&mut self, out: &mut S, format: u8) -> Result<(), S::Error> {
        if core::mem::replace(&mut self.rotation_sent, true) {
            send(out, &[BANK_90])?;
        } else {
            rotate(out, self.rotation)?;
        }
        if self.format.replace(format) != Some(format) {
            send(out, &[word(PIXEL_FORMAT, format)])?;
        }
        Ok(())
    }
}
