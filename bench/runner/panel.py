"""Decodes strobes into a picture, as an SSD1963 or an ILI9486 would."""

import re
import struct
from dataclasses import dataclass

from emulator.error import CheckError
from emulator.probe import Strobes

WIDTH, HEIGHT = 640, 480
# Red, green, blue, and 255 once the pixel has been drawn: black must be drawn too.
FRAME_BYTES = WIDTH * HEIGHT * 4

NOP, SET_COLUMNS, SET_PAGES, WRITE_MEMORY, WRITE_MEMORY_CONTINUE = 0x00, 0x2A, 0x2B, 0x2C, 0x3C

# How embedded-graphics rounds a channel to `Rgb666`, in the top six bits of a byte.
SIX_BITS = bytes(round(value * 63 / 255) << 2 for value in range(256))


@dataclass
class Panel:
    """A controller's window and write pointer, which last from one call to the next."""

    columns: tuple[int, int] = (0, 0)
    pages: tuple[int, int] = (0, 0)
    written: int = 0
    opcode: int = NOP

    def start_up(self, strobes: Strobes) -> None:
        """Follows the window through commands that need not be about drawing."""
        self._decode(strobes, bytearray(FRAME_BYTES), strict=False)

    def draw(self, strobes: Strobes) -> bytes:
        """Returns a frame that holds only what these strobes drew."""
        frame = bytearray(FRAME_BYTES)
        self._decode(strobes, frame, strict=True)
        return bytes(frame)

    def _decode(self, strobes: Strobes, frame: bytearray, *, strict: bool) -> None:
        for run in re.finditer(rb"\x00|\x01+", strobes.levels):
            data = strobes.data[run.start() : run.end()]
            if strobes.levels[run.start()] == 0:
                self.opcode = data[0]
                if self.opcode == WRITE_MEMORY:
                    self.written = 0
            elif self.opcode in (WRITE_MEMORY, WRITE_MEMORY_CONTINUE):
                self._write(data, frame)
            elif self.opcode == SET_COLUMNS:
                self.columns = _range(data)
            elif self.opcode == SET_PAGES:
                self.pages = _range(data)
            elif strict:
                raise CheckError(f"command {self.opcode:#04x} is not one for drawing")

    def _write(self, data: bytes, frame: bytearray) -> None:
        if len(data) % 3:
            raise CheckError(f"{len(data)} bytes are not a whole number of pixels")
        pixels = bytearray(b"\xff" * (len(data) // 3 * 4))
        for channel in range(3):
            pixels[channel::4] = data[channel::3]
        (left, right), (top, bottom) = self.columns, self.pages
        width, height = right - left + 1, bottom - top + 1
        rest = memoryview(pixels)
        while rest:
            row, column = divmod(self.written % (width * height), width)
            count = min(width - column, len(rest) // 4)
            x, y = left + column, top + row
            if x + count > WIDTH or y >= HEIGHT:
                raise CheckError(f"{count} pixels from ({x}, {y}) run off the screen")
            start = (y * WIDTH + x) * 4
            frame[start : start + count * 4] = rest[: count * 4]
            rest = rest[count * 4 :]
            self.written += count


def _range(parameters: bytes) -> tuple[int, int]:
    if len(parameters) == 4:
        first, last = struct.unpack(">HH", parameters)
        if first <= last:
            return first, last
    raise CheckError(f"{parameters.hex(' ')} is not a range of addresses")


def compare(drawn: bytes, expected: bytes, *, six_bits: bool) -> None:
    """Raises an error that names the first pixel to differ."""
    if not any(expected):
        raise CheckError("the reference drew nothing")
    if six_bits:
        rounded = bytearray(expected.translate(SIX_BITS))
        rounded[3::4] = expected[3::4]
        expected = bytes(rounded)
    if drawn == expected:
        return
    wrong = [at for at in range(0, FRAME_BYTES, 4) if drawn[at : at + 4] != expected[at : at + 4]]
    at = wrong[0]
    y, x = divmod(at // 4, WIDTH)
    got, want = (
        f"#{f[at : at + 3].hex()}" if f[at + 3] else "untouched" for f in (drawn, expected)
    )
    raise CheckError(f"{len(wrong):,} wrong pixels; ({x}, {y}) is {got} and should be {want}")
