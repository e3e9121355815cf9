//! The Rust in the README and in the manual, run as doctests.

#[doc = include_str!("../../README.md")]
struct Readme;

#[doc = include_str!("../../docs/animation.md")]
struct Animation;

#[doc = include_str!("../../docs/buses.md")]
struct Buses;

#[doc = include_str!("../../docs/dma.md")]
struct Dma;

#[doc = include_str!("../../docs/fonts.md")]
struct Fonts;

#[doc = include_str!("../../docs/ks0108.md")]
struct Ks0108;

#[doc = include_str!("../../docs/ls020.md")]
struct Ls020;

#[doc = include_str!("../../docs/ssd1332.md")]
struct Ssd1332;

#[doc = include_str!("../../docs/ssd1963.md")]
struct Ssd1963;

#[doc = include_str!("../../docs/testing.md")]
struct Testing;

#[doc = include_str!("../../docs/tft320240c256.md")]
struct Tft320240c256;
