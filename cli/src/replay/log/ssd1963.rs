//! The traffic of an SSD1963, with the names that its datasheet gives the commands.

use glcd_sim::{Sim, Word};

use super::decoder::{Decoder, low_byte, window};
use super::listing::{Listing, Unit};
use super::registers::StartUp;
use crate::replay::pixel_format::PixelFormat;

const SOFT_RESET: u8 = 0x01;
const COLUMNS: u8 = 0x2A;
const PAGES: u8 = 0x2B;
const WRITES: [u8; 2] = [0x2C, 0x3C];
const READS: [u8; 2] = [0x2E, 0x3E];
/// The scan line, the GPIO inputs and the PLL's lock depend on the moment and on the module.
const UNPREDICTABLE: [u8; 3] = [0x45, 0xBB, 0xE4];

#[rustfmt::skip]
const NAMES: &[(u8, &str)] = &[
    (0x00, "nop"), (SOFT_RESET, "soft_reset"), (0x0A, "get_power_mode"), (0x0B, "get_address_mode"),
    (0x0D, "get_display_mode"), (0x0E, "get_tear_effect_status"), (0x10, "enter_sleep_mode"),
    (0x11, "exit_sleep_mode"), (0x12, "enter_partial_mode"), (0x13, "enter_normal_mode"),
    (0x20, "exit_invert_mode"), (0x21, "enter_invert_mode"), (0x26, "set_gamma_curve"),
    (0x28, "set_display_off"), (0x29, "set_display_on"), (COLUMNS, "set_column_address"),
    (PAGES, "set_page_address"), (0x2C, "write_memory_start"), (0x2E, "read_memory_start"),
    (0x30, "set_partial_area"), (0x33, "set_scroll_area"), (0x34, "set_tear_off"), (0x35, "set_tear_on"),
    (0x36, "set_address_mode"), (0x37, "set_scroll_start"), (0x38, "exit_idle_mode"),
    (0x39, "enter_idle_mode"), (0x3A, "reserved"), (0x3C, "write_memory_continue"),
    (0x3E, "read_memory_continue"), (0x44, "set_tear_scanline"), (0x45, "get_scanline"), (0xA1, "read_ddb"),
    (0xB0, "set_lcd_mode"), (0xB1, "get_lcd_mode"), (0xB4, "set_hori_period"), (0xB5, "get_hori_period"),
    (0xB6, "set_vert_period"), (0xB7, "get_vert_period"), (0xB8, "set_gpio_conf"), (0xB9, "get_gpio_conf"),
    (0xBA, "set_gpio_value"), (0xBB, "get_gpio_status"), (0xBC, "set_post_proc"), (0xBD, "get_post_proc"),
    (0xBE, "set_pwm_conf"), (0xBF, "get_pwm_conf"), (0xC0, "set_lcd_gen0"), (0xC2, "set_lcd_gen1"),
    (0xC4, "set_lcd_gen2"), (0xC6, "set_lcd_gen3"), (0xC8, "set_gpio0_rop"), (0xCA, "set_gpio1_rop"),
    (0xCC, "set_gpio2_rop"), (0xCE, "set_gpio3_rop"), (0xD0, "set_dbc_conf"), (0xD1, "get_dbc_conf"),
    (0xD4, "set_dbc_th"), (0xD5, "get_dbc_th"), (0xE0, "set_pll"), (0xE2, "set_pll_mn"), (0xE3, "get_pll_mn"),
    (0xE4, "get_pll_status"), (0xE5, "set_deep_sleep"), (0xE6, "set_lshift_freq"), (0xE7, "get_lshift_freq"),
    (0xF0, "set_pixel_data_interface"), (0xF1, "get_pixel_data_interface"),
];

pub struct Ssd1963 {
    opcode: Option<u8>,
    /// The columns, the pages and the format that hold until the traffic sets its own.
    defaults: ([u16; 2], [u16; 2], PixelFormat),
    start_up: StartUp,
}

const AFTER_RESET: ([u16; 2], [u16; 2], PixelFormat) = ([0, 0], [0, 0], PixelFormat::DEFAULT);

impl Ssd1963 {
    pub fn new(crystal_hz: Option<u32>) -> Self {
        Self {
            opcode: None,
            defaults: AFTER_RESET,
            start_up: StartUp::new(crystal_hz),
        }
    }

    pub fn skip_start_up(&mut self, width: u16, height: u16, format: PixelFormat) {
        self.defaults = ([0, width - 1], [0, height - 1], format);
    }

    fn is_in(&self, opcodes: &[u8]) -> bool {
        self.opcode.is_some_and(|opcode| opcodes.contains(&opcode))
    }

    fn format(&self, sim: &Sim) -> PixelFormat {
        PixelFormat::programmed(sim).unwrap_or(self.defaults.2)
    }

    fn describe_burst(&self, word: &Word, sim: &Sim) -> (Unit, String) {
        let range = |opcode: u8, default| match sim.register(opcode.into()).as_deref() {
            Some(&[a, b, c, d]) => [[a, b], [c, d]].map(u16::from_be_bytes),
            _ => default,
        };
        let format = self.format(sim);
        let unit = Unit {
            noun: "pixel",
            word_bits: format.lines(),
            bits: format.bits_per_pixel(),
        };
        (
            unit,
            window(
                word,
                range(COLUMNS, self.defaults.0),
                range(PAGES, self.defaults.1),
            ),
        )
    }
}

impl Decoder for Ssd1963 {
    fn write(&mut self, word: &Word, sim: &Sim, listing: &mut Listing) {
        let byte = low_byte(word);
        if !word.rs {
            let name = NAMES
                .iter()
                .find(|known| known.0 == byte)
                .map_or("unknown", |known| known.1);
            listing.line(word.time, format_args!("{byte:02X} {name}"));
            self.opcode = Some(byte);
            self.start_up.command(byte);
            if byte == SOFT_RESET {
                self.defaults = AFTER_RESET;
                self.start_up.soft_reset();
            }
        } else if self.is_in(&WRITES) {
            listing.burst(word, || self.describe_burst(word, sim));
        } else {
            listing.byte(word);
            if let Some(opcode) = self.opcode {
                self.start_up.parameter(opcode, byte);
            }
        }
    }

    fn read(&mut self, word: &Word, sim: &Sim, listing: &mut Listing) -> u32 {
        if self.is_in(&READS) {
            listing.burst(word, || self.describe_burst(word, sim));
            return (1 << self.format(sim).lines()) - 1;
        }
        listing.byte(word);
        if self.is_in(&UNPREDICTABLE) { 0 } else { 0xFF }
    }

    fn reset(&mut self) {
        (self.opcode, self.defaults) = (None, AFTER_RESET);
        self.start_up.reset();
    }

    fn epilogue(&self) -> String {
        self.start_up.to_string()
    }
}
