//! Saves each scene as a picture, and prints its bus traffic.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use glcd_draw::TestCard;
use glcd_examples::Showcase;
use glcd_sim::Sim;

use crate::modules::{Result, violations};

/// The folder of pictures, and the totals of the whole run.
pub struct Output {
    folder: PathBuf,
    violations: u64,
    /// The first file that could not be written, and why.
    failure: Option<String>,
}

impl Output {
    pub fn new() -> Result<Self> {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent();
        let folder = root
            .ok_or("there is no workspace")?
            .join("target")
            .join("demo");
        fs::create_dir_all(&folder).map_err(|error| format!("{}: {error}", folder.display()))?;
        println!(
            "{:<30}{:>10}{:>14}{:>12}",
            "", "strobes", "wire time", "violations"
        );
        Ok(Self {
            folder,
            violations: 0,
            failure: None,
        })
    }

    /// Begins the scenes of one module. Call it just after `init`, whose traffic it prints.
    pub fn recorder(&mut self, name: &'static str, sim: Sim) -> Recorder<'_> {
        println!();
        let mut recorder = Recorder {
            output: self,
            name,
            sim,
        };
        recorder.report(&format!("{name} start-up"));
        recorder
    }

    pub fn finish(self) -> Result {
        if let Some(failure) = self.failure {
            return Err(failure.into());
        }
        println!(
            "\nOn SPI a byte counts as a strobe. The pictures are in {}",
            self.folder.display()
        );
        match self.violations {
            0 => Ok(()),
            count => Err(format!("{count} violations").into()),
        }
    }
}

/// Saves the scenes of one simulated module, and prints a row of the table for each.
pub struct Recorder<'a> {
    output: &'a mut Output,
    name: &'static str,
    sim: Sim,
}

impl Recorder<'_> {
    /// Draws and saves the main scene and the test card.
    pub fn save_common_scenes<D>(
        &mut self,
        display: &mut D,
        showcase: &Showcase,
    ) -> Result<(), D::Error>
    where
        D: DrawTarget<Color: From<Rgb888>>,
    {
        showcase.draw(display)?;
        self.save_png(self.name);
        self.save_test_card(display)
    }

    pub fn save_test_card<D>(&mut self, display: &mut D) -> Result<(), D::Error>
    where
        D: DrawTarget<Color: From<Rgb888>>,
    {
        TestCard::new().draw(display)?;
        self.save_scene("test-card");
        Ok(())
    }

    /// Saves the glass as NAME-SCENE.png.
    pub fn save_scene(&mut self, scene: &str) {
        self.save_png(&format!("{}-{scene}", self.name));
    }

    /// Creates the file `name` through `write`, and reports the bus traffic since the last scene.
    pub fn save_file(&mut self, name: &str, write: impl FnOnce(&mut BufWriter<File>) -> Result) {
        let path = self.output.folder.join(name);
        let save = || -> Result {
            let mut file = BufWriter::new(File::create(&path)?);
            write(&mut file)?;
            Ok(file.flush()?)
        };
        if let Err(error) = save() {
            self.output
                .failure
                .get_or_insert(format!("{}: {error}", path.display()));
        }
        self.report(name);
    }

    /// Saves the glass as `stem`.png.
    pub fn save_png(&mut self, stem: &str) {
        let glass = self.sim.glass();
        self.save_file(&format!("{stem}.png"), |file| Ok(glass.write_png(file)?));
    }

    fn report(&mut self, what: &str) {
        let (stats, violations) = (self.sim.stats(), violations(&self.sim));
        let (strobes, ms) = (
            stats.strobes() + stats.spi_bytes,
            stats.elapsed.as_secs_f64() * 1e3,
        );
        println!("{what:<30}{strobes:>10}{ms:>11.2} ms{violations:>12}");
        self.output.violations += violations;
        self.sim.reset_stats();
        self.sim.clear_violations();
    }
}
