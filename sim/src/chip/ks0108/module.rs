//! How a module's chips are arranged and selected.

use std::time::Duration;

use crate::time::{Ns, US, ns};

/// A module of one to four KS0108 or HD61202 chips, each with 64 x 64 dots.
///
/// ```
/// use glcd_sim::{Ks0108, Sim};
///
/// // Three chips behind a decoder on two lines.
/// let sim = Sim::new(Ks0108::with_selects(&["00", "01", "10"]));
/// assert_eq!(sim.glass().width(), 192);
/// ```
#[derive(Clone, Debug)]
pub struct Ks0108 {
    /// For each chip, the lines that matter and their levels.
    pub(super) selects: Vec<(u8, u8)>,
    pub(super) lines: usize,
    pub(super) stacked: bool,
    pub(super) busy: Ns,
    pub(super) slow_reset: Ns,
    pub(super) stale_status: bool,
}

impl Ks0108 {
    /// One chip with one select, active high.
    pub fn new_64x64() -> Self {
        Self::with_selects(&["1"])
    }

    /// Two chips with selects active high, as in application note CAN-003.
    pub fn new_128x64() -> Self {
        Self::with_selects(&["10", "01"])
    }

    /// Three chips with selects active low.
    pub fn new_192x64() -> Self {
        Self::with_selects(&["011", "101", "110"])
    }

    /// Four chips with selects active high.
    pub fn new_256x64() -> Self {
        Self::with_selects(&["1000", "0100", "0010", "0001"])
    }

    /// Four chips with selects active high, two above two.
    pub fn new_128x128() -> Self {
        Self::new_256x64().stacked()
    }

    /// A module with any wiring: for each chip from the left, the levels of CS1, CS2 and so on that
    /// select it. A module with no select is `[""]`.
    ///
    /// Where every chip has a line of its own, all of one polarity, each chip looks at its own line
    /// alone, so several can be written at once. `["10", "01"]` is the active-high pair and
    /// `["01", "10"]` the active-low one. Any other table is a decoder. To say exactly which lines a
    /// chip sees, write `x` for the others: `["x1", "1x"]` is active high with the halves swapped.
    ///
    /// # Panics
    /// If [`try_with_selects`](Self::try_with_selects) returns `None`.
    #[track_caller]
    pub fn with_selects(table: &[&str]) -> Self {
        let Some(module) = Self::try_with_selects(table) else {
            panic!("{table:?} is not 1 to 4 different rows of 0, 1 and x, of one length up to 8");
        };
        module
    }

    /// Like [`with_selects`](Self::with_selects), but `None` unless the table has one to four different
    /// rows of `0`, `1` and `x`, all of one length and no longer than eight.
    pub fn try_with_selects(table: &[&str]) -> Option<Self> {
        let lines = table.first()?.len();
        let mut selects = Vec::new();
        for row in table {
            let digits = row.bytes().all(|digit| b"01xX".contains(&digit));
            let bits = |of: &[u8]| {
                row.bytes()
                    .rev()
                    .fold(0, |bits, digit| bits << 1 | u8::from(of.contains(&digit)))
            };
            let select = (bits(b"01"), bits(b"1"));
            if !digits
                || row.len() != lines
                || lines > 8
                || selects.len() == 4
                || selects.contains(&select)
            {
                return None;
            }
            selects.push(select);
        }
        let own_lines = |active: fn(&(u8, u8)) -> u8| -> Option<Vec<(u8, u8)>> {
            let own: Vec<_> = selects
                .iter()
                .map(|select| (active(select), select.1 & active(select)))
                .collect();
            let plain = !table.iter().any(|row| row.contains(['x', 'X']));
            (plain && own.len() == lines && own.iter().all(|(line, _)| line.is_power_of_two()))
                .then_some(own)
        };
        // `01, 10` is how the active-low pair is listed, and `10, 01` the active-high one.
        let low_pair = table == ["01", "10"];
        let high = own_lines(|&(_, levels)| levels).filter(|_| !low_pair);
        let own = high.or_else(|| own_lines(|&(seen, levels)| seen & !levels));
        Some(Self {
            selects: own.unwrap_or(selects),
            lines,
            stacked: false,
            busy: 12 * US,
            slow_reset: 0,
            stale_status: false,
        })
    }

    /// Puts the second half of the chips below the first.
    #[must_use]
    pub fn stacked(self) -> Self {
        Self {
            stacked: true,
            ..self
        }
    }

    /// How long a chip is busy after an access. The default, 12 µs, is the longest at the datasheet's
    /// 250 kHz clock; its slowest clock gives 60 µs.
    #[must_use]
    pub fn busy_time(self, busy: Duration) -> Self {
        Self {
            busy: ns(busy),
            ..self
        }
    }

    /// Gives the module a slow RC reset: writes are lost for this long after power-up and after RST
    /// rises, although the status stops saying so half way through.
    #[must_use]
    pub fn slow_reset(self, length: Duration) -> Self {
        Self {
            slow_reset: ns(length),
            ..self
        }
    }

    /// Makes a status read return the status as it was at the end of the previous one, and noise the
    /// first time after a reset. A fresh status then takes two pulses of E.
    ///
    /// One public program for the NT7108 says that the chip behaves so; no datasheet confirms it.
    #[must_use]
    pub fn stale_status(self, stale_status: bool) -> Self {
        Self {
            stale_status,
            ..self
        }
    }
}
