"""Compiles the firmware into target/bench."""

import functools
import os
import shutil
import subprocess
import tomllib
from dataclasses import dataclass
from pathlib import Path

from emulator.core import WARNINGS
from emulator.error import CheckError

from .cache import cached, digest

BENCH = Path(__file__).resolve().parents[1]
ROOT = BENCH.parent
FIRMWARE = BENCH / "firmware"
PEERS = "bench-peers"
OUT = ROOT / "target" / "bench"


@dataclass(frozen=True)
class Binary:
    """A program of a package in firmware/, or with the package "c" a file of c/."""

    package: str
    name: str
    features: tuple[str, ...] = ()


@dataclass(frozen=True)
class Build:
    name: str
    title: str
    cpu: str
    target: str
    profile: str


M3 = Build("m3", "Cortex-M3, opt-level 3", "cortex-m3", "thumbv7m-none-eabi", "release")
M0 = Build("m0", "Cortex-M0, opt-level 3", "cortex-m0", "thumbv6m-none-eabi", "release")
SMALL = Build("small", 'Cortex-M3, opt-level "s"', "cortex-m3", "thumbv7m-none-eabi", "small")
BUILDS = {build.name: build for build in (M3, M0, SMALL)}


def call(*command: str | Path, cwd: Path = ROOT) -> str:
    """Returns what the command prints. Its diagnostics go straight to the user."""
    result = subprocess.run(command, cwd=cwd, stdout=subprocess.PIPE, text=True, check=False)
    if result.returncode:
        raise CheckError(f"this failed: {' '.join(map(str, command))}")
    return result.stdout


@functools.cache
def link(binary: Binary, build: Build) -> Path:
    """Brings the program up to date, and returns its file."""
    features = (feature.rpartition("/")[2] for feature in binary.features)
    elf = OUT / f"{'+'.join((binary.name, *features))}.{build.name}.elf"
    OUT.mkdir(parents=True, exist_ok=True)
    if binary.package == "c":
        flags = ("-O2", *WARNINGS, f"-mcpu={build.cpu}", "-mthumb", "-ffreestanding", "-nostdlib")
        sources = (f"-T{BENCH / 'link.x'}", BENCH / "c" / f"{binary.name}.c")
        call("arm-none-eabi-gcc", *flags, *sources, "-o", elf)
    elif binary.package == PEERS:
        key = (binary, build, _peer_inputs())
        elf.write_bytes(cached(key, lambda: _cargo(binary, build).read_bytes()))
    else:
        shutil.copyfile(_cargo(binary, build), elf)
    return elf


def _cargo(binary: Binary, build: Build) -> Path:
    call(
        *(ROOT / "tools" / "cross", build.target, "build", "--quiet"),
        *(f"--package={binary.package}", f"--bin={binary.name}", f"--profile={build.profile}"),
        *("--no-default-features", f"--features={','.join(binary.features)}"),
        f"--target-dir={OUT / 'cargo'}",
        cwd=FIRMWARE,
    )
    return OUT / "cargo" / build.target / build.profile / binary.name


@functools.cache
def _peer_inputs() -> tuple[object, ...]:
    """The sources, the locked dependencies and the compiler of the programs without glcd."""
    sources = [BENCH / "link.x", FIRMWARE / "build.rs", FIRMWARE / "Cargo.toml"]
    sources += (p for name in ("peers", "shared") for p in (FIRMWARE / name).rglob("*.*"))
    packages = tomllib.loads((FIRMWARE / "Cargo.lock").read_text())["package"]
    needed = [PEERS]
    for name in needed:
        lists = (package.get("dependencies", ()) for package in packages if package["name"] == name)
        needed += sorted({entry.split()[0] for entries in lists for entry in entries} - {*needed})
    versions = [(p["name"], p["version"]) for p in packages if p["name"] in needed]
    compilers = [call(rustc, "-V") for rustc in ("rustc", "/usr/bin/rustc") if shutil.which(rustc)]
    settings = [os.environ.get(name) for name in ("GLCD_RUST", "RUSTFLAGS")]
    return digest(sources), versions, compilers, settings


def compiler(program: Path) -> str:
    """The compiler's name and version, as it left them in the program."""
    comments = call("arm-none-eabi-readelf", "--string-dump=.comment", program).splitlines()
    return next(
        line.partition("]")[2].strip() for line in comments if "rustc" in line or "GCC" in line
    )


def symbol_size(program: Path, name: str) -> int:
    """The bytes that one static takes."""
    symbols = map(str.split, call("arm-none-eabi-nm", "--print-size", program).splitlines())
    return next(int(symbol[1], 16) for symbol in symbols if symbol[-1] == name)
