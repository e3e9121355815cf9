//! The slices that `Chunked` hands to a bus.

use glcd_bus::{Bus, BusType, Chunked, Level};

/// Notes each slice, and fails once it has `limit` of them.
struct Dma {
    slices: Vec<Vec<u16>>,
    limit: usize,
}

impl BusType for Dma {
    type Word = u16;
    type Error = &'static str;
}

impl Bus for Dma {
    fn write_iter<const N: usize>(
        &mut self,
        _: Level,
        _: impl Iterator<Item = [u16; N]>,
    ) -> Result<(), Self::Error> {
        Err("only slices")
    }

    fn finish_writes(&mut self, _: Level) -> Result<Option<u16>, Self::Error> {
        Ok(Some(0x1234))
    }

    fn write(&mut self, level: Level, words: &[u16]) -> Result<(), Self::Error> {
        assert_eq!(level, Level::High);
        self.slices.push(words.to_vec());
        if self.slices.len() == self.limit {
            Err("full")
        } else {
            Ok(())
        }
    }
}

#[cfg(feature = "async")]
impl glcd_bus::AsyncBus for Dma {
    async fn write(&mut self, level: Level, words: &[u16]) -> Result<(), Self::Error> {
        Bus::write(self, level, words)
    }
}

/// Makes the same call blocking and async, and checks its outcome and its slices.
macro_rules! check {
    ($room:expr, $limit:expr, $method:ident($($argument:expr),*), $outcome:expr, $slices:expr) => {
        let new = || Chunked::new(Dma { slices: Vec::new(), limit: $limit }, [0; $room]);
        let expected: &[&[u16]] = &$slices;
        let mut bus = new();
        assert_eq!(Bus::$method(&mut bus, Level::High, $($argument),*), $outcome);
        assert_eq!(bus.bus_mut().slices, expected);
        #[cfg(feature = "async")]
        {
            let mut bus = new();
            let sending = glcd_bus::AsyncBus::$method(&mut bus, Level::High, $($argument),*);
            assert_eq!(embassy_futures::block_on(sending), $outcome);
            assert_eq!(bus.release().0.slices, expected);
        }
    };
}

#[test]
fn whole_pixels_fill_the_buffer() {
    check!(
        5,
        9,
        write_repeated([1, 2], 3),
        Ok(()),
        [&[1, 2, 1, 2], &[1, 2]]
    );
    check!(
        5,
        9,
        write_iter((1..4).map(|n| [n, 0])),
        Ok(()),
        [&[1, 0, 2, 0], &[3, 0]]
    );
    check!(
        2,
        9,
        write_bytes(&[1, 2, 3, 4, 5, 6]),
        Ok(()),
        [&[0x0102, 0x0304], &[0x0506]]
    );
}

#[test]
fn a_slice_passes_whole_and_nothing_empty_is_made() {
    check!(2, 9, write(&[1, 2, 3]), Ok(()), [&[1, 2, 3]]);
    check!(2, 9, write_repeated([1], 0), Ok(()), []);
}

#[test]
fn a_buffer_shorter_than_a_pixel_sends_them_singly() {
    check!(1, 9, write_repeated([1, 2], 2), Ok(()), [&[1, 2], &[1, 2]]);
    check!(0, 9, write_iter((1..3).map(|n| [n])), Ok(()), [&[1], &[2]]);
}

#[test]
fn an_error_ends_the_transfer() {
    check!(2, 1, write_repeated([7], 9), Err("full"), [&[7, 7]]);
    check!(
        2,
        1,
        write_iter((1..9).map(|n| [n])),
        Err("full"),
        [&[1, 2]]
    );
}

#[test]
fn the_write_fifo_of_the_bus_inside_is_drained() {
    let (slices, limit) = (Vec::new(), 0);
    let mut bus = Chunked::new(Dma { slices, limit }, [0; 4]);
    assert_eq!(bus.finish_writes(Level::Low), Ok(Some(0x1234)));
}
