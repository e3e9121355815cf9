"""Counts the instructions that glcd, mipidsi and a C loop take to draw the same pictures."""

import argparse
import csv
import sys
from collections.abc import Sequence

from . import build, hotspots
from .configs import CONFIGS, DRIVERS, MAIN, WIRINGS
from emulator.error import CheckError
from .measure import Bench, Result
from .report import Report
from .workloads import CALLS, SUITE

CSV = build.ROOT / "target" / "bench.csv"
CHOICES = {
    "config": [config.name for config in CONFIGS],
    "driver": list(DRIVERS),
    "wiring": list(WIRINGS),
    "workload": [workload.name for workload in (*SUITE, *CALLS)],
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    for name, choices in CHOICES.items():
        text = f"only these, of: {', '.join(choices)}"
        parser.add_argument(
            f"--{name}", action="extend", nargs="+", choices=choices, metavar="NAME", help=text
        )
    parser.add_argument(
        "--profile",
        choices=CHOICES["workload"],
        metavar="WORKLOAD",
        help="print its hottest code; of glcd on Cortex-M3 unless --driver or --config is given",
    )
    parser.add_argument("--blocks", type=int, default=12, help="how many blocks --profile prints")
    parser.add_argument("--check", action="store_true", help="fail if a target is missed")
    options = parser.parse_args()
    if options.profile:
        options.workload = [options.profile]
        options.driver = options.driver or ["glcd"]
        options.config = options.config or ["main", "calls"]
    return options


def measure(options: argparse.Namespace) -> list[Result]:
    chosen = {
        name: [choice for choice in choices if choice in (getattr(options, name) or choices)]
        for name, choices in CHOICES.items()
    }
    bench = Bench()
    results: list[Result] = []
    for config in CONFIGS:
        if config.name in chosen["config"]:
            workloads = [load for load in config.workloads if load.name in chosen["workload"]]
            for wiring in chosen["wiring"]:
                results += bench.measure(config, wiring, chosen["driver"], workloads)
    if not results:
        raise CheckError("no program draws that combination of workload, driver and wiring")
    return results


def write_csv(results: Sequence[Result]) -> None:
    with CSV.open("w", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(("workload", "wiring", "driver", "instructions", "strobes"))
        writer.writerows(
            (r.workload.name, r.wiring, r.driver, r.instructions, r.strobes) for r in results
        )
    print(f"\nWrote {CSV}")


def show_wire_time() -> None:
    print("\n## Time on the wire, from the simulator\n", flush=True)
    example = ("--package=glcd-wire-time",)
    print(build.call("cargo", "run", "--quiet", "--release", *example), end="")


def main() -> int:
    options = parse_arguments()
    results = measure(options)
    if options.profile:
        for result in results:
            hotspots.show(result, options.blocks)
        return 0

    compilers = {build.compiler(elf) for elf in {result.elf for result in results}}
    print(f"\nEvery picture equals the reference. Built with {'; '.join(sorted(compilers))}.")
    report = Report(results)
    report.show()
    # A part of the main table does not replace the whole of it.
    if not (options.driver or options.wiring or options.workload):
        if rows := [result for result in results if result.config == MAIN]:
            write_csv(rows)
        if not options.config:
            show_wire_time()
    missed = report.verdicts.count(False)
    print(f"\n{len(report.verdicts) - missed} targets met, {missed} missed")
    return int(options.check and missed > 0)


if __name__ == "__main__":
    try:
        sys.exit(main())
    except CheckError as error:
        sys.exit(f"bench/run: {error}")
