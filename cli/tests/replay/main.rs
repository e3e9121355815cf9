//! `glcd replay`, run as a user runs it.

mod bad_input;
mod files;
mod round_trip;
mod run;
mod signals;
mod trace;
mod verdicts;
