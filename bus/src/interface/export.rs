//! glcd buses for other people's drivers.

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};

use crate::driver::Sink;
use crate::{Bus, Level, Timing, Word};

/// Any [`Bus`] as a `WriteOnlyDataCommand`: commands go at the low level, data at the high one.
///
/// A byte takes one strobe on any bus. A 16-bit value takes one on a wide bus, and two on a byte
/// bus, in the order asked for. The caller's slice is never modified.
///
/// ```
/// use display_interface::{DataFormat, WriteOnlyDataCommand};
/// use glcd_bus::{Address, AsInterface, Cycle, MemoryMapped, Timing};
///
/// # let (mut a, mut b) = (0_u8, 0_u8);
/// # let bus = unsafe { MemoryMapped { rs_low: Address::new(&raw mut a), rs_high: Address::new(&raw mut b) } };
/// let mut interface = AsInterface::new(bus, Timing::new(Cycle::new(10, 35, 25)));
/// interface.send_commands(DataFormat::U8(&[0x29])).unwrap();
/// # assert_eq!(a, 0x29);
/// ```
#[derive(Debug)]
pub struct AsInterface<B: Bus> {
    bus: B,
    timing: Timing,
    configured: bool,
    error: Option<B::Error>,
}

impl<B: Bus> AsInterface<B> {
    /// Such a driver cannot tell the bus its controller's `timing`, so you do. Idle levels are set
    /// before the first transfer, and again after an error.
    pub const fn new(bus: B, timing: Timing) -> Self {
        Self {
            bus,
            timing,
            configured: false,
            error: None,
        }
    }

    /// The HAL's error behind the last `BusWriteError`, which has no room for it.
    pub fn take_error(&mut self) -> Option<B::Error> {
        self.error.take()
    }

    /// Gives the bus back.
    pub fn release(self) -> B {
        self.bus
    }

    fn send(&mut self, level: Level, data: DataFormat<'_>) -> Result<(), DisplayError> {
        if !self.configured {
            let outcome = self.bus.configure(&self.timing);
            self.record(outcome)?;
        }
        let outcome = match data {
            DataFormat::U8(bytes) => self.bus.send(level, bytes),
            DataFormat::U8Iter(all) => self.bus.write_iter(level, all.map(|byte| [byte.into()])),
            DataFormat::U16(all) => self.values(level, &mut all.iter().copied(), u16::to_ne_bytes),
            DataFormat::U16BE(all) => {
                self.values(level, &mut all.iter().copied(), u16::to_be_bytes)
            }
            DataFormat::U16LE(all) => {
                self.values(level, &mut all.iter().copied(), u16::to_le_bytes)
            }
            DataFormat::U16BEIter(all) => self.values(level, all, u16::to_be_bytes),
            DataFormat::U16LEIter(all) => self.values(level, all, u16::to_le_bytes),
            _ => return Err(DisplayError::DataFormatNotImplemented),
        };
        self.record(outcome)
    }

    fn values(
        &mut self,
        level: Level,
        values: &mut dyn Iterator<Item = u16>,
        split: fn(u16) -> [u8; 2],
    ) -> Result<(), B::Error> {
        if size_of::<B::Word>() == 1 {
            self.bus
                .write_iter(level, values.map(|value| split(value).map(Into::into)))
        } else {
            self.bus
                .write_iter(level, values.map(|value| [Word::low_bits(value.into())]))
        }
    }

    fn record(&mut self, outcome: Result<(), B::Error>) -> Result<(), DisplayError> {
        self.configured = outcome.is_ok();
        outcome.map_err(|cause| {
            self.error = Some(cause);
            DisplayError::BusWriteError
        })
    }
}

impl<B: Bus> WriteOnlyDataCommand for AsInterface<B> {
    fn send_commands(&mut self, commands: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send(Level::Low, commands)
    }

    fn send_data(&mut self, data: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send(Level::High, data)
    }
}
