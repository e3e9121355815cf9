"""Runs firmware/src/bin/memory, and prints each driver's size and the stack of its draw calls."""

from collections import defaultdict
from pathlib import Path

from emulator import table
from emulator.core import Chip, Core
from emulator.image import Image
from emulator.probe import Probe

# As in firmware/link.x.
CHIP = Chip("cortex-m3", flash_size=2 << 20, ram_size=256 << 10)
SIZE = "size_of"
MAX_SIZE, MAX_STACK = 64, 512
# The bytes that `changes_only()` adds: the last word written, a flag and padding.
LAST_WORD = 12


def check(elf: Path) -> list[str]:
    """Prints the table, and returns what exceeds a limit."""
    drivers = _measure(elf)
    columns = list(dict.fromkeys(column for figures in drivers.values() for column in figures))
    table.show(
        f"Bytes on Cortex-M3: the driver (limit {MAX_SIZE}) and each call's stack ({MAX_STACK})",
        ["Driver", *columns],
        [[name, *map(figures.get, columns)] for name, figures in drivers.items()],
    )
    # A driver that has a buffer also keeps what is dirty, and has no limit on its size. The last
    # word that `changes_only` keeps belongs to the pins, which the limit leaves out.
    return [
        f"{name}: {column} takes {figure} bytes, which is over the limit"
        for name, figures in drivers.items()
        for column, figure in figures.items()
        if figure > (MAX_SIZE if column == SIZE else MAX_STACK)
        and not (column == SIZE and "flush" in figures)
        and not (column == SIZE and "changes_only" in name and figure <= MAX_SIZE + LAST_WORD)
    ]


def _measure(elf: Path) -> dict[str, dict[str, int]]:
    """The program stops before and after each call, with the names and the size in registers."""
    core = Core(Image(elf), CHIP)
    probe = Probe(core)

    def text(address: str, length: str) -> str:
        return core.read(core.register(address), core.register(length)).decode()

    drivers: dict[str, dict[str, int]] = defaultdict(dict)
    core.run_to_breakpoint()
    while name := text("r0", "r1"):
        call, figures = text("r2", "r3"), drivers[name]
        figures[SIZE] = core.register("r12")
        figures[call] = max(figures.get(call, 0), probe.run_to_breakpoint().stack)
        core.run_to_breakpoint()
    return drivers
