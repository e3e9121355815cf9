//! Sets two `cfg`s that stable Rust lacks: `cortex_m`, for `Spin`, since older Arm cores have no
//! `dsb` instruction; and `optimize_for_size`, under which drivers inline less.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(cortex_m, optimize_for_size)");
    if matches!(std::env::var("OPT_LEVEL").as_deref(), Ok("s" | "z")) {
        println!("cargo::rustc-cfg=optimize_for_size");
    }
    let target = std::env::var("TARGET").unwrap_or_default();
    let families = [
        "thumbv6m",
        "thumbv7m",
        "thumbv7em",
        "thumbv8m",
        "thumbv8.1m",
    ];
    if families.iter().any(|family| target.starts_with(family)) {
        println!("cargo::rustc-cfg=cortex_m");
    }
}
