//! Font files, as `docs/font-format.md` defines them.

mod check;
pub(crate) mod data;
pub(crate) mod error;
mod layout;
pub(crate) mod reader;
mod rectangles;
mod render;
mod spacing;
mod strip;
