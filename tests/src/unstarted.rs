//! No display exists before `init`, so nothing drawn or set can be lost to a later start-up.
//!
//! Each builder gives a display that can be drawn on:
//!
//! ```
//! # use {embedded_graphics::prelude::*, glcd_bus::ReadBus, glcd_sim::{Delay, Pin}};
//! fn draw(_: impl DrawTarget) {}
//!
//! fn ssd1963<B: ReadBus<Word = u8>>(builder: ssd1963::Builder<B>, delay: &mut Delay) {
//!     builder.init(delay).map(draw).ok();
//! }
//!
//! fn ssd1332<B: ReadBus<Word = u8>>(builder: ssd1332::Builder<B, Delay>, delay: &mut Delay) {
//!     builder.init(delay).map(draw).ok();
//! }
//!
//! fn ks0108<B: ReadBus<Word = u8>>(builder: ks0108::Builder<B, [Pin; 2], ks0108::Polled>, delay: &mut Delay) {
//!     builder.init(delay).map(draw).ok();
//! }
//!
//! fn tft320240c256<B: ReadBus<Word = u8>>(builder: tft320240c256::Builder<B>, delay: &mut Delay) {
//!     builder.init(delay).map(draw).ok();
//! }
//!
//! fn ls020<B: ReadBus<Word = u8>>(builder: ls020::Builder<B>, delay: &mut Delay) {
//!     builder.init(delay).map(draw).ok();
//! }
//! ```
//!
//! But none can be drawn on itself:
//!
//! ```compile_fail,E0277
//! # use {embedded_graphics::prelude::*, glcd_bus::ReadBus, glcd_sim::{Delay, Pin}};
//! # fn draw(_: impl DrawTarget) {}
//! fn ssd1963<B: ReadBus<Word = u8>>(builder: ssd1963::Builder<B>) {
//!     draw(builder);
//! }
//! ```
//!
//! ```compile_fail,E0277
//! # use {embedded_graphics::prelude::*, glcd_bus::ReadBus, glcd_sim::{Delay, Pin}};
//! # fn draw(_: impl DrawTarget) {}
//! fn ssd1332<B: ReadBus<Word = u8>>(builder: ssd1332::Builder<B, Delay>) {
//!     draw(builder);
//! }
//! ```
//!
//! ```compile_fail,E0277
//! # use {embedded_graphics::prelude::*, glcd_bus::ReadBus, glcd_sim::{Delay, Pin}};
//! # fn draw(_: impl DrawTarget) {}
//! fn ks0108<B: ReadBus<Word = u8>>(builder: ks0108::Builder<B, [Pin; 2], ks0108::Polled>) {
//!     draw(builder);
//! }
//! ```
//!
//! ```compile_fail,E0277
//! # use {embedded_graphics::prelude::*, glcd_bus::ReadBus, glcd_sim::{Delay, Pin}};
//! # fn draw(_: impl DrawTarget) {}
//! fn tft320240c256<B: ReadBus<Word = u8>>(builder: tft320240c256::Builder<B>) {
//!     draw(builder);
//! }
//! ```
//!
//! ```compile_fail,E0277
//! # use {embedded_graphics::prelude::*, glcd_bus::ReadBus, glcd_sim::{Delay, Pin}};
//! # fn draw(_: impl DrawTarget) {}
//! fn ls020<B: ReadBus<Word = u8>>(builder: ls020::Builder<B>) {
//!     draw(builder);
//! }
//! ```
