"""A Cortex-M with the memory of link.x, which runs one program from pause to pause."""

import random
import struct
from dataclasses import dataclass
from pathlib import Path

from elftools.elf.constants import SH_FLAGS
from elftools.elf.elffile import ELFFile
from unicorn import UC_ARCH_ARM, UC_MODE_THUMB, arm_const
from unicorn.unicorn_py3.unicorn import Uc, UcError

from emulator.error import CheckError
from .panel import FRAME_BYTES, HEIGHT, WIDTH
from emulator.probe import Probe, Strobes
from .workloads import Workload

FLASH, FLASH_SIZE = 0x0800_0000, 256 << 10
RAM, RAM_SIZE = 0x2000_0000, 64 << 10
REQUEST, PICTURE, FRAME, EXTERNAL_SIZE = 0x6000_0000, 0x6000_1000, 0x6020_0000, 4 << 20

CPUS = {"cortex-m0": arm_const.UC_CPU_ARM_CORTEX_M0, "cortex-m3": arm_const.UC_CPU_ARM_CORTEX_M3}
BKPT = b"\x00\xbe"
TIMEOUT_US = 120_000_000
NOISE = random.Random(1963).randbytes(WIDTH * HEIGHT * 3)


@dataclass(frozen=True)
class Trace:
    """What a program did between two pauses."""

    executed: dict[int, int]
    strobes: Strobes
    stack: int


class Machine:
    """Loads a program and runs its start-up; every workload begins from that state."""

    def __init__(self, elf: Path, cpu: str, probe_library: Path) -> None:
        self._engine = engine = Uc(UC_ARCH_ARM, UC_MODE_THUMB, CPUS[cpu])
        engine.mem_map(FLASH, FLASH_SIZE)
        engine.mem_map(RAM, RAM_SIZE)
        engine.mem_map(REQUEST, EXTERNAL_SIZE)
        engine.mem_write(PICTURE, NOISE)
        self._probe = Probe(probe_library, engine, FLASH, FLASH_SIZE)
        self._pc, self.flash = self._load(elf)
        engine.reg_write(arm_const.UC_ARM_REG_SP, RAM + RAM_SIZE)

        self.start_up = self._resume()
        self.driver_size: int = engine.reg_read(arm_const.UC_ARM_REG_R0)
        ram = bytes(engine.mem_read(RAM, RAM_SIZE))
        self._ready = (engine.context_save(), ram, self._pc, self._probe.state.lines)

    def run(self, workload: Workload) -> tuple[Trace, Trace]:
        """Returns the preparation, and the call that is measured."""
        context, ram, self._pc, self._probe.state.lines = self._ready
        self._engine.context_restore(context)
        self._engine.mem_write(RAM, ram)
        self._engine.mem_write(FRAME, bytes(FRAME_BYTES))
        self._engine.mem_write(REQUEST, struct.pack("<IiiII", workload.number, *workload.area))
        return self._resume(), self._resume()

    def frame(self) -> bytes:
        """What the reference program has drawn."""
        return bytes(self._engine.mem_read(FRAME, FRAME_BYTES))

    def _load(self, path: Path) -> tuple[int, int]:
        """Returns the entry point and the bytes of flash that the program takes."""
        flash = 0
        with path.open("rb") as file:
            elf = ELFFile(file)
            for section in elf.iter_sections():
                if section["sh_flags"] & SH_FLAGS.SHF_ALLOC and section["sh_type"] != "SHT_NOBITS":
                    self._engine.mem_write(section["sh_addr"], section.data())
                    flash += section["sh_size"]
            return elf["e_entry"], flash

    def _resume(self) -> Trace:
        sp = self._engine.reg_read(arm_const.UC_ARM_REG_SP)
        self._probe.reset(sp)
        reason = "it did not finish"
        try:
            self._engine.emu_start(self._pc | 1, 0, timeout=TIMEOUT_US)
        except UcError as error:  # A breakpoint arrives this way too.
            reason = f"it panicked, returned an error or crashed: {error}"
        pc = self._engine.reg_read(arm_const.UC_ARM_REG_PC)
        if not FLASH <= pc < FLASH + FLASH_SIZE or self._engine.mem_read(pc, 2) != BKPT:
            raise CheckError(f"the program stopped at {pc:#x}; {reason}")
        self._pc = pc + 2
        executed = self._probe.executed()
        del executed[pc]
        return Trace(executed, self._probe.strobes(), sp - self._probe.state.lowest_sp)
