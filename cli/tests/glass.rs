//! The tool and the drivers together: converted pictures on the glass, and the drivers' own traces
//! replayed.

use std::fs::{self, File};
use std::io::BufWriter;
use std::process::Command;

use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
use glcd_sim::{Glass, Interface};
use glcd_tests::controllers::{self, Format, Ks0108, Ls020, Ssd1332, Ssd1963, Tft320240c256};
use glcd_tests::{
    Art, Call, Canvas, Data, Depth, Fail, Lines, Noise, Op, Rig, Wiring, rect, scenes,
};
use tempfile::TempDir;

/// Odd, and not a whole number of KS0108 pages.
const WIDTH: u32 = 23;
const HEIGHT: u32 = 13;

fn glcd(folder: &TempDir, args: &str) {
    let output = Command::new(env!("CARGO_BIN_EXE_glcd"))
        .current_dir(folder)
        .args(args.split(' '))
        .output()
        .unwrap();
    let said = [output.stdout, output.stderr].concat();
    assert!(
        output.status.success(),
        "{args}: {}",
        String::from_utf8_lossy(&said)
    );
}

/// Noise, which for a KS0108 is dark or light beyond doubt.
fn source(depth: Depth, x: u32, y: u32) -> [u8; 3] {
    let color = Noise::endless(1).at((y * WIDTH + x).into()).unwrap();
    let channels = [color.r(), color.g(), color.b()];
    match depth {
        Depth::Mono => {
            channels.map(|channel| channel / 4 + if color.g() % 2 == 0 { 0 } else { 192 })
        }
        _ => channels,
    }
}

/// The source's nearest colour at `depth`, in the top bits, where the reference looks for it.
fn expected(depth: Depth, x: u32, y: u32) -> Rgb888 {
    let [r, g, b] = source(depth, x, y);
    let nearest = |level: u8, bits: u32| {
        u8::try_from(((u32::from(level) * ((1 << bits) - 1) + 127) / 255) << (8 - bits)).unwrap()
    };
    match depth {
        // A dark pixel is a dot that is on.
        Depth::Mono => Rgb888::new(0, !g, 0),
        Depth::Bits8 => Rgb888::new(nearest(r, 3), nearest(g, 3), nearest(b, 2)),
        Depth::Bits16 => Rgb888::new(nearest(r, 5), nearest(g, 6), nearest(b, 5)),
        Depth::Bits24 => Rgb888::new(r, g, b),
    }
}

fn converted(depth: Depth) -> Vec<u8> {
    let folder = TempDir::new().unwrap();
    Glass::from_fn(WIDTH, HEIGHT, |x, y| source(depth, x, y))
        .save_png(folder.path().join("in.png"))
        .unwrap();
    let format = match depth {
        Depth::Mono => "ks0108",
        Depth::Bits8 => "rgb332",
        Depth::Bits16 => "rgb565",
        Depth::Bits24 => "rgb888",
    };
    glcd(
        &folder,
        &format!("convert in.png --format {format} -o out.bin"),
    );
    fs::read(folder.path().join("out.bin")).unwrap()
}

/// Each driver, and the SSD1963 in each pixel format, with the converted picture for each colour.
fn rigs_with_pictures() -> Vec<(Rig, Vec<u8>)> {
    let formats = Format::ALL.into_iter().skip(1).map(|format| {
        Rig::new(Ssd1963 {
            format,
            ..Ssd1963::USUAL
        })
    });
    let rigs: Vec<_> = controllers::usual()
        .into_iter()
        .chain(formats)
        .flat_map(|rig| rig.depths())
        .collect();
    let for_depth = |depth| {
        let bytes = converted(depth);
        rigs.iter()
            .filter(move |rig| rig.depth == depth)
            .map(move |rig| (rig.clone(), bytes.clone()))
    };
    [Depth::Mono, Depth::Bits8, Depth::Bits16, Depth::Bits24]
        .into_iter()
        .flat_map(for_depth)
        .collect()
}

#[test]
fn a_converted_picture_shows_on_every_glass_and_is_clipped_at_every_edge() {
    for (rig, bytes) in rigs_with_pictures() {
        let data = Data::Raw(bytes);
        for rig in rig.rotations() {
            let mut bench = rig.start();
            for area in scenes::around_the_edges(bench.area().size, Size::new(WIDTH, HEIGHT))
                .into_iter()
                .chain([rect(8, 8, WIDTH, HEIGHT)])
            {
                bench.call(Call::Blit(area, &data)).unwrap();
                let places = (0..HEIGHT).flat_map(|y| (0..WIDTH).map(move |x| (x, y)));
                bench.expect(&Op::Pixels(
                    places
                        .map(|(x, y)| {
                            Pixel(area.top_left + Size::new(x, y), expected(rig.depth, x, y))
                        })
                        .collect(),
                ));
                bench.check(&area);
            }
        }
    }
}

#[test]
fn the_wrong_length_is_an_error_before_anything_is_sent() {
    for (rig, bytes) in rigs_with_pictures() {
        let mut bench = rig.start();
        let (operations, expected) = (bench.sim.operations(), u32::try_from(bytes.len()).unwrap());
        for (actual, x) in [
            (0, 0),
            (expected - 1, 0),
            (expected + 1, -5),
            (expected - 1, -500),
        ] {
            let data = Data::Raw(
                bytes
                    .iter()
                    .copied()
                    .cycle()
                    .take(actual as usize)
                    .collect(),
            );
            let error = glcd_bus::Error::WrongLength { expected, actual };
            assert_eq!(
                bench.call(Call::Blit(rect(x, 0, WIDTH, HEIGHT), &data)),
                Err(Fail::Driver(error)),
                "{rig:?}"
            );
        }
        bench.check(&"blits of the wrong length");
        assert_eq!(bench.sim.operations(), operations);
    }
}

/// Records start-up and a scene, and replays the trace with these options.
fn replays(rig: &Rig, panel: &str) {
    let (folder, sim) = (TempDir::new().unwrap(), rig.power_up());
    sim.record_vcd(BufWriter::new(
        File::create(folder.path().join("in.vcd")).unwrap(),
    ));
    let mut bench = rig.start_on(&sim, &mut |_| false).unwrap();
    for op in [
        Op::Fill(rect(2, 3, 40, 30), scenes::ORANGE),
        Op::Art(Art::OpaqueText, Point::new(30, 21)),
    ] {
        bench.prove(&op);
    }
    sim.finish_vcd().unwrap();

    glcd(
        &folder,
        &format!("replay in.vcd -o out.png --panel {panel}"),
    );
    let replayed = image::open(folder.path().join("out.png"))
        .unwrap()
        .into_rgb8();
    assert!(
        replayed.as_raw() == sim.glass().as_bytes(),
        "the replay of {rig:?} shows another picture"
    );
}

#[test]
fn traces_of_the_ssd1963_driver_replay_clean() {
    let checked = Rig::new(Ssd1963 {
        checked: true,
        ..Ssd1963::USUAL
    });
    let wide = Rig::new(Ssd1963 {
        format: Format::Lines16,
        ..Ssd1963::USUAL
    });
    for rig in [
        checked,
        wide.on(Wiring::Parallel(Interface::M6800, Lines::Pins)),
    ] {
        replays(&rig, "ssd1963-61x49");
    }
}

#[test]
fn traces_of_the_ssd1332_driver_replay_clean_on_every_bus() {
    Rig::new(Ssd1332::USUAL)
        .wirings()
        .iter()
        .for_each(|rig| replays(rig, "ssd1332"));
}

#[test]
fn traces_of_the_ks0108_driver_replay_clean() {
    replays(
        &Rig::new(Ks0108 {
            busy_us: 12,
            ..Ks0108::USUAL
        }),
        "ks0108-128x64",
    );
    replays(
        &Rig::new(Ks0108 {
            layout: 6,
            broadcast: true,
            busy_us: 12,
            ..Ks0108::BUFFERED
        }),
        "ks0108-192x64",
    );
}

#[test]
fn a_trace_of_the_tft320240c256_driver_replays_clean() {
    replays(&Rig::new(Tft320240c256::USUAL), "tft320240c256");
}

#[test]
fn a_trace_of_the_ls020_driver_replays_clean() {
    replays(&Rig::new(Ls020::USUAL), "ls020");
}
