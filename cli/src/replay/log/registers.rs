//! An SSD1963's start-up, as the Rust lines that give the `ssd1963` driver the same panel.

use std::collections::BTreeMap;
use std::fmt;

const PLL: u8 = 0xE2;
const PIXEL_CLOCK: u8 = 0xE6;
const LCD_MODE: u8 = 0xB0;
/// The fields of `Registers`, and their lengths.
const FIELDS: [(u8, usize); 5] = [
    (PLL, 3),
    (PIXEL_CLOCK, 3),
    (LCD_MODE, 7),
    (0xB4, 8),
    (0xB6, 7),
];
/// Settings that belong to the module too, and the builder's methods for them.
const OTHERS: [(u8, usize, &str); 3] = [
    (0x36, 1, "mirror_x, mirror_y, swap_red_blue and rotation"),
    (0xB8, 2, "gpio"),
    (0xBA, 1, "gpio"),
];
const MOST_PARAMETERS: usize = 8;

const PLL_AFTER_RESET: [u8; 3] = [0x2D, 0x03, 0x04];
const PIXEL_CLOCK_AFTER_RESET: [u8; 3] = [0x07, 0xFF, 0xFF];
const APPLY_PLL: u8 = 1 << 2;
const FASTEST_HZ: u64 = 110_000_000;
const USUAL_CRYSTAL_HZ: u32 = 10_000_000;

/// The last parameters of each command. Vendors' code often sends too many or too few, so the model's
/// own record would miss some.
pub struct StartUp {
    crystal_hz: u32,
    parameters: BTreeMap<u8, Vec<u8>>,
}

impl StartUp {
    pub fn new(crystal_hz: Option<u32>) -> Self {
        Self {
            crystal_hz: crystal_hz.unwrap_or(USUAL_CRYSTAL_HZ),
            parameters: BTreeMap::new(),
        }
    }

    pub fn command(&mut self, opcode: u8) {
        self.parameters.remove(&opcode);
    }

    pub fn parameter(&mut self, opcode: u8, byte: u8) {
        let parameters = self.parameters.entry(opcode).or_default();
        if parameters.len() < MOST_PARAMETERS {
            parameters.push(byte);
        }
    }

    /// The PLL keeps its factors.
    pub fn soft_reset(&mut self) {
        self.parameters.retain(|&opcode, _| opcode == PLL);
    }

    pub fn reset(&mut self) {
        self.parameters.clear();
    }

    fn field(&self, opcode: u8, len: usize) -> Option<Vec<u8>> {
        let mut bytes = match (opcode, self.parameters.get(&opcode).map(Vec::as_slice)) {
            // The divider has five bits.
            (PLL, Some(&[m, n, flags, ..])) if flags & APPLY_PLL != 0 => vec![m, n & 0x1F, flags],
            (PLL, _) => PLL_AFTER_RESET.to_vec(),
            (PIXEL_CLOCK, None) => PIXEL_CLOCK_AFTER_RESET.to_vec(),
            (_, sent) => sent?.to_vec(),
        };
        bytes.resize(len, 0);
        Some(bytes)
    }
}

impl fmt::Display for StartUp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.parameters.contains_key(&LCD_MODE) {
            return Ok(());
        }
        let mut fields = Vec::new();
        for (opcode, len) in FIELDS {
            match self.field(opcode, len) {
                Some(bytes) => fields.push((opcode, bytes)),
                None => {
                    return writeln!(
                        f,
                        "// There are no Registers to print: the capture has no command {opcode:02X}.\n"
                    );
                }
            }
        }
        writeln!(
            f,
            "// This start-up for the ssd1963 driver. --crystal sets the reference clock."
        )?;
        writeln!(
            f,
            "use ssd1963::{{Panel, Registers}};\nconst REGISTERS: Registers = Registers {{"
        )?;
        for (opcode, bytes) in &fields {
            let bytes: Vec<_> = bytes.iter().map(|byte| format!("{byte:#04X}")).collect();
            writeln!(f, "    {opcode:02x}: [{}],", bytes.join(", "))?;
        }
        writeln!(f, "}};")?;

        let [multiplier, divider] = [0, 1].map(|at| u64::from(fields[0].1[at]) + 1);
        let (hz, mut registers) = (self.crystal_hz, "REGISTERS".to_owned());
        let system_hz = u64::from(hz) * multiplier / divider;
        let hz = format!(
            "{}_{:03}_{:03}",
            hz / 1_000_000,
            hz / 1000 % 1000,
            hz % 1000
        );
        if system_hz > FASTEST_HZ {
            let mhz = system_hz.div_ceil(1_000_000);
            writeln!(
                f,
                "// It runs the chip at {mhz} MHz. within_limits slows that down and keeps the pixel clock."
            )?;
            registers += &format!(".within_limits({hz})?");
        }
        writeln!(f, "let panel = Panel::from_registers({registers}, {hz})?;")?;
        for (opcode, len, methods) in OTHERS {
            if let Some(bytes) = self.field(opcode, len).filter(|bytes| bytes[0] != 0) {
                let bytes: Vec<_> = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
                writeln!(
                    f,
                    "// It also sends {opcode:02X} {}: see the builder's {methods}.",
                    bytes.join(" ")
                )?;
            }
        }
        writeln!(f)
    }
}
