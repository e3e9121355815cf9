"""Runs Uno programs in simavr against the KS0108 model, and holds their figures against the limits.

usage: measure.py SIMAVR BOARD ELF...

A program is named after its file: example.elf, or a workload such as buffered,clear.elf.
"""

import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

CYCLES_PER_MS = 16_000
# Flash and unbuffered RAM are u8g2's for the same work, and the frame time is openGLCD's.
TARGETS = {"flash": 9_058, "RAM": 500, "frame": 16.0}
BUFFERED_RAM = 1_500
# A program's own picture comes on top: the example's in flash, and one page in RAM for `blit-raw`.
PICTURE_BYTES, PAGE_BYTES = 1_024, 128
# These miss a target. That is printed, and fails only if the figure grows beyond the one here.
KNOWN_MISSES: dict[str, dict[str, float]] = {
    "whole-port,blit-raw": {"flash": 9_450},
    "whole-port,buffered,blit-raw": {"flash": 9_950, "frame": 18.5},
    "whole-port,buffered,blit-from-fn": {"flash": 9_500, "frame": 17.6},
    "buffered,clear": {"frame": 17.3},
}


@dataclass(frozen=True)
class Run:
    """The board's verdict, and the lines of simavr's report."""

    passed: bool
    verdict: str
    report: list[list[str]]


def run(simavr: Path, board: Path, program: Path, features: str) -> Run:
    (requests, to_board), (replies, to_simavr) = os.pipe(), os.pipe()
    with TemporaryDirectory() as folder:
        report = Path(folder) / "report"
        core = subprocess.Popen([simavr, program, report], stdin=replies, stdout=to_board)
        command = [str(board), features]
        display = subprocess.Popen(
            command, stdin=requests, stdout=to_simavr, stderr=subprocess.PIPE, text=True
        )
        for end in (requests, to_board, replies, to_simavr):
            os.close(end)
        verdict = display.communicate()[1].strip()
        passed = core.wait() == 0 and display.returncode == 0
        return Run(passed, verdict, [line.split() for line in report.read_text().splitlines()])


def measure(name: str, result: Run) -> list[str]:
    """Prints a row of the table, and returns what is over its limit."""
    flash, data, stack = map(int, result.report[-1][1:])
    figures: dict[str, float] = {"flash": flash, "RAM": data + stack}
    durations = "| | |"
    if times := [int(line[2]) / CYCLES_PER_MS for line in result.report if line[0] == "mark"]:
        start, drawn, flushed, end = times
        figures["frame"] = flushed - start
        durations = f"| {flushed - start:.1f} | {flushed - drawn:.1f} | {end - flushed:.1f}"

    targets = TARGETS | ({"RAM": BUFFERED_RAM} if "buffered" in name else {})
    targets["flash"] += PICTURE_BYTES if name == "example" else 0
    targets["RAM"] += PAGE_BYTES if name.endswith("blit-raw") else 0
    # The programs with rotation and broadcast are run for their pictures alone.
    missed = [key for key in figures if figures[key] > targets[key] and "options" not in name]
    ram = f"{data} + {stack} = {data + stack}"
    print(f"| {name} | {flash} | {ram} {durations} | {', '.join(missed)} |")
    limits = targets | KNOWN_MISSES.get(name, {})
    return [f"{name}: {key} is over its limit" for key in missed if figures[key] > limits[key]]


def main(simavr: Path, board: Path, *programs: Path) -> None:
    print("| Program | Flash | RAM: data + stack | Frame, ms | Its flush | Text, ms | Missed |")
    failures = []
    for program in programs:
        result = run(simavr, board, program, program.stem)
        if result.passed:
            failures += measure(program.stem, result)
        else:
            failures.append(f"{program.stem}: {result.verdict}")
        crossed = "cross-selects,example"
        if program.stem == "example" and run(simavr, board, program, crossed).passed:
            failures.append("crossed chip selects went unnoticed")
    sys.exit("\n".join(failures) or 0)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
