"""Runs audit/src/bin/memory, and tables each driver's size and the stack of its draw calls."""

from collections import defaultdict
from contextlib import suppress
from pathlib import Path

from runner import table
from runner.error import BenchError
from runner.machine import BKPT, RAM_SIZE, TIMEOUT_US
from runner.probe import Probe
from unicorn import arm_const
from unicorn.unicorn_py3.unicorn import Uc, UcError

from .image import FLASH, RAM, Image

FLASH_SIZE = 1 << 20
SIZE = "size_of"
MAX_SIZE, MAX_STACK = 64, 256


def check(elf: Path, probe_library: Path) -> list[str]:
    """Prints the table, and returns what exceeds a limit."""
    drivers = _measure(elf, probe_library)
    columns = list(dict.fromkeys(column for figures in drivers.values() for column in figures))
    table.show(
        f"Bytes on Cortex-M3: the driver (limit {MAX_SIZE}) and each call's stack ({MAX_STACK})",
        ["Driver", *columns],
        [[name, *map(figures.get, columns)] for name, figures in drivers.items()],
    )
    # A driver that has a buffer also keeps what is dirty, and has no limit on its size.
    return [
        f"{name}: {column} takes {figure} bytes"
        for name, figures in drivers.items()
        for column, figure in figures.items()
        if figure > (MAX_SIZE if column == SIZE else MAX_STACK)
        and not (column == SIZE and "flush" in figures)
    ]


def _measure(elf: Path, probe_library: Path) -> dict[str, dict[str, int]]:
    image = Image(elf)
    engine = image.on_cortex_m3(FLASH_SIZE, RAM_SIZE)
    probe = Probe(probe_library, engine, FLASH, FLASH_SIZE)
    engine.reg_write(arm_const.UC_ARM_REG_SP, RAM + RAM_SIZE)

    drivers: dict[str, dict[str, int]] = defaultdict(dict)
    pc = _resume(engine, image.entry)
    while name := _text(engine, arm_const.UC_ARM_REG_R0, arm_const.UC_ARM_REG_R1):
        call = _text(engine, arm_const.UC_ARM_REG_R2, arm_const.UC_ARM_REG_R3)
        figures = drivers[name]
        figures[SIZE] = engine.reg_read(arm_const.UC_ARM_REG_R12)
        sp = engine.reg_read(arm_const.UC_ARM_REG_SP)
        probe.reset(sp)
        pc = _resume(engine, pc)
        figures[call] = max(figures.get(call, 0), sp - probe.state.lowest_sp)
        pc = _resume(engine, pc)
    return drivers


def _resume(engine: Uc, pc: int) -> int:
    """Runs to the next breakpoint, and returns the address after it."""
    with suppress(UcError):  # A breakpoint arrives as one.
        engine.emu_start(pc | 1, 0, timeout=TIMEOUT_US)
    stop: int = engine.reg_read(arm_const.UC_ARM_REG_PC)
    if not FLASH <= stop < FLASH + FLASH_SIZE or engine.mem_read(stop, 2) != BKPT:
        raise BenchError(f"the memory program failed at {stop:#x}")
    return stop + 2


def _text(engine: Uc, address: int, length: int) -> str:
    return engine.mem_read(engine.reg_read(address), engine.reg_read(length)).decode()
