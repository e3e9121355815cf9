//! Injecting failures.

use crate::{Failure, Fault, Sim};

impl Sim {
    /// How many pin, port, SPI and memory-bus operations there have been. Delays do not count.
    pub fn operations(&self) -> u64 {
        self.board().operations
    }

    /// Lets `n` more operations succeed, and makes the next one return an error without any effect.
    /// Those after it succeed again.
    pub fn fail_at(&self, n: u64) {
        self.fail_with(n, Failure::NoEffect);
    }

    /// Like [`fail_at`](Self::fail_at), with a choice of what the failing operation still does.
    pub fn fail_with(&self, n: u64, failure: Failure) {
        let mut board = self.board();
        board.failure = Some((board.operations.saturating_add(n), failure));
    }

    /// Withdraws the failure that was asked for; true if it had not happened yet.
    pub fn cancel_failure(&self) -> bool {
        let mut board = self.board();
        board
            .failure
            .take()
            .is_some_and(|(at, _)| at >= board.operations)
    }

    /// Breaks the module, or mends it with `None`.
    pub fn set_fault(&self, fault: Option<Fault>) {
        self.board().monitor.fault = fault;
    }
}
