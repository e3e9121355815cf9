//! Draws on all five controllers, through bus and simulator, and saves what their glass shows in
//! `target/demo`. It fails if a rule of a controller was broken.

mod gallery;
mod gif_file;
#[path = "../modules.rs"]
mod modules;
#[path = "../movie.rs"]
mod movie;
mod smooth;

use std::process::ExitCode;

use embedded_graphics::prelude::*;
use glcd_draw::Bands;
use glcd_examples::{Showcase, Waves, articles};

use gallery::Gallery;
use modules::Result;

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("demo: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result {
    let mut gallery = Gallery::new()?;
    for play in [ssd1963, ssd1332, ks0108, tft320240c256, ls020] {
        play(&mut gallery)?;
    }
    gallery.finish()
}

fn ssd1963(gallery: &mut Gallery) -> Result {
    let (sim, mut display) = modules::ssd1963()?;
    let mut wall = gallery.wall("ssd1963", sim);
    smooth::draw(&mut display)?;
    wall.photograph("ssd1963");
    wall.test_card(&mut display)?;
    articles::ssd1963(&mut display, |scene| wall.show(scene))?;

    // A frame buffer for this panel would take 900 KB.
    let (mut memory, screen) = ([0; 4096], display.bounding_box());
    let waves = Waves { time: 0 };
    Bands::new(&mut memory)?.render(&mut display, &screen, Waves::SKY, |band| waves.draw(band))?;
    wall.show("bands");
    Ok(())
}

fn ssd1332(gallery: &mut Gallery) -> Result {
    let (sim, mut display) = modules::ssd1332()?;
    let mut wall = gallery.wall("ssd1332", sim);
    wall.open(&mut display, &Showcase::SSD1332)?;
    articles::ssd1332(display, |scene| wall.show(scene))?;
    Ok(())
}

fn ks0108(gallery: &mut Gallery) -> Result {
    let (sim, mut display) = modules::ks0108()?;
    let mut wall = gallery.wall("ks0108", sim);
    wall.open(&mut display, &Showcase::KS0108)?;
    Ok(articles::ks0108(&mut display, |scene| wall.show(scene))?)
}

fn tft320240c256(gallery: &mut Gallery) -> Result {
    let (sim, mut display) = modules::tft320240c256()?;
    let mut wall = gallery.wall("tft320240c256", sim);
    wall.open(&mut display, &Showcase::TFT320240C256)?;
    Ok(articles::tft320240c256(&mut display, |scene| {
        wall.show(scene)
    })?)
}

fn ls020(gallery: &mut Gallery) -> Result {
    let (sim, mut display) = modules::ls020()?;
    let mut wall = gallery.wall("ls020", sim.clone());
    wall.open(&mut display, &Showcase::LS020)?;
    articles::ls020(&mut display, |scene| wall.show(scene))?;
    let frames = movie::play(&sim, &mut display)?;
    wall.hang("ls020-animation.gif", |file| gif_file::write(&frames, file));
    Ok(())
}
