//! Recording a VCD trace, and feeding a captured trace in.

use std::{
    io::{self, Write},
    time::Duration,
};

use crate::{
    Signal, Sim,
    signal::all,
    time::{POWER_UP, ns},
    vcd::Recorder,
};

impl Sim {
    /// Streams every edge from now on to a value change dump, for a waveform viewer or `glcd replay`.
    /// During a read the data lines show what the chip drives.
    pub fn record_vcd(&self, writer: impl Write + 'static) {
        let mut board = self.board();
        board.recorder = Some(Recorder::new(
            Box::new(writer),
            board.connector,
            board.wires(),
            board.unknown(),
            board.monitor.now,
        ));
    }

    /// Ends the recording, if there is one, and returns the first error that writing it met.
    pub fn finish_vcd(&self) -> io::Result<()> {
        let mut board = self.board();
        board
            .recorder
            .take()
            .map_or(Ok(()), |recorder| recorder.finish(board.monitor.now))
    }

    /// Moves the clock on to `time` since power-up (never back) and sets levels, `true` being high.
    /// This is the way in for captures and emulators.
    ///
    /// The changes of one call are simultaneous, and are taken in the order that a working host
    /// would make them: strobes end, other lines change, strobes begin. Separate calls keep their
    /// order even at one time. Lines that the module lacks are ignored. A level does not say who drives
    /// it, so contention on the data lines goes unseen.
    ///
    /// ```
    /// use std::time::Duration;
    /// use glcd_sim::{Ks0108, Signal, Sim};
    ///
    /// let sim = Sim::new(Ks0108::new_128x64()).initialised();
    /// sim.feed(Duration::from_micros(1), [(Signal::Rs, true), (Signal::D(0), true)]);
    /// sim.feed(Duration::from_micros(2), [(Signal::E, true)]);
    /// sim.feed(Duration::from_micros(3), [(Signal::E, false)]);
    /// assert_eq!(sim.glass().pixel(0, 0), [0, 0, 0]);
    /// ```
    pub fn feed(&self, time: Duration, levels: impl IntoIterator<Item = (Signal, bool)>) {
        let (mask, levels) = levels
            .into_iter()
            .fold((0, 0), |(mask, levels), (signal, high)| {
                let line = signal.line();
                (mask | line, levels & !line | all(high) & line)
            });
        let board = &mut *self.board();
        board.monitor.now = board.monitor.now.max(POWER_UP + ns(time));
        board.set_together(mask & board.connector, levels);
    }
}
