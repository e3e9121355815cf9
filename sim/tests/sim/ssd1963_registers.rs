//! The command table of datasheet revision 1.5, and what reads back.

use glcd_sim::{Rule, Ssd1963};

use crate::host::Host;

fn get(host: &Host, opcode: u8, count: usize) -> Vec<u8> {
    host.command(opcode, &[]);
    (0..count)
        .map(|_| u8::try_from(host.read(true)).unwrap())
        .collect()
}

#[test]
fn exactly_the_commands_of_the_table_are_known() {
    let known = |opcode: &u8| {
        let host = Host::started(Ssd1963::new(1, 1));
        host.low(&[*opcode]);
        host.count(Rule::UnknownOpcode) == 0
    };
    let mut table = vec![
        0x00, 0x01, 0x0A, 0x0B, 0x0D, 0x0E, 0x10, 0x11, 0x12, 0x13, 0x20, 0x21, 0x26, 0x28, 0x29,
        0x2A, 0x2B, 0x2C, 0x2E, 0x30, 0x33, 0x34, 0x35, 0x36, 0x37, 0x38, 0x39, 0x3C, 0x3E, 0x44,
        0x45, 0xA1, 0xB0, 0xB1,
    ];
    table.extend(0xB4..=0xD1);
    table.extend([
        0xD4, 0xD5, 0xE0, 0xE2, 0xE3, 0xE4, 0xE5, 0xE6, 0xE7, 0xF0, 0xF1,
    ]);
    assert_eq!((0..=0xFF).filter(known).collect::<Vec<_>>(), table);
}

#[test]
fn registers_read_their_reset_values() {
    let host = Host::new(Ssd1963::new(8, 8));
    let cases: [(u8, &[u8]); 15] = [
        (0x0D, &[0x03]),
        (0x0E, &[0x00]),
        (0xB1, &[0x00, 0x20, 0x02, 0x7F, 0x01, 0xDF, 0x00]),
        (0xB5, &[0x02, 0xAF, 0x00, 0x20, 0x07, 0x00, 0x00, 0x00]),
        (0xB7, &[0x01, 0xEF, 0x00, 0x04, 0x01, 0x00, 0x00]),
        (0xB9, &[0; 2]),
        (0xBD, &[0x40, 0x80, 0x40, 0x00]),
        (0xBF, &[0; 7]),
        (0xC7, &[0x00, 0x00, 0x01, 0x00, 0x00, 0x04, 0x00]),
        (0xCF, &[0; 2]),
        (0xD1, &[0x42]),
        (0xD5, &[0; 9]),
        (0xE3, &[0x2D, 0x23, 0x00]),
        (0xE7, &[0x07, 0xFF, 0xFF]),
        (0xF1, &[0x05]),
    ];
    for (opcode, bytes) in cases {
        assert_eq!(get(&host, opcode, bytes.len()), bytes, "{opcode:02X}");
    }
    host.assert_clean();
}

#[test]
fn vendor_values_are_accepted_and_read_back_within_their_fields() {
    let host = Host::new(Ssd1963::new(800, 480));
    let cases: [(u8, &[u8], &[u8]); 5] = [
        (
            0xB4,
            &[0x04, 0x20, 0x00, 0x58, 0x80, 0, 0, 0],
            &[0x04, 0x20, 0x00, 0x58, 0x00, 0, 0, 0],
        ),
        (
            0xB6,
            &[0x02, 0x0D, 0x00, 0x20, 0x01, 0, 0],
            &[0x02, 0x0D, 0x00, 0x20, 0x01, 0, 0],
        ),
        (0xE2, &[0x1D, 0x22, 0x54], &[0x1D, 0x22, 0x04]),
        (0xCA, &[0xFF, 0x5A], &[0x6F, 0x5A]),
        (0xF0, &[0x03], &[0x03]),
    ];
    for (opcode, written, read) in cases {
        host.command(opcode, written);
        assert_eq!(get(&host, opcode + 1, read.len()), read, "{opcode:02X}");
    }
    host.command(0xE0, &[0x01]);
    host.wait_ms(1);
    host.command(0xE0, &[0x03]);
    assert_eq!(host.readings().unwrap().system_clock_hz, 100_000_000);
    host.assert_clean();
}

#[test]
fn modes_read_back() {
    let host = Host::started(Ssd1963::new(8, 8));
    for (opcode, parameters) in [
        (0x21, &[][..]),
        (0x26, &[0x02]),
        (0x37, &[0, 1]),
        (0x35, &[0]),
        (0x12, &[]),
    ] {
        host.command(opcode, parameters);
    }
    assert_eq!(
        [0x0A, 0x0D, 0x0E].map(|opcode| get(&host, opcode, 1)[0]),
        [0x34, 0xA1, 0x80]
    );
    host.assert_clean();
}

#[test]
fn a_register_takes_the_parameters_that_came_but_a_window_does_not() {
    let host = Host::started(Ssd1963::new(8, 8));
    host.command(0xBE, &[0x08, 0x80, 0x01]);
    assert_eq!(get(&host, 0xBF, 4), [0x08, 0x80, 0x01, 0x00]);
    assert_eq!(host.readings().unwrap().backlight_duty, 0x80);
    host.assert_warned(Rule::ParameterCount);
    host.command(0x2A, &[0, 1]);
    host.command(0x2C, &[]);
    host.assert_fault(Rule::ParameterCount);
}

#[test]
fn an_unknown_opcode_is_a_fault_only_if_it_loses_data() {
    let host = Host::started(Ssd1963::new(8, 8));
    host.command(0x3A, &[0x60]);
    host.assert_warned(Rule::UnknownOpcode);
    get(&host, 0xEF, 6);
    host.assert_warned(Rule::UnknownOpcode);
    host.command(0x51, &[0xFF]);
    host.assert_fault(Rule::UnknownOpcode);
}
