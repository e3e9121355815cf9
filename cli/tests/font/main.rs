//! Runs `glcd font` as a user does. Expected pictures are what `--preview` shows.

mod bare_tables;
mod bdf;
mod c_source;
mod formats;
mod header_tables;
mod options;
mod outlines;
mod printed;
mod run;
