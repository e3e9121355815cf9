//! A Slint interface on an SSD1963, in the simulator: `cargo run -p glcd-slint` saves
//! `target/slint.png`. `lines.rs` is the part to copy.

mod lines;
#[cfg(test)]
mod tests;

use std::error::Error;
use std::rc::Rc;
use std::time::{Duration, Instant};

use slint::platform::software_renderer::{MinimalSoftwareWindow, RepaintBufferType};
use slint::platform::{Platform, WindowAdapter};

slint::include_modules!();

const WIDTH: usize = 480;
const HEIGHT: usize = 272;

/// What Slint needs of a board: a window and a clock.
struct Board {
    window: Rc<MinimalSoftwareWindow>,
    start: Instant,
}

impl Platform for Board {
    fn create_window_adapter(&self) -> Result<Rc<dyn WindowAdapter>, slint::PlatformError> {
        Ok(self.window.clone())
    }

    fn duration_since_start(&self) -> Duration {
        self.start.elapsed()
    }
}

fn interface() -> (Thermostat, Rc<MinimalSoftwareWindow>) {
    // The controller keeps the picture, so Slint need only repaint what changes.
    let window = MinimalSoftwareWindow::new(RepaintBufferType::ReusedBuffer);
    window.set_size(slint::PhysicalSize::new(WIDTH as u32, HEIGHT as u32));
    let board = Board {
        window: window.clone(),
        start: Instant::now(),
    };
    slint::platform::set_platform(Box::new(board)).expect("this is the only platform");
    let thermostat = Thermostat::new().expect("the platform has a window");
    thermostat.show().expect("the platform has a window");
    (thermostat, window)
}

fn main() -> Result<(), Box<dyn Error>> {
    let (sim, mut display) = glcd_simulated::ssd1963();
    let (thermostat, window) = interface();
    let mut line = [0; WIDTH];
    for celsius in 19..=21 {
        thermostat.set_celsius(celsius);
        let mut outcome = Ok(());
        window
            .draw_if_needed(|renderer| outcome = lines::render(renderer, &mut display, &mut line));
        outcome?;
    }
    glcd_simulated::save(&sim, "slint.png")
}
