//! Every blocking path of the five drivers, on every kind of bus, with settings and arguments that
//! the optimiser cannot see. It is linked and searched for panics, and never run.

#![no_std]
#![no_main]

mod calls;
mod fonts;

use core::hint::black_box;

use display_interface::WriteOnlyDataCommand;
use embedded_graphics::pixelcolor::Rgb565;
use glcd_audit::Wire;
use glcd_bus::{
    AsInterface, Bus, Chunked, DataPins, Delayed, FromInterface, FromOutputBus, MemoryMapped,
    NoPin, OpenDrain, Pace, Parallel, Pins6800, Pins8080, SoftSpi, Spi, SpiPins, Spin, Unpaced,
    WholePort, Word,
};
use glcd_draw::Rgb332;
use ks0108::{Polled, Timed};
use ssd1963::format::{Lines9, Lines12, Lines16, Lines18, Lines24, Packed16};

use calls::{
    any, buffers, common, draw, keep, primitives, raw, surface, text, word_buffers, words,
};

use fonts::fonts;

/// Calls each method of a display, with as many opaque arguments as it has underscores.
macro_rules! call {
    ($display:ident: $($method:ident($($argument:tt),*))*) => {
        $(core::hint::black_box(&any_state(&mut $display).$method($(call!(@ $argument)),*));)*
    };
    (@ _) => { any() };
    (@ delay) => { &mut wire() };
}

/// Starts a display, and lets the optimiser assume nothing about its settings or its state.
macro_rules! start {
    ($builder:expr, $init:ident) => {
        match core::hint::black_box($builder).$init(&mut wire()) {
            Ok(display) => core::hint::black_box(display),
            Err(_) => return,
        }
    };
}

/// What every colour display on a bus with `lend` can do for DMA.
macro_rules! lend {
    ($display:ident) => {
        call!($display: lend(_));
        core::hint::black_box(&$display.reclaim(|_| any()));
    };
}

fn any_state<D>(display: &mut D) -> &mut D {
    core::hint::black_box(display)
}

fn wire() -> Wire {
    Wire::default()
}

fn i8080<D: glcd_bus::Port, P: Pace>(
    data: D,
    pace: P,
) -> Parallel<Pins8080<D, Wire, Wire, Wire, Wire>, P> {
    let [rs, wr, rd, cs] = [wire(); 4];
    Parallel::new(
        Pins8080 {
            data,
            rs,
            wr,
            rd,
            cs,
        },
        pace,
    )
}

fn m6800<D: glcd_bus::Port, P: Pace>(
    data: D,
    pace: P,
) -> Parallel<Pins6800<D, Wire, Wire, Wire>, P> {
    let [rs, e, rw] = [wire(); 3];
    Parallel::new(
        Pins6800 {
            data,
            rs,
            e,
            rw,
            cs: NoPin,
        },
        pace,
    )
}

fn mapped<W: Word>() -> MemoryMapped<Wire<W>> {
    any()
}

fn spi() -> Spi<Wire, Wire, &'static mut [u8]> {
    any()
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    macro_rules! link {
        ($($feature:literal: $($part:ident)+;)+) => {
            $(if cfg!(feature = $feature) { $(keep($part as fn());)+ })+
        };
    }
    link! {
        "adapters": adapters;
        "buffers": buffers fonts;
        "ks0108": ks0108 ks0108_buffered;
        "ls020": ls020;
        "ssd1332": ssd1332;
        "ssd1963": ssd1963 ssd1963_formats;
        "tft320240c256": tft320240c256;
    }
    glcd_audit::fail()
}

fn ssd1963() {
    keep(black_box(ssd1963::Builder::new(mapped(), any())).attach());
    let bus = i8080(wire(), Spin::<72_000_000>);
    let mut display = start!(
        ssd1963::Builder::new(bus, any()).reset_pin(wire()),
        init_checked
    );
    common(&mut display);
    call!(display: reset(delay) reset_checked(delay) set_rotation(_) send_command(_, _)
        read_pixels(_, _) read_id()
        read_scan_line() is_pll_locked() set_backlight(_) set_display_on(_) set_inverted(_)
        sleep(delay) wake(delay) set_scroll(_) set_scroll_between(_, _, _) set_tearing(_) set_gpio(_));

    let builder = ssd1963::Builder::new(mapped(), any())
        .format(Lines16)
        .color::<Rgb565>();
    let mut display = start!(builder, init);
    common(&mut display);
    words(&mut display);
    lend!(display);
    call!(display: read_pixels(_, _));
}

fn ssd1963_formats() {
    macro_rules! on {
        ($bus:expr, $format:expr) => {
            let mut display = start!(ssd1963::Builder::new($bus, any()).format($format), init);
            primitives(&mut display);
            surface(&mut display);
            call!(display: blit_raw(_, _));
        };
    }
    on!(m6800(DataPins::new([wire(); 9]), Delayed(wire())), Lines9);
    on!(
        i8080(DataPins::new([wire(); 12]).changes_only(), Unpaced),
        Lines12
    );
    on!(Chunked::new(mapped(), any::<&mut [u16]>()), Packed16);
    on!(mapped(), Lines18);
    on!(mapped(), Lines24);
}

fn ssd1332() {
    keep(black_box(ssd1332::Builder::new(spi(), wire())).attach());
    let mut display = start!(ssd1332::Builder::new(spi(), wire()).reset_pin(wire()), init);
    common(&mut display);
    words(&mut display);
    lend!(display);
    call!(display: reset(delay) set_rotation(_) send_command(_, _) poll(_) draw_line(_, _, _)
        draw_rectangle(_, _, _) clear_rectangle(_) dim_rectangle(_) copy_rectangle(_, _)
        set_contrast(_, _, _) set_master_current(_) set_gray_table(_) set_inverted(_)
        set_blanking(_) set_scroll(_) set_power_save(_) set_display_on(_));

    let mut display = start!(
        ssd1332::Builder::new(mapped(), wire()).color::<Rgb332>(),
        init_checked
    );
    draw(&mut display);
    raw(&mut display);
    call!(display: draw_line(_, _, _) draw_rectangle(_, _, _) read_pixels(_, _));
}

fn ks0108() {
    let bus = m6800(OpenDrain::new([wire(); 8]), Delayed(wire()));
    let mut display = start!(
        ks0108::Builder::new(bus, [wire(); 4], any(), Polled).reset_pin(wire()),
        init
    );
    draw(&mut display);
    text(&mut display);
    call!(display: reset(delay) set_rotation(_) send_command(_, _) blit_raw(_, _) dump(_)
        read_screen(_) read_status(_) set_display_on(_) set_scroll(_));
    keep(any_state(&mut display).blit_from_fn(any(), any::<fn(usize) -> u8>()));
}

fn ks0108_buffered() {
    let w = wire();
    let bus = m6800(DataPins::new((w, w, w, w, w, w, w, w)), Spin::<16_000_000>);
    let builder = ks0108::Builder::new(bus, (w, w), any(), Timed::new(w));
    let mut display = start!(builder.buffer::<&mut [u8]>(any()), init);
    draw(&mut display);
    text(&mut display);
    call!(display: reset(delay) set_rotation(_) blit_raw(_, _) dump(_) flush() flush_step()
        invalidate() is_dirty() as_bytes());

    let builder = || ks0108::Builder::new(mapped::<u8>(), (w, w), any(), ks0108::Burst);
    keep(black_box(builder()).attach());
    let mut display = start!(builder().buffer::<&mut [u8]>(any()), init);
    call!(display: flush());
}

fn tft320240c256() {
    let port = WholePort::new(|byte: u8| _ = core::hint::black_box(byte));
    let mut display = start!(
        tft320240c256::Builder::new(i8080(port, Unpaced)).reset_pin(wire()),
        init
    );
    common(&mut display);
    call!(display: reset(delay) set_rotation(_) send_command(_, _));
}

fn ls020() {
    keep(black_box(ls020::Builder::new(spi().max_transfer(any()).copy_slices())).attach());
    let mut display = start!(ls020::Builder::new(spi()).reset_pin(wire()), init);
    common(&mut display);
    words(&mut display);
    word_buffers(&mut display);
    lend!(display);
    call!(display: reset(delay) set_rotation(_) send_command(_) power_off() wake(delay)
        set_inverted(_) set_blanking(_) set_contrast(_) set_scroll_between(_, _, _));

    let [sck, mosi, rs, cs] = [wire(); 4];
    let bus = SoftSpi::new(SpiPins { sck, mosi, rs, cs }, any(), Spin::<8_000_000>);
    let mut display = start!(ls020::Builder::new(bus).color::<Rgb332>(), init);
    draw(&mut display);
    raw(&mut display);
}

/// Drivers on a display-interface and on an `OutputBus`, and buses as a display-interface.
fn adapters() {
    let builder = ssd1963::Builder::new(FromInterface::lines16(wire()), any());
    let mut display = start!(builder.format(Lines16).color::<Rgb565>(), init);
    primitives(&mut display);
    words(&mut display);
    let mut display = start!(ls020::Builder::new(FromInterface::bytes(wire())), init);
    primitives(&mut display);
    raw(&mut display);

    fn exported<B: Bus>(bus: B) {
        let mut interface = AsInterface::new(bus, any());
        keep(any_state(&mut interface).send_commands(any()));
        keep(any_state(&mut interface).send_data(any()));
    }
    exported(i8080(FromOutputBus(wire()), Delayed(wire())));
    exported(mapped::<u16>());
    exported(spi());
}
