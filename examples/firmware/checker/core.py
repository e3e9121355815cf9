"""The STM32F100's core and memory. Its peripherals and the display are host/board."""

import ctypes
import os
import re
import struct
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from runner.error import BenchError
from unicorn import UC_HOOK_CODE
from unicorn.arm_const import UC_ARM_REG_LR, UC_ARM_REG_PC, UC_ARM_REG_PRIMASK, UC_ARM_REG_SP

# The binding takes only Python callbacks, so bridge.c's are registered with its C library.
from unicorn.unicorn_py3.unicorn import Uc, UcError, uclib

from .image import FLASH, RAM, UNUSED_RAM, Image

FLASH_SIZE, RAM_SIZE = 128 << 10, 8 << 10
# The peripherals, their bit-band alias, and the core's own.
REGISTERS = ((0x4000_0000, 0x3_0000), (0x4200_0000, 0x60_0000), (0xE000_E000, 0x1000))
# Where an interrupt handler returns to, and what the core stacks before it.
RETURN, EXCEPTION_FRAME = 0x1FFF_F000, 32
WFI = b"\x30\xbf"
TIMEOUT_US = 120_000_000


class Bridge(ctypes.Structure):
    """`struct bridge`."""

    _fields_ = (("stop", ctypes.c_void_p), ("flash", ctypes.c_char_p), ("cycle", ctypes.c_uint64))


@dataclass(frozen=True)
class Run:
    """Whether the board was content, what it said, and the bytes that the program used."""

    passed: bool
    report: str
    flash: int
    ram: int


def run(elf: Path, board: Sequence[str | Path], bridge_library: Path) -> Run:
    """Runs the program from its reset vector until the board has seen enough."""
    image = Image(elf)
    engine = image.on_cortex_m3(FLASH_SIZE, RAM_SIZE)
    flash = bytes(engine.mem_read(FLASH, FLASH_SIZE))
    library = ctypes.CDLL(str(bridge_library))
    bridge = Bridge(ctypes.cast(uclib.uc_emu_stop, ctypes.c_void_p), flash, 0)
    _attach(engine, library)

    pipe, fault = subprocess.PIPE, ""
    with subprocess.Popen(board, stdin=pipe, stdout=pipe, stderr=pipe) as process:
        assert process.stdin and process.stdout
        process.stdin.write(flash)  # For DMA to read.
        process.stdin.flush()
        ends = (os.dup(process.stdin.fileno()), os.dup(process.stdout.fileno()))
        library.connect_board(ctypes.byref(bridge), *ends)
        try:
            _execute(engine, flash, library)
        except (BenchError, UcError) as error:
            fault = f"; at {engine.reg_read(UC_ARM_REG_PC):#x}: {error}"
        library.disconnect_board()
        report = process.communicate()[1].decode().strip()

    ram = RAM_SIZE - max(map(len, _gaps(bytes(engine.mem_read(RAM, RAM_SIZE)))), default=0)
    return Run(process.returncode == 0 and not fault, report + fault, len(image.flash), ram)


def _gaps(ram: bytes) -> list[bytes]:
    """The stretches that were never written. The longest lies between the statics and the stack."""
    return re.findall(re.escape(UNUSED_RAM) + b"+", ram)


def _attach(engine: Uc, library: ctypes.CDLL) -> None:
    engine.mem_map(RETURN, 0x1000)
    hook, last = ctypes.byref(ctypes.c_size_t()), FLASH + FLASH_SIZE - 1
    handle, on_load, on_store = engine._uch, library.on_load, library.on_store
    statuses = [
        uclib.uc_hook_add(handle, hook, UC_HOOK_CODE, library.on_instruction, FLASH, FLASH, last),
        *(uclib.uc_mmio_map(handle, at, size, on_load, at, on_store, at) for at, size in REGISTERS),
    ]
    if any(statuses):
        raise BenchError(f"Unicorn refused the bridge's callbacks: {statuses}")


def _execute(engine: Uc, flash: bytes, library: ctypes.CDLL) -> None:
    """Interrupts are taken only while the program sleeps."""
    vectors = struct.unpack_from("<128I", flash)
    engine.reg_write(UC_ARM_REG_SP, vectors[0])
    pc = vectors[1]
    while True:
        engine.emu_start(pc | 1, RETURN, timeout=TIMEOUT_US)
        pc = engine.reg_read(UC_ARM_REG_PC)
        if engine.mem_read(pc - 2, 2) != WFI or engine.reg_read(UC_ARM_REG_PRIMASK):
            raise BenchError("the program panicked, hung or was stopped")
        if not (exception := library.sleep_until_interrupt()):
            return
        thread = engine.context_save()
        engine.reg_write(UC_ARM_REG_SP, (engine.reg_read(UC_ARM_REG_SP) - EXCEPTION_FRAME) & ~7)
        engine.reg_write(UC_ARM_REG_LR, RETURN | 1)
        engine.emu_start(vectors[exception], RETURN, timeout=TIMEOUT_US)
        if engine.reg_read(UC_ARM_REG_PC) != RETURN:
            raise BenchError("an interrupt handler panicked, hung or was stopped")
        engine.context_restore(thread)
