"""Searches a linked program for anything that can panic."""

import re
import struct
import subprocess
from collections.abc import Sequence
from pathlib import Path

from emulator import table
from emulator.image import FLASH, Image

ROOT = f"{Path(__file__).resolve().parents[2]}/"
PROFILES = {"release": "opt-level 3", "small": 'opt-level "s"', "checked": "overflow checks"}
# Every panic ends in the handler, whose symbol is `rust_begin_unwind`.
PANIC = re.compile("panic|rust_begin_unwind")
# A call to one of the functions of `core` that begin a panic, in objdump's listing.
PANIC_CALL = re.compile(r"^ *([0-9a-f]+):\t\S+\t\S+ <(core::\S*(?:panic|_fail)[^+\n]*)>$", re.M)


def check(built: Path, profiles: Sequence[str]) -> list[str]:
    """Prints the table, and returns what can panic."""
    failures = []
    rows: list[list[table.Cell]] = []
    for profile in profiles:
        how, program = PROFILES[profile], built / profile / "every-path"
        places, functions = _find(program)
        if places or functions:
            found = [*places, *_callers(program)] or functions
            failures += [f"can panic with {how}: {place}" for place in found]
        canary, handler = _find(built / profile / "canary")
        if not handler or not any("canary.rs" in place for place in canary):
            failures.append(f"the search missed the canary's panic with {how}")
        if profile == "checked" and not any("add_overflow" in name for name in handler):
            failures.append("the search missed the canary's overflow")
        rows.append([how, len(places) + len(functions), len(canary) + len(handler)])
    header = ["Built with", "Every path of the drivers", "The canary"]
    table.show("Panic sites and symbols in the linked program", header, rows)
    return failures


def _find(elf: Path) -> tuple[list[str], list[str]]:
    """The source line of each panic, and the functions that serve them."""
    image = Image(elf)
    return _places(image.flash), sorted(filter(PANIC.search, image.functions()))


def _places(flash: bytes) -> list[str]:
    """Each `core::panic::Location`: the address and length of a file's name, a line, a column."""
    places = set()
    for offset in range(0, len(flash) - 15, 4):
        address, length, line, column = struct.unpack_from("<4I", flash, offset)
        start = address - FLASH
        if start >= 0 and length < 512 and (name := flash[start : start + length]).endswith(b".rs"):
            places.add(f"{_short(name.decode(errors='replace'))}:{line}:{column}")
    return sorted(places)


def _callers(elf: Path) -> list[str]:
    """What each panic is, and the project's lines that lead to it, if there are line tables.

    A `Location` alone does not say which driver called the function of `core` that it names.
    """
    listing = _binutil("objdump", "-d", "--demangle", "--no-show-raw-insn", str(elf))
    calls = PANIC_CALL.findall(listing)
    if not calls:
        return []
    traces = _binutil("addr2line", "-a", "-i", "-e", str(elf), *(at for at, _ in calls))
    callers = set()
    for (_, function), trace in zip(
        calls, re.split(r"^0x\w+\n", traces, flags=re.M)[1:], strict=True
    ):
        lines = [_short(line.split()[0]) for line in trace.splitlines() if line.startswith(ROOT)]
        if lines:
            callers.add(f"{' < '.join(lines[:3])} calls {function.rpartition('::')[2]}")
    return sorted(callers)


def _binutil(name: str, *arguments: str) -> str:
    return subprocess.check_output((f"arm-none-eabi-{name}", *arguments), text=True)


def _short(path: str) -> str:
    return re.sub(r"^.*/(registry/src/[^/]+|library)/", "", path.removeprefix(ROOT))
