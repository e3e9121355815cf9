//! Reading the scan line, to draw without tearing.

use std::time::Duration;

use glcd_bus::{Delayed, Parallel, Pins8080, Port, ReadPort};
use glcd_sim::{Error, Rule, Signal, Sim};
use ssd1963::{Axis, Builder, Depth, PanelSpec};

/// Data lines that let go for a read, or that only go high, as push-pull pins would.
struct Lines {
    port: glcd_sim::Port,
    lets_go: bool,
}

impl Port for Lines {
    type Word = u8;
    type Error = Error;

    fn write(&mut self, word: u8) -> Result<(), Error> {
        self.port.write(word.into())
    }
}

impl ReadPort for Lines {
    fn release(&mut self) -> Result<(), Error> {
        if self.lets_go {
            self.port.release()
        } else {
            self.write(0xFF)
        }
    }

    fn read(&mut self) -> Result<u8, Error> {
        Ok(self.port.read()?.to_le_bytes()[0])
    }
}

/// Reads the scan line twice, ten lines of 100 µs apart.
fn read_twice(lets_go: bool) -> (Sim, [u16; 2]) {
    let sim = Sim::new(glcd_sim::Ssd1963::new(40, 40));
    let [rs, wr, rd, cs] =
        [Signal::Rs, Signal::Wr, Signal::Rd, Signal::Cs(0)].map(|signal| sim.pin(signal));
    let bus = Parallel::new(
        Pins8080 {
            data: Lines {
                port: sim.port(),
                lets_go,
            },
            rs,
            wr,
            rd,
            cs,
        },
        Delayed(sim.delay()),
    );
    let axis = Axis {
        active: 40,
        front_porch: 4,
        sync: 2,
        back_porch: 4,
    };
    let panel = PanelSpec::new(axis, axis, 500_000, Depth::Bits24)
        .build(10_000_000)
        .unwrap();
    let mut display = Builder::new(bus, panel).init(&mut sim.delay()).unwrap();
    let lines = [(); 2].map(|()| {
        sim.advance(Duration::from_millis(1));
        display.read_scan_line().unwrap()
    });
    display.set_inverted(true).unwrap();
    (sim, lines)
}

#[test]
fn the_scan_line_is_read_without_bus_contention() {
    let (sim, [first, second]) = read_twice(true);
    assert_eq!((second + 50 - first) % 50, 10);
    sim.assert_clean();
    assert!(
        read_twice(false).0.count(Rule::BusContention) > 0,
        "contention would have been seen"
    );
}
