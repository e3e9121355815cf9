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
# A program's own picture comes on top: a whole one in flash, or eight rows in RAM.
PICTURE_IN_FLASH = {"example": 1_024, "lake": 1_024}
PICTURE_IN_RAM = {"blit-raw": 128, "image": 128}
# 16 ms is 31 cycles a pixel, bus included, which no frame from an iterator of pixels can meet. The
# miss is printed, and fails only if the time in ms grows beyond the one here.
PIXEL_BY_PIXEL = {
    "whole-port,fill-contiguous": 41.0,
    "whole-port,buffered,fill-contiguous": 49.0,
    "whole-port,image": 80.0,
    "whole-port,buffered,image": 89.0,
    "whole-port,draw-iter": 1_020.0,
    "whole-port,buffered,draw-iter": 80.0,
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
    frame = name.split(",")[-1]
    targets["flash"] += PICTURE_IN_FLASH.get(frame, 0)
    targets["RAM"] += PICTURE_IN_RAM.get(frame, 0)
    # The programs with rotation and broadcast are run for their pictures alone.
    missed = [key for key in figures if figures[key] > targets[key] and "options" not in name]
    ram = f"{data} + {stack} = {data + stack}"
    print(f"| {name} | {flash} | {ram} {durations} | {', '.join(missed)} |")
    limits = targets | {"frame": PIXEL_BY_PIXEL.get(name, targets["frame"])}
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
