//! The clock and data edges of an SPI peripheral.

use embedded_hal::spi::{Mode, Operation, Phase, Polarity};

use super::suspend;
use crate::{
    Error, Failure, Signal, Sim,
    board::Board,
    monitor::warning,
    signal::{CS, Lines, MOSI, SCK, all},
    time::{Ns, SECOND},
};

#[derive(Clone, Debug)]
pub(super) struct Shifter {
    sim: Sim,
    /// Half a clock period, in 1/65536 ns.
    half_period: u64,
    idle: Lines,
    phase: Phase,
    /// CS, if the peripheral drives it.
    select: Lines,
}

impl Shifter {
    #[track_caller]
    pub(super) fn new(sim: &Sim, hz: u32, mode: Mode, select: Lines) -> Self {
        assert!(hz > 0, "an SPI clock of 0 Hz never sends anything");
        sim.line(Signal::Sck);
        let idle = all(mode.polarity == Polarity::IdleHigh);
        sim.board().tie(select | SCK, select | idle & SCK);
        let half_period = (SECOND << 15).div_ceil(hz.into());
        Self {
            sim: sim.clone(),
            half_period,
            idle,
            phase: mode.phase,
            select,
        }
    }

    pub(super) fn run(&self, operations: &mut [Operation<'_, u8>]) -> Result<(), Error> {
        let mut transfer = Transfer::begin(self, operations)?;
        for operation in operations {
            let length = transfer.prepare(operation);
            transfer.send(operation, 0..length)?;
        }
        transfer.outcome
    }

    pub(super) async fn run_async(
        &self,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), Error> {
        suspend().await;
        let mut transfer = Transfer::begin(self, operations)?;
        for operation in operations {
            let length = transfer.prepare(operation);
            let mut sent = 0;
            for stop in [length.min(1), length / 4 * 2, length] {
                if stop > sent {
                    transfer.send(operation, sent..stop)?;
                    sent = stop;
                    suspend().await;
                }
            }
        }
        transfer.outcome
    }
}

/// A transaction under way. Dropping it raises CS.
struct Transfer<'a> {
    shifter: &'a Shifter,
    /// The fraction of a nanosecond that has not been added to the virtual clock yet.
    fraction: u64,
    /// Bytes left before an injected failure.
    allowance: usize,
    outcome: Result<(), Error>,
}

impl<'a> Transfer<'a> {
    fn begin(shifter: &'a Shifter, operations: &[Operation<'_, u8>]) -> Result<Self, Error> {
        let mut board = shifter.sim.board();
        let failure = board.begin_operation();
        let allowance = match failure {
            Some(Failure::NoEffect) => return Err(Error),
            Some(Failure::Partial) => operations.iter().map(length).sum::<usize>() / 4 * 2 + 1,
            _ => usize::MAX,
        };
        board.stats.spi_transactions += 1;
        board.set(SCK, shifter.idle);
        board.set(shifter.select, 0);
        let outcome = failure.map_or(Ok(()), |_| Err(Error));
        let mut transfer = Self {
            shifter,
            fraction: 0,
            allowance,
            outcome,
        };
        transfer.half_period(&mut board);
        Ok(transfer)
    }

    /// Does all of an operation but its clocking, and returns its length.
    fn prepare(&self, operation: &mut Operation<'_, u8>) -> usize {
        let monitor = &mut self.shifter.sim.board().monitor;
        match operation {
            Operation::DelayNs(span) => monitor.now += Ns::from(*span),
            Operation::Write([]) => warning!(monitor, EmptyWrite, "an SPI write had no bytes"),
            // No module here has a data output.
            Operation::Read(input) | Operation::Transfer(input, _) => input.fill(0),
            _ => {}
        }
        length(operation)
    }

    fn send(
        &mut self,
        operation: &mut Operation<'_, u8>,
        range: std::ops::Range<usize>,
    ) -> Result<(), Error> {
        let board = &mut *self.shifter.sim.board();
        for index in range {
            self.allowance = self.allowance.checked_sub(1).ok_or(Error)?;
            let byte = match operation {
                Operation::Write(output) | Operation::Transfer(_, output) => {
                    output.get(index).copied().unwrap_or(0)
                }
                Operation::TransferInPlace(both) => std::mem::take(&mut both[index]),
                _ => 0,
            };
            self.clock_out(board, byte);
        }
        Ok(())
    }

    fn clock_out(&mut self, board: &mut Board, byte: u8) {
        let Shifter { idle, phase, .. } = *self.shifter;
        let early = phase == Phase::CaptureOnFirstTransition;
        let while_changing = if early { idle } else { !idle };
        for bit in (0..8).rev() {
            board.set(SCK, while_changing);
            board.set(MOSI, all(byte >> bit & 1 != 0));
            self.half_period(board);
            board.set(SCK, !while_changing);
            self.half_period(board);
        }
        board.set(SCK, idle);
    }

    fn half_period(&mut self, board: &mut Board) {
        let span = self.fraction + self.shifter.half_period;
        board.monitor.now += span >> 16;
        self.fraction = span & 0xFFFF;
    }
}

impl Drop for Transfer<'_> {
    fn drop(&mut self) {
        let board = &mut *self.shifter.sim.board();
        self.half_period(board);
        board.set(self.shifter.select, CS);
    }
}

fn length(operation: &Operation<'_, u8>) -> usize {
    match operation {
        Operation::Write(output) => output.len(),
        Operation::Read(buffer) | Operation::TransferInPlace(buffer) => buffer.len(),
        Operation::Transfer(input, output) => input.len().max(output.len()),
        Operation::DelayNs(_) => 0,
    }
}
