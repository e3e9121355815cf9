//! The simulated module that the options and the trace describe together.

use clap::ValueEnum;
use glcd_sim::{Interface, Ks0108, Ls020, Module, Signal, Ssd1332, Ssd1963, Tft320240c256};

use super::args::{Args, PixelFormat};
use super::header::Wire;
use super::panel::Controller;
use super::wiring::{Connector, Wiring};

/// The SSD1332's upright remap byte, and its bits that mirror the columns and the rows.
const UPRIGHT: u8 = 0x70;
const MIRROR_X: u8 = 0x02;
const MIRROR_Y: u8 = 0x10;

pub fn wire(args: &Args, wires: &[Wire]) -> Result<(Module, Wiring), String> {
    let controller = args.panel.controller;
    let table: Vec<_> = match controller {
        Controller::Ks0108 { selects, .. } => args
            .selects
            .as_deref()
            .unwrap_or(selects)
            .split(',')
            .collect(),
        _ => vec!["0"],
    };
    let widest = matches!(controller, Controller::Ssd1963 { .. });
    let connector = |interface| Connector {
        interface,
        needed_data: args.pixel_format.map_or(8, PixelFormat::lines),
        data: if widest { 24 } else { 8 },
        selects: (0..)
            .zip(table[0].chars())
            .map(|(line, _)| Signal::Cs(line))
            .collect(),
        selects_needed: table.len() > 1,
    };
    // Without a bus in the name, the first whose strobe is there.
    let interfaces = controller.interfaces();
    let detected = || {
        interfaces
            .iter()
            .copied()
            .find(|&interface| connector(interface).has_strobe(wires, &args.map))
    };
    let interface = args
        .panel
        .interface
        .or_else(detected)
        .unwrap_or(interfaces[0]);
    let wiring = Wiring::find(&connector(interface), wires, &args.map)?;

    let module = match controller {
        Controller::Ks0108 { stacked, .. } => ks0108(args, &table, stacked).into(),
        Controller::Ssd1963 { width, height } => {
            ssd1963(args, Ssd1963::new(width, height), interface, &wiring).into()
        }
        Controller::Ssd1332 => Ssd1332::new(interface)
            .bgr(args.bgr)
            .upright_remap(
                UPRIGHT
                    ^ (u8::from(args.mirror_x) * MIRROR_X)
                    ^ (u8::from(args.mirror_y) * MIRROR_Y),
            )
            .drawing_time_percent(args.drawing_time.unwrap_or(100))
            .into(),
        // Pulses that were not captured cannot be judged.
        Controller::Tft320240c256 => Tft320240c256::new()
            .allow_held_select(args.held_cs || !wiring.has(Signal::Cs(0)))
            .into(),
        Controller::Ls020 => Ls020::new().into(),
    };
    Ok((module, wiring))
}

fn ks0108(args: &Args, table: &[&str], stacked: bool) -> Ks0108 {
    let mut module = Ks0108::with_selects(table);
    if stacked {
        module = module.stacked();
    }
    if let Some(busy) = args.busy {
        module = module.busy_time(busy);
    }
    module
}

fn ssd1963(args: &Args, mut module: Ssd1963, interface: Interface, wiring: &Wiring) -> Ssd1963 {
    if let Some(hz) = args.crystal {
        module = module.reference_hz(hz);
    }
    if let Some(bits) = args.glass_bits {
        module = module.glass_bits(bits);
    }
    let mut formats = PixelFormat::value_variants().iter().copied();
    let widest = formats.rfind(|format| format.lines() <= wiring.data_lines());
    module
        .interface(interface)
        .mirror_x(args.mirror_x)
        .mirror_y(args.mirror_y)
        .bgr(args.bgr)
        .initialised_format(args.pixel_format.or(widest).unwrap_or(PixelFormat::Lines8) as u8)
}
