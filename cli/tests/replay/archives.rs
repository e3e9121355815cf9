//! sigrok sessions, gzip, and the files that are only named.

use crate::analyser::{capture, gzip, zip};
use crate::run::{assert_draws, assert_refused};
use crate::trace::drawing;

const PANEL: &str = "ks0108-128x64";

#[test]
fn a_session_in_chunks_that_split_samples() {
    let mut members = capture(4_000_000, 700).session(1000);
    assert!(members.len() > 12);
    // The order in the archive does not matter, and chunk 10 does not come before chunk 2.
    members.sort();
    for file in [zip(&members), gzip(zip(&members))] {
        let stdout = assert_draws(file, "").stdout;
        assert!(
            stdout.starts_with("60 writes and 0 reads in 957.25µs, timed to within 250ns: clean\n"),
            "{stdout}"
        );
    }
}

#[test]
fn an_old_session_has_one_chunk_without_a_number() {
    let mut members = capture(12_500_000, 700).session(usize::MAX);
    members[1].1 = String::from_utf8_lossy(&members[1].1)
        .replace('=', " = ")
        .replace("12500 kHz", "12.5 MHz")
        .into();
    members[2].0 = "logic-1".into();
    assert!(
        assert_draws(zip(&members), "")
            .stdout
            .contains("within 80ns: clean")
    );
}

#[test]
fn damaged_sessions() {
    let whole = capture(4_000_000, 700).session(1000);
    let with_metadata = |from: &str, to: &str| {
        let mut members = whole.clone();
        members[1].1 = String::from_utf8_lossy(&members[1].1)
            .replace(from, to)
            .into();
        zip(&members)
    };
    let (mut gap, file) = (whole.clone(), zip(&whole));
    gap.remove(4);
    let mut many = file.clone();
    // The number of members, in the record that ends the archive.
    let at = many.len() - 12;
    many[at..at + 2].fill(0xFF);
    let mut flipped = file.clone();
    let chunk = file
        .windows(9)
        .position(|name| name == b"logic-1-2")
        .unwrap();
    flipped[chunk + 20] ^= 0x10;
    for (file, cause) in [
        (zip(&gap), "logic-1-3 is missing"),
        (file[..file.len() - 30].to_vec(), "cut short"),
        (many, "65,535 members"),
        (flipped, "the archive is damaged"),
        (zip(&whole[..3]), "in the middle of a sample"),
        (with_metadata("unitsize=3", "unitsize=0"), "unitsize"),
        (with_metadata("samplerate", "other"), "no sample rate"),
        (with_metadata("capturefile", "other"), "no logic channels"),
    ] {
        assert_refused(file, PANEL, cause);
    }
}

#[test]
fn gzip_around_any_text() {
    let (vcd, csv) = (drawing(), capture(24_000_000, 700).saleae());
    assert_draws(gzip(&vcd), "");
    assert_draws([gzip(&vcd[..200]), gzip(&vcd[200..])].concat(), "");
    let file = gzip(&csv);
    assert_draws(&file, "");
    assert_refused(&file[..file.len() - 20], PANEL, "--truncated");
    assert_draws(&file[..file.len() - 20], "--truncated");
    let mut damaged = file.clone();
    damaged[file.len() - 5] ^= 1;
    assert_refused(damaged, PANEL, "checksum");
}

#[test]
fn other_files_are_named_with_the_way_to_export_them() {
    let archive = |name: &str| zip(&[(name.into(), Vec::new())]);
    for (file, advice) in [
        (
            archive("meta.json"),
            "Saleae Logic 2 (.sal): in Logic 2, choose File, Export",
        ),
        (archive("header"), "DSView (.dsl): choose File, Export"),
        (archive("capture.vcd"), "ZIP archive: unpack it"),
        (b"<SALEAE>\0\0\0\0".to_vec(), "binary export of Saleae"),
        (b"\0\0\0\0\0\0\0\x01\x49\0".to_vec(), "fst2vcd"),
        (b"GHDLwave\n".to_vec(), "--vcd=FILE"),
        (b"libsigrok 0.5.2\nD0:00 0f".to_vec(), "sigrok-cli -O vcd"),
        (
            b"name,type,start_time\nSPI,enable,0.5\n".to_vec(),
            "a column of 0 and 1 for each channel",
        ),
    ] {
        assert_refused(file, PANEL, advice);
    }
}
