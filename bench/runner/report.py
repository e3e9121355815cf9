"""Sets the figures side by side, and against their targets."""

from collections.abc import Iterable, Sequence
from statistics import geometric_mean

from emulator.table import Cell, show

from . import setups, workloads
from .build import M3, link, symbol_size
from .matrix import MATRIX
from .measure import Result, Row


def _mean(rows: Iterable[Row]) -> float | None:
    ratios = [row.ratio for row in rows if row.ratio]
    return geometric_mean(ratios) if ratios else None


class Report:
    """Prints what it has figures for, so that any part of the benchmark can run alone."""

    def __init__(self) -> None:
        self.met = 0
        # What missed its target, for each set-up and build.
        self.missed: dict[str, list[str]] = {}

    def add(self, result: Result, *, brief: bool) -> None:
        """Judges one set-up, and prints its table unless `brief`."""
        setup = result.setup
        rows = [self._row(result, row) for row in result.rows]
        has_mean = setup.is_matrix or setup.workloads == workloads.TEXT
        if has_mean and len(result.rows) == len(setup.workloads):
            mean = _mean(result.rows)
            verdict = self._judge(result, "the mean", mean, setup.mean_target)
            rows.append({"Workload": "Geometric mean", "Ratio": mean, "Target": verdict})
        if not brief:
            header = list(rows[0])
            cells = [[row.get(name) for name in header] for row in rows]
            show(f"{setup.name}: {setup.title}; {result.build.title}", header, cells)

    def summarise(self, results: Sequence[Result]) -> None:
        self._kinds([result for result in results if result.setup.is_matrix])
        self._sizes([result for result in results if result.setup.workloads == workloads.SCALING])
        self._calls([result for result in results if result.setup.workloads == workloads.CALLS])
        self._font_file([result for result in results if result.setup.workloads == workloads.TEXT])
        self._programs(results)

    def _judge(self, result: Result, what: str, figure: float | None, target: float | None) -> Cell:
        """Only the main build has targets, but for flash."""
        if figure is None or target is None or (result.build != M3 and what != "flash"):
            return None
        limit = f"{target:.2f}" if isinstance(target, float) else f"{target:,}"
        if figure <= target:
            self.met += 1
            return f"{limit} met"
        where = f"{result.setup.name} ({result.build.name})"
        self.missed.setdefault(where, []).append(f"{what} {round(figure, 3):,} > {limit}")
        return f"{limit} MISSED"

    def _row(self, result: Result, row: Row) -> dict[str, Cell]:
        setup, name, ours, peer = result.setup, row.workload.name, row.ours, row.peer
        other = setup.peer.label if setup.peer else "Floor"
        target = setup.targets.get(name)
        most_transfers = peer.transfers if peer and target and ours.transfers else None
        return {
            "Workload": name,
            setup.ours.label: ours.instructions,
            other: peer.instructions if peer else row.floor,
            "Ratio": row.ratio,
            "Target": self._judge(result, name, row.ratio, target),
            "Transfers": ours.transfers or None,
            f"{other}'s": self._judge(result, f"{name} transfers", ours.transfers, most_transfers)
            or (peer and peer.transfers)
            or None,
            "Words": ours.words,
            "Peer's words": peer.words if peer else None,
            "Fewest": ours.fewest_words,
            "Stack": ours.stack,
            "Peer's stack": peer.stack if peer else None,
        }

    def _kinds(self, results: Sequence[Result]) -> None:
        def cell(rows: Sequence[Row]) -> Cell:
            worst = max((row.ratio or 0 for row in rows), default=0)
            return f"{_mean(rows):.2f} ({worst:.2f})" if worst else None

        rows: list[list[Cell]] = [
            [kind, *(cell([row for row in r.rows if row.workload.kind == kind]) for r in results)]
            for kind in dict.fromkeys(workload.kind for workload in MATRIX)
        ]
        rows.append(["Geometric mean", *(cell(result.rows) for result in results)])
        names = (r.setup.name + ("" if r.build == M3 else f", {r.build.name}") for r in results)
        show("Ratio of instructions by kind: mean (worst)", ["Workload", *names], rows)

    def _sizes(self, results: Sequence[Result]) -> None:
        rows: list[list[Cell]] = []
        for result in results:
            for kind in dict.fromkeys(row.workload.kind for row in result.rows):
                costs = {
                    (width, height): row.ours.instructions / (width * height)
                    for row in result.rows
                    for _, _, width, height in [row.workload.area]
                    if row.workload.kind == kind
                }
                spread = max(costs.values()) / min(costs.values())
                verdict = self._judge(result, f"{kind} by size", spread, setups.SAME_COST)
                figures = map(costs.get, workloads.SIZES)
                rows.append([result.setup.name, kind, *figures, spread, verdict])
        sizes = (f"{width}x{height}" for width, height in workloads.SIZES)
        header = ["Set-up", "Call", *sizes, "Most to least", "Target"]
        show("Instructions a pixel, by size", header, rows, labels=2)

    def _calls(self, results: Sequence[Result]) -> None:
        rows: list[list[Cell]] = []
        for result in results:
            found = {row.workload: row.ours for row in result.rows}
            figures: list[tuple[str, float, float | None]] = []
            if stacks := [found[call].stack for call in workloads.BARE_CALLS if call in found]:
                figures.append(("deepest stack, bytes", max(stacks), setups.MAX_STACK_BYTES))
            huge, part = found.get(workloads.HUGE_FILL), found.get(workloads.VISIBLE_FILL)
            if huge and part:
                factor = huge.instructions / part.instructions
                figures.append(("a huge fill, to its visible part", factor, setups.SAME_COST))
            if text := found.get(workloads.FONT_TEXT):
                on_port = "port" in result.setup.ours.binary.features
                target = setups.MAX_FONT_INSTRUCTIONS_A_STROBE if on_port else None
                each = text.instructions / text.words
                figures.append(("glcd-font, instructions a strobe", each, target))
            rows += [
                [result.setup.name, what, figure, self._judge(result, what, figure, limit)]
                for what, figure, limit in figures
            ]
        show("Bare calls", ["Set-up", "Measure", "Figure", "Target"], rows, labels=2)

    def _font_file(self, results: Sequence[Result]) -> None:
        for result in results[:1]:
            size = symbol_size(link(result.setup.ours.binary, result.build), "SMOOTH_FILE")
            verdict = self._judge(result, "font file", size, setups.MAX_FONT_FILE_BYTES)
            row: list[Cell] = ["DejaVu Sans, ASCII, 24 pixels, 4 bits", size, verdict]
            show("The size of a font file", ["Font", "Bytes", "Target"], [row])

    def _programs(self, results: Sequence[Result]) -> None:
        rows: list[list[Cell]] = []
        for result in results:
            setup, ours, peer = result.setup, result.rows[0].ours, result.rows[0].peer
            ratio = ours.flash / peer.flash if peer else None
            flash = self._judge(result, "flash", ratio, setup.flash_targets.get(result.build.name))
            # Only on this wiring is the driver alone, without pins or buffers.
            limit = setups.MAX_DRIVER_BYTES if setup.workloads == workloads.NOTE else None
            size = [ours.driver_size, self._judge(result, "driver size", ours.driver_size, limit)]
            figures = [ours.flash, peer.flash if peer else None, ratio, flash]
            rows.append([setup.name, result.build.name, *figures, *size])
        header = ["Set-up", "Build", "Flash", "Peer's", "Ratio", "Target", "size_of", "Limit"]
        show(
            "Bytes: the whole program without its pictures, and the driver", header, rows, labels=2
        )
