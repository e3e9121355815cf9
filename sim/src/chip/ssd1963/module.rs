//! The panel, crystal and wiring around an SSD1963.

use crate::Interface;

/// A TFT module with an SSD1963.
///
/// All 24 data lines are there, and those that the host leaves alone are low. The size and depth that
/// the firmware programs must be those of the glass. Pixel read-back works in every format, although
/// only 8 lines and RGB565 are known to work on the real chip.
///
/// Every command of the datasheet is accepted, and its registers read back. Gamma, the post-processor,
/// the dynamic backlight and the signal generators have no effect beyond that.
///
/// ```
/// use glcd_sim::{Interface, Sim, Ssd1963};
///
/// let module = Ssd1963::new(800, 480).glass_bits(18).interface(Interface::M6800).bgr(true);
/// assert_eq!(Sim::new(module).glass().width(), 800);
/// ```
#[derive(Clone, Debug)]
pub struct Ssd1963 {
    pub(super) width: u16,
    pub(super) height: u16,
    /// Whether the glass takes 24 bits. With `None` it has the depth that the firmware programs.
    pub(super) full_depth: Option<bool>,
    pub(super) reference: u32,
    pub(super) interface: Interface,
    pub(super) mirror_x: bool,
    pub(super) mirror_y: bool,
    pub(super) bgr: bool,
    pub(super) needs_gpio0: bool,
    pub(super) gpio0_unmirrors: bool,
    pub(super) initialised_format: u8,
}

impl Ssd1963 {
    /// Glass of this size on an 8080 bus with a 10 MHz crystal. Until
    /// [`glass_bits`](Self::glass_bits) says otherwise, it has the depth that the firmware programs.
    ///
    /// # Panics
    /// Unless the size is from 1 x 1 to 864 x 480.
    #[track_caller]
    pub fn new(width: u16, height: u16) -> Self {
        assert!(
            (1..=864).contains(&width) && (1..=480).contains(&height),
            "an SSD1963 drives up to 864 x 480, not {width} x {height}"
        );
        Self {
            width,
            height,
            full_depth: None,
            reference: 10_000_000,
            interface: Interface::I8080,
            mirror_x: false,
            mirror_y: false,
            bgr: false,
            needs_gpio0: false,
            gpio0_unmirrors: false,
            initialised_format: 0,
        }
    }

    /// The Winstar WF57F of application note CAN-094: 640 x 480, 18 bits.
    pub fn winstar_640x480() -> Self {
        Self::new(640, 480).glass_bits(18)
    }

    /// The depth of the glass. At 18 bits it shows the top six of each channel.
    ///
    /// # Panics
    /// Unless `bits` is 18 or 24.
    #[must_use]
    #[track_caller]
    pub fn glass_bits(self, bits: u8) -> Self {
        assert!(
            matches!(bits, 18 | 24),
            "SSD1963 glass has 18 or 24 bits, not {bits}"
        );
        Self {
            full_depth: Some(bits == 24),
            ..self
        }
    }

    /// The frequency of the crystal or the CLK pin.
    ///
    /// # Panics
    /// Unless it is from 2.5 to 50 MHz.
    #[must_use]
    #[track_caller]
    pub fn reference_hz(self, reference: u32) -> Self {
        assert!(
            (2_500_000..=50_000_000).contains(&reference),
            "an SSD1963 takes 2.5 to 50 MHz, not {reference} Hz"
        );
        Self { reference, ..self }
    }

    /// The bus that the CONF pin picks.
    ///
    /// # Panics
    /// For SPI, which the chip does not have.
    #[must_use]
    #[track_caller]
    pub fn interface(self, interface: Interface) -> Self {
        assert!(interface != Interface::Spi, "an SSD1963 has no SPI");
        Self { interface, ..self }
    }

    /// Wires the glass mirrored left to right, which bit 1 of the address mode undoes.
    #[must_use]
    pub fn mirror_x(self, mirror_x: bool) -> Self {
        Self { mirror_x, ..self }
    }

    /// Wires the glass mirrored top to bottom, which bit 0 of the address mode undoes.
    #[must_use]
    pub fn mirror_y(self, mirror_y: bool) -> Self {
        Self { mirror_y, ..self }
    }

    /// Wires red and blue the other way round, which bit 3 of the address mode undoes.
    #[must_use]
    pub fn bgr(self, bgr: bool) -> Self {
        Self { bgr, ..self }
    }

    /// Keeps the glass dark unless GPIO0 is high.
    #[must_use]
    pub fn enabled_by_gpio0(self, needs_gpio0: bool) -> Self {
        Self {
            needs_gpio0,
            ..self
        }
    }

    /// Wires GPIO0 to the glass's left/right input, as one 7-inch module does: the picture is mirrored
    /// left to right unless GPIO0 is high.
    #[must_use]
    pub fn mirrored_unless_gpio0(self, gpio0_unmirrors: bool) -> Self {
        Self {
            gpio0_unmirrors,
            ..self
        }
    }

    /// The pixel format (the parameter of `0xF0`) that [`Sim::initialised`](crate::Sim::initialised)
    /// starts in. The default is 0, three bytes on eight lines.
    #[must_use]
    pub fn initialised_format(self, initialised_format: u8) -> Self {
        Self {
            initialised_format,
            ..self
        }
    }
}
