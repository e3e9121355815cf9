//! A panel as its vendor's demo describes it.

use super::{PanelError, attempt, clock};

const MAX_WIDTH: u16 = 864;
const MAX_HEIGHT: u16 = 480;
/// The longest horizontal or vertical period: the register holds the period minus one, in 11 bits.
const MAX_PERIOD: u32 = 1 << 11;
/// The serial RGB bit, in the second parameter of the LCD mode command (B0).
const SERIAL_RGB: u8 = 1 << 6;

/// The parameters of the five commands that describe a panel, named after their opcodes.
///
/// Many demos run the chip at 120 MHz, which is out of specification and refused.
/// [`within_limits`](Self::within_limits) slows the chip and keeps the pixel clock.
///
/// ```
/// use ssd1963::{Panel, PanelError, Registers};
///
/// let vendor = Registers {
///     e2: [0x23, 0x02, 0x54],
///     e6: [0x01, 0x1F, 0xFF],
///     b0: [0x20, 0x00, 0x01, 0xDF, 0x01, 0x0F, 0x00],
///     b4: [0x02, 0x13, 0x00, 0x08, 0x2B, 0x00, 0x02, 0x00],
///     b6: [0x01, 0x20, 0x00, 0x04, 0x0C, 0x00, 0x02],
/// };
/// assert_eq!(Panel::from_registers(vendor, 10_000_000), Err(PanelError::SystemClock));
///
/// let panel = Panel::from_registers(vendor.within_limits(10_000_000)?, 10_000_000)?;
/// assert_eq!((panel.width(), panel.height()), (480, 272));
/// # Ok::<(), PanelError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Registers {
    /// The PLL's factors. For a demo that never sends E2, take `[0x2D, 0x03, 0x04]`, the reset value.
    pub e2: [u8; 3],
    /// The pixel clock.
    pub e6: [u8; 3],
    /// Depth, polarities and size.
    pub b0: [u8; 7],
    /// Horizontal timing.
    pub b4: [u8; 8],
    /// Vertical timing.
    pub b6: [u8; 7],
}

const fn word(high: u8, low: u8) -> u16 {
    u16::from_be_bytes([high, low])
}

/// Whether `len` pixels fit into the period of a horizontal or vertical timing.
const fn fits(len: u16, total: u16, start: u16, sync_start: u16) -> bool {
    let period = total as u32 + 1;
    period <= MAX_PERIOD && start as u32 + len as u32 <= period && sync_start <= total
}

impl Registers {
    /// The same panel at the same pixel clock, with the system clock at or just above 100 MHz.
    pub const fn within_limits(self, reference_hz: u32) -> Result<Self, PanelError> {
        attempt!(self.check());
        self.retuned(
            attempt!(clock::system_hz(self.e2, reference_hz)),
            reference_hz,
        )
    }

    /// Recomputes the PLL and the pixel clock for `reference_hz`. `system_hz` is the system clock
    /// that the present values give.
    pub(super) const fn retuned(
        self,
        system_hz: u32,
        reference_hz: u32,
    ) -> Result<Self, PanelError> {
        self.clocked(clock::pixel_hz(self.e6, system_hz), reference_hz)
    }

    pub(super) const fn clocked(
        self,
        pixel_hz: u32,
        reference_hz: u32,
    ) -> Result<Self, PanelError> {
        let e2 = attempt!(clock::choose_pll(reference_hz));
        let e6 = attempt!(clock::choose_fraction(
            pixel_hz,
            attempt!(clock::system_hz(e2, reference_hz))
        ));
        Ok(Self { e2, e6, ..self })
    }

    /// Whether the glass takes its channels one after another, on a clock four times as fast.
    pub(super) const fn is_serial(&self) -> bool {
        self.b0[1] & SERIAL_RGB != 0
    }

    pub(super) const fn size(&self) -> (u16, u16) {
        let b0 = self.b0;
        (
            word(b0[2], b0[3]).saturating_add(1),
            word(b0[4], b0[5]).saturating_add(1),
        )
    }

    /// Checks everything but the PLL. Any sync pulse passes: the chip reads seven bits of it, and
    /// working vendor code sets the eighth.
    pub(super) const fn check(&self) -> Result<(), PanelError> {
        let ((width, height), h, v) = (self.size(), self.b4, self.b6);
        Err(if self.e6[0] > 0x0F {
            PanelError::PixelClock
        } else if width > MAX_WIDTH {
            PanelError::Width
        } else if height > MAX_HEIGHT {
            PanelError::Height
        } else if !fits(width, word(h[0], h[1]), word(h[2], h[3]), word(h[5], h[6])) {
            PanelError::HorizontalPeriod
        } else if !fits(height, word(v[0], v[1]), word(v[2], v[3]), word(v[5], v[6])) {
            PanelError::VerticalPeriod
        } else {
            return Ok(());
        })
    }
}
