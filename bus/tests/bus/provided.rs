//! What a user's own bus gets for free, and what a borrowed bus keeps.

use glcd_bus::Level::{High, Low};
use glcd_bus::driver::Sink;
use glcd_bus::{Bus, LendBus, ReadBus};

use crate::rig::{Fault, Rig, TIMING};

#[test]
fn slices_and_patterns_become_iterators() {
    let rig = Rig::default();
    let mut bus = rig.plain::<u8>();
    bus.write(Low, &[1, 2]).unwrap();
    bus.write_bytes(High, &[3]).unwrap();
    bus.write_repeated(High, [4, 5], 2).unwrap();
    assert_eq!(rig.trace(), "rs- [01, 02] rs+ [03] rs+ [04, 05, 04, 05]");
}

#[test]
fn bytes_become_wide_words_high_byte_first_and_whole() {
    let (rig, bytes) = (Rig::default(), [0x12, 0x34, 0x56, 0x78, 0x9A]);
    rig.plain::<u16>().write_bytes(High, &bytes).unwrap();
    rig.plain::<u32>().write_bytes(High, &bytes).unwrap();
    assert_eq!(rig.trace(), "rs+ [1234, 5678] rs+ [12345678]");
}

#[test]
fn a_command_byte_takes_one_strobe_on_any_width() {
    let rig = Rig::default();
    rig.plain::<u8>().send(Low, &[1, 2]).unwrap();
    rig.plain::<u16>().send(Low, &[3, 4]).unwrap();
    rig.plain::<u16>().send_inline(High, [5, 6]).unwrap();
    rig.plain::<u16>().send(High, &[]).unwrap();
    assert_eq!(rig.trace(), "rs- [01, 02] rs- [03, 04] rs+ [05, 06]");
}

#[test]
fn a_command_is_one_spi_transfer_whatever_the_buffer() {
    let rig = Rig::default();
    crate::spi::spi(&rig, 1).send(Low, &[1, 2]).unwrap();
    crate::spi::spi(&rig, 1).send_inline(High, [3, 4]).unwrap();
    assert_eq!(rig.trace(), "rs- [01, 02] rs+ [03, 04]");
}

#[test]
fn a_borrowed_bus_is_the_same_bus() {
    fn drive(mut bus: impl LendBus<Word = u8, Error = Fault>) -> Result<(), Fault> {
        bus.configure(&TIMING)?;
        bus.write(Low, &[1])?;
        bus.write_bytes(Low, &[2])?;
        bus.write_iter(High, [[3]].into_iter())?;
        bus.write_repeated(High, [4], 2)?;
        bus.prepare(Low)
    }
    let rig = Rig::default();
    drive(&mut rig.plain()).unwrap();
    assert_eq!(
        rig.trace(),
        "configure rs- [01] rs- [02] rs+ [03] rs+ [04, 04] rs-"
    );

    let mut word = [0];
    rig.answer([0x42]);
    ReadBus::read(&mut &mut rig.intel(), Low, &mut word).unwrap();
    assert_eq!(word, [0x42]);
}
