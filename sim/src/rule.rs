//! The kinds of violation.

use std::fmt;

macro_rules! rules {
    ($($(#[$doc:meta])* $variant:ident = $name:literal,)*) => {
        /// A kind of violation.
        ///
        /// ```
        /// assert_eq!(glcd_sim::Rule::DataSetup.name(), "data-setup");
        /// assert_eq!(glcd_sim::Rule::from_name("busy"), Some(glcd_sim::Rule::Busy));
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum Rule {
            $($(#[$doc])* $variant,)*
        }

        impl Rule {
            /// Every rule.
            pub const ALL: &'static [Self] = &[$(Self::$variant,)*];

            /// The rule that has this [`name`](Self::name).
            pub fn from_name(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|rule| rule.name() == name)
            }

            /// A name that stays the same from release to release.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

rules! {
    /// A strobe was active, or the SPI clock high, for too short a time.
    PulseWidth = "pulse-width",
    /// A strobe was inactive, or the SPI clock low, for too short a time.
    PulseGap = "pulse-gap",
    /// Two strobes or clock pulses started too close together.
    CycleTime = "cycle-time",
    /// Data changed too shortly before it was latched.
    DataSetup = "data-setup",
    /// Data changed too soon after it was latched.
    DataHold = "data-hold",
    /// RS or R/W changed too shortly before a strobe.
    ControlSetup = "control-setup",
    /// RS or R/W changed during a strobe or too soon after it.
    ControlHold = "control-hold",
    /// A chip select changed too shortly before a strobe.
    SelectSetup = "select-setup",
    /// A chip select changed during a strobe or too soon after it.
    SelectHold = "select-hold",
    /// The host sampled the data lines before the chip's data was valid, or after the strobe.
    ReadTiming = "read-timing",
    /// Host and chip drove the data lines together, or RD and WR were both low.
    BusContention = "bus-contention",
    /// A word was written from a port that was still released.
    FloatingBus = "floating-bus",
    /// Several chips were selected for a read.
    MultipleRead = "multiple-read",
    /// An SPI write of no bytes, which some HALs refuse or hang on.
    EmptyWrite = "empty-write",
    /// The reset pulse was too short.
    ResetPulse = "reset-pulse",
    /// The chip was accessed while held in reset, in deep sleep or under a command lock.
    NotListening = "not-listening",
    /// The pause after a reset, a sleep command, a PLL start or a start-up step was too short.
    MissingWait = "missing-wait",
    /// The chip was accessed while it was busy.
    Busy = "busy",
    /// The SSD1963 was driven faster than its reference clock allows, before the PLL was selected.
    TooFastBeforePll = "too-fast-before-pll",
    /// A clock was set outside the chip's limits.
    ClockRange = "clock-range",
    /// The programmed size, depth or porches do not fit the glass.
    PanelMismatch = "panel-mismatch",
    /// Commands came in an order that the chip does not accept.
    Sequence = "sequence",
    /// An opcode or register that is unknown or reserved.
    UnknownOpcode = "unknown-opcode",
    /// A command had too few or too many parameters, or was read too often.
    ParameterCount = "parameter-count",
    /// A parameter had a value that the chip does not define.
    BadParameter = "bad-parameter",
    /// An address lay outside the memory.
    AddressRange = "address-range",
    /// Pixels ran past the end of the window or row, and were dropped.
    WindowOverrun = "window-overrun",
    /// A byte, a command word or a pixel was left unfinished, and traffic went on without a reset.
    PartialWord = "partial-word",
    /// A pixel followed fewer than the three bytes of a TFT320240C256 address.
    PartialAddress = "partial-address",
    /// Two TFT320240C256 addresses came with no pixel between them.
    RepeatedAddress = "repeated-address",
    /// /CS did not rise between two bytes to the TFT320240C256.
    HeldSelect = "held-select",
    /// An SSD1331 or SSD1332 line or area did not run from its top left corner.
    DrawDirection = "draw-direction",
    /// The traffic relies on behaviour that no source documents.
    Undefined = "undefined",
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
