//! One bus type for every wiring, so that a driver is built once and not once for each.
//!
//! Each method reaches the method of the same name on the real bus, with groups of the same size.
//! `write_array`, `write_rows` and `finish_writes` keep their defaults.

use embassy_futures::yield_now;
use glcd_bus::{AsyncBus, Bus, BusType, LendBus, Level, ReadBus, Spi, Timing, Word};
use glcd_sim::{Pin, Signal, Sim};

use super::wiring::{Socket, Wiring};

/// A call of a bus method.
pub(crate) enum Request<'a, W> {
    Configure(&'a Timing),
    Exclusive(bool),
    Write(Level, &'a [W]),
    Bytes(Level, &'a [u8]),
    /// Words in groups of this size.
    Groups(Level, usize, &'a [W]),
    Repeat(Level, &'a [W], u32),
    Read(Level, &'a mut [W]),
    Prepare(Level),
}

/// A closure that owns the real bus, and makes each call on it.
pub(crate) type Server<W> = Box<dyn FnMut(Request<'_, W>) -> Result<(), ()>>;

fn groups<W: Word, const N: usize>(words: &[W]) -> impl Iterator<Item = [W; N]> {
    words
        .chunks_exact(N)
        .map(|group| *group.first_chunk().unwrap())
}

fn serve<B: Bus>(bus: &mut B, request: Request<'_, B::Word>) -> Result<(), B::Error> {
    match request {
        Request::Configure(timing) => bus.configure(timing),
        Request::Exclusive(exclusive) => {
            bus.set_exclusive(exclusive);
            Ok(())
        }
        Request::Write(level, words) => bus.write(level, words),
        Request::Bytes(level, bytes) => bus.write_bytes(level, bytes),
        Request::Groups(level, 2, words) => bus.write_iter(level, groups::<_, 2>(words)),
        Request::Groups(level, 3, words) => bus.write_iter(level, groups::<_, 3>(words)),
        Request::Groups(level, _, words) => bus.write_iter(level, words.iter().map(|&word| [word])),
        Request::Repeat(level, &[a], count) => bus.write_repeated(level, [a], count),
        Request::Repeat(level, &[a, b], count) => bus.write_repeated(level, [a, b], count),
        Request::Repeat(level, &[a, b, c], count) => bus.write_repeated(level, [a, b, c], count),
        Request::Repeat(..) => panic!("no driver has pixels of more than three words"),
        Request::Read(..) | Request::Prepare(_) => {
            panic!("the driver asked for more than this bus has")
        }
    }
}

pub(super) fn writing<B: Bus + 'static>(mut bus: B) -> Server<B::Word> {
    Box::new(move |request| serve(&mut bus, request).map_err(drop))
}

pub(super) fn reading<B: ReadBus + 'static>(mut bus: B) -> Server<B::Word> {
    Box::new(move |request| match request {
        Request::Read(level, words) => bus.read(level, words).map_err(drop),
        _ => serve(&mut bus, request).map_err(drop),
    })
}

pub(super) fn lending<B: LendBus + 'static>(mut bus: B) -> Server<B::Word> {
    Box::new(move |request| match request {
        Request::Prepare(level) => bus.prepare(level).map_err(drop),
        _ => serve(&mut bus, request).map_err(drop),
    })
}

pub(super) fn mapped<B: LendBus + ReadBus + 'static>(mut bus: B) -> Server<B::Word> {
    Box::new(move |request| match request {
        Request::Read(level, words) => bus.read(level, words).map_err(drop),
        Request::Prepare(level) => bus.prepare(level).map_err(drop),
        _ => serve(&mut bus, request).map_err(drop),
    })
}

/// A word that a [`Wires`] can carry. The rarer wirings are built for bytes alone.
pub(crate) trait Width: Word {
    fn serve(sim: &Sim, wiring: Wiring, socket: Socket) -> Server<Self>;
}

/// Any bus with words of `W`.
pub(crate) struct Wires<W, const SERIAL: bool = false> {
    server: Server<W>,
    gathered: Vec<W>,
    /// The same SPI device, for async transfers.
    device: Option<Spi<glcd_sim::Spi, Pin, Vec<u8>>>,
}

impl<W: Width, const SERIAL: bool> Wires<W, SERIAL> {
    pub(crate) fn new(sim: &Sim, wiring: Wiring, socket: Socket) -> Self {
        let device = match (wiring, socket) {
            (Wiring::Spi(chunk), Socket::Serial(hz, mode)) => Some(Spi::new(
                sim.spi(hz, mode),
                sim.pin(Signal::Rs),
                vec![0; chunk],
            )),
            _ => None,
        };
        Self {
            server: W::serve(sim, wiring, socket),
            gathered: Vec::new(),
            device,
        }
    }
}

impl<W: Word, const SERIAL: bool> BusType for Wires<W, SERIAL> {
    type Word = W;
    type Error = ();

    const SERIAL: bool = SERIAL;

    fn configure(&mut self, timing: &Timing) -> Result<(), ()> {
        (self.server)(Request::Configure(timing))
    }

    fn set_exclusive(&mut self, exclusive: bool) {
        (self.server)(Request::Exclusive(exclusive)).expect("this request cannot fail");
    }
}

impl<W: Word, const SERIAL: bool> Bus for Wires<W, SERIAL> {
    fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        mut groups: impl Iterator<Item = [W; N]>,
    ) -> Result<(), ()> {
        self.gathered.clear();
        // As on the real buses, a serial one takes its words through `next`, and a parallel one
        // through `all`, which the drivers' iterators override with loops of their own.
        if SERIAL {
            for group in groups {
                self.gathered.extend_from_slice(&group);
            }
        } else {
            groups.all(|group| {
                self.gathered.extend_from_slice(&group);
                true
            });
        }
        (self.server)(Request::Groups(level, N, &self.gathered))
    }

    fn write(&mut self, level: Level, words: &[W]) -> Result<(), ()> {
        (self.server)(Request::Write(level, words))
    }

    fn write_bytes(&mut self, level: Level, bytes: &[u8]) -> Result<(), ()> {
        (self.server)(Request::Bytes(level, bytes))
    }

    fn write_repeated<const N: usize>(
        &mut self,
        level: Level,
        pattern: [W; N],
        count: u32,
    ) -> Result<(), ()> {
        (self.server)(Request::Repeat(level, &pattern, count))
    }
}

impl<W: Word, const SERIAL: bool> ReadBus for Wires<W, SERIAL> {
    fn read(&mut self, level: Level, words: &mut [W]) -> Result<(), ()> {
        (self.server)(Request::Read(level, words))
    }
}

impl<W: Word, const SERIAL: bool> LendBus for Wires<W, SERIAL> {
    fn prepare(&mut self, level: Level) -> Result<(), ()> {
        (self.server)(Request::Prepare(level))
    }
}

/// A parallel peripheral as a user would wrap it, with the one required method. It is pending before
/// a transfer, in the middle and at the end.
impl<W: Word> AsyncBus for Wires<W, false> {
    async fn write(&mut self, level: Level, words: &[W]) -> Result<(), ()> {
        assert!(
            !words.is_empty(),
            "an async bus is promised no empty writes"
        );
        yield_now().await;
        for half in words.chunks(words.len().div_ceil(2)) {
            Bus::write(self, level, half)?;
            yield_now().await;
        }
        Ok(())
    }
}

impl Wires<u8, true> {
    fn device(&mut self) -> &mut Spi<glcd_sim::Spi, Pin, Vec<u8>> {
        self.device
            .as_mut()
            .expect("of the serial wirings, only an SPI device is async")
    }
}

impl AsyncBus for Wires<u8, true> {
    async fn write(&mut self, level: Level, words: &[u8]) -> Result<(), ()> {
        AsyncBus::write(self.device(), level, words)
            .await
            .map_err(drop)
    }

    async fn write_iter<const N: usize>(
        &mut self,
        level: Level,
        groups: impl Iterator<Item = [u8; N]>,
    ) -> Result<(), ()> {
        AsyncBus::write_iter(self.device(), level, groups)
            .await
            .map_err(drop)
    }

    async fn write_repeated<const N: usize>(
        &mut self,
        level: Level,
        pattern: [u8; N],
        count: u32,
    ) -> Result<(), ()> {
        AsyncBus::write_repeated(self.device(), level, pattern, count)
            .await
            .map_err(drop)
    }
}
