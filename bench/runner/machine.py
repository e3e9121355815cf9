"""A Cortex-M with the memory of link.x, which runs one program's workloads."""

import struct
from pathlib import Path

from emulator.core import Chip, Core
from emulator.image import RAM, Image
from emulator.probe import Probe, Trace

from .workloads import Workload

FLASH_SIZE, RAM_SIZE = 256 << 10, 256 << 10
REQUEST, PICTURE, FRAME, EXTERNAL_SIZE = 0x6000_0000, 0x6000_1000, 0x6020_0000, 4 << 20


class Machine:
    """Loads a program and runs its start-up; every workload begins from that state."""

    def __init__(self, elf: Path, cpu: str) -> None:
        image = Image(elf)
        self._core = core = Core(image, Chip(cpu, FLASH_SIZE, RAM_SIZE))
        core.engine.mem_map(REQUEST, EXTERNAL_SIZE)
        self.probe = Probe(core)
        self.flash = len(image.flash)
        self.start_up = self.probe.run_to_breakpoint()
        self.driver_size = core.register("r0")
        self._ready = (core.engine.context_save(), core.read(RAM, RAM_SIZE))
        self._pc, self._lines = core.pc, self.probe.state.lines

    def run(self, workload: Workload, screen: tuple[int, int]) -> tuple[Trace, Trace]:
        """Returns the preparation, and the call that is measured."""
        engine, (context, ram) = self._core.engine, self._ready
        engine.context_restore(context)
        engine.mem_write(RAM, ram)
        self._core.pc, self.probe.state.lines = self._pc, self._lines
        request = (workload.number, *workload.area, workload.variant, *screen)
        engine.mem_write(REQUEST, struct.pack("<Iii5I", *request))
        if workload.picture:
            engine.mem_write(PICTURE, workload.picture(*workload.area[2:]))
        return self.probe.run_to_breakpoint(), self.probe.run_to_breakpoint()

    def draw(self, workload: Workload, screen: tuple[int, int]) -> bytes:
        """Runs a reference program, and returns its frame."""
        length = 4 * screen[0] * screen[1]
        self._core.engine.mem_write(FRAME, bytes(length))
        self.run(workload, screen)
        return self._core.read(FRAME, length)
