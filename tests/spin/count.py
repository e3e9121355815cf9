"""Counts the cycles of each wait of the firmware, and compares them with what `Spin` promises.

simavr counts an AVR's cycles exactly. Unicorn counts instructions, which give two bounds:

- At least four cycles for each iteration of the loop, whose four additions depend on each other.
  That is a Cortex-M7, on which the branch is free.
- At most one cycle an instruction and two more for a taken branch. That is a Cortex-M0, and a
  RISC-V core with the same three-cycle branch.
"""

import subprocess
import sys
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

import unicorn
from elftools.elf.elffile import ELFFile
from unicorn import arm_const, riscv_const
from unicorn.unicorn_py3.unicorn import Uc

KINDS = ("a phase of a bus cycle", "delay_ns", "delay_us", "delay_ms")
MARKS_PER_WAIT = 10
# The "few cycles" that a wait may take beyond twice its time, its set-up included.
FEW = 24
LOOP_INSTRUCTIONS = 5
MEMORY, PAGE = 0x100_0000, 0x1000


@dataclass(frozen=True)
class Mark:
    """A byte that the firmware wrote, and bounds on the cycles since the one before."""

    value: int
    least: int
    most: int


def run_avr(simavr: Path, program: Path) -> list[Mark]:
    with TemporaryDirectory() as folder:
        report = Path(folder) / "report"
        subprocess.run([simavr, program, report], check=True)
        lines = [line.split() for line in report.read_text().splitlines()]
    marks, before = [], 0
    for value, cycle in (map(int, line[1:]) for line in lines if line[0] == "mark"):
        # One of the cycles belongs to the write of the mark.
        marks.append(Mark(value, cycle - before - 1, cycle - before - 1))
        before = cycle
    return marks


def bounds(trace: list[tuple[int, int]]) -> tuple[int, int]:
    """For the (address, size) of the instructions from one mark to the next."""
    jumps = [(at, to) for (at, size), (to, _) in pairwise(trace) if to != at + size]
    turns = 0
    if visits := Counter(trace):
        turns = max(visits.values())
        if turns > 1:
            assert list(visits.values()).count(turns) == LOOP_INSTRUCTIONS, "not the delay loop"
        elif len(trace) <= LOOP_INSTRUCTIONS + 1:
            turns = 0
    return 4 * turns, len(trace) - 1 + 2 * len(jumps)


def run_unicorn(program: Path) -> list[Mark]:
    with program.open("rb") as file:
        elf = ELFFile(file)
        if elf["e_machine"] == "EM_ARM":
            core = Uc(unicorn.UC_ARCH_ARM, unicorn.UC_MODE_THUMB, arm_const.UC_CPU_ARM_CORTEX_M3)
            stack_pointer = arm_const.UC_ARM_REG_SP
        else:
            core = Uc(unicorn.UC_ARCH_RISCV, unicorn.UC_MODE_RISCV32)
            stack_pointer = riscv_const.UC_RISCV_REG_SP
        core.mem_map(PAGE, MEMORY)
        for segment in elf.iter_segments("PT_LOAD"):
            core.mem_write(segment["p_vaddr"], segment.data())
        entry = elf["e_entry"]

    marks: list[Mark] = []
    trace: list[tuple[int, int]] = []

    def step(_core: Uc, address: int, size: int, _data: object) -> None:
        trace.append((address, size))

    def store(_core: Uc, _offset: int, _size: int, value: int, _data: object) -> None:
        ends_a_wait = len(marks) % MARKS_PER_WAIT == MARKS_PER_WAIT - 1
        marks.append(Mark(value, *(bounds(trace) if ends_a_wait else (0, 0))))
        trace.clear()

    core.mmio_map(0, PAGE, None, None, store, None)
    core.hook_add(unicorn.UC_HOOK_CODE, step)
    core.reg_write(stack_pointer, MEMORY)
    core.emu_start(entry, 0, count=10_000_000)
    return marks


def judge(name: str, marks: list[Mark]) -> bool:
    """Prints a summary and each broken promise, and returns whether there was none."""
    waits = [marks[at : at + MARKS_PER_WAIT] for at in range(0, len(marks), MARKS_PER_WAIT)]
    passed, excess, ratios = len(waits) >= 100, 0.0, []
    for wait in waits:
        header, end = bytes(mark.value for mark in wait[:8]), wait[-1]
        hz, ns = int.from_bytes(header[:4], "little"), int.from_bytes(header[4:], "little")
        asked = hz * ns / 1e9
        # The pin write that ends a phase takes a cycle of it.
        if end.least + (end.value == 0) < asked or end.most > 2 * asked + FEW:
            passed = False
            print(
                f"{name}: {KINDS[end.value]} of {ns} ns at {hz} Hz is {asked:.1f} cycles, "
                f"and takes {end.least} to {end.most}"
            )
        excess = max(excess, end.most - 2 * asked)
        if asked >= 1_000:
            ratios += [end.least / asked, end.most / asked]
    print(
        f"{name}: {len(waits)} waits, none more than {excess:.0f} cycles over twice its time; "
        f"long ones take {min(ratios):.2f} to {max(ratios):.2f} times as long as asked"
    )
    return passed


def main(simavr: Path, avr: Path, *others: Path) -> None:
    results = [judge("atmega328p", run_avr(simavr, avr))]
    results += [judge(program.parts[-3], run_unicorn(program)) for program in others]
    sys.exit(0 if all(results) else "Spin waits too little or too long")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
