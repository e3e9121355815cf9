//! The memory-mapped bus.

use glcd_bus::Level::{High, Low};
use glcd_bus::{Address, BusType, LendBus, Level, MemoryMapped, ReadBus, Register};

use crate::parallel::sends_every_length;
use crate::rig::{Event, Rig, TIMING};

/// A location whose accesses a memory controller turns into cycles.
struct Decoded(Rig, Level);

impl Register for Decoded {
    type Word = u8;

    fn write(&mut self, word: u8) {
        self.0.select(self.1).unwrap();
        let strobe = |high| Event::Control("wr", high);
        for event in [Event::Data(word.into()), strobe(false), strobe(true)] {
            self.0.operate(event).unwrap();
        }
    }

    fn read(&mut self) -> u8 {
        self.0.select(self.1).unwrap();
        self.0.sample().unwrap().try_into().unwrap()
    }
}

fn mapped(rig: &Rig) -> MemoryMapped<Decoded> {
    MemoryMapped {
        rs_low: Decoded(rig.clone(), Low),
        rs_high: Decoded(rig.clone(), High),
    }
}

#[test]
fn each_word_is_one_store_at_the_address_of_its_level() {
    let rig = Rig::default();
    sends_every_length(&mut mapped(&rig), &rig);
}

#[test]
fn each_word_read_is_one_load_and_nothing_else_makes_a_cycle() {
    let (rig, mut words) = (Rig::default(), [0; 3]);
    let mut bus = mapped(&rig);
    bus.configure(&TIMING).unwrap();
    bus.prepare(High).unwrap();
    rig.answer([4, 5, 6]);
    bus.read(High, &mut words[..2]).unwrap();
    bus.read(Low, &mut words[2..]).unwrap();
    assert_eq!(words, [4, 5, 6]);
    assert_eq!(rig.trace(), "rs+ sample rs+ sample rs- sample");
}

#[test]
#[expect(unsafe_code, reason = "an address is made by an unsafe constructor")]
fn an_address_is_accessed_at_the_width_of_its_word() {
    fn is_send(_: &impl Send) {}
    let mut memory = [0x1111_u16, 0x2222, 0x3333];
    // SAFETY: the array outlives the address, and is not touched meanwhile.
    let mut address = unsafe { Address::new(&raw mut memory[1]) };
    is_send(&address);
    assert_eq!(address.read(), 0x2222);
    address.write(0xF800);
    assert_eq!(memory, [0x1111, 0xF800, 0x3333]);
}
