"""Runs workloads, checks their pictures and keeps the figures."""

import dataclasses
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from . import build
from .configs import BARE, MAIN, Config
from emulator.error import CheckError
from .machine import Machine
from .panel import Panel, compare
from .workloads import Workload


@dataclass(frozen=True)
class Result:
    config: Config
    driver: str
    wiring: str
    workload: Workload
    executed: dict[int, int]
    strobes: int
    stack: int
    # Of the whole program.
    flash: int
    driver_size: int

    @property
    def instructions(self) -> int:
        return sum(self.executed.values())

    @property
    def elf(self) -> Path:
        return build.elf(self.config, self.driver, self.wiring)


class Bench:
    def __init__(self) -> None:
        self._probe = build.probe()
        self._references: dict[Config, Machine] = {}
        self._pictures: dict[Workload, bytes] = {}

    def measure(
        self, config: Config, wiring: str, drivers: Sequence[str], workloads: Sequence[Workload]
    ) -> Iterator[Result]:
        """Measures every workload that one of the drivers can draw on this wiring."""
        jobs = {
            driver: drawn
            for driver in drivers
            if driver in config.drivers and (driver, wiring) != ("c", "pins")
            if (drawn := [workload for workload in workloads if driver in workload.drivers])
        }
        if jobs:
            print(f"measuring {config.name}, {wiring}: {', '.join(jobs)}", file=sys.stderr)
        build.programs(config, list(jobs), wiring)
        for driver, drawn in jobs.items():
            yield from self._run(config, driver, wiring, drawn)

    def _run(
        self, config: Config, driver: str, wiring: str, workloads: Sequence[Workload]
    ) -> Iterator[Result]:
        elf, step = build.elf(config, driver, wiring), "start-up"
        try:
            machine = Machine(elf, config.cpu, self._probe)
            ready = Panel()
            ready.start_up(machine.start_up.strobes)
            for workload in workloads:
                step = workload.name
                preparation, call = machine.run(workload)
                panel = dataclasses.replace(ready)
                panel.draw(preparation.strobes)
                expected = self._picture(config, workload.looks_like or workload)
                compare(panel.draw(call.strobes), expected, six_bits=driver == "mipidsi")
                figures = (len(call.strobes.data), call.stack, machine.flash, machine.driver_size)
                yield Result(config, driver, wiring, workload, call.executed, *figures)
        except CheckError as error:
            raise CheckError(f"{elf.name}, {step}: {error}") from error

    def _picture(self, config: Config, workload: Workload) -> bytes:
        config = BARE if config == BARE else MAIN
        if config not in self._references:
            build.programs(config, ["reference"], "pins")
            elf = build.elf(config, "reference", "pins")
            self._references[config] = Machine(elf, config.cpu, self._probe)
        if workload not in self._pictures:
            self._references[config].run(workload)
            self._pictures[workload] = self._references[config].frame()
        return self._pictures[workload]
