"""Runs workloads, checks their pictures and keeps the figures."""

import copy
import functools
import hashlib
import operator
from dataclasses import dataclass
from pathlib import Path

from emulator.error import CheckError
from emulator.image import Image
from emulator.probe import Traffic

from .build import BENCH, M3, ROOT, Binary, Build, link
from .cache import cached, digest
from .machine import Machine
from .panels import Panel
from .setups import Program, Setup
from .workloads import Workload

# The code that a figure or a picture depends on, beside the programs.
SOURCES = digest(
    [
        *(BENCH / "runner" / f"{name}.py" for name in ("machine", "measure", "pictures")),
        *(BENCH / "runner" / "panels").glob("*.py"),
        *(ROOT / "tools" / "emulator").glob("*.*"),
        ROOT / "tools" / "requirements.txt",
    ]
)


@dataclass(frozen=True)
class Figures:
    """What one program took for one workload."""

    instructions: int
    stack: int
    # Strobes, or bytes on SPI.
    words: int
    transfers: int
    # The fewest words that the controller's protocol allows for this picture, if that is known.
    fewest_words: int | None
    # The pin stores without which these words cannot be sent through a port.
    stores: int
    # Of the whole program.
    flash: int
    driver_size: int


@dataclass(frozen=True)
class Row:
    workload: Workload
    ours: Figures
    peer: Figures | None
    floor: int | None

    @property
    def ratio(self) -> float | None:
        """Our instructions over the peer's, or over the floor."""
        theirs = self.peer.instructions if self.peer else self.floor
        return self.ours.instructions / theirs if theirs else None


@dataclass(frozen=True)
class Result:
    setup: Setup
    build: Build
    rows: list[Row]


def measure(setup: Setup, build: Build, workloads: list[Workload]) -> Result:
    rows = []
    for workload in workloads:
        ours, peer, floor = _figures(setup.ours, build, workload), None, None
        if setup.peer and setup.peer.draws(workload):
            peer = _figures(setup.peer, build, workload)
        if setup.floor:
            floor = ours.stores + _alone(setup.floor, build, workload, setup.ours.panel.size)
        rows.append(Row(workload, ours, peer, floor))
    return Result(setup, build, rows)


def profile(program: Program, build: Build, workload: Workload) -> tuple[Figures, dict[int, int]]:
    """Also returns how often each address was executed."""
    figures = _run(program, build, workload)
    return figures, _machine(link(program.binary, build), build.cpu).probe.executed()


@functools.lru_cache(maxsize=4)
def _machine(elf: Path, cpu: str) -> Machine:
    return Machine(elf, cpu)


@functools.lru_cache(maxsize=4)
def _started(machine: Machine, panel: Panel) -> Panel:
    panel = copy.deepcopy(panel)
    panel.start_up(machine.start_up.traffic)
    return panel


@functools.cache
def _content(elf: Path) -> str:
    """A digest of what the program puts in flash."""
    return hashlib.sha256(Image(elf).flash).hexdigest()


@functools.cache
def _inputs(workload: Workload) -> tuple[object, ...]:
    picture = workload.picture and hashlib.sha256(workload.picture(*workload.area[2:])).hexdigest()
    return SOURCES, int(workload.number), workload.area, workload.variant, picture


def _reference(program: Program, workload: Workload) -> bytes:
    elf, size = link(program.reference, M3), program.panel.size
    workload = workload.looks_like or workload
    key = ("picture", _content(elf), size, _inputs(workload))
    return cached(key, lambda: _machine(elf, M3.cpu).draw(workload, size))


def _alone(binary: Binary, build: Build, workload: Workload, size: tuple[int, int]) -> int:
    elf = link(binary, build)
    key = ("alone", _content(elf), size, _inputs(workload))
    return cached(key, lambda: _machine(elf, build.cpu).run(workload, size)[1].instructions)


def _figures(program: Program, build: Build, workload: Workload) -> Figures:
    programs = (_content(link(program.binary, build)), _content(link(program.reference, M3)))
    key = ("figures", programs, program.panel, _inputs(workload))
    return cached(key, lambda: _run(program, build, workload))


def _run(program: Program, build: Build, workload: Workload) -> Figures:
    elf = link(program.binary, build)
    try:
        expected, machine = _reference(program, workload), _machine(elf, build.cpu)
        panel, responder = (copy.deepcopy(_started(machine, program.panel)) for _ in range(2))
        machine.probe.answer_read = responder.answer_read
        preparation, call = machine.run(workload, panel.size)
        panel.draw(preparation.traffic)
        panel.compare(panel.draw(call.traffic), expected)
    except CheckError as error:
        raise CheckError(f"{elf.name}, {workload.name}: {error}") from error
    traffic = call.traffic
    wire = (len(traffic.low), traffic.transfers, panel.fewest_words(expected))
    stores = panel.STORES_A_STROBE * len(traffic.low) + _changes(traffic)
    return Figures(call.instructions, call.stack, *wire, stores, machine.flash, machine.driver_size)


def _changes(traffic: Traffic) -> int:
    """How often an 8-bit data bus changed between two words, and how often the other lines did."""
    return sum(sum(map(operator.ne, lines, lines[1:])) for lines in (traffic.low, traffic.levels))
