"""Compiles the firmware and the probe into target/bench."""

import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path

from .configs import Config
from emulator.error import CheckError

BENCH = Path(__file__).resolve().parents[1]
ROOT = BENCH.parent
FIRMWARE = BENCH / "firmware"
OUT = ROOT / "target" / "bench"
WARNINGS = ("-Wall", "-Wextra", "-Werror")


def call(*command: str | Path, cwd: Path = ROOT) -> str:
    """Returns what the command prints. Its diagnostics go straight to the user."""
    result = subprocess.run(command, cwd=cwd, stdout=subprocess.PIPE, text=True, check=False)
    if result.returncode:
        raise CheckError(f"this failed: {' '.join(map(str, command))}")
    return result.stdout


def elf(config: Config, driver: str, wiring: str) -> Path:
    return OUT / f"{config.name}-{driver}-{wiring}.elf"


def probe() -> Path:
    OUT.mkdir(parents=True, exist_ok=True)
    library = OUT / "probe.so"
    call("cc", "-O2", *WARNINGS, "-shared", "-fPIC", BENCH / "runner" / "probe.c", "-o", library)
    return library


def programs(config: Config, drivers: Sequence[str], wiring: str) -> None:
    """Builds `elf(config, driver, wiring)` for each of the drivers."""
    if "c" in drivers:
        flags = ("-O2", *WARNINGS, f"-mcpu={config.cpu}", "-mthumb", "-ffreestanding", "-nostdlib")
        sources = (f"-T{BENCH / 'link.x'}", BENCH / "c" / "loop.c")
        call("arm-none-eabi-gcc", *flags, *sources, "-o", elf(config, "c", wiring))
    binaries = [driver for driver in drivers if driver != "c"]
    if not binaries:
        return
    features = (*config.features, "port") if wiring == "port" else config.features
    call(
        *(ROOT / "tools" / "cross", config.target, "build", "--quiet"),
        *(f"--profile={config.profile}", f"--features={','.join(features)}"),
        *(f"--bin={binary}" for binary in binaries),
        f"--target-dir={OUT / 'cargo'}",
        cwd=FIRMWARE,
    )
    for binary in binaries:
        built = OUT / "cargo" / config.target / config.profile / binary
        shutil.copyfile(built, elf(config, binary, wiring))


def compiler(program: Path) -> str:
    """The compiler's name and version, as it left them in the program."""
    comments = call("arm-none-eabi-readelf", "--string-dump=.comment", program).splitlines()
    return next(
        line.partition("]")[2].strip() for line in comments if "rustc" in line or "GCC" in line
    )
