"""Runs the program that ./check has built."""

import argparse
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from emulator import board
from emulator.core import Chip

CHIP = Chip("cortex-m4", flash_size=512 << 10, ram_size=128 << 10)
# The peripherals, their bit-band alias, the FSMC's bank and registers, and the core's registers.
REGISTERS = (
    (0x4000_0000, 0x3_0000),
    (0x4200_0000, 0x60_0000),
    (0x6000_0000, 0x10_0000),
    (0xA000_0000, 0x1000),
    (0xE000_E000, 0x1000),
)
# A fault for the board to put in, and what its report must then say.
FAULTS = (("--cross-data", "differs"), ("--fewer-wait-states", "violation"))


def main() -> str | None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("firmware", type=Path, help="the linked program")
    parser.add_argument("board", type=Path, help="the program built from board/")
    parser.add_argument("pictures", type=Path, help="the folder for the last picture of each run")
    options = parser.parse_args()

    def run(*faults: str) -> board.Run:
        png = options.pictures / f"stm32f4{''.join(faults)}.png"
        with TemporaryDirectory() as folder:
            ram = Path(folder) / "ram"
            command = [options.board, png, ram, *faults]
            return board.run(options.firmware, CHIP, REGISTERS, command, ram)

    result = run()
    if not result.passed:
        return f"check: stm32f4: {result.report}"
    print(f"stm32f4: {result.report}; {result.flash:,} bytes of flash, {result.ram:,} of RAM")
    for fault, complaint in FAULTS:
        result = run(fault)
        if result.passed or complaint not in result.report:
            return f"check: stm32f4 {fault} should fail with '{complaint}': {result.report}"
        print(f"stm32f4 {fault}: fails, as it must")
    return None


if __name__ == "__main__":
    sys.exit(main())
