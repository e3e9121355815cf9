//! The drawing layer, against a display that records its calls and a plain per-pixel reference.

#[cfg(feature = "async")]
mod asynch;
mod bands;
mod blit;
mod clipping;
mod colors;
mod dirty;
mod frame;
mod geometry;
mod panel;
mod pictures;
mod reference;
mod runs;
mod skipping;
mod test_card;
mod window;
mod words;
