"""A Cortex-M core with flash and RAM, whose hooks are written in C."""

import ctypes
import functools
import mmap
import subprocess
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from unicorn import UC_ARCH_ARM, UC_HOOK_CODE, UC_MODE_THUMB, UC_PROT_ALL, arm_const

# The binding takes only Python callbacks, which are too slow to run for every instruction, so the
# hooks are registered with its C library.
from unicorn.unicorn_py3.unicorn import Uc, UcError, uclib

from .error import CheckError
from .image import FLASH, RAM, Image

CPUS = {
    "cortex-m0": arm_const.UC_CPU_ARM_CORTEX_M0,
    "cortex-m3": arm_const.UC_CPU_ARM_CORTEX_M3,
    "cortex-m4": arm_const.UC_CPU_ARM_CORTEX_M4,
}
# RAM is not zero at power-up.
UNUSED_RAM = b"\xcc"
BKPT = b"\x00\xbe"
TIMEOUT_US = 300_000_000
WARNINGS = ("-Wall", "-Wextra", "-Werror")


@dataclass(frozen=True)
class Chip:
    """One of CPUS, and the bytes of each memory."""

    cpu: str
    flash_size: int
    ram_size: int


@functools.cache
def hooks(name: str) -> ctypes.CDLL:
    """Compiles and loads a C file of this package."""
    with TemporaryDirectory() as folder:
        source, library = Path(__file__).with_name(name), Path(folder) / f"{name}.so"
        command = ("cc", "-O2", *WARNINGS, "-shared", "-fPIC", source, "-o", library)
        if subprocess.run(command, check=False).returncode:
            raise CheckError(f"{source} does not compile")
        return ctypes.CDLL(str(library))


def unicorn_function(name: str) -> ctypes.c_void_p:
    """The address of a function of Unicorn's C API, for a hook to call."""
    return ctypes.cast(getattr(uclib, name), ctypes.c_void_p)


class Core:
    """Holds a program, with the stack pointer at the end of RAM and `pc` at the entry point."""

    def __init__(self, image: Image, chip: Chip) -> None:
        self.chip = chip
        self.engine = Uc(UC_ARCH_ARM, UC_MODE_THUMB, CPUS[chip.cpu])
        self.engine.mem_map(FLASH, chip.flash_size)
        self.engine.mem_map(RAM, chip.ram_size)
        self.engine.mem_write(FLASH, image.flash)
        self.engine.mem_write(RAM, UNUSED_RAM * chip.ram_size)
        self.set_register("sp", RAM + chip.ram_size)
        self.pc = image.entry

    def share_ram(self, path: Path) -> None:
        """Moves RAM into a file, which shows every store to another process at once."""
        size = self.chip.ram_size
        path.write_bytes(self.read(RAM, size))
        with path.open("r+b") as file:
            self.shared_ram = (ctypes.c_char * size).from_buffer(mmap.mmap(file.fileno(), size))
        self.engine.mem_unmap(RAM, size)
        self.engine.mem_map_ptr(RAM, size, UC_PROT_ALL, ctypes.addressof(self.shared_ram))

    def register(self, name: str) -> int:
        value: int = self.engine.reg_read(getattr(arm_const, f"UC_ARM_REG_{name.upper()}"))
        return value

    def set_register(self, name: str, value: int) -> None:
        self.engine.reg_write(getattr(arm_const, f"UC_ARM_REG_{name.upper()}"), value)

    def read(self, address: int, length: int) -> bytes:
        return bytes(self.engine.mem_read(address, length))

    def on_instruction(self, hook: object, argument: object) -> None:
        """Calls a C function before each instruction that is executed from flash."""
        handle, last = ctypes.byref(ctypes.c_size_t()), FLASH + self.chip.flash_size - 1
        if uclib.uc_hook_add(self.engine._uch, handle, UC_HOOK_CODE, hook, argument, FLASH, last):
            raise CheckError("Unicorn refused the instruction hook")

    def map_registers(self, at: int, size: int, load: object, store: object, data: object) -> None:
        """Passes the accesses to a range of addresses to two C functions, along with `data`."""
        if uclib.uc_mmio_map(self.engine._uch, at, size, load, data, store, data):
            raise CheckError(f"Unicorn refused the registers at {at:#x}")

    def run(self, until: int = 0) -> None:
        """Runs from `pc` until that address, a `wfi`, or a hook that stops the core."""
        try:
            self.engine.emu_start(self.pc | 1, until, timeout=TIMEOUT_US)
        finally:
            self.pc = self.register("pc")

    def run_to_breakpoint(self) -> None:
        """Leaves `pc` after the next `bkpt`."""
        reason = "it did not finish"
        try:
            self.run()
        except UcError as error:  # A breakpoint arrives this way too.
            reason = f"it panicked, returned an error or crashed: {error}"
        if not 0 <= self.pc - FLASH < self.chip.flash_size or self.read(self.pc, 2) != BKPT:
            raise CheckError(f"the program stopped at {self.pc:#x}; {reason}")
        self.pc += len(BKPT)
