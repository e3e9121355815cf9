//! What goes to standard error: one line, with the file and the cause.

use std::fmt;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

/// The status that clap gives a bad command line, too.
const BAD_INPUT: u8 = 2;

/// Why a command stopped.
#[derive(Debug)]
pub struct Error(String);

impl Error {
    /// Blames `file` for `cause`.
    pub fn new(file: &Path, cause: impl fmt::Display) -> Self {
        Self(line(file, cause))
    }

    /// Prints the error and returns the exit status.
    pub fn report(&self) -> ExitCode {
        say("error", &self.0);
        ExitCode::from(BAD_INPUT)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

/// Tells the user something about `file` that does not stop the command.
pub fn note(file: &Path, remark: impl fmt::Display) {
    say("note", &line(file, remark));
}

/// File names may hold line breaks, and some decoders end their messages with one.
fn line(file: &Path, text: impl fmt::Display) -> String {
    let mut line = String::new();
    for c in format!("{}: {text}", file.display()).trim_end().chars() {
        if c.is_control() {
            line.extend(c.escape_default());
        } else {
            line.push(c);
        }
    }
    line
}

fn say(kind: &str, line: &str) {
    // Without standard error there is nowhere left to complain, and `eprintln!` would panic.
    let _ = writeln!(io::stderr(), "{kind}: {line}");
}
