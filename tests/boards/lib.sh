# shellcheck shell=bash
# What the boards' check scripts share. Source it.

# shellcheck source=tools/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../tools/lib.sh"

cd "$GLCD_ROOT" || exit
BUILD=$(realpath -m "${CARGO_TARGET_DIR:-target}")

# link_and_lint FOLDER TARGET: builds examples/firmware/FOLDER into $BUILD/firmware/TARGET/release.
# Cargo runs in that folder, so that its .cargo/config.toml applies.
link_and_lint() (
    cd "examples/firmware/$1" || exit
    note "linking and linting examples/firmware/$1"
    export CARGO_TARGET_DIR=$BUILD/firmware
    cargo fmt --check
    "$GLCD_ROOT/tools/cross" "$2" build --quiet --locked --release
    # With --release, clippy shares the build scripts and macros that the build compiled.
    "$GLCD_ROOT/tools/cross" "$2" clippy --quiet --locked --release --no-deps -- --deny warnings
)

# build_board NAME: builds that program of glcd-boards as $BUILD/release/NAME.
build_board() {
    note "building the emulated $1"
    cargo build --quiet --locked --release --package glcd-boards --bin "$1"
}
