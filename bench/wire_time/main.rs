//! Measures time and traffic on the wire in the simulator, and prints them beside their targets. It
//! fails on a miss, a violation or a wrong picture.

#[path = "../../examples/host/modules.rs"]
mod modules;

use std::process::ExitCode;

use embedded_graphics::pixelcolor::{BinaryColor, Rgb565, Rgb888};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use embedded_hal::spi::MODE_3;
use glcd_bus::Spi;
use glcd_draw::{Rgb332, Rotation};
use glcd_sim::{Interface, Signal, Sim, Stats};
use ks0108::{Layout, Timed};

use modules::Result;

fn main() -> ExitCode {
    println!(
        "| {:<62} | {:>8} | {:>8} | {:>8} | Result |",
        "Case", "Baseline", "Target", "Measured"
    );
    println!("| {:-<62} | -------: | -------: | -------: | ------ |", "");
    let mut table = Table { missed: 0 };
    let cases = [ks0108, ssd1332, tft320240c256, ls020, ssd1963];
    match cases.into_iter().try_for_each(|case| case(&mut table)) {
        Ok(()) if table.missed == 0 => return ExitCode::SUCCESS,
        Ok(()) => eprintln!("wire_time: {} targets missed", table.missed),
        Err(error) => eprintln!("wire_time: {error}"),
    }
    ExitCode::FAILURE
}

struct Table {
    missed: u32,
}

impl Table {
    /// A figure that meets its target by being no greater.
    fn row(&mut self, case: &str, baseline: Option<u64>, target: u64, measured: u64) {
        let baseline = baseline
            .map(|figure| figure.to_string())
            .unwrap_or_default();
        let result = if measured <= target { "met" } else { "MISSED" };
        println!("| {case:<62} | {baseline:>8} | {target:>8} | {measured:>8} | {result:<6} |");
        self.missed += u32::from(measured > target);
    }
}

/// The traffic of `draw`, which must break no rule, and change that many `pixels` on the glass.
fn measure<E>(sim: &Sim, pixels: usize, draw: impl FnOnce() -> Result<(), E>) -> Result<Stats>
where
    E: std::error::Error + 'static,
{
    let before = sim.glass();
    sim.reset_stats();
    draw()?;
    let after = sim.glass();
    let pairs = before.pixels().iter().zip(after.pixels());
    let changed = pairs.filter(|(old, new)| old != new).count();
    if changed != pixels {
        return Err(format!("a case changed {changed} pixels, not {pixels}").into());
    }
    match modules::violations(sim) {
        0 => Ok(sim.stats()),
        count => Err(format!("{count} violations").into()),
    }
}

fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// The baselines are u8g2's.
fn ks0108(table: &mut Table) -> Result {
    // Every byte differs from a blank screen and from the other chip's, and has four dots on.
    let screen: Vec<u8> = (0..1024).map(|at| [0x55, 0x33, 0x0F][at % 3]).collect();
    let micros = |stats: Stats| u64::try_from(stats.elapsed.as_nanos().div_ceil(1000));

    let (sim, mut display) = modules::ks0108()?;
    let frame = measure(&sim, 4096, || display.dump(&screen))?;
    table.row(
        "KS0108 128x64, full frame, busy flag polled (us)",
        Some(12_700),
        7_200,
        micros(frame)?,
    );

    let sim = Sim::new(glcd_sim::Ks0108::new_128x64());
    let mut display = modules::ks0108_builder(&sim, Timed::new(sim.delay()).busy_us(12))
        .buffer([0; Layout::LCD_128X64_HIGH.buffer_len()])
        .broadcast(true)
        .init(&mut sim.delay())?;
    let frame = measure(&sim, 4096, || {
        display.dump(&screen).and_then(|()| display.flush())
    })?;
    table.row(
        "KS0108 128x64, full frame, 12 us waited (us)",
        Some(12_700),
        7_200,
        micros(frame)?,
    );

    let clear = measure(&sim, 4096, || {
        display
            .clear(BinaryColor::Off)
            .and_then(|()| display.flush())
    })?;
    table.row(
        "KS0108, clear, broadcast on (strobes)",
        Some(1_056),
        528,
        clear.strobes(),
    );

    let dot = Pixel(Point::new(77, 29), BinaryColor::On);
    let one = measure(&sim, 1, || {
        dot.draw(&mut display).and_then(|()| display.flush())
    })?;
    table.row(
        "KS0108, one pixel changed, buffered (strobes)",
        Some(10),
        3,
        one.strobes(),
    );
    Ok(())
}

fn ssd1332(table: &mut Table) -> Result {
    let (sim, mut display) = modules::ssd1332()?;
    let fill = measure(&sim, 96 * 64, || display.clear(Rgb565::CSS_ORANGE))?;
    table.row(
        "SSD1332, full-screen fill (bytes)",
        Some(12_288),
        13,
        fill.strobes(),
    );
    table.row(
        "SSD1332, 8080, sizes of fill slower than streaming, of 6144",
        None,
        0,
        slow_fills(&sim, display)?,
    );

    let sim = Sim::new(glcd_sim::Ssd1332::new(Interface::Spi));
    let bus = Spi::new(sim.spi(4_000_000, MODE_3), sim.pin(Signal::Rs), [0; 512]);
    let display = ssd1332::Builder::new(bus, sim.delay()).init(&mut sim.delay())?;
    table.row(
        "SSD1332, SPI, sizes of fill slower than streaming, of 6144",
        None,
        0,
        slow_fills(&sim, display)?,
    );
    Ok(())
}

/// How many sizes of rectangle take longer to fill than to stream. Each is timed up to the end of a
/// pixel drawn after it, so that the wait for the chip's own drawing counts.
fn slow_fills<D>(sim: &Sim, mut display: D) -> Result<u64>
where
    D: DrawTarget<Color = Rgb565, Error: std::error::Error + 'static>,
{
    let (color, dot) = (Rgb565::CSS_NAVY, Pixel(Point::new(95, 63), Rgb565::WHITE));
    dot.draw(&mut display)?;
    let mut slower = 0;
    for corner in display.bounding_box().points() {
        let area = Rectangle::with_corners(Point::zero(), corner);
        let start = sim.now();
        display.fill_solid(&area, color)?;
        dot.draw(&mut display)?;
        let filled = sim.now();
        display.fill_contiguous(&area, std::iter::repeat(color))?;
        dot.draw(&mut display)?;
        slower += u64::from(filled - start > sim.now() - filled);
    }
    measure(sim, 96 * 64, || display.clear(Rgb565::BLACK))?;
    Ok(slower)
}

/// The baseline is the article's: an address of three bytes for each row.
fn tft320240c256(table: &mut Table) -> Result {
    let (sim, mut display) = modules::tft320240c256()?;
    let (rows, pixels) = (60 * (3 + 100), 100 * 60);
    let (landscape, portrait) = (area(10, 10, 100, 60), area(100, 150, 60, 100));
    let picture: Vec<u8> = (1..=0x7F).cycle().take(pixels).collect();

    let blit = measure(&sim, pixels, || display.blit_raw(&landscape, &picture))?;
    table.row(
        "TFT320240C256, 100 x 60 blit (strobes)",
        Some(rows),
        rows,
        blit.strobes(),
    );
    let upright = measure(&sim, pixels, || {
        display.fill_solid(&landscape, Rgb332::BLACK)
    })?;

    display.set_rotation(Rotation::Deg90)?;
    let turned = measure(&sim, pixels, || display.blit_raw(&portrait, &picture))?;
    table.row(
        "TFT320240C256, as much glass, blit in portrait (strobes)",
        Some(rows),
        blit.strobes(),
        turned.strobes(),
    );
    let turned = measure(&sim, pixels, || {
        display.fill_solid(&portrait, Rgb332::WHITE)
    })?;
    table.row(
        "TFT320240C256, as much glass, fill in portrait (strobes)",
        Some(rows),
        upright.strobes(),
        turned.strobes(),
    );
    Ok(())
}

fn ls020(table: &mut Table) -> Result {
    let (sim, mut display) = modules::ls020()?;
    // A small drawing first, so that the frame has to open a window of its own.
    display.fill_solid(&area(5, 5, 2, 2), Rgb565::BLACK)?;
    let screen = display.bounding_box();
    let picture: Vec<u8> = (1..=251).cycle().take(46_464).collect();
    let frame = measure(&sim, 132 * 176, || display.blit_raw(&screen, &picture))?;
    table.row(
        "LS020, full frame (bytes)",
        Some(46_464),
        46_464 + 16,
        frame.spi_bytes,
    );

    // Lending opens the same window and sends no pixel. A copy would take a write for each
    // filling of the bus's buffer.
    display.fill_solid(&area(5, 5, 2, 2), Rgb565::BLACK)?;
    let window = measure(&sim, 0, || display.lend(&screen).map(drop))?;
    nb::block!(display.reclaim(|_| Ok(())))?;
    let writes = frame.spi_transactions - window.spi_transactions;
    table.row(
        "LS020, raw blit of a full frame (SPI writes of pixels)",
        None,
        1,
        writes,
    );
    Ok(())
}

fn ssd1963(table: &mut Table) -> Result {
    let (sim, mut display) = modules::ssd1963()?;
    let mut window = |x, y| -> Result<u64> {
        let fill = measure(&sim, 8 * 8, || {
            display.fill_solid(&area(x, y, 8, 8), Rgb888::WHITE)
        })?;
        Ok(fill.strobes() - 8 * 8 * 3)
    };
    window(10, 10)?;
    table.row(
        "SSD1963, a window on the rows of the last (strobes)",
        Some(11),
        6,
        window(30, 10)?,
    );
    table.row(
        "SSD1963, a window on the columns of the last (strobes)",
        Some(11),
        6,
        window(30, 30)?,
    );
    Ok(())
}
