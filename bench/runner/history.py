"""Saves a run as CSV, and compares a later run with it."""

import csv
import dataclasses
from collections.abc import Sequence
from pathlib import Path
from statistics import geometric_mean

from emulator.error import CheckError
from emulator.table import Cell, show

from .build import OUT
from .measure import Figures, Result

# Set-up, build and workload.
Key = tuple[str, str, str]
Saved = dict[Key, dict[str, str]]

KEY_COLUMNS = ("setup", "build", "workload")
COLUMNS = (*(field.name for field in dataclasses.fields(Figures)), "peer_instructions")
# A row is listed if it changes by more than this.
THRESHOLD = 0.005


def path(name: str) -> Path:
    return OUT / "runs" / f"{name}.csv"


def load(name: str) -> Saved:
    if not path(name).exists():
        raise CheckError(f"no run was saved as '{name}': there is no {path(name)}")
    with path(name).open(newline="") as file:
        return {(r["setup"], r["build"], r["workload"]): r for r in csv.DictReader(file)}


def save(name: str, results: Sequence[Result]) -> None:
    """Rows that this run did not measure keep their saved figures."""
    saved = load(name) if path(name).exists() else {}
    for result in results:
        for row in result.rows:
            key = (result.setup.name, result.build.name, row.workload.name)
            values = (*key, *dataclasses.astuple(row.ours), row.peer and row.peer.instructions)
            texts = ("" if value is None else str(value) for value in values)
            saved[key] = dict(zip((*KEY_COLUMNS, *COLUMNS), texts, strict=True))
    path(name).parent.mkdir(parents=True, exist_ok=True)
    with path(name).open("w", newline="") as file:
        writer = csv.DictWriter(file, (*KEY_COLUMNS, *COLUMNS), lineterminator="\n")
        writer.writeheader()
        writer.writerows(saved.values())


def show_changes(name: str, saved: Saved, results: Sequence[Result]) -> None:
    rows: list[list[Cell]] = []
    totals: list[list[Cell]] = []
    for result in results:
        where, factors, flash = (result.setup.name, result.build.name), [], 0
        for row in result.rows:
            if not (old := saved.get((*where, row.workload.name))):
                continue
            before, ours = int(old["instructions"]), row.ours
            factors.append(factor := ours.instructions / before)
            flash = ours.flash - int(old["flash"])
            transfers, stack = (
                ours.transfers - int(old["transfers"]),
                ours.stack - int(old["stack"]),
            )
            if abs(factor - 1) > THRESHOLD or transfers:
                changes = [_percent(factor), row.ratio, _signed(transfers), _signed(stack)]
                rows.append([*where, row.workload.name, before, ours.instructions, *changes])
        spread = (geometric_mean(factors), min(factors), max(factors)) if factors else ()
        percents = [*map(_percent, spread)] or [""] * 3
        totals.append([*where, len(factors), *percents, _signed(flash)])
    header = ["Set-up", "Build", "Workload", "Before", "After", "Change", "Ratio"]
    title = f"Rows that differ from '{name}' by over {THRESHOLD:.1%}"
    show(title, [*header, "Transfers", "Stack"], rows, labels=3)
    header = ["Set-up", "Build", "Rows compared", "Mean", "Best", "Worst", "Flash"]
    show(f"Change from '{name}'", header, totals, labels=2)


def _percent(factor: float) -> str:
    return f"{factor - 1:+.1%}"


def _signed(change: int) -> str | None:
    return f"{change:+,}" if change else None
