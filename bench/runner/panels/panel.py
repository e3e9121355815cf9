"""What the decoders share: a window with a write pointer, and the check of a picture."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

from emulator.error import CheckError
from emulator.probe import Traffic

# A pixel of a frame is four bytes: its colour, low byte first, then DRAWN once it has been drawn.
DRAWN = b"\xff"


def runs(traffic: Traffic) -> Iterator[tuple[bool, slice]]:
    """The stretches of words during which RS kept its level, and whether that was high."""
    for run in re.finditer(rb"(\x01+)|\x00+", traffic.levels):
        yield bool(run[1]), slice(*run.span())


def unpack(data: bytes, pixel_bytes: int) -> bytes:
    """Turns colours that were sent high byte first into pixels of a frame."""
    if len(data) % pixel_bytes:
        raise CheckError(f"{len(data)} bytes are not a whole number of pixels")
    pixels = bytearray((bytes(3) + DRAWN) * (len(data) // pixel_bytes))
    for place in range(pixel_bytes):
        pixels[place::4] = data[pixel_bytes - 1 - place :: pixel_bytes]
    return bytes(pixels)


@dataclass(eq=False)
class Panel(ABC):
    """A controller's state, which lasts from one call to the next."""

    # Two edges of the strobe, for a floor.
    STORES_A_STROBE: ClassVar[int] = 2

    width: int
    height: int
    # Whether a pixel that was not drawn counts as black. Otherwise black must be drawn too.
    starts_black: bool = False

    def __post_init__(self) -> None:
        # The window's first and last column and row, and the write pointer.
        self.columns, self.rows = [0, 0], [0, 0]
        self.x, self.y = 0, 0
        # There is no frame during start-up, when any command may come and pixels are not kept.
        self.frame: bytearray | None = None

    @property
    def size(self) -> tuple[int, int]:
        return self.width, self.height

    @abstractmethod
    def decode(self, traffic: Traffic) -> None:
        """Obeys the words."""

    def answer_read(self, traffic: Traffic, levels: int) -> int:
        """Obeys the words since the last read, and returns what the data bus then carries."""
        return 0

    def fewest_words(self, picture: bytes) -> int | None:
        """The least traffic in which the protocol can draw the picture."""
        return None

    def start_up(self, traffic: Traffic) -> None:
        self.decode(traffic)

    def draw(self, traffic: Traffic) -> bytes:
        """Returns a frame that holds only what this traffic drew."""
        self.frame = bytearray(4 * self.width * self.height)
        self.decode(traffic)
        return bytes(self.frame)

    def unexpected(self, command: str) -> None:
        if self.frame is not None:
            raise CheckError(f"{command} is not a command for drawing")

    def stream(self, pixels: bytes) -> None:
        """Writes at the pointer, which moves through the window row by row and wraps."""
        (left, right), (top, bottom) = self.columns, self.rows
        if not (left <= self.x <= right and top <= self.y <= bottom):
            raise CheckError(f"({self.x}, {self.y}) is outside {self.columns} by {self.rows}")
        rest = memoryview(pixels)
        while rest:
            count = min(right + 1 - self.x, len(rest) // 4)
            self.put(self.x, self.y, rest[: 4 * count])
            rest, self.x = rest[4 * count :], self.x + count
            if self.x > right:
                self.x, self.y = left, self.y + 1 if self.y < bottom else top

    def put(self, x: int, y: int, pixels: bytes | memoryview) -> None:
        if self.frame is None:
            return
        if x + len(pixels) // 4 > self.width or y >= self.height:
            raise CheckError(f"{len(pixels) // 4} pixels from ({x}, {y}) run off the screen")
        start = 4 * (y * self.width + x)
        self.frame[start : start + len(pixels)] = pixels

    def compare(self, drawn: bytes, expected: bytes) -> None:
        """Raises an error that names the first pixel to differ."""
        if DRAWN not in expected:
            raise CheckError("the reference drew nothing")
        if self.starts_black:
            drawn, expected = map(_all_drawn, (drawn, expected))
        if drawn == expected:
            return
        places = range(0, len(expected), 4)
        wrong = [at for at in places if drawn[at : at + 4] != expected[at : at + 4]]
        at = wrong[0]
        y, x = divmod(at // 4, self.width)
        got, want = (
            f"#{frame[at : at + 3][::-1].hex()}" if frame[at + 3] else "untouched"
            for frame in (drawn, expected)
        )
        raise CheckError(f"{len(wrong):,} wrong pixels; ({x}, {y}) is {got} and should be {want}")


def _all_drawn(frame: bytes) -> bytes:
    marked = bytearray(frame)
    marked[3::4] = DRAWN * (len(frame) // 4)
    return bytes(marked)
