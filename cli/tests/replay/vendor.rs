//! An SSD1963 start-up as vendors write them: it works, and it breaks several rules.

use std::fmt::Write;

/// `None` is a pause of 10 ms.
pub type Command = Option<(u8, &'static [u16])>;

pub const START_UP: [Command; 17] = [
    Some((0x01, &[])),
    Some((0xE2, &[0x23, 0x02, 0x54])),
    Some((0xE0, &[0x01])),
    Some((0xE0, &[0x03])),
    Some((0x01, &[])),
    None,
    Some((0xE6, &[0x01, 0x1F, 0xFF])),
    Some((0xB0, &[0x20, 0x00, 0x01, 0xDF, 0x01, 0x0F, 0x00, 0x55])),
    Some((0xB4, &[0x02, 0x13, 0x00, 0x08, 0x2B, 0x00, 0x02])),
    Some((0xB6, &[0x01, 0x20, 0x00, 0x04, 0x0C, 0x00, 0x02])),
    Some((0x36, &[0x02])),
    Some((0xF0, &[0x03])),
    Some((0xBE, &[0x06, 0xF0, 0x01, 0xF0, 0x00, 0x00])),
    Some((0x29, &[])),
    Some((0x2A, &[0, 1, 0, 2])),
    Some((0x2B, &[1, 0, 1, 1])),
    Some((0x2C, &[0xF800, 0x07E0, 0x001F, 0xFFFF])),
];

/// An 8080 bus of 16 lines with a word every 2 µs. The words after the opcodes A1 and 2E are read.
pub fn trace(commands: &[Command]) -> String {
    let mut text =
        "$timescale 1ns $end $var wire 16 d D $end $var wire 1 s RS $end $var wire 1 w WR $end \
                    $var wire 1 r RD $end $enddefinitions $end #0 1w 1r\n"
            .to_owned();
    let mut ns = 0;
    for command in commands {
        let Some((opcode, words)) = *command else {
            ns += 10_000_000;
            continue;
        };
        let strobe = if matches!(opcode, 0xA1 | 0x2E) {
            'r'
        } else {
            'w'
        };
        let words = words.iter().map(|&word| (1, word, strobe));
        for (rs, word, strobe) in [(0, opcode.into(), 'w')].into_iter().chain(words) {
            ns += 2000;
            writeln!(
                text,
                "#{} {rs}s b{word:b} d #{} 0{strobe} #{ns} 1{strobe}",
                ns - 999,
                ns - 500
            )
            .unwrap();
        }
    }
    text
}
