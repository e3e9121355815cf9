//! Monospaced fonts of equal cells: the built-in ones and C tables.

pub(crate) mod data;
mod draw;
pub(crate) mod rows;
