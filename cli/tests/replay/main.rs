//! `glcd replay`, run as a user runs it.

mod analyser;
mod archives;
mod bad_input;
mod csv;
mod files;
mod hdl;
mod log;
mod round_trip;
mod run;
mod sampling;
mod signals;
mod timing_only;
mod trace;
mod vendor;
mod verdicts;
