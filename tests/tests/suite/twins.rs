//! Blocking and async give the same wire traffic.

use std::time::Duration;

use glcd_sim::{Interface, Sim};
use glcd_tests::controllers::{Ls020, Ssd1332, Ssd1963};
use glcd_tests::scenes::{self, NAVY};
use glcd_tests::{Canvas, Op, Rig, Wiring, rect};

/// Each word with its select level and, on SPI, its time. The async parallel bus is the suite's own,
/// and pulses chip select more often.
fn traffic(sim: &Sim, wiring: Wiring) -> Vec<(bool, u32, Option<Duration>)> {
    let timed = wiring.interface() == Interface::Spi;
    sim.take_log()
        .iter()
        .map(|word| (word.rs, word.value, timed.then_some(word.time)))
        .collect()
}

fn send_the_same(rig: &Rig) {
    let mut benches = [rig.clone(), rig.asynch()].map(|rig| {
        let sim = rig.power_up();
        sim.start_log();
        rig.start_on(&sim, &mut |_| false).unwrap()
    });
    let (screen, area) = (benches[0].area().size, rect(2, 3, 31, 17));
    let buffered = Op::Buffered(area, vec![vec![Op::Clear(NAVY)], scenes::short()]);
    let settings = scenes::settings()
        .into_iter()
        .flat_map(|setting| [Op::Set(setting), scenes::short().remove(0)]);
    let ops = scenes::drawings(screen)
        .concat()
        .into_iter()
        .chain([buffered])
        .chain(settings);

    let mut last = None;
    for op in ops.chain([Op::Clear(NAVY)]).map(Some).chain([None]) {
        let [blocking, asynch] = benches
            .each_ref()
            .map(|bench| traffic(&bench.sim, rig.wiring));
        assert!(
            blocking == asynch,
            "the traffic differs in {last:?} on {rig:?}"
        );
        op.iter()
            .for_each(|op| benches.iter_mut().for_each(|bench| bench.run(op)));
        last = op;
    }

    // The async render has two bands in its memory.
    let [blocking, asynch] = [0, 1].map(|index| {
        let bench = &mut benches[index];
        bench.prove(&Op::Banded {
            memory: 300 << index,
            area,
            background: NAVY,
            scene: scenes::short(),
        });
        traffic(&bench.sim, rig.wiring)
    });
    assert!(
        !blocking.is_empty() && blocking == asynch,
        "the bands differ on {rig:?}"
    );
}

fn in_every_mode(modes: Vec<Rig>) {
    for (index, mode) in modes.iter().enumerate() {
        send_the_same(&mode.rotations()[index % 4]);
    }
}

#[test]
fn ssd1963_sends_the_same() {
    in_every_mode(Ssd1963::modes());
    send_the_same(&Rig::new(Ssd1963::USUAL).without_reset_pin());
}

#[test]
fn ssd1332_and_ssd1331_send_the_same() {
    in_every_mode(Ssd1332::modes());
    send_the_same(
        &Rig::new(Ssd1332::USUAL)
            .on(Wiring::Spi(1))
            .without_reset_pin(),
    );
}

#[test]
fn ls020_sends_the_same() {
    in_every_mode(Ls020::modes());
}
