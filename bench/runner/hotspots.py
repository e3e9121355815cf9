"""Shows where a workload spends its instructions."""

import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from .build import call

FUNCTION = re.compile(r"[0-9a-f]+ <(.*)>:")
INSTRUCTION = re.compile(r" *([0-9a-f]+):\t(.*)")
IF_THEN = re.compile(r"i(t[te]*) ")
# objdump follows a branch with the name of its function, which can fill a screen.
BRANCH_LABEL = re.compile(r" <.*\+0x[0-9a-f]+>")


@dataclass
class Block:
    """Neighbouring instructions that were reached equally often."""

    function: str
    address: int
    cost: int = 0
    lines: list[str] = field(default_factory=list)


def _blocks(elf: Path, executed: dict[int, int]) -> list[Block]:
    listing = call("arm-none-eabi-objdump", "-d", "--demangle", "--no-show-raw-insn", elf)
    blocks: list[Block] = []
    function, reached, conditional = "", 0, 0
    for line in listing.splitlines():
        if match := FUNCTION.fullmatch(line):
            function, reached = match[1], 0
        elif match := INSTRUCTION.fullmatch(line):
            address, text = int(match[1], 16), BRANCH_LABEL.sub("", match[2]).expandtabs(10)
            count = executed.get(address, 0)
            if conditional:
                conditional -= 1
            elif count != reached:
                reached = count
                blocks.append(Block(function, address))
            if if_then := IF_THEN.match(text):
                conditional = len(if_then[1])
            if reached:
                blocks[-1].cost += count
                blocks[-1].lines.append(f"{count:>10,}  {address:x}  {text:.120}")
    return [block for block in blocks if block.cost]


def show(elf: Path, executed: dict[int, int], limit: int) -> None:
    """Prints the cost of each function, then the `limit` costliest blocks in program order."""
    total, blocks = sum(executed.values()), _blocks(elf, executed)
    functions = Counter[str]()
    for block in blocks:
        functions[block.function] += block.cost
    for function, cost in functions.most_common():
        print(f"{cost / total:6.1%} {cost:>11,}  {function:.160}")
    hottest = sorted(blocks, key=lambda block: block.cost, reverse=True)[:limit]
    for block in sorted(hottest, key=lambda block: block.address):
        print(f"\n{block.cost / total:6.1%} {block.cost:>11,}  {block.function:.160}")
        print(*block.lines, sep="\n")
