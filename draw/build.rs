//! Sets `cfg(optimize_for_size)`, which stable Rust lacks. `fill_contiguous` then has one pixel loop
//! for each kind of iterator, not two.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(optimize_for_size)");
    if matches!(std::env::var("OPT_LEVEL").as_deref(), Ok("s" | "z")) {
        println!("cargo::rustc-cfg=optimize_for_size");
    }
}
