"""Runs flashable firmware on a core whose peripherals are a program of tests/boards."""

import ctypes
import os
import re
import struct
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from unicorn.unicorn_py3.unicorn import UcError

from .core import UNUSED_RAM, Chip, Core, hooks, unicorn_function
from .error import CheckError
from .image import FLASH, RAM, Image

# The address that an interrupt handler returns to, and the bytes that the core pushes on entry.
RETURN, EXCEPTION_FRAME = 0x1FFF_F000, 32
WFI = b"\x30\xbf"


class Bridge(ctypes.Structure):
    """`struct bridge`."""

    _fields_ = (("stop", ctypes.c_void_p), ("flash", ctypes.c_char_p), ("cycle", ctypes.c_uint64))


@dataclass(frozen=True)
class Run:
    """The board's verdict, and the bytes that the firmware used."""

    passed: bool
    report: str
    flash: int
    ram: int


def run(
    elf: Path,
    chip: Chip,
    registers: Sequence[tuple[int, int]],
    board: Sequence[str | Path],
    ram_file: Path | None = None,
) -> Run:
    """Runs `elf` from its reset vector until the command `board` has seen its last picture.

    The board serves the address ranges in `registers`, each a start and a length. With a
    `ram_file`, the core's RAM is mapped from that file, where the board's DMA can read it.
    """
    image = Image(elf)
    core, library = Core(image, chip), hooks("bridge.c")
    if ram_file:
        core.share_ram(ram_file)
    flash = core.read(FLASH, chip.flash_size)
    bridge = Bridge(unicorn_function("uc_emu_stop"), flash, 0)
    core.engine.mem_map(RETURN, 0x1000)
    core.on_instruction(library.on_instruction, FLASH)
    for start, length in registers:
        core.map_registers(start, length, library.on_load, library.on_store, start)

    pipe, fault = subprocess.PIPE, ""
    with subprocess.Popen(board, stdin=pipe, stdout=pipe, stderr=pipe) as process:
        assert process.stdin and process.stdout
        process.stdin.write(flash)  # For DMA to read.
        process.stdin.flush()
        ends = (os.dup(process.stdin.fileno()), os.dup(process.stdout.fileno()))
        library.connect_board(ctypes.byref(bridge), *ends)
        try:
            _execute(core, flash, library)
        except (CheckError, UcError) as error:
            fault = f"; at {core.pc:#x}: {error}"
        library.disconnect_board()
        report = process.communicate()[1].decode().strip()

    # The longest stretch that was never written lies between the statics and the stack.
    gaps = re.findall(re.escape(UNUSED_RAM) + b"+", core.read(RAM, chip.ram_size))
    ram = chip.ram_size - max(map(len, gaps), default=0)
    # The board exits after its last picture, which stops the core. That is no fault.
    passed = process.returncode == 0
    return Run(passed, report if passed else report + fault, len(image.flash), ram)


def _execute(core: Core, flash: bytes, library: ctypes.CDLL) -> None:
    """Runs the program. Interrupts are taken only while it sleeps in `wfi`."""
    vectors = struct.unpack_from("<128I", flash)
    core.set_register("sp", vectors[0])
    core.pc = vectors[1]
    while True:
        core.run(RETURN)
        if core.read(core.pc - 2, 2) != WFI or core.register("primask"):
            raise CheckError("the program panicked, hung or was stopped")
        if not (exception := library.sleep_until_interrupt()):
            return
        thread, asleep_at = core.engine.context_save(), core.pc
        core.set_register("sp", (core.register("sp") - EXCEPTION_FRAME) & ~7)
        core.set_register("lr", RETURN | 1)
        core.pc = vectors[exception]
        core.run(RETURN)
        if core.pc != RETURN:
            raise CheckError("an interrupt handler panicked, hung or was stopped")
        core.engine.context_restore(thread)
        core.pc = asleep_at
