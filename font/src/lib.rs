//! Bitmap text on any embedded-graphics target
