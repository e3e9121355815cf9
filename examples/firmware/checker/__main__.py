"""python -m checker BUILT-PROGRAMS BOARD: see examples/firmware/check."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from runner import build, table
from runner.error import BenchError

from . import core, memory, panics

PROGRAMS = ("ssd1963", "ssd1332", "ks0108", "tft320240c256", "ls020", "ls020-animation")
# A fault for the board to put in, and what its report must then say.
CONTROLS = (("--cross-selects", "differs"), ("--overclock", "violation"))


def compile_library(source: Path, folder: Path) -> Path:
    library = folder / f"{source.stem}.so"
    build.call("cc", "-O2", *build.WARNINGS, "-shared", "-fPIC", source, "-o", library)
    return library


def check_panics(built: Path) -> list[str]:
    failures = []
    rows: list[list[table.Cell]] = []
    for profile, level in (("release", "3"), ("small", '"s"')):
        found = panics.find(built / profile / "every-path")
        failures += [f"a driver can panic at opt-level {level}: {place}" for place in found]
        canary = panics.find(built / profile / "canary")
        if not all(any(sign in place for place in canary) for sign in ("canary.rs", "unwind")):
            failures.append(f"the search missed the canary's panic at opt-level {level}")
        rows.append([level, len(found), len(canary)])
    header = ["opt-level", "Every path of the drivers", "The canary"]
    table.show("Panic sites and symbols in the linked program", header, rows)
    return failures


def check_programs(built: Path, board: Path, bridge: Path) -> list[str]:
    failures = []
    rows: list[list[table.Cell]] = []
    for name in PROGRAMS:
        run = core.run(built / "release" / name, [board, name], bridge)
        rows.append([name, run.report if run.passed else "FAILED", run.flash, run.ram])
        if not run.passed:
            failures.append(f"{name}: {run.report}")
    for fault, complaint in CONTROLS:
        run = core.run(built / "release" / "ks0108", [board, "ks0108", fault], bridge)
        noticed = not run.passed and complaint in run.report
        rows.append([f"ks0108 {fault}", "fails, as it must" if noticed else "UNNOTICED", "", ""])
        if not noticed:
            failures.append(f"ks0108 {fault} should fail with '{complaint}': {run.report}")
    header = ["Program", "Result", "Flash", "RAM"]
    table.show("The STM32VLDISCOVERY programs in the emulator", header, rows, labels=2)
    return failures


def main(built: Path, board: Path) -> list[str]:
    with TemporaryDirectory() as folder:
        probe = compile_library(build.BENCH / "runner" / "probe.c", Path(folder))
        bridge = compile_library(Path(__file__).with_name("bridge.c"), Path(folder))
        return [
            *check_panics(built),
            *memory.check(built / "release" / "memory", probe),
            *check_programs(built, board, bridge),
        ]


if __name__ == "__main__":
    try:
        failures = main(*map(Path, sys.argv[1:]))
    except BenchError as error:
        failures = [str(error)]
    sys.exit("\n".join(f"check: {failure}" for failure in failures) or None)
