//! Draws on all five controllers, through bus and simulator, and saves what their glass shows in
//! `target/demo`. It fails if a rule of a controller was broken.

mod gif_file;
#[path = "../modules.rs"]
mod modules;
#[path = "../movie.rs"]
mod movie;
mod output;
mod smooth;

use std::process::ExitCode;

use embedded_graphics::prelude::*;
use glcd_draw::Bands;
use glcd_examples::{Showcase, Waves, articles};

use modules::Result;
use output::Output;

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
    let mut output = Output::new()?;
    for play in [ssd1963, ssd1332, ks0108, tft320240c256, ls020] {
        play(&mut output)?;
    }
    output.finish()
}

fn ssd1963(output: &mut Output) -> Result {
    let (sim, mut display) = modules::ssd1963()?;
    let mut recorder = output.recorder("ssd1963", sim);
    smooth::draw(&mut display)?;
    recorder.save_png("ssd1963");
    recorder.save_test_card(&mut display)?;
    articles::ssd1963(&mut display, |scene| recorder.save_scene(scene))?;

    // A frame buffer for this panel would take 900 KB.
    let (mut memory, screen) = ([0; 4096], display.bounding_box());
    let waves = Waves { time: 0 };
    Bands::new(&mut memory)?.render(&mut display, &screen, Waves::SKY, |band| waves.draw(band))?;
    recorder.save_scene("bands");
    Ok(())
}

fn ssd1332(output: &mut Output) -> Result {
    let (sim, mut display) = modules::ssd1332()?;
    let mut recorder = output.recorder("ssd1332", sim);
    recorder.save_common_scenes(&mut display, &Showcase::SSD1332)?;
    articles::ssd1332(display, |scene| recorder.save_scene(scene))?;
    Ok(())
}

fn ks0108(output: &mut Output) -> Result {
    let (sim, mut display) = modules::ks0108()?;
    let mut recorder = output.recorder("ks0108", sim);
    recorder.save_common_scenes(&mut display, &Showcase::KS0108)?;
    Ok(articles::ks0108(&mut display, |scene| {
        recorder.save_scene(scene)
    })?)
}

fn tft320240c256(output: &mut Output) -> Result {
    let (sim, mut display) = modules::tft320240c256()?;
    let mut recorder = output.recorder("tft320240c256", sim);
    recorder.save_common_scenes(&mut display, &Showcase::TFT320240C256)?;
    Ok(articles::tft320240c256(&mut display, |scene| {
        recorder.save_scene(scene)
    })?)
}

fn ls020(output: &mut Output) -> Result {
    let (sim, mut display) = modules::ls020()?;
    let mut recorder = output.recorder("ls020", sim.clone());
    recorder.save_common_scenes(&mut display, &Showcase::LS020)?;
    articles::ls020(&mut display, |scene| recorder.save_scene(scene))?;
    let frames = movie::play(&sim, &mut display)?;
    recorder.save_file("ls020-animation.gif", |file| gif_file::write(&frames, file));
    Ok(())
}
