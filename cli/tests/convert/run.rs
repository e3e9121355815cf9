//! A scratch folder to run the tool in.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use tempfile::TempDir;

pub struct Folder(TempDir);

impl Folder {
    /// A folder that holds `file` under the name `in`.
    pub fn with(file: &[u8]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write("in", file);
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: &[u8]) {
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> = entries
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }

    pub fn command(&self, args: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_glcd"));
        command
            .current_dir(self.0.path())
            .arg("convert")
            .args(args.split(' '));
        command
    }

    #[track_caller]
    pub fn succeed(&self, args: &str) -> Output {
        let output = self.command(args).output().unwrap();
        assert!(output.status.success(), "{args}: {}", text(&output.stderr));
        output
    }

    /// Expects status 2 and a folder with the same files, and returns the message.
    #[track_caller]
    pub fn fail(&self, args: &str) -> String {
        let before = self.names();
        let output = self.command(args).output().unwrap();
        assert_eq!(
            output.status.code(),
            Some(2),
            "{args}: {}",
            text(&output.stderr)
        );
        assert_eq!(text(&output.stdout), "");
        assert_eq!(self.names(), before);
        text(&output.stderr).to_owned()
    }
}

pub fn text(bytes: &[u8]) -> &str {
    std::str::from_utf8(bytes).unwrap()
}

/// The bytes for `file`. `options` starts with the format.
#[track_caller]
pub fn convert(file: &[u8], options: &str) -> Vec<u8> {
    let folder = Folder::with(file);
    folder.succeed(&format!("in -o out.bin --format {options}"));
    folder.read("out.bin")
}

/// The cause in the one-line error for `file`, which has to leave an existing output alone.
#[track_caller]
pub fn refusal(file: &[u8], options: &str) -> String {
    let folder = Folder::with(file);
    folder.write("out.bin", b"old");
    let message = folder.fail(&format!(
        "in -o out.bin --preview out.png --format {options}"
    ));
    assert_eq!(folder.read("out.bin"), b"old");
    assert_eq!(message.lines().count(), 1, "{message}");
    message
        .strip_prefix("error: in: ")
        .unwrap()
        .trim_end()
        .to_owned()
}

/// What converting `file` prints on standard error.
#[track_caller]
pub fn notes(file: &[u8], options: &str) -> String {
    let output = Folder::with(file).succeed(&format!("in -o out.bin --format {options}"));
    text(&output.stderr).to_owned()
}
