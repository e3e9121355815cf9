//! An 800 x 480 SSD1963 on the FSMC of an STM32F407, with stm32f4xx-hal. The processor draws one
//! band of an animation while memory-to-memory DMA sends the band before it.
//!
//! The bus is on the TFT header of the common black STM32F407VE boards, whose crystal is 8 MHz.
//!
//! | Module | STM32F407 | FSMC signal |
//! |---|---|---|
//! | DB0 to DB3 | PD14, PD15, PD0, PD1 | D0 to D3 |
//! | DB4 to DB12 | PE7 to PE15 | D4 to D12 |
//! | DB13 to DB15 | PD8 to PD10 | D13 to D15 |
//! | RS | PD13 | A18 |
//! | WR | PD5 | NWE |
//! | RD | PD4 | NOE |
//! | RESET | PD12 | |
//! | CS, GND | GND | |
//!
//! CS goes to ground, not to NE1 (PD7): the SSD1963 needs CS to stay high for 13 ns once it has
//! risen, and the FSMC adds no pause between two writes. Give the module a supply of its own: its
//! backlight can take more than the board's regulator gives.

#![no_std]
#![no_main]

use core::convert::Infallible;
use core::sync::atomic::{Ordering, compiler_fence};

use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Alignment, Text};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use glcd_font::{FONT_12X16, FontStyle};
use panic_halt as _;
use ssd1963::bus::{Address, MemoryMapped, Spin, nb};
use ssd1963::draw::{Band, Bands, WrongLength, include_words};
use ssd1963::{Builder, Error, Panel, Ssd1963, format::Lines16};
use stm32f4xx_hal::dma::{DmaDataSize, DmaDirection, Stream0, StreamsTuple};
use stm32f4xx_hal::fsmc_lcd::{DataPins16, FsmcLcd, LcdPins, Timing};
use stm32f4xx_hal::gpio::{Output, PD12, alt::fsmc};
use stm32f4xx_hal::{pac, prelude::*, rcc};

/// A common 5 inch module. docs/ssd1963.md lists the other presets.
const PANEL: Panel = Panel::CTE50_800X480;
const CPU_HZ: u32 = 168_000_000;

/// Bank 1 of the FSMC with A18 low and high. On a 16-bit bus, A18 is bit 19 of the address.
const COMMAND: u32 = 0x6000_0000;
const DATA: u32 = COMMAND | 1 << 19;

/// From `glcd convert lake.png --format rgb565le`. DMA reads it straight from flash.
static LAKE: &[u16] = include_words!("../../../pictures/raw/lake-320x240.rgb565le");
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

type Display = Ssd1963<MemoryMapped<Address<u16>>, PD12<Output>, Rgb565, Lines16>;

#[cortex_m_rt::entry]
fn main() -> ! {
    let chip = pac::Peripherals::take().unwrap();
    let mut rcc = chip
        .RCC
        .freeze(rcc::Config::hse(8.MHz()).sysclk(CPU_HZ.Hz()));
    let (d, e) = (chip.GPIOD.split(&mut rcc), chip.GPIOE.split(&mut rcc));

    let data = DataPins16::new(
        d.pd14, d.pd15, d.pd0, d.pd1, e.pe7, e.pe8, e.pe9, e.pe10, e.pe11, e.pe12, e.pe13, e.pe14,
        e.pe15, d.pd8, d.pd9, d.pd10,
    );
    let (rs, ne1) = (fsmc::Address::from(d.pd13), fsmc::Ne1::from(d.pd7));
    let pins = LcdPins::new(data, rs, d.pd4, d.pd5, ne1);
    // WR is low for DATAST cycles and high for ADDSET + 1: 18 ns each, where the chip needs 15. This
    // serves for start-up too, when the driver spaces the words itself. Raise both for long wires.
    let write = Timing::default().data(3).address_setup(2).bus_turnaround(0);
    // The default is the slowest timing, which suits reads both before and after the PLL runs.
    let _fsmc = FsmcLcd::new(chip.FSMC, pins, &Timing::default(), &write, &mut rcc);
    // SAFETY: bank 1 is set up for 16 bits, and only the driver and the DMA it lends to use it.
    let bus = unsafe {
        MemoryMapped {
            rs_low: Address::new(COMMAND as *mut u16),
            rs_high: Address::new(DATA as *mut u16),
        }
    };
    // Only DMA2 can copy from memory to memory.
    let mut dma = PixelDma::new(StreamsTuple::new(chip.DMA2, &mut rcc).0);

    let mut display = Builder::new(bus, PANEL)
        .format(Lines16)
        .color::<Rgb565>()
        .reset_pin(d.pd12.into_push_pull_output())
        .init(&mut Spin::<CPU_HZ>)
        .unwrap();

    // A fill needs no DMA: the processor is fast enough to keep the bus busy.
    for (n, color) in (0..).zip(COLORS) {
        let bar = Rectangle::new(Point::new(40 * n, 240), Size::new(40, 240));
        display.fill_solid(&bar, color).unwrap();
    }
    // SAFETY: a picture in flash never changes.
    unsafe { dma.send(&mut display, &LAKE_AREA, LAKE) }.unwrap();

    // If you move the stack to core-coupled RAM, make this a static: DMA cannot read CCM.
    let mut memory = [0; 2 * BAND_PIXELS];
    let mut bands = Bands::with_words(&mut memory).unwrap();
    loop {
        for time in 0..2 * TRAVEL {
            let frame = bands.render_with(
                &mut display,
                &ARENA,
                BACKGROUND,
                |band| scene(band, time),
                // SAFETY: `render_with` leaves a band alone until the next `send` has succeeded,
                // and `memory` lives for ever.
                |display, area, pixels| unsafe { dma.send(display, area, pixels) },
            );
            frame.unwrap();
        }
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

/// A DMA stream that copies pixels from SRAM or flash to the display's data address.
struct PixelDma(Stream0<pac::DMA2>);

impl PixelDma {
    fn new(mut stream: Stream0<pac::DMA2>) -> Self {
        // From memory to memory, the "peripheral" port is the source and the FIFO must be on.
        stream.set_direction(DmaDirection::MemoryToMemory);
        stream.set_fifo_enable(true);
        stream.set_peripheral_increment(true);
        stream.set_memory_address(DATA);
        // SAFETY: both ends hold `u16`.
        unsafe {
            stream.set_peripheral_size(DmaDataSize::HalfWord);
            stream.set_memory_size(DmaDataSize::HalfWord);
        }
        Self(stream)
    }

    /// Waits for the transfer before, starts sending `pixels` to `area`, and returns.
    ///
    /// To draw on the display directly again, first take the bus back as the first line here does.
    ///
    /// # Safety
    ///
    /// `pixels` must stay valid and unchanged until the next call has returned.
    unsafe fn send(
        &mut self,
        display: &mut Display,
        area: &Rectangle,
        pixels: &[u16],
    ) -> Result<(), Error<Infallible, Infallible>> {
        nb::block!(display.reclaim(|_| self.finished()))?;
        display.lend(area)?;
        // One transfer has at most 65,535 items. The next carries on in the same window.
        for piece in pixels.chunks(u16::MAX.into()) {
            while self.0.is_enabled() {}
            self.0.clear_all_flags();
            self.0.set_peripheral_address(piece.as_ptr() as u32);
            self.0.set_number_of_transfers(piece.len() as u16);
            // The pixels and the window's command must have left the processor's write buffer.
            cortex_m::asm::dsb();
            // SAFETY: the caller keeps the source alive, and the driver has lent the destination.
            unsafe { self.0.enable() };
        }
        Ok(())
    }

    /// The last word may still be in the FSMC's write FIFO. That is harmless, since RS is an address
    /// line and the next command queues behind it. With RS or CS on a GPIO, it would not be.
    fn finished(&self) -> nb::Result<(), Infallible> {
        if self.0.is_enabled() {
            return Err(nb::Error::WouldBlock);
        }
        assert!(!self.0.is_transfer_error(), "DMA cannot reach the pixels");
        compiler_fence(Ordering::Acquire);
        Ok(())
    }
}
