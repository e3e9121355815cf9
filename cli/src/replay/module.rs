//! The simulated module that the options and the trace describe together.

use std::time::Duration;

use glcd_sim::{
    Interface, Ks0108, Ls020, Module, Signal, Sim, Ssd1331, Ssd1332, Ssd1963, Tft320240c256,
};

use super::args::Args;
use super::panel::Controller;
use super::pixel_format::PixelFormat;
use super::wiring::{Connector, Wiring};

/// The remap bytes that show the usual OLED boards upright, and their bits that mirror the columns
/// and the rows.
const SSD1331_UPRIGHT: u8 = 0x72;
const SSD1332_UPRIGHT: u8 = 0x70;
const MIRROR_X: u8 = 0x02;
const MIRROR_Y: u8 = 0x10;

pub fn connector(args: &Args, interface: Interface) -> Connector {
    let table = select_table(args);
    let widest = matches!(args.panel.controller, Controller::Ssd1963 { .. });
    Connector {
        interface,
        needed_data: args.pixel_format.map_or(8, PixelFormat::lines),
        data: if widest { 24 } else { 8 },
        selects: (0..)
            .zip(table[0].chars())
            .map(|(line, _)| Signal::Cs(line))
            .collect(),
        selects_needed: table.len() > 1,
    }
}

/// The module before the first sample, logging its words. A `seed` gives it other noise in its memory.
pub fn power_up(args: &Args, wiring: &Wiring, resolution: Duration, seed: Option<u64>) -> Sim {
    let mut sim = Sim::new(module(args, wiring)).with_resolution(resolution);
    if let Some(seed) = seed {
        sim = sim.with_seed(seed);
    }
    if args.untimed {
        sim = sim.untimed();
    }
    // Without data lines a start-up cannot be followed, so the limits are those that hold after it.
    if args.after_start_up || !wiring.has_data {
        sim = sim.initialised();
    }
    for &(signal, high) in &wiring.ties {
        sim.tie(signal, high);
    }
    sim.start_log();
    sim
}

/// The format that an SSD1963 has if the capture begins after start-up.
pub fn pixel_format(args: &Args, wiring: &Wiring) -> PixelFormat {
    args.pixel_format
        .unwrap_or(PixelFormat::widest(wiring.data_lines()))
}

/// For each chip, the levels that select it.
fn select_table(args: &Args) -> Vec<&str> {
    match args.panel.controller {
        Controller::Ks0108 { selects, .. } => args
            .selects
            .as_deref()
            .unwrap_or(selects)
            .split(',')
            .collect(),
        _ => vec!["0"],
    }
}

fn module(args: &Args, wiring: &Wiring) -> Module {
    let mirrored = (u8::from(args.mirror_x) * MIRROR_X) | (u8::from(args.mirror_y) * MIRROR_Y);
    let drawing_time = args.drawing_time.unwrap_or(100);
    match args.panel.controller {
        Controller::Ks0108 { stacked, .. } => ks0108(args, stacked).into(),
        Controller::Ssd1963 { width, height } => {
            ssd1963(args, Ssd1963::new(width, height), wiring).into()
        }
        Controller::Ssd1331 => Ssd1331::new(wiring.interface)
            .bgr(args.bgr)
            .upright_remap(SSD1331_UPRIGHT ^ mirrored)
            .drawing_time_percent(drawing_time)
            .into(),
        Controller::Ssd1332 => Ssd1332::new(wiring.interface)
            .bgr(args.bgr)
            .upright_remap(SSD1332_UPRIGHT ^ mirrored)
            .drawing_time_percent(drawing_time)
            .into(),
        // Pulses that were not captured cannot be judged.
        Controller::Tft320240c256 => Tft320240c256::new()
            .allow_held_select(args.held_cs || wiring.link(Signal::Cs(0)).is_none())
            .into(),
        Controller::Ls020 => Ls020::new().into(),
    }
}

fn ks0108(args: &Args, stacked: bool) -> Ks0108 {
    let mut module = Ks0108::with_selects(&select_table(args));
    if stacked {
        module = module.stacked();
    }
    if let Some(busy) = args.busy {
        module = module.busy_time(busy);
    }
    module
}

fn ssd1963(args: &Args, mut module: Ssd1963, wiring: &Wiring) -> Ssd1963 {
    if let Some(hz) = args.crystal {
        module = module.reference_hz(hz);
    }
    if let Some(bits) = args.glass_bits {
        module = module.glass_bits(bits);
    }
    module
        .interface(wiring.interface)
        .mirror_x(args.mirror_x)
        .mirror_y(args.mirror_y)
        .bgr(args.bgr)
        .initialised_format(pixel_format(args, wiring) as u8)
}
