"""The data that workloads draw. Each function takes a width and a height."""

import math
import random
import struct
from collections.abc import Callable, Iterator

Picture = Callable[[int, int], bytes]


def _points(width: int, height: int) -> Iterator[tuple[int, int]]:
    return ((x, y) for y in range(height) for x in range(width))


def _shade(x: int, y: int) -> int:
    """An RGB565 colour that changes slowly from pixel to pixel, with a little grain."""
    red = 15 + round(14 * math.sin(x / 9 + y / 17))
    green = 31 + round(28 * math.sin(x / 13 - y / 7)) + (x * 7 + y * 13) % 3
    blue = 15 + round(14 * math.cos(x / 5) * math.sin(y / 11))
    return red << 11 | green << 5 | blue


def noise(width: int, height: int) -> bytes:
    """Random bytes, enough for any colour depth."""
    return random.Random(1963).randbytes(width * height * 3)


def photo(width: int, height: int) -> bytes:
    """RGB565 in which neighbours are alike, but seldom equal."""
    return b"".join(_shade(x, y).to_bytes(2) for x, y in _points(width, height))


def artwork(width: int, height: int) -> bytes:
    """RGB565 in rings of five flat colours."""
    palette = (0xFFFF, 0xE8A4, 0x0000, 0x34BF, 0xFE61)
    rings = (int(math.hypot(x - width / 3, y - height / 2)) // 5 for x, y in _points(width, height))
    return b"".join(palette[ring % len(palette)].to_bytes(2) for ring in rings)


def symbol(width: int, height: int) -> bytes:
    """One bit a pixel: rings with a stroke across them. The width is a multiple of eight."""
    bits = "".join(
        "01"[int(math.hypot(x - width / 2, y - height / 2)) % 9 < 4 or abs(x - y) < 2]
        for x, y in _points(width, height)
    )
    return int(bits, 2).to_bytes(len(bits) // 8)


# The rest are lists of pixels: a byte of x, a byte of y, and two bytes of colour.
PIXEL = struct.Struct(">BBH")


def confetti(width: int, height: int) -> bytes:
    """One pixel in 16, at random places and in random colours."""
    pick = random.Random(65).randrange
    count = width * height // 16
    return b"".join(PIXEL.pack(pick(width), pick(height), pick(1 << 16)) for _ in range(count))


def stars(width: int, height: int) -> bytes:
    """One pixel in 32, at random places, all white."""
    pick = random.Random(108).randrange
    count = width * height // 32
    return b"".join(PIXEL.pack(pick(width), pick(height), 0xFFFF) for _ in range(count))


def graph(width: int, height: int) -> bytes:
    """Two noisy curves, with a dot of each in every column."""
    grain = random.Random(332).uniform
    return b"".join(
        PIXEL.pack(x, round(height * (0.5 + 0.4 * math.sin(x / period) + grain(-0.08, 0.08))), ink)
        for x in range(width)
        for period, ink in ((7, 0x07E1), (19, 0xF81F))
    )


def sprite(width: int, height: int) -> bytes:
    """An ellipse cut out of `photo`, bottom row first as in a BMP file."""
    return b"".join(
        PIXEL.pack(x + 4, height + 3 - y, _shade(x, y))
        for x, y in _points(width, height)
        if math.hypot(2 * x / width - 1, 2 * y / height - 1) < 1
    )


def columns(width: int, height: int) -> bytes:
    """`photo` column by column, as a spectrogram is drawn."""
    return b"".join(PIXEL.pack(x, y, _shade(x, y)) for y, x in _points(height, width))
