//! Whole bus cycles, as a memory controller makes them.

use std::time::Duration;

use crate::{
    Error, Signal, Sim,
    board::Board,
    signal::{CS, DATA, E, Lines, RD, RS, RW, WR, all},
    time::{Ns, ns},
};

/// A memory controller such as the STM32's FSMC, with RS on an address line.
///
/// It makes 8080 or 6800 edges, whichever the module takes, and pulses CS in every cycle. A KS0108's
/// selects are left to pins.
///
/// ```
/// use std::time::Duration;
/// use glcd_sim::{Sim, Ssd1963};
///
/// let sim = Sim::new(Ssd1963::winstar_640x480());
/// let mut bus = sim.memory_bus(Duration::from_micros(1));
/// bus.write_cycle(false, 0xA1)?; // read the ID
/// assert_eq!([bus.read_cycle(true)?, bus.read_cycle(true)?], [0x01, 0x57]);
/// sim.assert_clean();
/// # Ok::<(), glcd_sim::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct MemoryBus {
    sim: Sim,
    cycle: Ns,
    select: Lines,
}

impl Sim {
    /// A memory controller whose write cycle takes `cycle`.
    ///
    /// # Panics
    /// If the module is strapped for SPI.
    #[track_caller]
    pub fn memory_bus(&self, cycle: Duration) -> MemoryBus {
        self.line(Signal::D(0));
        let mut board = self.board();
        let select = if board.decodes_selects { 0 } else { CS };
        board.tie(select, select);
        MemoryBus {
            sim: self.clone(),
            cycle: ns(cycle),
            select,
        }
    }
}

impl MemoryBus {
    /// Changes the length of a write cycle, as firmware does once a PLL has locked.
    pub fn set_cycle_time(&mut self, cycle: Duration) {
        self.cycle = ns(cycle);
    }

    /// Writes `word`: a quarter of the cycle for set-up, half for the strobe, and the rest for hold.
    pub fn write_cycle(&mut self, rs: bool, word: u32) -> Result<(), Error> {
        self.sim.board().operate(|board| {
            let (setup, pulse) = (self.cycle / 4, self.cycle / 2);
            board.set((RS | RW | self.select) & board.connector, all(rs) & RS);
            board.drive(board.connector & DATA, word.into());
            self.strobe(
                board,
                WR,
                [setup, pulse, self.cycle - setup - pulse],
                |_| (),
            );
        })
    }

    /// Reads a word. Set-up, strobe and hold each last a write cycle, and at least 150 ns.
    pub fn read_cycle(&mut self, rs: bool) -> Result<u32, Error> {
        self.sim.board().operate(|board| {
            board.release_port();
            board.set((RS | RW | self.select) & board.connector, all(rs) & RS | RW);
            self.strobe(board, RD, [self.cycle.max(150); 3], Board::sample)
        })
    }

    fn strobe<T>(
        &self,
        board: &mut Board,
        line: Lines,
        [setup, pulse, hold]: [Ns; 3],
        at_end: fn(&mut Board) -> T,
    ) -> T {
        let strobe = (line | E) & board.connector;
        board.monitor.now += setup;
        board.set(strobe, E);
        board.monitor.now += pulse;
        let value = at_end(board);
        board.set(strobe, !E);
        board.monitor.now += hold;
        board.set(self.select, CS);
        value
    }
}
