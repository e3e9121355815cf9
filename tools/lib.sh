# shellcheck shell=bash
# What the project's scripts share. Source it; every function may be called
# again, or by two scripts at once.

GLCD_ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
GLCD_CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/glcd
# shellcheck disable=SC2034  # For the scripts that source this file.
FIRMWARE_CRATES=(glcd-bus glcd-draw glcd-font ssd1963 ssd1332 ks0108 tft320240c256 ls020)

note() {
    printf '%s: %s\n' "${0##*/}" "$*" >&2
}

die() {
    note "$@"
    exit 1
}

have() {
    command -v "$1" >/dev/null
}

# locked NAME COMMAND...: runs COMMAND in a subshell that holds the lock NAME.
locked() (
    mkdir -p "$GLCD_CACHE"
    exec 9>"$GLCD_CACHE/$1.lock"
    shift
    if have flock; then flock 9; fi
    "$@"
)

# cached NAME COMMAND...: runs `COMMAND... DIR` to fill DIR=$GLCD_CACHE/NAME,
# unless an earlier call got to the end. Call it as a plain statement: inside
# `if` or `||` the shell would ignore COMMAND's failing steps.
cached() {
    [[ -e $GLCD_CACHE/$1/.complete ]] || locked "$1" _fill_cache "$@"
}

_fill_cache() {
    set -e
    local dir=$GLCD_CACHE/$1
    shift
    [[ ! -e $dir/.complete ]] || return 0
    rm -rf "$dir"
    mkdir -p "$dir"
    "$@" "$dir" >&2
    touch "$dir/.complete"
}

# shared_build NAME: prints a cargo target directory that all checkouts share, for large outside
# dependencies. Cargo goes by file times, which mean nothing across checkouts, so the project's own
# crates are marked to be built again.
shared_build() {
    local dir=$GLCD_CACHE/$1 crate
    mkdir -p "$dir"
    for crate in glcd "${FIRMWARE_CRATES[@]}"; do
        find "$dir" -path "*/.fingerprint/$crate-*" -prune -exec rm -rf {} +
    done
    echo "$dir"
}

# apt_get ARGS...: apt-get as root, patient with another apt that is running.
apt_get() {
    local sudo=()
    if ((EUID != 0)); then
        have sudo || die "'apt-get $*' needs root, and there is no sudo"
        sudo=(sudo)
    fi
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get -qq -o Dpkg::Use-Pty=0 -o DPkg::Lock::Timeout=600 "$@" >&2
}

# need_packages PACKAGE...: installs those of the Debian packages that are missing.
need_packages() {
    have apt-get || die "there is no apt-get here; install the equivalent of: $*"
    [[ -z $(_missing_packages "$@") ]] || locked apt _install_packages "$@"
}

# need_command COMMAND PACKAGE: installs PACKAGE unless COMMAND is on the path.
need_command() {
    have "$1" || need_packages "$2"
}

_missing_packages() {
    local package
    for package; do
        [[ $(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
            echo "$package"
    done
}

_install_packages() {
    local missing
    mapfile -t missing < <(_missing_packages "$@")
    ((${#missing[@]})) || return 0
    note "installing ${missing[*]}"
    apt_get update || note "could not refresh the package lists; using the old ones"
    # --no-remove: Debian's Rust packages conflict with some that a user may rely on.
    apt_get install -y --no-install-recommends --no-remove "${missing[@]}" ||
        die "could not install ${missing[*]}"
}

# rustup_provides VERSION: succeeds if rustup has that toolchain or can install it.
rustup_provides() {
    have rustup && locked rustup _install_toolchain "$1"
}

_install_toolchain() {
    [[ $(rustup toolchain list) == *"$1-"* ]] ||
        rustup --quiet toolchain install "$1" --profile minimal --no-self-update >&2
}

# need_python: puts a virtual environment with tools/requirements.txt first on the path.
need_python() {
    need_command python3 python3
    local name
    name=python-$({ python3 -V; cat "$GLCD_ROOT/tools/requirements.txt"; } | cksum | cut -d' ' -f1)
    cached "$name" _make_venv
    export PATH=$GLCD_CACHE/$name/bin:$PATH
}

_make_venv() {
    python3 -c 'import ensurepip' 2>/dev/null || need_packages python3-venv
    note "installing the Python packages of tools/requirements.txt"
    python3 -m venv "$1"
    "$1/bin/pip" install --quiet --disable-pip-version-check -r "$GLCD_ROOT/tools/requirements.txt"
}
