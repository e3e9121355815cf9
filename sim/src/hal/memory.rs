//! Whole bus cycles, as a memory controller makes them.

use std::{cell::RefCell, collections::VecDeque, rc::Rc, time::Duration};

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
    fifo_depth: usize,
    /// RS and the word of each write that has not reached the pins.
    fifo: Rc<RefCell<VecDeque<(bool, u32)>>>,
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
            fifo_depth: 0,
            fifo: Rc::default(),
        }
    }
}

impl MemoryBus {
    /// Gives the controller a write FIFO of `words` entries, which clones of the bus share.
    ///
    /// This is the worst case for a driver that mixes the bus with GPIO: a write stays queued while pins
    /// change and delays pass. It reaches the module when a later write finds the FIFO full, before a
    /// read, or on [`drain`](Self::drain).
    ///
    /// ```
    /// use std::time::Duration;
    /// use glcd_sim::{Ks0108, Sim};
    ///
    /// let sim = Sim::new(Ks0108::new_64x64());
    /// let mut bus = sim.memory_bus(Duration::from_micros(2)).with_write_fifo(1);
    /// bus.write_cycle(false, 0x3F)?; // display on
    /// assert!(!sim.is_on());
    /// bus.read_cycle(false)?;
    /// assert!(sim.is_on());
    /// # Ok::<(), glcd_sim::Error>(())
    /// ```
    #[must_use]
    pub fn with_write_fifo(self, words: usize) -> Self {
        Self {
            fifo_depth: words,
            ..self
        }
    }

    /// Completes the writes that are waiting in the FIFO.
    pub fn drain(&mut self) {
        self.send_queued(&mut self.sim.board(), 0);
    }

    /// Changes the length of a write cycle, as firmware does once a PLL has locked.
    pub fn set_cycle_time(&mut self, cycle: Duration) {
        self.cycle = ns(cycle);
    }

    /// Writes `word`: a quarter of the cycle for set-up, half for the strobe, and the rest for hold.
    pub fn write_cycle(&mut self, rs: bool, word: u32) -> Result<(), Error> {
        self.sim.board().operate(|board| {
            self.fifo.borrow_mut().push_back((rs, word));
            self.send_queued(board, self.fifo_depth);
        })
    }

    /// Reads a word. Set-up, strobe and hold each last a write cycle, and at least 150 ns.
    pub fn read_cycle(&mut self, rs: bool) -> Result<u32, Error> {
        self.sim.board().operate(|board| {
            self.send_queued(board, 0);
            board.release_port();
            board.set((RS | RW | self.select) & board.connector, all(rs) & RS | RW);
            self.strobe(board, RD, [self.cycle.max(150); 3], Board::sample)
        })
    }

    /// Makes write cycles until only `left` words are in the FIFO.
    fn send_queued(&self, board: &mut Board, left: usize) {
        let mut fifo = self.fifo.borrow_mut();
        let due = fifo.len().saturating_sub(left);
        let (setup, pulse) = (self.cycle / 4, self.cycle / 2);
        for (rs, word) in fifo.drain(..due) {
            board.set((RS | RW | self.select) & board.connector, all(rs) & RS);
            board.drive(board.connector & DATA, word.into());
            self.strobe(
                board,
                WR,
                [setup, pulse, self.cycle - setup - pulse],
                |_| (),
            );
        }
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
