//! Each async method makes the traffic of its blocking twin.

use embassy_futures::block_on;
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use glcd_sim::{Pin, Signal};
use ssd1963::bus::{AsyncBus, Bus, BusType, Level, Timing, Word};
use ssd1963::draw::{AsyncBlit, Blit, ByteOrder};
use ssd1963::format::*;
use ssd1963::{Builder, Error, Rotation, Ssd1963, Tearing};

use crate::bench::{Bench, Display, ORANGE, TEAL, assert_invalid, mottle, rect};
use crate::wire::{Wire, Wired};

/// An async bus that remembers where its last slice lay.
struct Dma<W>(Wire<W>, usize);

impl<W: Word> BusType for Dma<W> {
    type Word = W;
    type Error = glcd_sim::Error;

    fn configure(&mut self, timing: &Timing) -> Result<(), Self::Error> {
        self.0.configure(timing)
    }
}

impl<W: Word> AsyncBus for Dma<W> {
    async fn write(&mut self, level: Level, words: &[W]) -> Result<(), Self::Error> {
        self.1 = words.as_ptr().addr();
        self.0.write(level, words)
    }
}

type Twin<F> = Ssd1963<Dma<<F as Format>::Word>, Pin, Rgb888, F>;

fn builder(bench: &Bench) -> Builder<Dma<u8>> {
    Builder::new(Dma(Wire::new(&bench.sim, bench.wired), 0), bench.panel)
}

struct Pair([Bench; 2]);

impl Pair {
    fn start<F: Format + Copy>(
        wired: Wired,
        rotation: Rotation,
        format: F,
    ) -> (Self, Display<Rgb888, F>, Twin<F>) {
        let [one, other] = [(); 2].map(|()| Bench::new(wired, rotation));
        one.sim.start_log();
        other.sim.start_log();
        let blocking = one
            .builder(format)
            .gpio(3, 1)
            .init(&mut one.sim.delay())
            .unwrap();
        let builder = Builder::new(Dma(Wire::new(&other.sim, wired), 0), other.panel)
            .reset_pin(other.sim.pin(Signal::Rst))
            .format(format)
            .rotation(rotation)
            .gpio(3, 1);
        let twin = block_on(builder.init_async(&mut other.sim.delay())).unwrap();
        let pair = Self([one, other]);
        pair.same("init");
        (pair, blocking, twin)
    }

    #[track_caller]
    fn same(&self, what: &str) {
        let [a, b] = self.0.each_ref().map(|bench| {
            bench.sim.assert_clean();
            Vec::from_iter(
                bench
                    .sim
                    .take_log()
                    .iter()
                    .map(|word| (word.rs, word.value)),
            )
        });
        assert!(!a.is_empty() && a == b, "{what}: {a:02X?} against {b:02X?}");
        assert_eq!(
            self.0[0]
                .sim
                .now()
                .abs_diff(self.0[1].sim.now())
                .as_micros(),
            0,
            "{what}"
        );
    }
}

macro_rules! twins {
    ($pair:ident, $blocking:ident, $twin:ident: $($method:ident / $method_async:ident $arguments:tt;)+) => {$(
        $blocking.$method $arguments.unwrap();
        block_on($twin.$method_async $arguments).unwrap();
        $pair.same(stringify!($method));
    )+};
}

#[test]
fn settings() {
    for Bench {
        wired, rotation, ..
    } in Bench::all()
    {
        let (pair, mut blocking, mut twin) = Pair::start(wired, rotation, Lines8);
        twins! { pair, blocking, twin:
            send_command / send_command_async(0x36, &[0xC0]);
            clear / clear_async(TEAL);
            set_rotation / set_rotation_async(Rotation::Deg270);
            set_backlight / set_backlight_async(9);
            set_display_on / set_display_on_async(false);
            set_inverted / set_inverted_async(true);
            set_scroll / set_scroll_async(20);
            set_scroll_between / set_scroll_between_async(1, 2, 3);
            set_tearing / set_tearing_async(Tearing::AfterLine(5));
            set_gpio / set_gpio_async(2);
        }
        let [mut one, mut other] = pair.0.each_ref().map(|bench| bench.sim.delay());
        blocking
            .sleep(&mut one)
            .and(block_on(twin.sleep_async(&mut other)))
            .unwrap();
        pair.same("sleep");
        blocking
            .wake(&mut one)
            .and(block_on(twin.wake_async(&mut other)))
            .unwrap();
        pair.same("wake");
        blocking
            .reset(&mut one)
            .and(block_on(twin.reset_async(&mut other)))
            .unwrap();
        pair.same("reset");
    }
}

fn draw<F: Format + Copy>(format: F) {
    let (pair, mut blocking, mut twin) = Pair::start(Wired::M6800, Rotation::Deg90, format);
    let (area, bytes) = (rect(-1, 2, 4, 3), Vec::from_iter(0..36));
    twins! { pair, blocking, twin:
        fill_solid / fill_solid_async(&area, ORANGE);
        fill_solid / fill_solid_async(&rect(1, 1, 2, 3), TEAL);
        fill_contiguous / fill_contiguous_async(&area, area.points().map(mottle));
        blit_raw / blit_raw_async(&area, &bytes);
    }
}

#[test]
fn drawing_in_each_format() {
    draw(Lines8);
    draw(Lines9);
    draw(Lines12);
    draw(Lines16);
    draw(Packed16);
    draw(Lines18);
    draw(Lines24);
}

/// Returns whether the words reached the bus uncopied.
fn draw_rgb565<F: Format + Copy>(format: F) -> bool {
    let (pair, blocking, twin) = Pair::start(Wired::I8080, Rotation::Deg0, format);
    let (mut blocking, mut twin) = (blocking.into_color::<Rgb565>(), twin.into_color::<Rgb565>());
    let (area, words) = (rect(1, 2, 2, 1), [0x1234, 0xABCD]);
    twins! { pair, blocking, twin:
        blit_raw / blit_raw_async(&area, &[1, 2, 3, 4]);
        blit_words / blit_words_async(&area, &words, ByteOrder::NATIVE);
    }
    twin.release().0.1 == words.as_ptr().addr()
}

#[test]
fn a_slice_in_the_format_of_the_bus_is_not_copied() {
    assert_eq!([draw_rgb565(Lines16), draw_rgb565(Lines8)], [true, false]);

    let (_, _, mut twin) = Pair::start(Wired::I8080, Rotation::Deg0, Lines8);
    let bytes = [1, 2, 3, 4, 5, 6];
    block_on(twin.blit_raw_async(&rect(1, 2, 2, 1), &bytes)).unwrap();
    assert_eq!(twin.release().0.1, bytes.as_ptr().addr());
}

#[test]
fn bad_input_is_refused() {
    let bench = Bench::new(Wired::I8080, Rotation::Deg90);
    let mut delay = bench.sim.delay();
    let started = block_on(builder(&bench).gpio(0x10, 0).init_async(&mut delay));
    assert_invalid(started.err().map(|failure| failure.error), "GPIO");

    let mut display = block_on(builder(&bench).init_async(&mut delay)).unwrap();
    bench.sim.start_log();
    assert_invalid(block_on(display.set_gpio_async(0x10)).err(), "GPIO");
    assert_invalid(
        block_on(display.set_scroll_between_async(6, 7, 0)).err(),
        "no row to scroll",
    );
    assert_invalid(
        block_on(display.set_tearing_async(Tearing::AfterLine(13))).err(),
        "tearing line",
    );
    assert_invalid(
        block_on(display.send_command_async(0x2C, &[0; 100])).err(),
        "too long",
    );
    let blit = block_on(display.blit_raw_async(&rect(0, 0, 2, 2), &[0; 11]));
    assert_eq!(
        blit,
        Err(Error::WrongLength {
            expected: 12,
            actual: 11
        })
    );
    assert_eq!(bench.sent(), []);

    block_on(display.send_command_async(0x2C, &[0; 99])).unwrap();
    block_on(display.send_command_async(0xE5, &[])).unwrap();
    assert_eq!(block_on(display.clear_async(TEAL)), Err(Error::NeedsReset));
    assert_eq!(
        block_on(display.reset_async(&mut delay)),
        Err(Error::NoResetPin)
    );
    bench.sim.assert_clean();
}
