"""Examines the programs that ./check has built."""

import argparse
import sys
from pathlib import Path

from emulator.error import CheckError

from . import memory, panics

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("built", type=Path, help="cargo's directory for thumbv7m-none-eabi")
parser.add_argument("audits", nargs="+", choices=[*panics.PROFILES, "memory"])
options = parser.parse_args()
try:
    failures = panics.check(options.built, [name for name in options.audits if name != "memory"])
    if "memory" in options.audits:
        failures += memory.check(options.built / "release" / "memory")
except CheckError as error:
    failures = [str(error)]
sys.exit("\n".join(f"check: {failure}" for failure in failures) or None)
