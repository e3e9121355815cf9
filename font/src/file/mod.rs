//! Font files, as `docs/font-format.md` defines them.

mod blit;
mod check;
pub(crate) mod data;
pub(crate) mod error;
mod layout;
pub(crate) mod reader;
mod shaded;
mod spacing;
mod strip;
