#![doc = include_str!("../README.md")]

mod art;
mod bench;
mod call;
pub mod controllers;
mod fail;
mod frame;
mod ink;
#[cfg(doctest)]
mod manual;
mod noise;
mod op;
mod paint;
mod play;
pub mod random;
mod reference;
mod rig;
pub mod scenes;
#[cfg(doctest)]
mod unstarted;
mod wires;

pub use art::Art;
pub use bench::Bench;
pub use call::{Call, Canvas, Data, Pen, Piece, Style};
pub use fail::{Fail, Outcome};
pub use frame::Frame;
pub use ink::Depth;
pub use noise::Noise;
pub use op::{Form, Op, Setting, rect};
pub use rig::{Controller, Panel, Rig};
pub use wires::{Lines, Wiring};
