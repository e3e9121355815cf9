//! Sets `cfg(cortex_m)` for `Spin`. Stable Rust has no `cfg` that tells a Cortex-M from the older
//! Arm cores, which lack the `dsb` instruction.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(cortex_m)");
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
