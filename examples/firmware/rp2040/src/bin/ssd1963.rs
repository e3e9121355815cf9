//! An 800 x 480 SSD1963 on a Raspberry Pi Pico, with embassy. PIO makes the 16-bit 8080 bus and DMA
//! feeds it, so the processor draws one band of an animation while the band before it is sent.
//!
//! | Module | Pico | Its pin |
//! |---|---|---|
//! | DB0 to DB15 | GP0 to GP15 | 1 to 20, without 3, 8, 13 and 18 |
//! | WR | GP16 | 21 |
//! | RS | GP17 | 22 |
//! | RESET | GP18 | 24 |
//! | CS, GND | GND | 23 |
//! | RD | 3V3 | 36 |
//!
//! Give the module a supply of its own: its backlight can take more than the Pico's regulator gives.
//! An optional button from GP22 (pin 29) to ground restarts the display in the middle of a frame.

#![no_std]
#![no_main]

use core::convert::Infallible;

use defmt::{info, unwrap};
use embassy_executor::Spawner;
use embassy_futures::select::{Either, select};
use embassy_rp::gpio::{self, Input, Output, Pull};
use embassy_rp::peripherals::{DMA_CH0, PIO0};
use embassy_rp::pio::{self, Pio, program::pio_asm};
use embassy_rp::{bind_interrupts, clocks, dma};
use embassy_time::{Delay, Instant};
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Alignment, Text};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use glcd_font::{FONT_12X16, FontStyle};
use ssd1963::bus::{AsyncBus, BusType, Chunked, Level, Timing};
use ssd1963::draw::{AsyncBlit, Band, Bands, ByteOrder, WrongLength, include_words};
use ssd1963::{Builder, Error, Panel, Ssd1963, format::Lines16};
use {defmt_rtt as _, panic_probe as _};

/// A common 5 inch module. docs/ssd1963.md lists the other presets.
const PANEL: Panel = Panel::CTE50_800X480;

/// From `glcd convert lake.png --format rgb565le`. DMA reads it straight from flash.
static LAKE: &[u16] = include_words!("../../../../pictures/raw/lake-320x240.rgb565le");
const LAKE_AREA: Rectangle = Rectangle::new(Point::zero(), Size::new(320, 240));

/// The part of the screen that is animated, in bands of 16 rows.
const ARENA: Rectangle = Rectangle::new(Point::new(320, 0), Size::new(480, 480));
const BAND_PIXELS: usize = 480 * 16;
/// The diameter of a ball, and how far it moves between two walls.
const BALL: u32 = 80;
const TRAVEL: u32 = 480 - BALL;

const BACKGROUND: Rgb565 = Rgb565::new(2, 6, 10);
const COLORS: [Rgb565; 8] = [
    Rgb565::CSS_CRIMSON,
    Rgb565::CSS_DARK_ORANGE,
    Rgb565::CSS_GOLD,
    Rgb565::CSS_LIME_GREEN,
    Rgb565::CSS_TEAL,
    Rgb565::CSS_DODGER_BLUE,
    Rgb565::CSS_BLUE_VIOLET,
    Rgb565::CSS_HOT_PINK,
];

/// `Chunked` sends a fill in transfers as long as its buffer.
type Display = Ssd1963<Chunked<PioBus, [u16; 2048]>, Output<'static>, Rgb565, Lines16>;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
    PIO0_IRQ_0 => pio::InterruptHandler<PIO0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let pico = embassy_rp::init(Default::default());
    let rst = Output::new(pico.PIN_18, gpio::Level::Low);
    let mut button = Input::new(pico.PIN_22, Pull::Up);

    let mut pio = Pio::new(pico.PIO0, Irqs);
    let data = [
        pio.common.make_pio_pin(pico.PIN_0),
        pio.common.make_pio_pin(pico.PIN_1),
        pio.common.make_pio_pin(pico.PIN_2),
        pio.common.make_pio_pin(pico.PIN_3),
        pio.common.make_pio_pin(pico.PIN_4),
        pio.common.make_pio_pin(pico.PIN_5),
        pio.common.make_pio_pin(pico.PIN_6),
        pio.common.make_pio_pin(pico.PIN_7),
        pio.common.make_pio_pin(pico.PIN_8),
        pio.common.make_pio_pin(pico.PIN_9),
        pio.common.make_pio_pin(pico.PIN_10),
        pio.common.make_pio_pin(pico.PIN_11),
        pio.common.make_pio_pin(pico.PIN_12),
        pio.common.make_pio_pin(pico.PIN_13),
        pio.common.make_pio_pin(pico.PIN_14),
        pio.common.make_pio_pin(pico.PIN_15),
    ];
    let wr = pio.common.make_pio_pin(pico.PIN_16);
    start_strobes(&mut pio.common, &mut pio.sm0, &data.each_ref(), &wr);
    let bus = PioBus {
        machine: pio.sm0,
        dma: dma::Channel::new(pico.DMA_CH0, Irqs),
        rs: Output::new(pico.PIN_17, gpio::Level::Low),
    };

    let builder = Builder::new(Chunked::new(bus, [0; 2048]), PANEL)
        .format(Lines16)
        .color::<Rgb565>()
        .reset_pin(rst);
    let mut display = unwrap!(builder.init_async(&mut Delay).await);

    let mut memory = [0; 2 * BAND_PIXELS];
    let mut bands = unwrap!(Bands::with_words(&mut memory));
    loop {
        let animation = animate(&mut display, &mut bands);
        match select(animation, button.wait_for_falling_edge()).await {
            Either::First(Err(error)) => defmt::panic!("{}", error),
            // The animation was dropped in the middle of a transfer, so the display needs a reset.
            Either::Second(()) => unwrap!(display.reset_async(&mut Delay).await),
        }
    }
}

/// Draws the picture and the colour bars once, and then the animation for ever.
async fn animate(
    display: &mut Display,
    bands: &mut Bands<'_, Rgb565, u16>,
) -> Result<Infallible, Error<Infallible, Infallible>> {
    let lake = display.blit_words_async(&LAKE_AREA, LAKE, ByteOrder::NATIVE);
    lake.await?;
    for (n, color) in (0..).zip(COLORS) {
        let bar = Rectangle::new(Point::new(40 * n, 240), Size::new(40, 240));
        display.fill_solid_async(&bar, color).await?;
    }
    loop {
        let (start, frames) = (Instant::now(), 2 * TRAVEL);
        for time in 0..frames {
            let frame = bands.render_async(display, &ARENA, BACKGROUND, |band| scene(band, time));
            frame.await?;
        }
        info!("{} us a frame", (start.elapsed() / frames).as_micros());
    }
}

/// Draws the balls and the caption in front of them. It runs once for each band, and `draw_visible`
/// skips whatever lies outside that band.
fn scene(band: &mut Band<'_, Rgb565, u16>, time: u32) -> Result<(), WrongLength> {
    let bounce = |distance: u32| (distance % (2 * TRAVEL)).abs_diff(TRAVEL);
    for (n, color) in (1..).zip(COLORS) {
        let offset = Size::new(bounce(n * (time + 97)), bounce((9 - n) * (time + 211)));
        let ball = Circle::new(ARENA.top_left + offset, BALL);
        band.draw_visible(&ball.into_styled(PrimitiveStyle::with_fill(color)))?;
    }
    let style = FontStyle::new(&FONT_12X16, Rgb565::WHITE).with_scale(3);
    let caption = Text::with_alignment("No flicker", ARENA.center(), style, Alignment::Center);
    band.draw_visible(&caption)
}

/// Starts a state machine that puts each word of its FIFO on the data pins and pulses WR.
fn start_strobes(
    pio: &mut pio::Common<'static, PIO0>,
    machine: &mut pio::StateMachine<'static, PIO0, 0>,
    data: &[&pio::Pin<'static, PIO0>; 16],
    wr: &pio::Pin<'static, PIO0>,
) {
    let strobe = pio_asm!(
        ".side_set 1",
        "out pins, 16 side 1", // Set-up, one tick. It stalls here while the FIFO is empty.
        "nop          side 0 [1]", // WR low, two ticks.
        "nop          side 1 [1]", // Hold, two ticks.
    );
    let mut config = pio::Config::default();
    config.use_program(&pio.load_program(&strobe.program), &[wr]);
    config.set_out_pins(data);
    config.shift_out.auto_fill = true;
    config.shift_out.threshold = 16;
    machine.set_config(&config);
    machine.set_pins(gpio::Level::High, &[wr]);
    machine.set_pin_dirs(pio::Direction::Out, &[wr]);
    machine.set_pin_dirs(pio::Direction::Out, data);
    machine.set_enable(true);
}

/// A write-only 8080 bus of 16 lines: DMA feeds the state machine of [`start_strobes`].
struct PioBus {
    machine: pio::StateMachine<'static, PIO0, 0>,
    dma: dma::Channel<'static>,
    rs: Output<'static>,
}

impl BusType for PioBus {
    type Word = u16;
    type Error = Infallible;

    /// The driver asks for a slow bus until the chip's PLL runs, and then for 30 ns a word. At
    /// 125 MHz that becomes 40 ns. For long wires, raise `LEAST_DIVIDER`.
    fn configure(&mut self, timing: &Timing) -> Result<(), Infallible> {
        const LEAST_DIVIDER: u16 = 1;
        let cycle = timing.write();
        let two_ticks_ns = cycle.active_ns().max(cycle.hold_ns());
        let tick_ns = cycle.setup_ns().max(two_ticks_ns.div_ceil(2));
        let mhz = clocks::clk_sys_freq().div_ceil(1_000_000);
        let clocks = (u32::from(tick_ns) * mhz).div_ceil(1000);
        let divider = u16::try_from(clocks).unwrap_or(u16::MAX).max(LEAST_DIVIDER);
        self.machine.set_clock_divider(divider.into());
        Ok(())
    }
}

impl AsyncBus for PioBus {
    async fn write(&mut self, level: Level, words: &[u16]) -> Result<(), Infallible> {
        if !words.is_empty() {
            self.rs.set_level((level == Level::High).into());
            let fifo = DrainOnDrop(self.machine.tx());
            // Dropping this transfer aborts the DMA.
            fifo.0.dma_push(&mut self.dma, words, false).await;
        }
        Ok(())
    }
}

/// DMA finishes, or is aborted, while up to five words are still on their way through PIO. Dropping
/// this waits for them, so that RS never changes during a write strobe.
struct DrainOnDrop<'a>(&'a mut pio::StateMachineTx<'static, PIO0, 0>);

impl Drop for DrainOnDrop<'_> {
    fn drop(&mut self) {
        while !self.0.empty() {}
        // The stall flag is sticky, and reading it clears it. Only a stall from now on counts.
        self.0.stalled();
        while !self.0.stalled() {}
    }
}
