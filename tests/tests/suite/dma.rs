//! Lending the bus to the user's own DMA.

use std::time::Duration;

use embedded_hal::spi::{MODE_0, MODE_3, SpiDevice};
use glcd_bus::Error;
use glcd_sim::{Interface, Sim};
use glcd_tests::controllers::{Ls020, Ssd1332, Ssd1963};
use glcd_tests::{Call, Canvas, Data, Fail, Form, Op, Rig, Setting, Wiring, rect, scenes};

/// Stands in for the user's DMA: sends bytes straight to the module. On SPI it does not set RS, so
/// `lend` must have.
type Dma = fn(&Sim, &[u8]);

fn rigs() -> [(Rig, Dma); 3] {
    [
        (Rig::new(Ls020::USUAL), |sim, bytes| {
            sim.spi(13_000_000, MODE_0).write(bytes).unwrap()
        }),
        (Rig::new(Ssd1332::USUAL), |sim, bytes| {
            sim.spi(4_000_000, MODE_3).write(bytes).unwrap()
        }),
        (
            Rig::new(Ssd1963::USUAL).on(Wiring::Mapped(Interface::I8080)),
            |sim, bytes| {
                let mut bus = sim.memory_bus(Duration::from_nanos(100));
                bytes
                    .iter()
                    .for_each(|&byte| bus.write_cycle(true, byte.into()).unwrap());
            },
        ),
    ]
}

#[test]
fn frames_go_by_dma_and_the_driver_keeps_off_the_bus_meanwhile() {
    const LENT: Result<(), Fail> = Err(Fail::Driver(Error::BusLent));
    for (rig, dma) in rigs()
        .into_iter()
        .flat_map(|(rig, dma)| rig.rotations().map(|rig| (rig, dma)))
    {
        let (mut bench, area) = (rig.start(), rect(7, 5, 30, 41));
        for seed in 0..2 {
            let Data::Raw(bytes) = Data::noise(area.size, seed, rig.depth, Form::Raw) else {
                unreachable!()
            };
            // This leaves an SSD1332 busy.
            bench.run(&Op::Fill(rect(0, 0, 48, 48), scenes::NAVY));
            bench.call(Call::Lend(area)).unwrap();
            dma(&bench.sim, &bytes[..101]);

            let operations = bench.sim.operations();
            assert_eq!(bench.call(Call::Reclaim(Err(nb::Error::WouldBlock))), LENT);
            assert_eq!(bench.call(Call::Lend(area)), LENT);
            for op in scenes::short()
                .into_iter()
                .chain([Setting::Invert(true), Setting::Reset].map(Op::Set))
            {
                assert_eq!(bench.try_run(&op), LENT, "{op:?} on {rig:?}");
            }
            assert_eq!(bench.sim.operations(), operations);

            dma(&bench.sim, &bytes[101..]);
            bench.call(Call::Reclaim(Ok(()))).unwrap();
            bench.expect(&Op::Blit(area, seed, Form::Raw));
            bench.check(&"the frame");
            bench.prove(&scenes::short()[0]);
        }
    }
}

#[test]
fn a_failed_dma_asks_for_a_reset() {
    for (rig, dma) in rigs() {
        let (mut bench, fill) = (rig.start(), &scenes::short()[0]);
        bench.call(Call::Lend(rect(1, 1, 4, 4))).unwrap();
        dma(&bench.sim, &[0xFF; 5]);
        assert_eq!(
            bench.call(Call::Reclaim(Err(nb::Error::Other(())))),
            Err(Fail::Hal)
        );
        assert_eq!(bench.try_run(fill), Err(Fail::NEEDS_RESET));
        bench.run(&Op::Set(Setting::Reset));
        bench.prove(fill);
    }
}

#[test]
fn a_window_that_dma_would_have_to_clip_is_refused() {
    for (rig, _) in rigs() {
        let mut bench = rig.start();
        let operations = bench.sim.operations();
        for area in [
            rect(-1, 0, 4, 4),
            rect(0, 1, 4, bench.area().size.height),
            rect(3, 3, 0, 4),
        ] {
            assert!(matches!(
                bench.call(Call::Lend(area)),
                Err(Fail::Driver(Error::Invalid(_)))
            ));
        }
        assert_eq!(bench.sim.operations(), operations);
        bench.prove(&scenes::short()[0]);
    }
}
