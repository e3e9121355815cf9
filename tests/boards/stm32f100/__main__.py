"""Runs the programs that ./check has built."""

import argparse
import sys
from pathlib import Path

from emulator import board, table
from emulator.core import Chip

CHIP = Chip("cortex-m3", flash_size=128 << 10, ram_size=8 << 10)
# The peripherals, their bit-band alias, and the core's own registers.
REGISTERS = ((0x4000_0000, 0x3_0000), (0x4200_0000, 0x60_0000), (0xE000_E000, 0x1000))
PROGRAMS = ("ssd1963", "ssd1332", "ks0108", "tft320240c256", "ls020", "ls020-animation")
# A fault for the board to put in, and what its report must then say.
FAULTS = (("--cross-selects", "differs"), ("--overclock", "violation"))


def main() -> list[str]:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("firmware", type=Path, help="the folder of the linked programs")
    parser.add_argument("board", type=Path, help="the program built from board/")
    options = parser.parse_args()

    def run(name: str, *faults: str) -> board.Run:
        return board.run(options.firmware / name, CHIP, REGISTERS, [options.board, name, *faults])

    failures = []
    rows: list[list[table.Cell]] = []
    for name in PROGRAMS:
        result = run(name)
        rows.append([name, result.report if result.passed else "FAILED", result.flash, result.ram])
        if not result.passed:
            failures.append(f"{name}: {result.report}")
    for fault, complaint in FAULTS:
        result = run("ks0108", fault)
        noticed = not result.passed and complaint in result.report
        rows.append([f"ks0108 {fault}", "fails, as it must" if noticed else "UNNOTICED", "", ""])
        if not noticed:
            failures.append(f"ks0108 {fault} should fail with '{complaint}': {result.report}")
    header = ["Program", "Result", "Flash", "RAM"]
    table.show("The STM32VLDISCOVERY programs in the emulator", header, rows, labels=2)
    return failures


if __name__ == "__main__":
    sys.exit("\n".join(f"check: {failure}" for failure in main()) or None)
