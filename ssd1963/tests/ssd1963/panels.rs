//! Panels from a datasheet's figures or a vendor's registers, and each reason to refuse one.

use ssd1963::PanelError::{self, *};
use ssd1963::{Axis, Depth, Panel, PanelSpec, Registers};

const MHZ: u32 = 1_000_000;
const LINE: Axis = Axis {
    active: 800,
    front_porch: 40,
    sync: 48,
    back_porch: 40,
};
const FRAME: Axis = Axis {
    active: 480,
    front_porch: 13,
    sync: 3,
    back_porch: 29,
};
const SPEC: PanelSpec = PanelSpec::new(LINE, FRAME, 33 * MHZ, Depth::Bits24);

/// The HSD050IDW1, which has those figures.
const REGISTERS: Registers = Registers {
    e2: [0x1D, 0x02, 0x54],
    e6: [0x05, 0x47, 0xAD],
    b0: [0x20, 0x00, 0x03, 0x1F, 0x01, 0xDF, 0x00],
    b4: [0x03, 0x9F, 0x00, 0x58, 0x2F, 0x00, 0x00, 0x00],
    b6: [0x02, 0x0C, 0x00, 0x20, 0x02, 0x00, 0x00],
};

fn changed(change: impl FnOnce(&mut Registers)) -> Result<Panel, PanelError> {
    let mut registers = REGISTERS;
    change(&mut registers);
    Panel::from_registers(registers, 10 * MHZ)
}

#[test]
fn figures_become_registers() {
    let panel = SPEC.build(10 * MHZ).unwrap();
    assert_eq!(
        (panel.registers(), panel.width(), panel.height()),
        (REGISTERS, 800, 480)
    );

    let mode = |spec: PanelSpec| spec.build(10 * MHZ).unwrap().registers().b0[0];
    let depths = [Depth::Bits18, Depth::Bits18Dithered, Depth::Bits18Frc];
    assert_eq!(
        depths.map(|depth| mode(PanelSpec::new(LINE, FRAME, 33 * MHZ, depth))),
        [0x00, 0x10, 0x18]
    );
    assert_eq!(
        mode(SPEC.latch_on_rising_edge().latch_on_rising_edge()),
        0x24
    );
    assert_eq!(mode(SPEC.hsync_active_high()), 0x22);
    assert_eq!(mode(SPEC.vsync_active_high()), 0x21);
}

#[test]
fn any_reference_gives_the_same_pixel_clock_within_the_limits() {
    for reference in (2_500_000..=50 * MHZ).step_by(12_500) {
        let panel = Panel::HSD050IDW1_800X480.with_reference(reference).unwrap();
        let Registers {
            e2: [m, n, flags],
            e6: [high, middle, low],
            ..
        } = panel.registers();
        let vco = u64::from(reference) * (u64::from(m) + 1);
        let system = vco / (u64::from(n) + 1);
        let pixel =
            system * (u64::from(u32::from_be_bytes([0, high, middle, low])) + 1) / (1 << 20);
        assert!(
            250_000_000 < vco && vco < 800_000_000 && flags == 0x54,
            "{reference}"
        );
        assert!((100_000_000..=110_000_000).contains(&system), "{reference}");
        // Half a step is 53 Hz.
        assert!(pixel.abs_diff(33_000_000) <= 54, "{reference}: {pixel}");
        assert_eq!(
            [system, pixel],
            [panel.system_clock_hz(), panel.pixel_clock_hz()].map(u64::from)
        );
    }
    // 6.5 x 77 / 5 is 100.1, and 12 x 25 / 3 is 100.
    let e2 = |reference| SPEC.build(reference).unwrap().registers().e2;
    assert_eq!(
        [e2(6_500_000), e2(12 * MHZ)],
        [[76, 4, 0x54], [24, 2, 0x54]]
    );
    // What the module needs beside its timing stays.
    for panel in [Panel::WINSTAR_320X240, Panel::BUYDISPLAY_800X480] {
        assert_eq!(panel.with_reference(10 * MHZ), Ok(panel));
    }
}

#[test]
fn a_serial_panel_has_four_times_the_pixel_clock() {
    let clock = |kind| {
        changed(|r| (r.e6, r.b0[1]) = ([0x00, 0xFF, 0xFF], kind))
            .unwrap()
            .pixel_clock_hz()
    };
    assert_eq!(
        [0x00, 0xA0, 0x40, 0x60].map(clock),
        [6_250_000, 6_250_000, 25 * MHZ, 25 * MHZ]
    );
}

#[test]
fn clocks_are_held_to_their_limits() {
    for reference in [0, 2_499_999, 50 * MHZ + 1, u32::MAX] {
        assert_eq!(SPEC.build(reference), Err(ReferenceClock));
        assert_eq!(
            Panel::from_registers(REGISTERS, reference),
            Err(ReferenceClock)
        );
    }
    for (e2, outcome) in [
        ([24, 2, 0x54], Err(Pll)),
        ([25, 2, 0x04], Ok(86_666_666)),
        ([78, 7, 0x54], Ok(98_750_000)),
        ([79, 7, 0x54], Err(Pll)),
        ([29, 31, 0x54], Ok(9_375_000)),
        // The datasheet's bit table sets bit 5 of the divider.
        ([29, 0x22, 0x04], Ok(100 * MHZ)),
        ([29, 0x42, 0x54], Err(Pll)),
        ([29, 2, 0x50], Err(Pll)),
        ([32, 2, 0x54], Ok(110 * MHZ)),
        ([0x23, 2, 0x54], Err(SystemClock)),
    ] {
        assert_eq!(
            changed(|r| r.e2 = e2).map(|panel| panel.system_clock_hz()),
            outcome,
            "{e2:?}"
        );
    }

    let e6 = |hz| {
        PanelSpec::new(LINE, FRAME, hz, Depth::Bits24)
            .build(10 * MHZ)
            .map(|panel| panel.registers().e6)
    };
    // A step is 95.4 Hz.
    assert_eq!(
        [0, 47, 100 * MHZ + 1, u32::MAX].map(e6),
        [Err(PixelClock); 4]
    );
    assert_eq!(
        [48, 100 * MHZ].map(e6),
        [Ok([0, 0, 0]), Ok([0x0F, 0xFF, 0xFF])]
    );
    assert_eq!(changed(|r| r.e6[0] = 0x10), Err(PixelClock));
}

#[test]
fn an_overclocked_demo_is_slowed() {
    // The note's values: 3/16 of 115 MHz.
    let demo = Registers {
        e2: [0x2D, 0x03, 0x04],
        e6: [0x02, 0xFF, 0xFF],
        ..REGISTERS
    };
    assert_eq!(
        demo.within_limits(10 * MHZ),
        Ok(Registers {
            e6: [0x03, 0x73, 0x32],
            ..REGISTERS
        })
    );
    assert_eq!(
        Registers {
            e6: [0xFF; 3],
            ..demo
        }
        .within_limits(10 * MHZ),
        Err(PixelClock)
    );
    assert_eq!(demo.within_limits(20 * MHZ), Err(Pll));
}

#[test]
fn each_axis_is_held_to_its_limits() {
    for (errors, longest) in [
        ([Width, HorizontalSync, HorizontalPeriod], 864),
        ([Height, VerticalSync, VerticalPeriod], 480),
    ] {
        let [size, sync_error, period] = errors.map(Some);
        for (active, front_porch, sync, back_porch, error) in [
            (1, 0, 1, 0, None),
            (longest, 0, 128, 0, None),
            (0, 9, 9, 9, size),
            (longest + 1, 9, 9, 9, size),
            (u16::MAX, 9, 9, 9, size),
            (100, 9, 0, 9, sync_error),
            (100, 9, 129, 9, sync_error),
            (100, 9, 257, 9, sync_error),
            (100, 1_000, 48, 900, None),
            (100, 1_001, 48, 900, period),
            (100, u16::MAX, 48, u16::MAX, period),
        ] {
            let axis = Axis {
                active,
                front_porch,
                sync,
                back_porch,
            };
            let (line, frame) = if longest == 864 {
                (axis, FRAME)
            } else {
                (LINE, axis)
            };
            let panel = PanelSpec::new(line, frame, 33 * MHZ, Depth::Bits24).build(10 * MHZ);
            assert_eq!(panel.err(), error, "{axis:?}");
        }
    }

    // Newhaven's sync pulse has a bit that the chip ignores.
    assert!(changed(|r| (r.b4[4], r.b6[4]) = (0x80, 0x80)).is_ok());
    // The picture may start at 128 of 928 clocks, and at 45 of 525 lines.
    assert!(changed(|r| (r.b4[3], r.b6[3]) = (128, 45)).is_ok());
    assert_eq!(changed(|r| r.b4[3] = 129), Err(HorizontalPeriod));
    assert_eq!(changed(|r| r.b6[3] = 46), Err(VerticalPeriod));
    // The sync pulse must start inside the period.
    assert!(changed(|r| (r.b4[5], r.b4[6]) = (0x03, 0x9F)).is_ok());
    assert_eq!(
        changed(|r| (r.b4[5], r.b4[6]) = (0x03, 0xA0)),
        Err(HorizontalPeriod)
    );
    assert_eq!(
        changed(|r| (r.b6[5], r.b6[6]) = (0x02, 0x0D)),
        Err(VerticalPeriod)
    );
}

#[test]
fn each_error_states_its_limit() {
    for (error, words) in [
        (ReferenceClock, "2.5 to 50 MHz"),
        (Pll, "250 and 800 MHz"),
        (SystemClock, "110 MHz"),
        (PixelClock, "pixel clock"),
        (Width, "864"),
        (Height, "480"),
        (HorizontalSync, "128 clocks"),
        (VerticalSync, "128 lines"),
        (HorizontalPeriod, "2,048 clocks"),
        (VerticalPeriod, "2,048 lines"),
    ] {
        assert!(error.to_string().contains(words), "{error}");
    }
}
