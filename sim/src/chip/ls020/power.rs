//! The fixed sequences that start and stop the panel, from Christian Kranz's capture of a phone.

use std::time::Duration;

use crate::{
    Rule,
    monitor::{Monitor, Pause, report, warning},
    time::{MS, Ns},
};

pub(super) const SOFT_RESET: u16 = 0xFDFD;
const FULL_COLOR: u16 = 0x7F3F;
const EIGHT_BITS: u16 = 0x7F1F;

/// The start-up sequence, without the window words that may follow step 2 and the unblanking that
/// follows the end.
#[rustfmt::skip]
const START: [u16; 25] = [
    SOFT_RESET, SOFT_RESET,
    0xEF00, 0xEE04, 0x1B04, 0xFEFE, 0xFEFE, 0xEF90, 0x4A04, FULL_COLOR, 0xEE04, 0x4306,
    0xEF00, 0xEE0C, 0xEF90, 0x0080, 0xEFB0, 0x4902, 0xEF00, 0x7F01, 0xE181, 0xE202, 0xE276, 0xE183,
    0x8001,
];
const AFTER_STEP_1: usize = 2;
const AFTER_STEP_2: usize = 12;
const AFTER_STEP_3: usize = 24;

/// The power-off sequence, without the `EF00` that precedes it.
#[rustfmt::skip]
const STOP: [u16; 25] = [
    0x7E04, 0xEFB0, 0x5A48, 0xEF00, 0x7F01, 0xEFB0, 0x64FF, 0x6500, 0xEF00, 0x7F01, 0xE262, 0xE202,
    0xEFB0, 0xBC02, 0xEF00, 0x7F01, 0xE200, 0x8000, 0xE204, 0xE200, 0xE100, 0xEFB0, 0xBC00, 0xEF00, 0x7F01,
];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stage {
    /// This many words of the sequence have come; 0 is "off".
    Starting(usize),
    Running,
    Stopping(usize),
    /// A sequence went wrong and that was reported. Only a reset helps.
    Confused,
}

pub(super) struct Power {
    pub(super) stage: Stage,
    strict: bool,
    pause: Pause,
    step_2_end: Option<Ns>,
}

impl Power {
    pub(super) fn off(strict: bool) -> Self {
        Self {
            stage: Stage::Starting(0),
            strict,
            pause: Pause::default(),
            step_2_end: None,
        }
    }

    pub(super) fn recommend(&mut self, monitor: &Monitor, length: Ns, what: &'static str) {
        if self.strict {
            self.pause = Pause::advised(monitor, length, what);
        }
    }

    /// Ends any pause, at the first byte after it.
    #[inline]
    pub(super) fn byte_arrived(&mut self, monitor: &mut Monitor) {
        self.pause.end(monitor, Rule::MissingWait);
        if let Some(start) = self.step_2_end.take() {
            let length = monitor.now - start;
            // An extra 100 µs allows for the time that this byte takes on a slow SPI clock.
            if self.strict && monitor.short(10 * MS + MS / 10, length) {
                let length = Duration::from_nanos(length);
                warning!(
                    monitor,
                    Sequence,
                    "the pause after start-up step 2 was {length:?}, needs 10ms at most"
                );
            }
        }
    }

    /// Whether pixels reach RAM; reports it if not.
    pub(super) fn takes_pixels(&mut self, monitor: &mut Monitor) -> bool {
        match self.stage {
            Stage::Running | Stage::Starting(AFTER_STEP_3) => return true,
            Stage::Confused => {}
            _ => report!(
                monitor,
                Sequence,
                "pixels came while the panel was not started; commands need RS high"
            ),
        }
        self.stage = Stage::Confused;
        false
    }

    pub(super) fn follow(&mut self, monitor: &mut Monitor, bank: u8, word: u16) {
        self.stage = match (self.stage, word) {
            (Stage::Starting(count), _)
                if word == START[count] || (START[count], word) == (FULL_COLOR, EIGHT_BITS) =>
            {
                self.started(monitor, count + 1)
            }
            (_, SOFT_RESET) => Stage::Starting(1),
            // Kashapov's library relies on the reset line alone.
            (Stage::Starting(0), _) if word == START[AFTER_STEP_1] => {
                warning!(
                    monitor,
                    Sequence,
                    "start-up began without the soft reset, FDFD FDFD"
                );
                Stage::Starting(AFTER_STEP_1 + 1)
            }
            (Stage::Starting(AFTER_STEP_2), 0xEF90 | 0x0500..=0x0BFF) | (Stage::Confused, _) => {
                self.stage
            }
            (Stage::Running, _) if bank == 0 && word == STOP[0] => Stage::Stopping(1),
            (Stage::Running, _) => Stage::Running,
            (Stage::Stopping(count), _) if word == STOP[count] => match count + 1 {
                count if count == STOP.len() => Stage::Starting(0),
                count => Stage::Stopping(count),
            },
            (Stage::Starting(count), _) => confused(monitor, "start-up", word, START[count]),
            (Stage::Stopping(count), _) => confused(monitor, "power-off", word, STOP[count]),
        };
    }

    fn started(&mut self, monitor: &Monitor, count: usize) -> Stage {
        match count {
            AFTER_STEP_1 => self.recommend(monitor, 68 * MS, "the pause after the soft reset"),
            AFTER_STEP_2 => {
                self.pause = Pause::required(monitor, 7 * MS, "the pause after start-up step 2");
                self.step_2_end = Some(monitor.now);
            }
            AFTER_STEP_3 => self.recommend(monitor, 50 * MS, "the pause after start-up step 3"),
            _ => {}
        }
        if count == START.len() {
            Stage::Running
        } else {
            Stage::Starting(count)
        }
    }
}

fn confused(monitor: &mut Monitor, sequence: &str, word: u16, expected: u16) -> Stage {
    report!(
        monitor,
        Sequence,
        "{word:04X} came where {sequence} needs {expected:04X}"
    );
    Stage::Confused
}
