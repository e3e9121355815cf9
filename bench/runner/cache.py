"""Keeps what is slow to make in ~/.cache/glcd/bench, by the content of its inputs."""

import hashlib
import os
import pickle
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")

FOLDER = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "glcd" / "bench"


def digest(files: Iterable[Path]) -> str:
    return hashlib.sha256(b"\0".join(path.read_bytes() for path in sorted(files))).hexdigest()


def cached(key: tuple[object, ...], compute: Callable[[], T]) -> T:
    """Calls `compute` unless its result is on disk. The key's `repr` must name every input."""
    path = FOLDER / hashlib.sha256(repr(key).encode()).hexdigest()
    if path.exists():
        stored: T = pickle.loads(zlib.decompress(path.read_bytes()))
        return stored
    value = compute()
    FOLDER.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(f".{os.getpid()}")
    partial.write_bytes(zlib.compress(pickle.dumps(value), level=1))
    partial.replace(path)
    return value
