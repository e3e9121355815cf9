"""Searches a linked program for anything that can panic."""

import re
import struct
from pathlib import Path

from emulator import table
from emulator.image import FLASH, Image

# Every panic ends in the handler, whose symbol is `rust_begin_unwind`.
PANIC = re.compile("panic|rust_begin_unwind")


def check(built: Path) -> list[str]:
    """Prints the table, and returns what can panic."""
    failures = []
    rows: list[list[table.Cell]] = []
    for profile, level in (("release", "3"), ("small", '"s"')):
        found = find(built / profile / "every-path")
        failures += [f"a driver can panic at opt-level {level}: {place}" for place in found]
        canary = find(built / profile / "canary")
        if not all(any(sign in place for place in canary) for sign in ("canary.rs", "unwind")):
            failures.append(f"the search missed the canary's panic at opt-level {level}")
        rows.append([level, len(found), len(canary)])
    header = ["opt-level", "Every path of the drivers", "The canary"]
    table.show("Panic sites and symbols in the linked program", header, rows)
    return failures


def find(elf: Path) -> list[str]:
    """The source line of each panic and the functions that serve them; nothing if there is none."""
    image = Image(elf)
    functions = sorted(filter(PANIC.search, image.functions()))
    return _places(image.flash) + functions


def _places(flash: bytes) -> list[str]:
    """Each `core::panic::Location`: the address and length of a file's name, a line, a column."""
    places = set()
    for offset in range(0, len(flash) - 15, 4):
        address, length, line, column = struct.unpack_from("<4I", flash, offset)
        start = address - FLASH
        if start >= 0 and length < 512 and (name := flash[start : start + length]).endswith(b".rs"):
            places.add(f"{name.decode(errors='replace')}:{line}:{column}")
    return sorted(places)
