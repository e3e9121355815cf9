//! A panel as its own datasheet describes it.

use super::{Panel, PanelError, Registers, attempt};

/// The longest sync pulse: the register holds its width minus one, in seven bits.
const MAX_SYNC: u16 = 1 << 7;

// The bits of the first parameter of the LCD mode command (B0).
const VSYNC_HIGH: u8 = 1 << 0;
const HSYNC_HIGH: u8 = 1 << 1;
const RISING_EDGE: u8 = 1 << 2;
const FRC: u8 = 1 << 3;
const ENHANCE: u8 = 1 << 4;
const BITS_24: u8 = 1 << 5;

/// The timing of one direction: in pixel clocks for a line, in lines for a frame. [`PanelSpec`] has
/// an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Axis {
    /// The visible pixels or rows.
    pub active: u16,
    /// From the last of them to the sync pulse.
    pub front_porch: u16,
    /// The sync pulse.
    pub sync: u16,
    /// From the end of the sync pulse to the first visible one. Some makers count the pulse as part
    /// of the back porch: if yours does, subtract it.
    pub back_porch: u16,
}

impl Axis {
    /// The period less one, the start of the picture, and the sync pulse less one.
    const fn encode(self, bad_sync: PanelError) -> Result<[u8; 5], PanelError> {
        let 1..=MAX_SYNC = self.sync else {
            return Err(bad_sync);
        };
        // A sum that saturates is far past the limit, and refused with the registers.
        let start = self.sync.saturating_add(self.back_porch);
        let period = start
            .saturating_add(self.active)
            .saturating_add(self.front_porch);
        let ([t1, t0], [s1, s0]) = ((period - 1).to_be_bytes(), start.to_be_bytes());
        Ok([t1, t0, s1, s0, (self.sync - 1).to_le_bytes()[0]])
    }
}

/// How many data lines run from the chip to the glass. The wrong choice scrambles the colours.
/// [`PanelSpec`] has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Depth {
    /// 18 lines, which get the top six bits of each channel.
    Bits18,
    /// 18 lines, with the two lost bits dithered.
    Bits18Dithered,
    /// 18 lines, with the two lost bits spread over frames.
    Bits18Frc,
    /// 24 lines.
    Bits24,
}

/// A panel from the figures in its datasheet. The PLL and the pixel clock are worked out for you,
/// at compile time if you like:
///
/// ```
/// use ssd1963::{Axis, Depth, Panel, PanelSpec};
///
/// const SPEC: PanelSpec = PanelSpec::new(
///     Axis { active: 800, front_porch: 40, sync: 48, back_porch: 40 },
///     Axis { active: 480, front_porch: 13, sync: 3, back_porch: 29 },
///     33_000_000,
///     Depth::Bits24,
/// );
/// const PANEL: Panel = match SPEC.build(10_000_000) {
///     Ok(panel) => panel,
///     Err(error) => panic!("{}", error.message()),
/// };
/// assert_eq!(PANEL.registers().e6, [0x05, 0x47, 0xAD]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct PanelSpec {
    horizontal: Axis,
    vertical: Axis,
    pixel_hz: u32,
    mode: u8,
}

impl PanelSpec {
    /// A parallel TFT that latches on the falling clock edge, with both syncs active low.
    pub const fn new(horizontal: Axis, vertical: Axis, pixel_clock_hz: u32, depth: Depth) -> Self {
        let mode = match depth {
            Depth::Bits18 => 0,
            Depth::Bits18Dithered => ENHANCE,
            Depth::Bits18Frc => ENHANCE | FRC,
            Depth::Bits24 => BITS_24,
        };
        Self {
            horizontal,
            vertical,
            pixel_hz: pixel_clock_hz,
            mode,
        }
    }

    /// The panel latches its data as the pixel clock rises.
    pub const fn latch_on_rising_edge(self) -> Self {
        self.with(RISING_EDGE)
    }

    /// The horizontal sync pulse is high.
    pub const fn hsync_active_high(self) -> Self {
        self.with(HSYNC_HIGH)
    }

    /// The vertical sync pulse is high.
    pub const fn vsync_active_high(self) -> Self {
        self.with(VSYNC_HIGH)
    }

    const fn with(self, bit: u8) -> Self {
        Self {
            mode: self.mode | bit,
            ..self
        }
    }

    /// The panel on a module whose crystal or clock runs at `reference_hz`, usually 10 MHz.
    pub const fn build(self, reference_hz: u32) -> Result<Panel, PanelError> {
        // A size of zero wraps round to one that is refused.
        let [w1, w0] = self.horizontal.active.wrapping_sub(1).to_be_bytes();
        let [h1, h0] = self.vertical.active.wrapping_sub(1).to_be_bytes();
        let h = attempt!(self.horizontal.encode(PanelError::HorizontalSync));
        let v = attempt!(self.vertical.encode(PanelError::VerticalSync));
        let unclocked = Registers {
            e2: [0; 3],
            e6: [0; 3],
            b0: [self.mode, 0, w1, w0, h1, h0, 0],
            b4: [h[0], h[1], h[2], h[3], h[4], 0, 0, 0],
            b6: [v[0], v[1], v[2], v[3], v[4], 0, 0],
        };
        Panel::from_registers(
            attempt!(unclocked.clocked(self.pixel_hz, reference_hz)),
            reference_hz,
        )
    }
}
