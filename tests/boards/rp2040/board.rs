//! A simulated display on the pins of a Raspberry Pi Pico, which `run.js` drives. See `README.md`.

use std::{env, process::ExitCode, time::Duration};

use embedded_graphics::prelude::*;
use glcd_boards::balls::{self, FRAME_PIXELS};
use glcd_boards::{Display, Frames, Pins, Program, Protocol, Result, Wiring, modules, pins};
use glcd_draw::{Bands, Rotation};
use glcd_examples::Waves;
use glcd_sim::Signal::{Cs, Mosi, Rd, Rs, Rst, Sck, Wr};

const USAGE: &str = "usage: rp2040 PNG PROGRAM [OPTION]; see tests/boards/rp2040/README.md";

/// Not a pin: `run.js` keeps it high while the processor is awake.
const AWAKE: u32 = 30;
const WR: u32 = 16;
const RESET: u32 = 18;
/// One and a half periods of the SSD1963's slowest reference clock, 2.5 MHz.
const SLOW_STROBE: Duration = Duration::from_nanos(600);

fn main() -> ExitCode {
    glcd_boards::report(run())
}

fn run() -> Result<String> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let (png, program) = arguments.split_first().ok_or(USAGE)?;
    let (display, outcome) = match program.join(" ").as_str() {
        "ls020" => ls020()?,
        "ssd1963" | "ssd1963 --overclock-pio" => ssd1963(wiring()),
        "ssd1963 --button" => ssd1963_restarted(),
        "ssd1963 --cross-data" => ssd1963(wiring().with_crossed_data()),
        _ => return Err(USAGE.into()),
    };
    display.conclude(outcome, png)
}

fn high(levels: Pins, pin: u32) -> bool {
    levels >> pin & 1 != 0
}

fn ls020() -> Result<(Display, Result<String>)> {
    const FRAME_BYTES: u16 = 176 * 132 * 2;
    let (sim, mut on_host) = modules::ls020()?;
    on_host.set_rotation(Rotation::Deg90)?;
    let (screen, mut memory) = (on_host.bounding_box(), vec![0; FRAME_BYTES.into()]);
    let (mut whole_screen, mut pictures) = (Bands::new(&mut memory)?, Vec::new());
    for waves in (0..3).map(|time| Waves { time }) {
        let sky = Waves::SKY.into();
        whole_screen.render(&mut on_host, &screen, sky, |band| waves.draw(band))?;
        pictures.push(sim.glass());
    }
    let mut display = Display::new(Program {
        module: modules::strict_ls020().into(),
        wiring: Wiring {
            data: Vec::new(),
            controls: (17..).zip([Cs(0), Sck, Mosi, Rs, Rst]).collect(),
        },
        pictures,
    });
    // The start-up clears the screen before the first frame.
    let lengths = [2, 1, 1].map(|screens| screens * u64::from(FRAME_BYTES));
    let mut frames = Frames::new(&display, Protocol::Ls020, lengths.into());
    let outcome = pins::serve_watching(&mut display, |display, time, levels| {
        frames.watch(display, time, high(levels, AWAKE))
    });
    // The limit is low because the bands differ: drawing the sky is quicker than the bus, and
    // drawing the sea is slower.
    Ok((display, outcome.and_then(|()| frames.summary(60))))
}

fn wiring() -> Wiring {
    Wiring {
        data: (0..16).collect(),
        controls: vec![(WR, Wr), (17, Rs), (RESET, Rst)],
    }
}

/// Also checks that the bus obeys the driver's slow timing, which the model does not demand.
fn ssd1963(wiring: Wiring) -> (Display, Result<String>) {
    let (mut display, mut frames) = balls::watch(wiring, balls::animation(3));
    display.sim().tie(Rd, true);
    let (mut fell, mut first_strobe) = (None, None);
    let outcome = pins::serve_watching(&mut display, |display, time, levels| {
        if first_strobe.is_none() && high(levels, RESET) {
            if high(levels, WR) {
                first_strobe = fell.map(|fell| time - fell);
            } else {
                fell.get_or_insert(time);
            }
        }
        frames.watch(display, time, high(levels, AWAKE))
    });
    let outcome = outcome.and_then(|()| match first_strobe {
        Some(width) if width >= SLOW_STROBE => frames.summary(90),
        _ => Err(format!("the first strobe lasted only {first_strobe:?}").into()),
    });
    (display, outcome)
}

/// The button drops the first frame's future. Its transfer must stop short, and after the reset the
/// pictures must be right again.
fn ssd1963_restarted() -> (Display, Result<String>) {
    const BAND_PIXELS: u64 = 480 * 16;
    let pictures = [balls::animation(0), balls::animation(1)].concat();
    let (mut display, mut frames) = balls::watch(wiring(), pictures);
    display.sim().tie(Rd, true);
    let (mut running, mut sent) = (false, 0);
    let outcome = pins::serve_watching(&mut display, |display, time, levels| {
        if std::mem::replace(&mut running, high(levels, RESET)) && !running {
            sent = frames.abandon();
        }
        frames.watch(display, time, false)
    });
    let outcome = outcome.and_then(|()| match sent % BAND_PIXELS {
        0 => Err("the dropped transfer ran to its end".into()),
        _ => Ok(format!("dropped after {sent} of {FRAME_PIXELS} pixels")),
    });
    (display, outcome)
}
