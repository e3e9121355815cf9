//! Each program's module, the wiring in its header, and what it must show.

use glcd_examples::{Showcase, animation};
use glcd_sim::Signal::{Cs, E, Mosi, Rd, Rs, Rst, Rw, Sck, Wr};
use glcd_sim::{Glass, Interface, Module, Signal};

use crate::gpio::{A, B, C, Wiring};
use crate::modules::{self, Result};
use crate::movie;

const SPI: &[(usize, u32, Signal)] = &[
    (A, 2, Cs(0)),
    (A, 3, Rs),
    (A, 4, Rst),
    (A, 5, Sck),
    (A, 7, Mosi),
];

pub struct Program {
    pub module: Module,
    pub wiring: Wiring,
    pub pictures: Vec<Glass>,
}

/// The main scene as the demo draws it.
macro_rules! on_host {
    ($module:ident, $scene:ident) => {{
        let (sim, mut display) = modules::$module()?;
        Showcase::$scene.draw(&mut display)?;
        vec![sim.glass()]
    }};
}

impl Program {
    pub fn named(name: &str) -> Result<Self> {
        let (module, data, controls, pictures): (Module, _, &[_], _) = match name {
            "ssd1963" => (
                glcd_sim::Ssd1963::winstar_640x480().into(),
                Some((C, 0)),
                &[
                    (B, 11, Rst),
                    (B, 12, Rs),
                    (B, 13, Rd),
                    (B, 14, Wr),
                    (B, 15, Cs(0)),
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
                Some((B, 8)),
                &[
                    (A, 8, Rs),
                    (A, 9, Rw),
                    (A, 10, E),
                    (A, 11, Cs(0)),
                    (A, 12, Cs(1)),
                    (C, 10, Rst),
                ],
                on_host!(ks0108, KS0108),
            ),
            "tft320240c256" => (
                glcd_sim::Tft320240c256::new().into(),
                Some((C, 0)),
                &[
                    (B, 8, Rst),
                    (B, 9, Wr),
                    (B, 10, Rd),
                    (B, 11, Cs(0)),
                    (B, 12, Rs),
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
            data,
            controls: controls.to_vec(),
        };
        Ok(Self {
            module,
            wiring,
            pictures,
        })
    }
}

/// The backdrop, and then the frames twice over, to see them go round.
fn animation() -> Result<Vec<Glass>> {
    let (sim, mut display) = modules::ls020()?;
    animation::backdrop(&mut display)?;
    let backdrop = vec![sim.glass()];
    let frames = movie::play(&sim, &mut display)?;
    Ok([backdrop, frames.clone(), frames].concat())
}
