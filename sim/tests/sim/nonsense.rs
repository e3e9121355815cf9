//! Firmware under test can send anything.

use glcd_sim::{
    Interface, Ks0108, Ls020, Module, Signal, Sim, Ssd1331, Ssd1332, Ssd1963, Tft320240c256,
};

use crate::host::Host;

#[test]
fn nonsense_is_reported_and_a_reset_ends_it() {
    // Knuth's MMIX generator.
    let mut state = 1_u64;
    let mut random = || {
        state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        state.to_be_bytes()
    };
    let opcodes = [
        0x15, 0x21, 0x22, 0x23, 0x24, 0x29, 0x2A, 0x2B, 0x2C, 0x2E, 0x33, 0x36, 0x37, 0x45, 0xB0,
        0xB4, 0xE0, 0xE2, 0xF0, 0x12, 0x30, 0x75, 0xA0, 0xA8,
    ];
    for _ in 0..200 {
        let modules: [Module; 6] = [
            Ssd1963::new(9, 7).into(),
            Ssd1331::new(Interface::M6800).into(),
            Ssd1332::new(Interface::I8080).into(),
            Ks0108::new_192x64().stacked().into(),
            Tft320240c256::new().into(),
            Ls020::new().into(),
        ];
        for module in modules {
            let host = Host::on(Sim::new(module).initialised().untimed());
            let readable = !host.signals().contains(&Signal::Sck);
            for _ in 0..60 {
                let [opcode, count, rs, shift, ..] = random();
                host.low(&[opcodes
                    .get(usize::from(opcode % 32))
                    .copied()
                    .unwrap_or(opcode)]);
                for _ in 0..count % 11 {
                    host.write(rs % 4 != 0, u32::from(random()[0]) >> (shift % 9));
                }
                if readable && rs < 32 {
                    host.read(true);
                }
            }
            assert!(!host.violations().is_empty());
            assert!(!host.glass().pixels().is_empty());
            host.clear_violations();
            host.reset();
            host.assert_clean();
        }
    }
}
