"""Counts the instructions that glcd and its peers take to draw the same pictures."""

import argparse
import sys
from collections.abc import Iterator

from emulator.error import CheckError

from . import build, history, hotspots, measure
from .build import BUILDS, Build
from .lottery import draw_lots
from .report import Report
from .setups import GROUPS, SETUPS, Setup
from .workloads import Workload


def parse_arguments() -> argparse.Namespace:
    groups = "; ".join(f"{name} = {' '.join(members)}" for name, members in GROUPS.items())
    epilog = f"Set-ups: {' '.join(SETUPS)}. Groups: {groups}."
    parser = argparse.ArgumentParser(prog="bench/run", description=__doc__, epilog=epilog)
    add = parser.add_argument
    add("setups", nargs="*", metavar="SET-UP", help="a set-up or a group; all by default")
    add("--build", nargs="+", choices=BUILDS, help='Cortex-M3, Cortex-M0, or M3 at opt-level "s"')
    add("--workload", nargs="+", metavar="PREFIX", help="only the workloads that begin so")
    add("--seed", type=int, help="draw the matrix with random sizes, fonts and pictures")
    add("--brief", action="store_true", help="print only the summaries")
    add("--save", metavar="NAME", help="keep the figures in target/bench/runs/NAME.csv")
    add("--against", metavar="NAME", help="print each row's change from a saved run")
    add("--check", action="store_true", help="fail if a target is missed")
    add("--profile", metavar="PREFIX", help="print the hottest code of those workloads")
    add("--peer", action="store_true", help="profile the peer, not glcd")
    add("--blocks", type=int, default=12, help="how many blocks --profile prints")
    options = parser.parse_args()
    if unknown := set(options.setups) - {*SETUPS, *GROUPS}:
        parser.error(f"there is no set-up called {min(unknown)}. {epilog}")
    if options.profile:
        if not options.setups:
            parser.error("--profile needs a set-up")
        options.workload, options.build = [options.profile], options.build or ["m3"]
    return options


def selection(options: argparse.Namespace) -> Iterator[tuple[Setup, Build, list[Workload]]]:
    names = (name for given in options.setups or SETUPS for name in GROUPS.get(given, (given,)))
    for setup in map(SETUPS.__getitem__, dict.fromkeys(names)):
        if options.seed is not None:
            setup = setup.drawing(draw_lots(options.seed))
        prefixes = tuple(options.workload or [""])
        if workloads := [load for load in setup.workloads if load.name.startswith(prefixes)]:
            for name in options.build or (("m3",) if options.setups else setup.builds):
                yield setup, BUILDS[name], workloads


def show_profile(setup: Setup, how: Build, workload: Workload, options: argparse.Namespace) -> None:
    program = setup.peer if options.peer else setup.ours
    if not program or not program.draws(workload):
        raise CheckError(f"no peer draws {workload.name} in {setup.name}")
    figures, executed = measure.profile(program, how, workload)
    elf = build.link(program.binary, how)
    print(f"\n## {workload.name} in {elf}\n")
    print(f"{figures.instructions:,} instructions, {figures.words:,} words,", end=" ")
    print(f"{figures.transfers:,} transfers, {figures.stack} bytes of stack\n")
    hotspots.show(elf, executed, options.blocks)


def main() -> int:
    options = parse_arguments()
    if not (chosen := list(selection(options))):
        raise CheckError(f"no workload of those set-ups begins with {options.workload}")
    if options.profile:
        for setup, how, workloads in chosen:
            for workload in workloads:
                show_profile(setup, how, workload, options)
        return 0

    saved = history.load(options.against) if options.against else None
    report, results = Report(), []
    for setup, how, workloads in chosen:
        print(f"measuring {setup.name} ({how.name})", file=sys.stderr)
        results.append(measure.measure(setup, how, workloads))
        report.add(results[-1], brief=options.brief)
    report.summarise(results)
    if saved is not None:
        history.show_changes(options.against, saved, results)
    for name in filter(None, ("last", options.save)):
        history.save(name, results)
    if not (options.setups or options.workload or options.build):
        print("\n## Time on the wire, from the simulator\n", flush=True)
        print(build.call("cargo", "run", "-q", "--release", "--package=glcd-wire-time"), end="")

    compiler = build.compiler(build.link(results[0].setup.ours.binary, results[0].build))
    print(f"\nEvery picture equals the reference. Built with {compiler}.")
    for where, misses in report.missed.items():
        print(f"MISSED, {where}: {'; '.join(misses)}")
    print(f"{report.met} targets met, {sum(map(len, report.missed.values()))} missed")
    return int(options.check and bool(report.missed))


if __name__ == "__main__":
    try:
        sys.exit(main())
    except CheckError as error:
        sys.exit(f"bench/run: {error}")
