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
MAX_FLASH, MAX_RAM, MAX_BUFFERED_RAM, MAX_FRAME_MS = 9_058, 500, 1_500, 16.0
PICTURE_BYTES, PAGE_BYTES = 1_024, 128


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
    """Prints a row of the table, and returns the limits that it misses."""
    flash, data, stack = map(int, result.report[-1][1:])
    times = [int(line[2]) / CYCLES_PER_MS for line in result.report if line[0] == "mark"]
    max_flash, max_ram = MAX_FLASH, MAX_BUFFERED_RAM if "buffered" in name else MAX_RAM
    # A program's own picture comes on top.
    max_flash += PICTURE_BYTES if name == "example" else 0
    max_ram += PAGE_BYTES if name.endswith("blit-raw") else 0
    figures = [("flash", flash, max_flash), ("RAM", data + stack, max_ram)]
    missed = [what for what, figure, limit in figures if figure > limit]
    durations = "| | |"
    if times:
        start, drawn, flushed, end = times
        durations = f"| {flushed - start:.1f} | {flushed - drawn:.1f} | {end - flushed:.1f}"
        if flushed - start > MAX_FRAME_MS:
            missed.append("frame time")
    print(f"| {name} | {flash} | {data} + {stack} = {data + stack} {durations} |")
    return [f"{name}: {what} is over its limit" for what in missed]


def main(simavr: Path, board: Path, *programs: Path) -> None:
    print("| Program | Flash | RAM: data + stack | Frame, ms | of that, flush | Text, ms |")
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
