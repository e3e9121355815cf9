//! The `glcd` host tool.

fn main() {}
