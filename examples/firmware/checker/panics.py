"""Searches a linked program for anything that can panic."""

import re
import struct
from pathlib import Path

from .image import FLASH, Image

# Every panic ends in the handler, whose symbol is `rust_begin_unwind`.
PANIC = re.compile("panic|rust_begin_unwind")


def find(elf: Path) -> list[str]:
    """The source line of each panic and the functions that serve them; nothing if there is none."""
    image = Image(elf)
    functions = sorted(filter(PANIC.search, image.functions))
    return _places(bytes(image.flash)) + functions


def _places(flash: bytes) -> list[str]:
    """Each `core::panic::Location`: the address and length of a file's name, a line, a column."""
    places = set()
    for offset in range(0, len(flash) - 15, 4):
        address, length, line, column = struct.unpack_from("<4I", flash, offset)
        start = address - FLASH
        if start >= 0 and length < 512 and (name := flash[start : start + length]).endswith(b".rs"):
            places.add(f"{name.decode(errors='replace')}:{line}:{column}")
    return sorted(places)
