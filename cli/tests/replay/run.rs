//! Runs the tool on a trace in a scratch folder.

use std::fs;
use std::process::Command;

use glcd_sim::Glass;
use tempfile::TempDir;

use crate::trace::PICTURE;

pub struct Outcome {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
    /// `None` if the file that was there before has been left alone.
    pub glass: Option<Glass>,
}

pub fn replay(trace: impl AsRef<[u8]>, options: &str) -> Outcome {
    let folder = TempDir::new().unwrap();
    let picture = folder.path().join("out.png");
    fs::write(folder.path().join("in.vcd"), trace).unwrap();
    fs::write(&picture, "old").unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_glcd"))
        .current_dir(folder.path())
        .args(["replay", "in.vcd", "-o", "out.png", "--panel"])
        .args(options.split_whitespace())
        .output()
        .unwrap();
    let png = fs::read(picture).unwrap();
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    Outcome {
        status: output.status.code().unwrap(),
        stdout,
        stderr,
        glass: (png != b"old").then(|| decode(&png)),
    }
}

pub fn decode(png: &[u8]) -> Glass {
    let image = image::load_from_memory(png).unwrap().into_rgb8();
    Glass::from_fn(image.width(), image.height(), |x, y| {
        image.get_pixel(x, y).0
    })
}

/// Expects a clean replay of [`crate::trace::drawing`] or an equivalent, with these further options.
#[track_caller]
pub fn assert_draws(trace: impl AsRef<[u8]>, options: &str) -> Outcome {
    let outcome = replay(trace, &format!("ks0108-128x64 --after-start-up {options}"));
    assert_eq!(outcome.status, 0, "{}{}", outcome.stdout, outcome.stderr);
    assert_eq!(
        outcome.glass.as_ref().unwrap().crop(62, 8, 4, 3).to_ascii(),
        PICTURE
    );
    outcome
}

/// Expects status 2, an untouched picture and this in the message.
#[track_caller]
pub fn assert_refused(trace: impl AsRef<[u8]>, options: &str, cause: &str) {
    let Outcome {
        status,
        stdout,
        stderr,
        glass,
    } = replay(trace, options);
    assert_eq!((status, stdout.as_str(), glass), (2, "", None), "{stderr}");
    assert!(stderr.contains(cause), "{stderr}");
}
