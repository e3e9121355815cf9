//! All the data lines at once.

use crate::{
    Error, Failure, Signal, Sim,
    board::Board,
    signal::{DATA, Lines},
};

/// A GPIO port on the data lines: one store sets them all, and it can be turned around to read.
///
/// ```
/// use glcd_sim::{Ks0108, Signal, Sim};
///
/// let sim = Sim::new(Ks0108::new_128x64());
/// sim.port().write(0x80)?;
/// assert!(sim.level(Signal::D(7)));
/// # Ok::<(), glcd_sim::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Port {
    sim: Sim,
    lines: Lines,
}

impl Sim {
    /// A port on every data line of the module.
    ///
    /// # Panics
    /// If the module is strapped for SPI.
    #[track_caller]
    pub fn port(&self) -> Port {
        self.line(Signal::D(0));
        let mut board = self.board();
        let lines = board.connector & DATA;
        board.take(lines);
        Port {
            sim: self.clone(),
            lines,
        }
    }
}

impl Port {
    /// Drives `word`, also after a release. Bits above the module's data lines are ignored.
    pub fn write(&mut self, word: u32) -> Result<(), Error> {
        let mut board = self.sim.board();
        let failure = board.begin_operation();
        let lines = match failure {
            None | Some(Failure::FullEffect) => self.lines,
            Some(Failure::Partial) => self.lines & 0x55_5555,
            Some(Failure::NoEffect) => 0,
        };
        board.drive(lines, word.into());
        failure.map_or(Ok(()), |_| Err(Error))
    }

    /// Stops driving, so that the chip can.
    pub fn release(&mut self) -> Result<(), Error> {
        self.sim.board().operate(Board::release_port)
    }

    /// Samples the lines.
    pub fn read(&mut self) -> Result<u32, Error> {
        self.sim.board().operate(Board::sample)
    }
}
