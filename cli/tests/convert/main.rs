//! Runs `glcd convert` as a user does.

mod animation;
mod bad_input;
mod files;
mod formats;
mod options;
mod other_formats;
mod outputs;
mod run;
mod same_picture;
mod words;
