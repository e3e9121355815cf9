//! The lines that a module has.

use glcd_sim::{Interface, Signal};

pub struct Connector {
    pub interface: Interface,
    pub data: u8,
    pub needed_data: u8,
    pub selects: Vec<Signal>,
    pub selects_needed: bool,
}

/// The write strobe or the clock of a bus, and the line that goes with it.
pub fn strobes(interface: Interface) -> [Signal; 2] {
    match interface {
        Interface::I8080 => [Signal::Wr, Signal::Rd],
        Interface::M6800 => [Signal::E, Signal::Rw],
        _ => [Signal::Sck, Signal::Mosi],
    }
}

/// Whether this line carries bits of a word, so that words cannot be decoded without it.
pub fn carries_data(signal: Signal) -> bool {
    matches!(signal, Signal::D(..8) | Signal::Mosi)
}

impl Connector {
    /// Each line, and whether a trace must have it. Modules often tie the others.
    pub fn lines(&self) -> Vec<(Signal, bool)> {
        let serial = self.interface == Interface::Spi;
        let [strobe, partner] = strobes(self.interface);
        let controls = [
            (Signal::Rs, true),
            (strobe, true),
            (partner, serial),
            (Signal::Rst, false),
        ];
        (0..if serial { 0 } else { self.data })
            .map(|n| (Signal::D(n), n < self.needed_data))
            .chain(controls)
            .chain(
                self.selects
                    .iter()
                    .map(|&select| (select, self.selects_needed)),
            )
            .collect()
    }

    pub fn label(&self, signal: Signal) -> String {
        if self.selects == [signal] {
            "CS".to_owned()
        } else {
            signal.to_string()
        }
    }
}
