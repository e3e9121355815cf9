"""Measures a program between two breakpoints, with the hooks of probe.c."""

import ctypes
from collections.abc import Callable
from dataclasses import dataclass

from unicorn.arm_const import UC_ARM_REG_SP

from .core import BKPT, Core, hooks, unicorn_function
from .error import CheckError
from .image import FLASH

REGISTER_PAGE = 0x4001_0000
WR_IDLE = 1 << 8
MAX_WORDS = 4 << 20
LOAD_HOOK = ctypes.CFUNCTYPE(
    ctypes.c_uint64, ctypes.c_void_p, ctypes.c_uint64, ctypes.c_uint, ctypes.c_void_p
)


@dataclass(frozen=True)
class Traffic:
    """The words that the display took: one for each strobe, or for each byte on SPI."""

    # Bits 0 to 7 of each word, and bits 8 to 15.
    low: bytes
    high: bytes
    # RS in bit 0, and a KS0108's CS1, CS2 and R/W in bits 1 to 3.
    levels: bytes
    # How many slices the SPI device was given.
    transfers: int


@dataclass(frozen=True)
class Trace:
    """What a program did between two breakpoints."""

    instructions: int
    stack: int
    traffic: Traffic


class State(ctypes.Structure):
    """`struct probe`."""

    _fields_ = (
        *((name, ctypes.c_void_p) for name in ("read_register", "read_memory")),
        *((name, ctypes.c_void_p) for name in ("executed", "words", "levels")),
        ("instructions", ctypes.c_uint64),
        *((name, ctypes.c_uint32) for name in ("flash", "sp_id", "capacity", "count", "transfers")),
        *(
            (name, ctypes.c_uint32)
            for name in ("lines", "spi_address", "lowest_sp", "stray_stores")
        ),
    )


class Probe:
    """Attaches to a core, and provides the GPIO and SPI registers of the benchmark's firmware."""

    def __init__(self, core: Core) -> None:
        self._core = core
        self._executed = (ctypes.c_uint32 * (core.chip.flash_size // 2))()
        self._words = (ctypes.c_uint16 * MAX_WORDS)()
        self._levels = (ctypes.c_uint8 * MAX_WORDS)()
        self.state = State(
            read_register=unicorn_function("uc_reg_read"),
            read_memory=unicorn_function("uc_mem_read"),
            executed=ctypes.addressof(self._executed),
            words=ctypes.addressof(self._words),
            levels=ctypes.addressof(self._levels),
            flash=FLASH,
            sp_id=UC_ARM_REG_SP,
            capacity=MAX_WORDS,
            lines=WR_IDLE,
        )
        # Takes the traffic since the last read and the present levels, and returns the data bus.
        self.answer_read: Callable[[Traffic, int], int] = lambda _traffic, _levels: 0
        self._answered = 0
        self._load_hook = LOAD_HOOK(lambda *_: self._on_load())
        library, state = hooks("probe.c"), ctypes.byref(self.state)
        core.map_registers(REGISTER_PAGE, 0x1000, self._load_hook, library.on_store, state)
        core.on_instruction(library.on_instruction, state)

    def run_to_breakpoint(self) -> Trace:
        """Runs to the next breakpoint, which is not counted, and returns what was measured."""
        state, sp = self.state, self._core.register("sp")
        ctypes.memset(self._executed, 0, ctypes.sizeof(self._executed))
        state.instructions, state.count, state.transfers, state.lowest_sp = 0, 0, 0, sp
        self._answered = 0
        self._core.run_to_breakpoint()
        self._executed[(self._core.pc - len(BKPT) - FLASH) // 2] = 0
        if state.count > MAX_WORDS:
            raise CheckError(f"{state.count:,} words are more than the probe holds ({MAX_WORDS:,})")
        if state.stray_stores:
            raise CheckError("the program used a register or an SPI buffer that does not exist")
        return Trace(state.instructions - 1, sp - state.lowest_sp, self._traffic(0))

    def _traffic(self, first: int) -> Traffic:
        count = min(self.state.count, MAX_WORDS) - first
        words = ctypes.string_at(ctypes.addressof(self._words) + 2 * first, 2 * count)
        levels = ctypes.string_at(ctypes.addressof(self._levels) + first, count)
        return Traffic(words[::2], words[1::2], levels, self.state.transfers)

    def _on_load(self) -> int:
        """Answers a read of the data bus. Only a KS0108 driver reads, so Python is fast enough."""
        traffic, lines = self._traffic(self._answered), self.state.lines
        self._answered += len(traffic.levels)
        return self.answer_read(traffic, lines >> 9 & 1 | lines >> 12 & 0b1110)

    def executed(self) -> dict[int, int]:
        """How often each address was executed in the last run."""
        counts = memoryview(self._executed).cast("B").cast("I")
        return {FLASH + 2 * index: count for index, count in enumerate(counts) if count}
