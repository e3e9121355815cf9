"""Sets the figures side by side, and against their targets."""

from collections.abc import Sequence

from . import workloads as w
from .configs import BARE, CS, DRIVERS, M0, MAIN, SMALL, SPIN, WIRINGS, Config
from .measure import Result
from emulator.table import Cell, show
from .workloads import Workload


def ratio(top: int | None, bottom: int | None) -> float | None:
    return top / bottom if top is not None and bottom else None


class Report:
    """Prints what it has figures for, so that any part of the benchmark can run alone."""

    def __init__(self, results: Sequence[Result]) -> None:
        self._results = {(r.config, r.driver, r.wiring, r.workload): r for r in results}
        self._programs = {(r.config, r.driver, r.wiring): r for r in results}
        self.verdicts: list[bool] = []

    def show(self) -> None:
        for config in (MAIN, M0, SMALL):
            self._against_peers(config)
        for config in (CS, SPIN):
            self._against_plain(config)
        self._font()
        self._scaling()
        self._off_screen()
        self._stack(MAIN, w.SUITE, "Peak stack in bytes, with embedded-graphics' frames", None)
        self._stack(BARE, w.BARE_CALLS, "Peak stack in bytes of a bare call", w.MAX_STACK_BYTES)
        self._flash()
        self._driver_size()

    def _cost(self, config: Config, driver: str, wiring: str, workload: Workload) -> int | None:
        result = self._results.get((config, driver, wiring, workload))
        return result.instructions if result else None

    def _strobes(self, config: Config, driver: str, wiring: str, workload: Workload) -> int | None:
        result = self._results.get((config, driver, wiring, workload))
        return result.strobes if result else None

    def _judge(self, figure: float | None, target: float | None) -> str | None:
        if figure is None or target is None:
            return None
        self.verdicts.append(figure <= target)
        limit = f"{target:.2f}" if isinstance(target, float) else str(target)
        return f"{limit} {'met' if figure <= target else 'MISSED'}"

    def _against_peers(self, config: Config) -> None:
        rows: list[list[Cell]] = []
        for index, (peer, wiring) in enumerate(w.PEERS):
            for workload in w.SUITE:
                target = w.RATIO_TARGETS[workload.name][index]
                ours, theirs = (self._cost(config, d, wiring, workload) for d in ("glcd", peer))
                # The raw blit has no peer on pins, but its figure still belongs here.
                if target is None and not (wiring == "pins" and ours):
                    continue
                strobes = [self._strobes(config, d, wiring, workload) for d in ("glcd", peer)]
                verdict = self._judge(ratio(ours, theirs), target if config == MAIN else None)
                figures = [ours, theirs, ratio(ours, theirs), verdict, *strobes]
                rows.append([workload.name, wiring, peer if target else "", *figures])
        header = ["Workload", "Wiring", "Peer", "glcd", "The peer", "Ratio", "Target"]
        header += ["glcd's strobes", "The peer's"]
        show(f"Instructions: {config.title}", header, rows, labels=3)

    def _against_plain(self, config: Config) -> None:
        rows: list[list[Cell]] = []
        for wiring in WIRINGS:
            for workload in w.SUITE:
                cost = self._cost(config, "glcd", wiring, workload)
                others = (
                    self._strobes(config, "glcd", wiring, workload),
                    *(self._cost(MAIN, driver, wiring, workload) for driver in w.RUST),
                )
                rows.append([workload.name, wiring, cost, *(ratio(cost, n) for n in others)])
        header = ["Workload", "Wiring", "glcd", "A strobe", "To plain glcd", "To plain mipidsi"]
        show(f"Instructions: {config.title}", header, rows, labels=2)

    def _font(self) -> None:
        rows: list[list[Cell]] = []
        for wiring in WIRINGS:
            cost = self._cost(BARE, "glcd", wiring, w.FONT_TEXT)
            strobes = self._strobes(BARE, "glcd", wiring, w.FONT_TEXT)
            each = ratio(cost, strobes)
            target = w.MAX_FONT_INSTRUCTIONS_A_STROBE if wiring == "port" else None
            rows.append([wiring, cost, strobes, each, self._judge(each, target)])
        header = ["Wiring", "Instructions", "Strobes", "A strobe", "Target"]
        show("glcd-font, 6x8 with background", header, rows)

    def _scaling(self) -> None:
        rows: list[list[Cell]] = []
        for wiring in WIRINGS:
            for name, series in w.SCALING.items():
                costs = [
                    ratio(self._cost(BARE, "glcd", wiring, step), step.area[2] * step.area[3])
                    for step in series
                ]
                known = [cost for cost in costs if cost]
                spread = max(known) / min(known) if len(known) > 1 else None
                rows.append([name, wiring, *costs, spread, self._judge(spread, w.SAME_COST)])
        header = ["Call", "Wiring", *(f"{x}x{y}" for x, y in w.SIZES), "Most to least", "Target"]
        show("Instructions a pixel, by size", header, rows, labels=2)

    def _off_screen(self) -> None:
        rows: list[list[Cell]] = []
        for wiring in WIRINGS:
            huge, part = (
                self._cost(BARE, "glcd", wiring, f) for f in (w.HUGE_FILL, w.VISIBLE_FILL)
            )
            factor = ratio(huge, part)
            rows.append([wiring, huge, part, factor, self._judge(factor, w.SAME_COST)])
        header = ["Wiring", "Whole", "Visible 100x100", "Ratio", "Target"]
        show("Instructions for a fill a billion pixels wide and high", header, rows)

    def _stack(
        self, config: Config, workloads: Sequence[Workload], title: str, target: int | None
    ) -> None:
        sides = [(driver, wiring) for driver in DRIVERS for wiring in WIRINGS]
        rows: list[list[Cell]] = []
        for workload in workloads:
            results = [self._results.get((config, *side, workload)) for side in sides]
            ours = max((r.stack for r in results if r and r.driver == "glcd"), default=None)
            stacks = [result.stack if result else None for result in results]
            rows.append([workload.name, *stacks, self._judge(ours, target)])
        show(title, ["Workload", *(", ".join(side) for side in sides), "Target"], rows)

    def _flash(self) -> None:
        rows: list[list[Cell]] = []
        for config in (MAIN, SMALL, M0, CS, SPIN):
            for wiring in WIRINGS:
                programs = (self._programs.get((config, driver, wiring)) for driver in w.RUST)
                ours, theirs = (program.flash if program else None for program in programs)
                verdict = self._judge(ratio(ours, theirs), 1.0 if config in (MAIN, SMALL) else None)
                rows.append([config.name, wiring, ours, theirs, ratio(ours, theirs), verdict])
        header = ["Configuration", "Wiring", *w.RUST, "Ratio", "Target"]
        show("Flash in bytes: all nine workloads, without the picture", header, rows, labels=2)

    def _driver_size(self) -> None:
        rows: list[list[Cell]] = []
        for config in (MAIN, CS, SPIN):
            for wiring in WIRINGS:
                programs = (self._programs.get((config, driver, wiring)) for driver in w.RUST)
                ours, theirs = (program.driver_size if program else None for program in programs)
                verdict = self._judge(ours, w.MAX_DRIVER_BYTES)
                rows.append([config.name, wiring, ours, theirs, verdict])
        header = ["Configuration", "Wiring", *w.RUST, "Target"]
        show("Driver size in bytes; the pins take none", header, rows, labels=2)
