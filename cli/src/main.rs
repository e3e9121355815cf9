//! The host tool of the glcd display drivers.

mod convert;
mod error;
mod font;
mod output;
mod replay;
mod text;

use std::process::ExitCode;

use clap::Parser;

/// The host tool of the glcd display drivers.
#[derive(Parser)]
#[command(name = "glcd", version)]
enum Command {
    Convert(convert::Args),
    Font(font::Args),
    Replay(replay::Args),
}

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Convert(args) => convert::run(&args),
        Command::Font(args) => font::run(&args),
        Command::Replay(args) => replay::run(&args),
    };
    outcome.unwrap_or_else(|error| error.report())
}
