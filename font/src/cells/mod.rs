//! Monospaced fonts of equal cells: the built-in ones and C tables.

pub(crate) mod data;
pub(crate) mod draw;
