//! A ratatui interface on an SSD1963, in the simulator: `cargo run -p glcd-ratatui` saves
//! `target/ratatui.png`.
//!
//! mousefood draws on any `DrawTarget`, so there is no glue. Leave its `framebuffer` feature off: the
//! controller keeps the picture, and ratatui sends only the cells that change.

#[cfg(test)]
mod tests;

use std::error::Error;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use mousefood::{EmbeddedBackend, EmbeddedBackendConfig};
use ratatui::layout::{Constraint, Layout};
use ratatui::style::{Color, Style};
use ratatui::widgets::{Block, Gauge, Sparkline};
use ratatui::{Frame, Terminal};

fn dashboard(frame: &mut Frame<'_>, second: u16) {
    let [top, bottom] =
        Layout::vertical([Constraint::Length(5), Constraint::Fill(1)]).areas(frame.area());
    let tank = Gauge::default()
        .block(Block::bordered().title(" Tank "))
        .gauge_style(Style::new().fg(Color::Cyan).bg(Color::Black));
    frame.render_widget(tank.percent(40 + 7 * second), top);

    let litres = (second..second + bottom.width).map(|time| u64::from(time * time % 37 + time / 2));
    let flow = Sparkline::default()
        .block(Block::bordered().title(" Flow "))
        .style(Style::new().fg(Color::Yellow));
    frame.render_widget(flow.data(litres), bottom);
}

/// Shows the dashboard for each of three seconds.
fn run(
    display: &mut (impl DrawTarget<Color = Rgb565> + 'static),
) -> Result<(), mousefood::error::Error> {
    let mut terminal = Terminal::new(EmbeddedBackend::new(
        display,
        EmbeddedBackendConfig::default(),
    ))?;
    for second in 0..3 {
        terminal.draw(|frame| dashboard(frame, second))?;
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let (sim, mut display) = glcd_simulated::ssd1963();
    run(&mut display)?;
    glcd_simulated::save(&sim, "ratatui.png")
}
