//! Each program's module, the wiring in its header, and what it must show.

use glcd_boards::{Program, Result, Wiring, modules, movie};
use glcd_examples::{Showcase, animation};
use glcd_sim::Signal::{Cs, E, Mosi, Rd, Rs, Rst, Rw, Sck, Wr};
use glcd_sim::{Glass, Interface, Module, Signal};

use crate::gpio::{PA, PB, PC};

const SPI: &[(u32, Signal)] = &[
    (PA + 2, Cs(0)),
    (PA + 3, Rs),
    (PA + 4, Rst),
    (PA + 5, Sck),
    (PA + 7, Mosi),
];

/// The main scene as the demo draws it.
macro_rules! on_host {
    ($module:ident, $scene:ident) => {{
        let (sim, mut display) = modules::$module()?;
        Showcase::$scene.draw(&mut display)?;
        vec![sim.glass()]
    }};
}

pub fn named(name: &str) -> Result<Program> {
    let (module, d0, controls, pictures): (Module, _, &[_], _) = match name {
        "ssd1963" => (
            glcd_sim::Ssd1963::winstar_640x480().into(),
            Some(PC),
            &[
                (PB + 11, Rst),
                (PB + 12, Rs),
                (PB + 13, Rd),
                (PB + 14, Wr),
                (PB + 15, Cs(0)),
            ],
            on_host!(ssd1963, SSD1963),
        ),
        "ssd1332" => (
            glcd_sim::Ssd1332::new(Interface::Spi)
                .late_last_pixel(true)
                .into(),
            None,
            SPI,
            on_host!(ssd1332, SSD1332),
        ),
        "ks0108" => (
            glcd_sim::Ks0108::new_128x64().into(),
            Some(PB + 8),
            &[
                (PA + 8, Rs),
                (PA + 9, Rw),
                (PA + 10, E),
                (PA + 11, Cs(0)),
                (PA + 12, Cs(1)),
                (PC + 10, Rst),
            ],
            on_host!(ks0108, KS0108),
        ),
        "tft320240c256" => (
            glcd_sim::Tft320240c256::new().into(),
            Some(PC),
            &[
                (PB + 8, Rst),
                (PB + 9, Wr),
                (PB + 10, Rd),
                (PB + 11, Cs(0)),
                (PB + 12, Rs),
            ],
            on_host!(tft320240c256, TFT320240C256),
        ),
        "ls020" => (
            modules::strict_ls020().into(),
            None,
            SPI,
            on_host!(ls020, LS020),
        ),
        "ls020-animation" => (modules::strict_ls020().into(), None, SPI, animation()?),
        _ => return Err(format!("there is no program called {name}").into()),
    };
    let wiring = Wiring {
        data: d0.map_or(Vec::new(), |d0: u32| (d0..d0 + 8).collect()),
        controls: controls.to_vec(),
    };
    Ok(Program {
        module,
        wiring,
        pictures,
    })
}

/// The backdrop, and then the frames twice over, to see them go round.
fn animation() -> Result<Vec<Glass>> {
    let (sim, mut display) = modules::ls020()?;
    animation::backdrop(&mut display)?;
    let backdrop = vec![sim.glass()];
    let frames = movie::play(&sim, &mut display)?;
    Ok([backdrop, frames.clone(), frames].concat())
}
