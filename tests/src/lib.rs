#![doc = include_str!("../README.md")]

mod art;
mod bench;
mod call;
mod canvases;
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
mod rect;
mod reference;
mod rig;
pub mod scenes;
#[cfg(doctest)]
mod unstarted;
mod wires;

pub use art::Art;
pub use bench::Bench;
pub use call::{Call, Canvas, Data, Driver, Pen, Piece, Style, Task};
pub use fail::{Fail, Outcome};
pub use frame::Frame;
pub use ink::Depth;
pub use noise::Noise;
pub use op::{Form, Op, Setting};
pub use rect::rect;
pub use rig::{Controller, Panel, Rig, Start};
pub use wires::{Lines, Wiring};
