"""Examines the programs that ./check has built."""

import sys
from pathlib import Path

from . import memory, panics

built = Path(sys.argv[1])
failures = panics.check(built)
print(*memory.check(built / "release" / "memory"), sep="\n")
sys.exit("\n".join(f"check: {failure}" for failure in failures) or None)
