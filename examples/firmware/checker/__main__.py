"""Checks the programs that examples/firmware/check has built."""

import argparse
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


def main() -> list[str]:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--strict", action="store_true", help="fail on a missed memory limit")
    parser.add_argument("built", type=Path, help="cargo's directory for thumbv7m-none-eabi")
    parser.add_argument("board", type=Path, help="the program built from examples/host/board")
    options = parser.parse_args()
    with TemporaryDirectory() as folder:
        probe = compile_library(build.BENCH / "runner" / "probe.c", Path(folder))
        bridge = compile_library(Path(__file__).with_name("bridge.c"), Path(folder))
        failures = check_panics(options.built)
        missed = memory.check(options.built / "release" / "memory", probe)
        print("", *(f"MISSED: {miss}" for miss in missed), f"{len(missed)} over a limit", sep="\n")
        failures += check_programs(options.built, options.board, bridge)
    return failures + missed if options.strict else failures


if __name__ == "__main__":
    try:
        failures = main()
    except BenchError as error:
        failures = [str(error)]
    sys.exit("\n".join(f"check: {failure}" for failure in failures) or None)
