//! A simulated display on a microcontroller's pins, and the verdict on what it showed.

use std::time::Duration;

use glcd_sim::{Glass, Module, Port, Signal, Sim};

use crate::modules::{self, Result};

/// One bit for each GPIO pin. The board chooses the numbering.
pub type Pins = u128;

/// Which pin of the microcontroller goes to which line of the display.
pub struct Wiring {
    /// The pins of the parallel data bus, D0 first. Empty for SPI.
    pub data: Vec<u32>,
    /// The pin of every other line.
    pub controls: Vec<(u32, Signal)>,
}

impl Wiring {
    /// Swaps CS1 and CS2, a fault that shows whether a wrong picture is noticed.
    pub fn cross_selects(&mut self) {
        for (_, signal) in &mut self.controls {
            if let Signal::Cs(number) = signal {
                *number ^= 1;
            }
        }
    }

    /// Swaps the top two data lines, a fault that spoils colours and leaves commands alone.
    pub fn with_crossed_data(mut self) -> Self {
        let top = self.data.len() - 1;
        self.data.swap(top, top - 1);
        self
    }

    /// The levels of the data pins as a word.
    fn word(&self, pins: Pins) -> u32 {
        let bits = self.data.iter().rev();
        bits.fold(0, |word, pin| word << 1 | u32::from(pins >> pin & 1 != 0))
    }
}

/// What a firmware example is wired to, and what it must show.
pub struct Program {
    /// The display module.
    pub module: Module,
    /// The wiring table of the example's header.
    pub wiring: Wiring,
    /// The pictures that the glass must show, in order.
    pub pictures: Vec<Glass>,
}

/// The simulated display of one [`Program`]. Times count from power-up.
pub struct Display {
    sim: Sim,
    wiring: Wiring,
    /// The simulator's port knows who drives the data bus, so it reports contention.
    data: Option<Port>,
    pictures: Vec<Glass>,
    shown: usize,
}

impl Display {
    /// Powers the display up.
    pub fn new(program: Program) -> Self {
        let sim = Sim::new(program.module);
        Self {
            data: (!program.wiring.data.is_empty()).then(|| sim.port()),
            sim,
            wiring: program.wiring,
            pictures: program.pictures,
            shown: 0,
        }
    }

    /// The simulator, for a board's own checks.
    pub fn sim(&self) -> &Sim {
        &self.sim
    }

    /// From `time` on, the microcontroller drives `outputs` to `levels`. A control line that is not
    /// an output keeps its level.
    pub fn drive(&mut self, time: Duration, levels: Pins, outputs: Pins) -> Result {
        let controls = self.wiring.controls.iter();
        let driven = controls.filter(|(pin, _)| outputs >> pin & 1 != 0);
        let changes = driven.map(|&(pin, signal)| (signal, levels >> pin & 1 != 0));
        self.sim.feed(time, changes);
        match (&mut self.data, self.wiring.word(outputs)) {
            (None, _) => Ok(()),
            (Some(data), 0) => Ok(data.release()?),
            (Some(data), driven) => Ok(data.write(self.wiring.word(levels) & driven)?),
        }
    }

    /// The levels that the microcontroller reads on the data pins at `time`. Other pins read low.
    pub fn read(&mut self, time: Duration) -> Result<Pins> {
        self.sim.feed(time, []);
        let word = self.data.as_mut().ok_or("no data bus is wired")?.read()?;
        let bits = self.wiring.data.iter().enumerate();
        Ok(bits.fold(0, |pins, (bit, pin)| {
            pins | Pins::from(word >> bit & 1) << pin
        }))
    }

    /// Fails unless the glass shows the next expected picture at `time`. Returns whether that was
    /// the last one.
    pub fn check_picture(&mut self, time: Duration) -> Result<bool> {
        self.sim.feed(time, []);
        let (number, glass) = (self.shown, self.sim.glass());
        let expected = self.pictures.get(number).ok_or("one picture too many")?;
        if let Some((x, y)) = glass.first_difference(expected) {
            let [seen, wanted] = [&glass, expected].map(|picture| picture.pixel(x, y));
            let difference = format!("({x}, {y}): {seen:?}, not {wanted:?}");
            return Err(format!("picture {number} differs at {difference}").into());
        }
        self.shown += 1;
        Ok(self.shown == self.pictures.len())
    }

    /// Saves the glass as `png`, and gives the [`verdict`](Self::verdict) followed by what the run
    /// measured.
    pub fn conclude(&self, outcome: Result<String>, png: &str) -> Result<String> {
        self.sim.glass().save_png(png)?;
        match outcome {
            Ok(measures) => Ok(format!("{}; {measures}", self.verdict(Ok(()))?)),
            Err(error) => self.verdict(Err(error)),
        }
    }

    /// Sums up a run that ended with `outcome`. A violation is reported first, since it is the
    /// likely cause of a wrong picture.
    pub fn verdict(&self, outcome: Result) -> Result<String> {
        match modules::violations(&self.sim) {
            0 => outcome?,
            count => return Err(format!("{count} violations").into()),
        }
        let pictures = match self.pictures.len() {
            count if count != self.shown => {
                return Err(format!("{} of {count} pictures were shown", self.shown).into());
            }
            1 => "picture".into(),
            count => format!("{count} pictures"),
        };
        let stats = self.sim.stats();
        Ok(format!(
            "{pictures} equal; {} words written, {} read; {} ms",
            stats.write_strobes + stats.spi_bytes,
            stats.status_reads + stats.data_reads,
            stats.elapsed.as_millis()
        ))
    }
}
