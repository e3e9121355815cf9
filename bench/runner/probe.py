"""Attaches the callbacks of probe.c to an emulator."""

import ctypes
from dataclasses import dataclass
from pathlib import Path

from unicorn import UC_HOOK_CODE
from unicorn.arm_const import UC_ARM_REG_SP

# The binding takes only Python callbacks, so these are registered with its C library.
from unicorn.unicorn_py3.unicorn import Uc, uclib

from .error import BenchError

GPIO_PAGE = 0x4001_0000
WR_IDLE = 1 << 8
MAX_STROBES = 4 << 20


@dataclass(frozen=True)
class Strobes:
    """The data lines and the select line at each strobe."""

    data: bytes
    levels: bytes


class State(ctypes.Structure):
    """`struct probe`."""

    _fields_ = (
        *((name, ctypes.c_void_p) for name in ("read_register", "executed", "bytes", "levels")),
        *((name, ctypes.c_uint32) for name in ("flash", "sp_id", "capacity")),
        *((name, ctypes.c_uint32) for name in ("strobes", "lines", "lowest_sp", "stray_stores")),
    )


class Probe:
    """Counts instructions, follows the stack pointer and latches strobes."""

    def __init__(self, library: Path, engine: Uc, flash: int, flash_size: int) -> None:
        self._callbacks = ctypes.CDLL(str(library))
        self._executed = (ctypes.c_uint32 * (flash_size // 2))()
        self._data = ctypes.create_string_buffer(MAX_STROBES)
        self._levels = ctypes.create_string_buffer(MAX_STROBES)
        self._flash = flash
        self.state = State(
            read_register=ctypes.cast(uclib.uc_reg_read, ctypes.c_void_p),
            executed=ctypes.addressof(self._executed),
            bytes=ctypes.addressof(self._data),
            levels=ctypes.addressof(self._levels),
            flash=flash,
            sp_id=UC_ARM_REG_SP,
            capacity=MAX_STROBES,
            lines=WR_IDLE,
        )
        state = ctypes.byref(self.state)
        on_store, on_instruction = self._callbacks.on_store, self._callbacks.on_instruction
        hook, last = ctypes.byref(ctypes.c_size_t()), flash + flash_size - 1
        statuses = (
            uclib.uc_mmio_map(engine._uch, GPIO_PAGE, 0x1000, None, None, on_store, state),
            uclib.uc_hook_add(engine._uch, hook, UC_HOOK_CODE, on_instruction, state, flash, last),
        )
        if any(statuses):
            raise BenchError(f"Unicorn refused the probe's callbacks: {statuses}")

    def reset(self, sp: int) -> None:
        """Forgets everything but the levels of the pins."""
        ctypes.memset(self._executed, 0, ctypes.sizeof(self._executed))
        self.state.strobes = 0
        self.state.lowest_sp = sp

    def executed(self) -> dict[int, int]:
        """How often each address was executed."""
        counts = memoryview(self._executed).cast("B").cast("I")
        return {self._flash + 2 * index: count for index, count in enumerate(counts) if count}

    def strobes(self) -> Strobes:
        count = self.state.strobes
        if count > MAX_STROBES:
            raise BenchError(f"{count:,} strobes are more than the probe holds ({MAX_STROBES:,})")
        if self.state.stray_stores:
            raise BenchError("a store went to a GPIO register that does not exist")
        return Strobes(ctypes.string_at(self._data, count), ctypes.string_at(self._levels, count))
