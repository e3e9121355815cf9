//! What glcd-font's text costs on real drivers.

use embedded_graphics::prelude::*;
use glcd_tests::controllers::{Ks0108, Ls020, Ssd1332, Ssd1963};
use glcd_tests::{Art, Op, Rig};

/// The lines of [`Art::OpaqueText`], in pixels.
const LINES: [u64; 2] = [5 * 6 * 8, 4 * 6 * 8];

#[test]
fn page_aligned_opaque_text_reads_nothing_from_a_ks0108() {
    for rig in Rig::new(Ks0108::USUAL).rotations().into_iter().step_by(2) {
        let mut bench = rig.start();
        // Across both chips.
        let stats = bench.cost(&Op::Art(Art::OpaqueText, Point::new(51, 16)));
        assert_eq!(stats.data_reads, 0);
        assert!(
            bench
                .cost(&Op::Art(Art::OpaqueText, Point::new(51, 17)))
                .data_reads
                > 0
        );
    }
}

#[test]
fn opaque_text_opens_one_window_a_line() {
    // The bytes of a window (on the SSD1332, with the command that ends its pixels) and of a pixel.
    for (rig, window, pixel) in [
        (Rig::new(Ssd1963::USUAL), 11, 3),
        (Rig::new(Ssd1332::USUAL), 7, 2),
        (Rig::new(Ls020::USUAL), 14, 2),
    ] {
        let stats = rig
            .start()
            .cost(&Op::Art(Art::OpaqueText, Point::new(3, 5)));
        let most: u64 = LINES.iter().map(|pixels| window + pixel * pixels).sum();
        assert!(
            stats.write_strobes + stats.spi_bytes <= most,
            "{stats:?} on {rig:?}"
        );
    }
}

#[test]
fn transparent_text_goes_out_as_runs() {
    let mut bench = Rig::new(Ssd1963::USUAL).start();
    bench.sim.start_log();
    bench.prove(&Op::Art(Art::TransparentText, Point::new(3, 5)));
    let windows = bench
        .sim
        .take_log()
        .iter()
        .filter(|word| !word.rs && word.value == 0x2C)
        .count();

    // The text is drawn at twice its size, so each run shows in two rows.
    let rows = bench.sim.glass().to_ascii();
    let runs = rows
        .iter()
        .flat_map(|row| row.split('K'))
        .filter(|run| !run.is_empty())
        .count()
        / 2;
    assert!(
        (1..=runs).contains(&windows),
        "{windows} windows for {runs} runs"
    );
}
