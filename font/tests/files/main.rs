//! Font files, against a writer and a renderer that follow `docs/font-format.md`.

mod blending;
mod damage;
mod drawing;
mod model;
mod numbers;
mod screen;
