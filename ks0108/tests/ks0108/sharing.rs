//! The select lines between calls, and on a memory controller with a write FIFO.

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use glcd_sim::{MemoryBus, Signal, Sim};
use ks0108::bus::{MemoryMapped, Register};
use ks0108::{Builder, Layout, Polled, Rotation, Timed};

use crate::bench::{self, direct, noise, rect, with_buffer};
use crate::picture::Picture;

const LAYOUT: Layout = Layout::LCD_128X64_HIGH;

fn is_selected(sim: &Sim) -> bool {
    sim.level(Signal::Cs(0)) || sim.level(Signal::Cs(1))
}

#[test]
fn no_chip_is_selected_after_a_call_or_inside_its_iterator() {
    let ((sim, mut display), (buffered_sim, mut buffered)) = (direct(true), with_buffer(false));
    let check = |outcome: Result<(), _>| assert_eq!((outcome, is_selected(&sim)), (Ok(()), false));
    check(Ok(()));
    check(display.clear(On));
    check(display.dump(&[1; 1024]));
    check(display.fill_solid(&rect(60, 3, 9, 9), On));
    check(display.blit_raw(&rect(60, 3, 9, 8), &[2; 9]));
    check(display.set_scroll(3));
    check(display.set_rotation(Rotation::Deg180));
    check(display.set_display_on(true));
    check(display.send_command(1, 0x3F));
    check(display.read_status(1).map(drop));
    check(display.read_screen(&mut [0; 1024]));
    let colors = std::iter::repeat(On).inspect(|_| assert!(!is_selected(&sim)));
    check(display.fill_contiguous(&rect(60, 3, 9, 20), colors.clone()));
    check(
        display.draw_iter(
            rect(0, 0, 50, 1)
                .points()
                .zip(colors)
                .map(|(at, on)| Pixel(at, on)),
        ),
    );

    buffered.clear(On).unwrap();
    assert_eq!(buffered.flush_step(), Err(nb::Error::WouldBlock));
    assert!(!is_selected(&buffered_sim));
    buffered_sim.fail_at(40);
    assert!(buffered.flush().is_err() && !is_selected(&buffered_sim));
}

struct Location {
    bus: MemoryBus,
    rs: bool,
    /// Whether R/W is wired. If not, a read cycle gets what pull-ups give.
    readable: bool,
}

impl Register for Location {
    type Word = u8;

    fn write(&mut self, word: u8) {
        self.bus.write_cycle(self.rs, word.into()).unwrap();
    }

    fn read(&mut self) -> u8 {
        if self.readable {
            return self.bus.read_cycle(self.rs).unwrap().to_le_bytes()[0];
        }
        // The chip takes the cycle for a write: of start line 63, if RS is low.
        self.write(0xFF);
        0xFF
    }
}

fn mapped(bus: &MemoryBus, readable: bool) -> MemoryMapped<Location> {
    let [rs_low, rs_high] = [false, true].map(|rs| Location {
        bus: bus.clone(),
        rs,
        readable,
    });
    MemoryMapped { rs_low, rs_high }
}

#[test]
fn a_queued_write_reaches_its_own_chip() {
    let screen = noise(1, 1024);
    for (words, broadcast) in [(1, false), (1, true), (16, true)] {
        let sim = bench::sim();
        let bus = sim.memory_bus(bench::us(2)).with_write_fifo(words);
        let builder = Builder::new(mapped(&bus, true), sim.select_pins::<2>(), LAYOUT, Polled);
        let mut display = builder.broadcast(broadcast).init(&mut sim.delay()).unwrap();
        display.dump(&screen).unwrap();
        Picture::from_screen(128, &screen).assert_shown(&sim);

        let builder = || {
            let busy = Timed::new(sim.delay());
            let builder = Builder::new(mapped(&bus, true), sim.select_pins::<2>(), LAYOUT, busy);
            builder.broadcast(broadcast).buffer([0; 1152])
        };
        for seed in [2, 3] {
            let started = if seed == 2 {
                builder().init(&mut sim.delay())
            } else {
                builder().attach()
            };
            let (mut display, screen) = (started.unwrap(), noise(seed, 1024));
            display.dump(&screen).unwrap();
            display.flush().unwrap();
            Picture::from_screen(128, &screen).assert_shown(&sim);
        }
    }
}

#[test]
fn a_memory_bus_with_rw_tied_low_is_read_only_during_start_up() {
    let (sim, screen) = (bench::sim(), noise(1, 1024));
    let bus = mapped(&sim.memory_bus(bench::us(2)), false);
    let builder = Builder::new(bus, sim.select_pins::<2>(), LAYOUT, Timed::new(sim.delay()));
    let mut display = builder.broadcast(true).init(&mut sim.delay()).unwrap();
    // The first stray command comes while the chip is busy.
    sim.clear_violations();
    display.dump(&screen).unwrap();
    Picture::from_screen(128, &screen).assert_shown(&sim);
}
